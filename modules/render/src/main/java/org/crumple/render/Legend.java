package org.crumple.render;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.core.units.Unit;

/**
 * The scale of a coloured field, from zero.
 *
 * @param label with the unit that the ticks are in
 * @param top the value at the top of the scale, in SI
 * @param ticks evenly spaced from bottom to top
 */
public record Legend(String label, double top, List<String> ticks, ColourMap colours) {
    private static final int MOST_STEPS = 7;

    /** A scale with round ticks in engineers' units that just covers a value. */
    public static Legend covering(String name, Dimension dimension, double greatest) {
        return covering(name, Display.unitFor(dimension, greatest), greatest);
    }

    /** A scale with round ticks in a given unit that just covers a value in SI. */
    public static Legend covering(String name, Unit unit, double greatest) {
        double shown = greatest > 0 && Double.isFinite(greatest) ? unit.fromSi(greatest) : 1;
        double decade = Math.pow(10, Math.floor(Math.log10(shown / MOST_STEPS)));
        double step = DoubleStream.of(1, 2, 2.5, 5)
                .map(factor -> factor * decade)
                .filter(candidate -> candidate * MOST_STEPS >= shown)
                .findFirst()
                .orElse(10 * decade);
        int steps = (int) Math.ceil(shown / step - 1e-6);
        return new Legend(
                unit.symbol().isEmpty() ? name : name + " (" + unit.symbol() + ")",
                unit.toSi(steps * step),
                IntStream.rangeClosed(0, steps)
                        .mapToObj(tick -> Display.number(tick * step))
                        .toList(),
                ColourMap.HEAT);
    }
}
