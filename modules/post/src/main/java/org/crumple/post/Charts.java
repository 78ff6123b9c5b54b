package org.crumple.post;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.core.units.Unit;
import org.crumple.core.units.UnitSystem;
import org.crumple.render.Pictures;
import org.crumple.results.Channel;
import org.crumple.results.History;
import org.crumple.results.Summary;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.block.BlockBorder;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleInsets;

/** The charts of a history that has at least one row. They need fonts: see {@link Pictures#canDrawText}. */
public final class Charts {
    private static final int WIDTH = 900;
    private static final int HEIGHT = 560;
    private static final int EXTRA_PLOT_HEIGHT = 200;
    private static final double PIXELS_PER_POINT = 1.6;

    private Charts() {}

    /** Force against stroke with its mean, for a history that has both. */
    public static JFreeChart forceStroke(History history, String title) {
        Summary.Crush crush = Figures.crush(history).orElseThrow();
        List<Graph.Line> lines = new Lines(history, Figures.STROKE).forceAndMean();
        String figures = "Peak " + Display.format(crush.peakForce(), Dimension.FORCE) + ", mean "
                + Display.format(crush.meanForce(), Dimension.FORCE) + "; "
                + Display.format(crush.absorbedEnergy(), Dimension.ENERGY)
                + " absorbed over " + Display.format(crush.maxStroke(), Dimension.LENGTH);
        return chart(history, Figures.STROKE, Map.of(Dimension.FORCE, lines), title, figures);
    }

    /** The energy put in and where it went: against stroke if that is driven and only grows, and otherwise against time. */
    public static JFreeChart energy(History history, String title) {
        String against = !history.has(Figures.SPEED) && advancesThroughout(history) ? Figures.STROKE : Figures.TIME;
        String balance = "Energy balances to within " + Display.percent(Headline.shown(new Books(history).residual()))
                + "; terms under " + Display.percent(Lines.VISIBLE) + " are not drawn";
        return chart(history, against, Map.of(Dimension.ENERGY, new Lines(history, against).balance()), title, balance);
    }

    /** A ready plot that stands alone, in the units that suit its size. */
    static JFreeChart alone(HistoryPlot plot, String title, String subtitle) {
        Graph graph = plot.graph();
        return chart(plot.history(), graph.x().name(), Map.of(graph.y().dimension(), graph.lines()), title, subtitle);
    }

    /** Channels against time, with a plot for each dimension among them. */
    public static JFreeChart againstTime(History history, List<Channel> channels, String title) {
        Map<Dimension, List<Graph.Line>> plots = new EnumMap<>(Dimension.class);
        double[] time = history.column(Figures.TIME);
        for (Channel channel : channels) {
            plots.computeIfAbsent(channel.dimension(), _ -> new ArrayList<>())
                    .add(new Graph.Line(Pictures.oneLine(channel.name()), time, history.column(channel.name()), false));
        }
        return chart(history, Figures.TIME, plots, title, "");
    }

    /** A graph with no title, and with a legend only if it has several lines. */
    public static JFreeChart of(Graph graph, UnitSystem units, ChartLook look) {
        Unit xUnit = graph.xUnit(units);
        XYPlot plot = LinePlot.of(xUnit, graph.y().name(), graph.yUnit(units), graph.lines(), 0, look);
        plot.setDomainAxis(xAxis(
                graph.x().name(), xUnit, LinePlot.size(graph.lines().stream().map(Graph.Line::x)), look));
        JFreeChart chart = framed(plot, look);
        chart.getLegend().setVisible(graph.lines().size() > 1);
        return chart;
    }

    /** A graph for print, in the units that suit its size. */
    public static JFreeChart alone(Graph graph, String title, String subtitle) {
        double xSize = LinePlot.size(graph.lines().stream().map(Graph.Line::x));
        Unit xUnit = Display.unitFor(graph.x().dimension(), xSize);
        Unit yUnit = Display.unitFor(graph.y().dimension(), Lines.size(graph.lines()));
        XYPlot plot = LinePlot.of(xUnit, graph.y().name(), yUnit, graph.lines(), 0, ChartLook.PRINT);
        plot.setDomainAxis(xAxis(graph.x().name(), xUnit, xSize, ChartLook.PRINT));
        return captioned(framed(plot, ChartLook.PRINT), title, subtitle);
    }

    /** Limits the chart of a graph to an area, given in SI. */
    public static void zoom(JFreeChart chart, Graph graph, UnitSystem units, Rectangle2D area) {
        Unit xUnit = graph.xUnit(units);
        Unit yUnit = graph.yUnit(units);
        chart.getXYPlot().getDomainAxis().setRange(xUnit.fromSi(area.getMinX()), xUnit.fromSi(area.getMaxX()));
        chart.getXYPlot().getRangeAxis().setRange(yUnit.fromSi(area.getMinY()), yUnit.fromSi(area.getMaxY()));
    }

    /** Draws a chart large enough to stay sharp in a report. */
    public static BufferedImage draw(JFreeChart chart) {
        int plots = chart.getPlot() instanceof CombinedDomainXYPlot stack
                ? stack.getSubplots().size()
                : 1;
        int height = HEIGHT + EXTRA_PLOT_HEIGHT * (plots - 1);
        return chart.createBufferedImage(
                (int) (PIXELS_PER_POINT * WIDTH), (int) (PIXELS_PER_POINT * height), WIDTH, height, null);
    }

    private static boolean advancesThroughout(History history) {
        if (!history.has(Figures.STROKE)) {
            return false;
        }
        double[] stroke = history.column(Figures.STROKE);
        return stroke[stroke.length - 1] > stroke[0]
                && IntStream.range(1, stroke.length).allMatch(row -> stroke[row] >= stroke[row - 1]);
    }

    private static JFreeChart chart(
            History history, String against, Map<Dimension, List<Graph.Line>> plots, String title, String subtitle) {
        double xSize =
                LinePlot.size(plots.values().stream().flatMap(List::stream).map(Graph.Line::x));
        Unit xUnit = Display.unitFor(history.channel(against).orElseThrow().dimension(), xSize);
        NumberAxis xAxis = xAxis(against, xUnit, xSize, ChartLook.PRINT);
        CombinedDomainXYPlot stack = new CombinedDomainXYPlot(xAxis);
        stack.setGap(24);
        int drawn = 0;
        for (Map.Entry<Dimension, List<Graph.Line>> plot : plots.entrySet()) {
            List<Graph.Line> lines = plot.getValue();
            String name =
                    lines.size() == 1 ? lines.getFirst().name() : plot.getKey().noun();
            Unit yUnit = plot.getKey() == Dimension.ACCELERATION
                    ? Unit.parse("g", Dimension.ACCELERATION)
                    : Display.unitFor(plot.getKey(), Lines.size(lines));
            stack.add(LinePlot.of(xUnit, name, yUnit, lines, drawn, ChartLook.PRINT));
            drawn += lines.size();
        }
        return captioned(framed(stack, ChartLook.PRINT), title, subtitle);
    }

    private static NumberAxis xAxis(String name, Unit unit, double size, ChartLook look) {
        NumberAxis axis = LinePlot.axis(name, unit, size, look);
        axis.setUpperMargin(0.02);
        return axis;
    }

    private static JFreeChart framed(XYPlot plot, ChartLook look) {
        JFreeChart chart = new JFreeChart(plot);
        chart.setBackgroundPaint(look.paper());
        chart.setTextAntiAlias(true);
        chart.getLegend().setFrame(BlockBorder.NONE);
        chart.getLegend().setBackgroundPaint(look.paper());
        chart.getLegend().setItemFont(look.font(Font.PLAIN, 1));
        chart.getLegend().setItemPaint(look.ink());
        chart.getLegend().setItemLabelPadding(new RectangleInsets(1, 4, 1, 12));
        return chart;
    }

    /** Makes a chart in the look for print into one that stands alone. */
    static JFreeChart captioned(JFreeChart chart, String title, String subtitle) {
        ChartLook look = ChartLook.PRINT;
        chart.setPadding(new RectangleInsets(14, 14, 8, 20));
        chart.setTitle(caption(title, look.font(Font.BOLD, 6), look.ink(), 0));
        chart.addSubtitle(caption(subtitle, look.font(Font.PLAIN, 1), look.grey(), 12));
        return chart;
    }

    private static TextTitle caption(String text, Font font, Color colour, int spaceBelow) {
        TextTitle caption = new TextTitle(Pictures.oneLine(text), font);
        caption.setPaint(colour);
        caption.setHorizontalAlignment(HorizontalAlignment.LEFT);
        caption.setTextAlignment(HorizontalAlignment.LEFT);
        caption.setPadding(2, 10, spaceBelow, 0);
        return caption;
    }
}
