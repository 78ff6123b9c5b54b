package org.crumple.core.parameters;

import java.util.ArrayList;
import java.util.List;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;

/** The values allowed, in SI. An open end excludes its bound. */
public record Range(double least, boolean openBelow, double most, boolean openAbove) {
    public static final Range ANY = closed(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    public static final Range NOT_NEGATIVE = closed(0, Double.POSITIVE_INFINITY);
    public static final Range POSITIVE = open(0, Double.POSITIVE_INFINITY);

    public static Range closed(double least, double most) {
        return new Range(least, false, most, false);
    }

    public static Range open(double least, double most) {
        return new Range(least, true, most, true);
    }

    public boolean contains(double value) {
        return (openBelow ? value > least : value >= least) && (openAbove ? value < most : value <= most);
    }

    /** For example {@code above -1 and below 0.5}; empty if anything goes. */
    public String describe(Dimension dimension) {
        List<String> ends = new ArrayList<>();
        if (Double.isFinite(least)) {
            ends.add((openBelow ? "above " : "at least ") + bound(least, dimension));
        }
        if (Double.isFinite(most)) {
            ends.add((openAbove ? "below " : "at most ") + bound(most, dimension));
        }
        return String.join(" and ", ends);
    }

    private static String bound(double value, Dimension dimension) {
        return value == 0 ? "0" : Display.format(value, dimension);
    }
}
