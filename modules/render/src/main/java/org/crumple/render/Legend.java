package org.crumple.render;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.core.units.Unit;

/**
 * The scale of a coloured field.
 *
 * @param label with the unit that the ticks are in
 * @param bottom the value at the bottom of the scale, in SI, like {@code top}
 * @param ticks evenly spaced from bottom to top
 */
public record Legend(String label, double bottom, double top, List<String> ticks, ColourMap colours) {
    private static final int MOST_STEPS = 7;

    /** A scale spans at least this share of its greatest value, or its ticks would all read alike. */
    private static final double NARROWEST = 0.05;

    /** A scale with round ticks in engineers' units that just covers a value. */
    public static Legend covering(String name, Dimension dimension, double greatest) {
        return covering(name, Display.unitFor(dimension, greatest), greatest);
    }

    /** A scale with round ticks in a given unit that just covers a value in SI. */
    public static Legend covering(String name, Unit unit, double greatest) {
        return between(name, unit, 0, greatest > 0 && Double.isFinite(greatest) ? greatest : unit.toSi(1));
    }

    /** A scale with round ticks in a given unit that just covers a range in SI, whose greater end is positive. */
    public static Legend between(String name, Unit unit, double least, double greatest) {
        double low = unit.fromSi(least);
        double shown = Math.max(greatest - least, NARROWEST * greatest) / unit.factor();
        double decade = Math.pow(10, Math.floor(Math.log10(shown / MOST_STEPS)));
        double step = DoubleStream.of(1, 2, 2.5, 5)
                .map(factor -> factor * decade)
                .filter(candidate -> candidate * MOST_STEPS >= shown)
                .findFirst()
                .orElse(10 * decade);
        int first = (int) Math.floor(low / step + 1e-6);
        int last = (int) Math.ceil((low + shown) / step - 1e-6);
        return new Legend(
                unit.symbol().isEmpty() ? name : name + " (" + unit.symbol() + ")",
                unit.toSi(first * step),
                unit.toSi(last * step),
                IntStream.rangeClosed(first, last)
                        .mapToObj(tick -> Display.number(tick * step))
                        .toList(),
                ColourMap.HEAT);
    }
}
