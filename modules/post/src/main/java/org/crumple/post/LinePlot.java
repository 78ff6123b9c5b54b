package org.crumple.post;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Line2D;
import java.math.BigDecimal;
import java.math.MathContext;
import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.crumple.core.units.Display;
import org.crumple.core.units.Unit;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;

/** Lines that share two axes. */
final class LinePlot {
    private LinePlot() {}

    static double size(Stream<double[]> arrays) {
        return arrays.flatMapToDouble(DoubleStream::of)
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0);
    }

    static String capitalised(String name) {
        return name.isEmpty() ? name : name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
    }

    /** An axis whose label names its unit, for values up to a size. */
    static NumberAxis axis(String name, Unit unit, double size, ChartLook look) {
        String symbol = unit.symbol().replace("^2", "²").replace("^3", "³");
        NumberAxis axis = new NumberAxis(capitalised(name) + (symbol.isEmpty() ? "" : " (" + symbol + ")"));
        axis.setLabelFont(look.font(Font.PLAIN, 1));
        axis.setLabelPaint(look.ink());
        axis.setTickLabelFont(look.font());
        axis.setTickLabelPaint(look.grey());
        axis.setAxisLinePaint(look.grey());
        axis.setTickMarkPaint(look.grey());
        double gap = look.font().getSize2D() / 2;
        axis.setTickLabelInsets(new RectangleInsets(gap, gap, gap, gap));
        axis.setNumberFormatOverride(new Ticks(axis));
        axis.setAutoRangeMinimumSize(1e-30);
        if (size == 0) {
            axis.setRange(0, 1);
        }
        return axis;
    }

    /** Plots lines with no x axis yet; the first takes the palette's colour number {@code firstColour}. */
    static XYPlot of(Unit xUnit, String yName, Unit yUnit, List<Graph.Line> lines, int firstColour, ChartLook look) {
        DefaultXYDataset data = new DefaultXYDataset();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setLegendLine(new Line2D.Double(-9, 0, 9, 0));
        List<Color> palette = look.palette();
        int colour = firstColour;
        boolean dashed = false;
        for (Graph.Line line : lines) {
            int series = data.getSeriesCount();
            data.addSeries(line.name(), new double[][] {shown(line.x(), xUnit), shown(line.y(), yUnit)});
            if (!line.guide()) {
                renderer.setSeriesStroke(series, colour < palette.size() ? stroke(2.2f) : stroke(2.2f, 2, 4));
                renderer.setSeriesPaint(series, palette.get(colour++ % palette.size()));
            } else if (dashed) {
                // A second guide should lie on the first, which must show through it.
                Color grey = look.grey();
                renderer.setSeriesStroke(series, stroke(6));
                renderer.setSeriesPaint(series, new Color(grey.getRed(), grey.getGreen(), grey.getBlue(), 80));
            } else {
                renderer.setSeriesStroke(series, stroke(1.3f, 7, 5));
                renderer.setSeriesPaint(series, look.ink());
                dashed = true;
            }
        }
        NumberAxis yAxis = axis(yName, yUnit, size(lines.stream().map(Graph.Line::y)), look);
        XYPlot plot = new XYPlot(data, null, yAxis, renderer);
        plot.setBackgroundPaint(look.paper());
        plot.setOutlineVisible(false);
        plot.setDomainGridlinePaint(look.grid());
        plot.setRangeGridlinePaint(look.grid());
        plot.setDomainGridlineStroke(new BasicStroke(1));
        plot.setRangeGridlineStroke(new BasicStroke(1));
        return plot;
    }

    private static BasicStroke stroke(float width, float... dashes) {
        return new BasicStroke(
                width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes.length == 0 ? null : dashes, 0);
    }

    private static double[] shown(double[] values, Unit unit) {
        return DoubleStream.of(values)
                .map(value -> Double.isFinite(value) ? unit.fromSi(value) : Double.NaN)
                .toArray();
    }

    /** Writes ticks as the rest of the product writes numbers, whatever the locale. */
    private static final class Ticks extends NumberFormat {
        /** A share of the axis under which a difference is round-off. */
        private static final double UNSEEN = 1e-6;

        private final NumberAxis axis;

        Ticks(NumberAxis axis) {
            this.axis = axis;
        }

        @Override
        public StringBuffer format(double number, StringBuffer text, FieldPosition position) {
            double unseen = UNSEEN * axis.getRange().getLength();
            String brief = Display.number(Math.abs(number) < unseen ? 0 : number);
            // A close zoom needs more figures to tell its ticks apart.
            return text.append(
                    Math.abs(Double.parseDouble(brief) - number) > unseen
                            ? new BigDecimal(number)
                                    .round(new MathContext(10))
                                    .stripTrailingZeros()
                                    .toString()
                            : brief);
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
