package org.crumple.widgets.chart;

import java.awt.BasicStroke;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JPanel;
import org.crumple.core.units.Unit;
import org.crumple.core.units.UnitSystem;
import org.crumple.post.ChartLook;
import org.crumple.post.Charts;
import org.crumple.post.Graph;
import org.crumple.workbench.Watched;
import org.crumple.workbench.Workbench;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.Range;
import org.jspecify.annotations.Nullable;

/**
 * Shows a {@link Graph} in the display units and the theme. The wheel, or a box dragged with Shift or the right button,
 * zooms; the middle button pans; a double click shows all. It draws straight to the screen, with no buffer to blur it on
 * HiDPI. Every point and area in its methods is in SI.
 */
public final class ChartView extends JPanel {
    private static final double MARK_RADIUS = 4;

    /** The area on show; empty while the axes follow the data. It outlasts new data and new units. */
    public final Watched<Optional<Rectangle2D>> zoom = new Watched<>(Optional.empty());

    private final ChartGestures gestures = new ChartGestures(this);
    private List<Watched.Watch> watches = List.of();
    private Optional<Point2D> mark = Optional.empty();
    private @Nullable Graph graph;
    private @Nullable JFreeChart chart;
    private @Nullable ChartScale scale;

    public ChartView() {
        setPreferredSize(new Dimension(320, 200));
        addMouseListener(gestures);
        addMouseMotionListener(gestures);
        addMouseWheelListener(gestures);
    }

    public void show(Graph next) {
        graph = next;
        redraw();
    }

    public Optional<Graph> graph() {
        return Optional.ofNullable(graph);
    }

    /** Puts a cursor through a point, or takes it away. */
    public void mark(Optional<Point2D> point) {
        mark = point;
        repaint();
    }

    /** Names who is told of the point under a click or a drag. */
    public void onPick(Consumer<Point2D> picker) {
        gestures.onPick(picker);
    }

    /** Where the chart last drew its data; empty before it has. */
    public Optional<ChartScale> scale() {
        return Optional.ofNullable(scale);
    }

    /** The colours of charts in the present theme. */
    public static ChartLook look() {
        return Workbench.get().dark.get() ? ChartLook.DARK : ChartLook.PRINT;
    }

    @Override
    public void addNotify() {
        super.addNotify();
        Workbench workbench = Workbench.get();
        watches = List.of(
                workbench.dark.watch(_ -> redraw()), workbench.units.watch(_ -> redraw()), zoom.watch(_ -> redraw()));
    }

    @Override
    public void removeNotify() {
        watches.forEach(Watched.Watch::stop);
        super.removeNotify();
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        Graphics2D canvas = (Graphics2D) graphics.create();
        canvas.setColor(look().paper());
        canvas.fillRect(0, 0, getWidth(), getHeight());
        if (graph != null) {
            paintGraph(canvas, graph);
        }
        canvas.dispose();
    }

    private void redraw() {
        chart = null;
        repaint();
    }

    private void paintGraph(Graphics2D canvas, Graph shown) {
        UnitSystem units = Workbench.get().units.get();
        if (chart == null) {
            chart = Charts.of(
                    shown, units, look().withFont(getFont().deriveFont(getFont().getSize2D() - 2)));
            chart.setPadding(new RectangleInsets(6, 0, 2, 12));
            if (zoom.get().isPresent()) {
                Charts.zoom(chart, shown, units, zoom.get().get());
            }
        }
        ChartRenderingInfo drawn = new ChartRenderingInfo(null);
        chart.draw(canvas, new Rectangle2D.Double(0, 0, getWidth(), getHeight()), drawn);
        Range across = chart.getXYPlot().getDomainAxis().getRange();
        Range up = chart.getXYPlot().getRangeAxis().getRange();
        Unit xUnit = shown.xUnit(units);
        Unit yUnit = shown.yUnit(units);
        Rectangle2D values = new Rectangle2D.Double();
        values.setFrameFromDiagonal(
                xUnit.toSi(across.getLowerBound()),
                yUnit.toSi(up.getLowerBound()),
                xUnit.toSi(across.getUpperBound()),
                yUnit.toSi(up.getUpperBound()));
        ChartScale placed = new ChartScale(drawn.getPlotInfo().getDataArea(), values);
        scale = placed.pixels().isEmpty() ? null : placed;
        canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        canvas.setStroke(new BasicStroke(1));
        canvas.setColor(look().grey());
        gestures.box().ifPresent(canvas::draw);
        mark.ifPresent(point -> paintMark(canvas, placed.toPixel(point), placed.pixels()));
    }

    private static void paintMark(Graphics2D canvas, Point2D at, Rectangle2D area) {
        if (at.getX() < area.getMinX() - 1 || at.getX() > area.getMaxX() + 1) {
            return;
        }
        canvas.draw(new Line2D.Double(at.getX(), area.getMinY(), at.getX(), area.getMaxY()));
        if (at.getY() >= area.getMinY() - 1 && at.getY() <= area.getMaxY() + 1) {
            Ellipse2D dot = new Ellipse2D.Double(
                    at.getX() - MARK_RADIUS, at.getY() - MARK_RADIUS, 2 * MARK_RADIUS, 2 * MARK_RADIUS);
            canvas.setColor(look().paper());
            canvas.fill(dot);
            canvas.setColor(look().ink());
            canvas.setStroke(new BasicStroke(2));
            canvas.draw(dot);
        }
    }
}
