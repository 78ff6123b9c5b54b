package org.crumple.post.signal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.crumple.core.findings.Finding;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.core.units.Display;

/** A channel frequency class of SAE J211: a two-pole Butterworth low-pass, run forwards and then backwards. */
public record Cfc(int number) {
    private static final List<Integer> CLASSES = List.of(60, 180, 600, 1000);
    /** The design frequency of one pass, in Hz for each unit of the class. */
    private static final double DESIGN = 2.0775;
    /** Samples a second for each unit of the class: those advised, and those under which the formula breaks down. */
    private static final double ADVISED_RATE = 10;

    private static final double LEAST_RATE = 5;
    /** The ends are extended by this many periods of the class, in which the filter's start dies away. */
    private static final double PADDING = 2;

    public Cfc {
        if (!CLASSES.contains(number)) {
            throw new InputException("There is no filter class " + number + ".", "Use 60, 180, 600 or 1000.");
        }
    }

    /** The filtered signal, named as such. One that is sampled unevenly or far too slowly is resampled first. */
    public Signal apply(Signal signal) {
        Signal even = signal.even();
        if (rate(even) < LEAST_RATE) {
            even = even.resampled(even.interval() / Math.ceil(ADVISED_RATE / rate(even)));
        }
        double[] values = even.values();
        int last = values.length - 1;
        int padding = (int) Math.min(last, Math.ceil(PADDING * rate(even)));
        // Each end is turned about its last point, which keeps its level and slope.
        double[] padded = new double[values.length + 2 * padding];
        System.arraycopy(values, 0, padded, padding, values.length);
        for (int beyond = 1; beyond <= padding; beyond++) {
            padded[padding - beyond] = 2 * values[0] - values[beyond];
            padded[padding + last + beyond] = 2 * values[last] - values[last - beyond];
        }
        double warped = Math.tan(Math.PI * DESIGN / rate(even));
        pass(padded, warped, 0, 1);
        pass(padded, warped, padded.length - 1, -1);
        return new Signal(
                signal.name() + ", " + this, even.time(), Arrays.copyOfRange(padded, padding, padding + values.length));
    }

    /** A warning, if the signal is sampled too slowly for this class. */
    public Optional<Finding> doubt(Signal signal, Place place) {
        return rate(signal) >= 0.999 * ADVISED_RATE
                ? Optional.empty()
                : Optional.of(Finding.warning(
                        place,
                        "\"" + signal.name() + "\" is sampled at " + Display.number(1 / signal.interval())
                                + " Hz, too slowly for " + this + ", which needs "
                                + Display.number(ADVISED_RATE * number) + " Hz.",
                        "Use a lower class, or record faster."));
    }

    @Override
    public String toString() {
        return "CFC " + number;
    }

    private double rate(Signal signal) {
        return 1 / (signal.interval() * number);
    }

    /** y[i] = a0 (x[i] + 2 x[i-1] + x[i-2]) + b1 y[i-1] + b2 y[i-2], in place and from a steady state. */
    private static void pass(double[] values, double warped, int first, int step) {
        double squared = warped * warped;
        double divisor = 1 + Math.sqrt(2) * warped + squared;
        double a0 = squared / divisor;
        double b1 = -2 * (squared - 1) / divisor;
        double b2 = (-1 + Math.sqrt(2) * warped - squared) / divisor;
        double in1 = values[first];
        double in2 = in1;
        double out1 = in1;
        double out2 = in1;
        for (int sample = first; sample >= 0 && sample < values.length; sample += step) {
            double out = a0 * (values[sample] + 2 * in1 + in2) + b1 * out1 + b2 * out2;
            in2 = in1;
            in1 = values[sample];
            out2 = out1;
            out1 = out;
            values[sample] = out;
        }
    }
}
