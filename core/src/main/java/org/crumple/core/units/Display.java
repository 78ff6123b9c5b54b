package org.crumple.core.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import org.crumple.core.math.Vec3;

/** Shows SI values in the units that engineers use: mm, kN, MPa, kJ/kg. The text never depends on the locale. */
public final class Display {
    private static final MathContext FOUR_FIGURES = new MathContext(4);

    private Display() {}

    /** The unit in which a value of this size, in SI, reads best. For an axis, pass its largest value. */
    public static Unit unitFor(Dimension dimension, double size) {
        List<Unit> ladder = ladder(dimension).stream().map(Unit::parse).toList();
        if (size == 0 || !Double.isFinite(size)) {
            return Unit.parse(dimension == Dimension.LENGTH ? "mm" : dimension.siSymbol());
        }
        Unit best = ladder.getFirst();
        for (Unit unit : ladder) {
            // Engineers say 0.5 mm, not 500 µm.
            double least = unit.symbol().equals("mm") ? 0.1 : 1;
            if (Math.abs(unit.fromSi(size)) >= least * 0.99995) {
                best = unit;
            }
        }
        return best;
    }

    /** For example {@code 38.49 kN}. */
    public static String format(double si, Dimension dimension) {
        Unit unit = unitFor(dimension, si);
        return (number(unit.fromSi(si)) + " " + unit.symbol()).strip();
    }

    /** For example {@code (0, 25, 100) mm}. */
    public static String format(Vec3 si, Dimension dimension) {
        double size = si.length();
        Unit unit = unitFor(dimension, size);
        String[] parts = new String[3];
        for (int axis = 0; axis < 3; axis++) {
            double value = si.component(axis);
            parts[axis] = number(Math.abs(value) < 1e-9 * size ? 0 : unit.fromSi(value));
        }
        return ("(" + String.join(", ", parts) + ") " + unit.symbol()).strip();
    }

    /** Four significant figures, without trailing zeros. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = new BigDecimal(value).round(FOUR_FIGURES).stripTrailingZeros();
        double size = Math.abs(value);
        return size == 0 || (size >= 1e-4 && size < 1e7)
                ? rounded.toPlainString()
                : rounded.toString().toLowerCase(Locale.ROOT).replace("+", "");
    }

    /** A fraction as a percentage with two decimals at most. */
    public static String percent(double fraction) {
        return number(Math.rint(1e4 * fraction) / 100) + "%";
    }

    /** A span of wall time, such as {@code 4.2 s} or {@code 3 min 05 s}. */
    public static String duration(double seconds) {
        long whole = Math.round(seconds);
        if (whole < 60) {
            return (seconds < 10 ? number(Math.rint(10 * seconds) / 10) : Long.toString(whole)) + " s";
        }
        return whole < 3600
                ? String.format(Locale.ROOT, "%d min %02d s", whole / 60, whole % 60)
                : String.format(Locale.ROOT, "%d h %02d min", whole / 3600, whole / 60 % 60);
    }

    private static List<String> ladder(Dimension dimension) {
        return switch (dimension) {
            case LENGTH -> List.of("nm", "µm", "mm", "m");
            case AREA -> List.of("µm^2", "mm^2", "m^2");
            case VOLUME -> List.of("µm^3", "mm^3", "cm^3", "m^3");
            case MASS -> List.of("µg", "mg", "g", "kg", "t");
            case TIME -> List.of("ns", "µs", "ms", "s");
            case ANGLE -> List.of("deg");
            case SPEED -> List.of("mm/s", "m/s");
            case FORCE -> List.of("µN", "mN", "N", "kN", "MN", "GN");
            case STRESS -> List.of("Pa", "kPa", "MPa", "GPa");
            case ENERGY -> List.of("nJ", "µJ", "mJ", "J", "kJ", "MJ", "GJ");
            case SPECIFIC_ENERGY -> List.of("J/kg", "kJ/kg");
            case NONE,
                    ACCELERATION,
                    DENSITY,
                    MOMENTUM,
                    ANGULAR_MOMENTUM,
                    ANGULAR_SPEED,
                    MOMENT_OF_INERTIA,
                    RATE,
                    TEMPERATURE,
                    SPECIFIC_HEAT,
                    VISCOSITY,
                    MOMENT -> List.of(dimension.siSymbol());
        };
    }
}
