package org.crumple.material.spi;

import java.util.OptionalDouble;

/**
 * One number that a law takes from a case file. Start with {@link #of}.
 *
 * @param key letters and digits, such as {@code shearModulus}
 * @param unit its SI unit, such as {@code Pa}, {@code s} or {@code 1/s}; empty for a plain number. Users may write it in any unit of that kind
 * @param help one sentence, for tool tips and messages
 * @param least in SI, as the other numbers are
 * @param leastAllowed whether the value may equal {@code least}; it may always equal {@code most}
 * @param defaultValue empty if the case must give it
 */
public record Constant(
        String key,
        String unit,
        String help,
        double least,
        boolean leastAllowed,
        double most,
        OptionalDouble defaultValue) {
    /** A constant that must be given, and may have any value. */
    public static Constant of(String key, String unit, String help) {
        return new Constant(
                key, unit, help, Double.NEGATIVE_INFINITY, true, Double.POSITIVE_INFINITY, OptionalDouble.empty());
    }

    public Constant above(double bound) {
        return new Constant(key, unit, help, bound, false, most, defaultValue);
    }

    public Constant atLeast(double bound) {
        return new Constant(key, unit, help, bound, true, most, defaultValue);
    }

    public Constant atMost(double bound) {
        return new Constant(key, unit, help, least, leastAllowed, bound, defaultValue);
    }

    public Constant byDefault(double value) {
        return new Constant(key, unit, help, least, leastAllowed, most, OptionalDouble.of(value));
    }
}
