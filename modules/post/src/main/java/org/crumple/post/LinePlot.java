package org.crumple.post;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Line2D;
import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.core.units.Unit;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;

/** Lines that share two axes, in the units that suit their size. */
final class LinePlot {
    static final Color INK = new Color(0x1E2430);
    static final Color GREY = new Color(0x5A6472);

    /** Okabe and Ito's palette, which stays distinct without colour vision; its yellow is too faint for lines. */
    private static final List<Integer> PALETTE = List.of(0x0072B2, 0xD55E00, 0x009E73, 0xE69F00, 0xCC79A7, 0x56B4E9);

    private static final Color GRID = new Color(0xE6E9ED);

    /**
     * One line, in SI.
     *
     * @param guide whether it is dashed and dark, for the others to be read against
     */
    record Line(String name, double[] x, double[] y, boolean guide) {}

    private LinePlot() {}

    static Font font(int style, int size) {
        return new Font(Font.SANS_SERIF, style, size);
    }

    static double size(Stream<double[]> arrays) {
        return arrays.flatMapToDouble(DoubleStream::of)
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0);
    }

    /** An axis whose label names its unit. */
    static NumberAxis axis(String name, Unit unit) {
        String label = name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
        NumberAxis axis = new NumberAxis(unit.symbol().isEmpty() ? label : label + " (" + unit.symbol() + ")");
        axis.setLabelFont(font(Font.PLAIN, 15));
        axis.setLabelPaint(INK);
        axis.setTickLabelFont(font(Font.PLAIN, 13));
        axis.setTickLabelPaint(GREY);
        axis.setTickLabelInsets(new RectangleInsets(9, 9, 9, 9));
        axis.setNumberFormatOverride(new Ticks());
        axis.setAutoRangeMinimumSize(1e-30);
        return axis;
    }

    /** Plots lines against an x unit; the first takes the palette's colour number {@code firstColour}. */
    static XYPlot of(Unit xUnit, String yName, Dimension yDimension, List<Line> lines, int firstColour) {
        double ySize = size(lines.stream().map(Line::y));
        Unit yUnit = Display.unitFor(yDimension, ySize);
        DefaultXYDataset data = new DefaultXYDataset();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setLegendLine(new Line2D.Double(-12, 0, 12, 0));
        int colour = firstColour;
        for (Line line : lines) {
            int series = data.getSeriesCount();
            data.addSeries(line.name(), new double[][] {shown(line.x(), xUnit), shown(line.y(), yUnit)});
            float[] dashes = line.guide() ? new float[] {7, 5} : colour < PALETTE.size() ? null : new float[] {2, 4};
            renderer.setSeriesPaint(series, line.guide() ? INK : new Color(PALETTE.get(colour++ % PALETTE.size())));
            renderer.setSeriesStroke(
                    series,
                    new BasicStroke(
                            line.guide() ? 1.3f : 2.2f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
        }
        NumberAxis yAxis = axis(yName, yUnit);
        if (ySize == 0) {
            yAxis.setRange(0, 1);
        }
        XYPlot plot = new XYPlot(data, null, yAxis, renderer);
        plot.setBackgroundPaint(Color.WHITE);
        plot.setOutlineVisible(false);
        plot.setDomainGridlinePaint(GRID);
        plot.setRangeGridlinePaint(GRID);
        plot.setDomainGridlineStroke(new BasicStroke(1));
        plot.setRangeGridlineStroke(new BasicStroke(1));
        return plot;
    }

    private static double[] shown(double[] values, Unit unit) {
        return DoubleStream.of(values)
                .map(value -> Double.isFinite(value) ? unit.fromSi(value) : Double.NaN)
                .toArray();
    }

    /** Writes ticks as the rest of the product writes numbers, whatever the locale. */
    private static final class Ticks extends NumberFormat {
        @Override
        public StringBuffer format(double number, StringBuffer text, FieldPosition position) {
            return text.append(Display.number(number));
        }

        @Override
        public StringBuffer format(long number, StringBuffer text, FieldPosition position) {
            return format((double) number, text, position);
        }

        @Override
        public Number parse(String source, ParsePosition position) {
            throw new UnsupportedOperationException("Ticks are only written");
        }
    }
}
