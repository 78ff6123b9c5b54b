package org.crumple.post;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.crumple.core.units.Dimension;

/** Lines on two axes, in SI. Units and colours are chosen when it is drawn. */
public record Graph(Axis x, Axis y, List<Line> lines) {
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

    /** How far the lines reach along x, from zero or beyond it. */
    public double width() {
        DoubleSummaryStatistics reach = lines.stream()
                .flatMapToDouble(line -> DoubleStream.of(line.x))
                .filter(Double::isFinite)
                .summaryStatistics();
        return Math.max(reach.getMax(), 0) - Math.min(reach.getMin(), 0);
    }
}
