package org.crumple.post;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.core.units.Unit;
import org.crumple.core.units.UnitSystem;

/** Lines on two axes, in SI. Units and colours are chosen when it is drawn. */
public record Graph(Axis x, Axis y, List<Line> lines) {
    // A span of time in s, and a stress in Pa, under which the display unit is too large.
    private static final double BRIEF = 0.5;
    private static final double FAINT = 1e6;

    /** What an axis measures; the name has no unit in it. */
    public record Axis(String name, Dimension dimension) {}

    /**
     * One line. The names of a graph's lines differ.
     *
     * @param guide whether it is plain, for the others to be read against: the first is dashed, and any other a pale band
     */
    public record Line(String name, double[] x, double[] y, boolean guide) {
        public Line(String name, double[] x, double[] y) {
            this(name, x, y, false);
        }
    }

    /** The unit of x. A crash is timed in milliseconds or less. */
    public Unit xUnit(UnitSystem units) {
        double width = width();
        return x.dimension == Dimension.TIME && width < BRIEF
                ? Display.unitFor(Dimension.TIME, width)
                : units.unitFor(x.dimension);
    }

    /** The unit of y. The stress in a paste or a liquid is too small for megapascals. */
    public Unit yUnit(UnitSystem units) {
        double size = LinePlot.size(lines.stream().map(Line::y));
        return y.dimension == Dimension.STRESS && units == UnitSystem.METRIC && size > 0 && size < FAINT
                ? Display.unitFor(Dimension.STRESS, size)
                : units.unitFor(y.dimension);
    }

    /** How far the lines reach along x, from zero or beyond it. */
    public double width() {
        DoubleSummaryStatistics reach = lines.stream()
                .flatMapToDouble(line -> DoubleStream.of(line.x))
                .filter(Double::isFinite)
                .summaryStatistics();
        return Math.max(reach.getMax(), 0) - Math.min(reach.getMin(), 0);
    }
}
