package org.crumple.widgets.chart;

import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** Turns the mouse into picks, zooms and pans of a chart. */
final class ChartGestures extends MouseAdapter {
    private static final double ZOOM_PER_NOTCH = 1.25;
    private static final int SMALLEST_BOX_PIXELS = 8;

    /** A side under this share of its distance from zero would leave the ticks no figures to differ in. */
    private static final double CLOSEST_ZOOM = 1e-6;

    private final ChartView view;
    private Consumer<Point2D> picker = _ -> {};
    private @Nullable Drag drag;
    private @Nullable Rectangle2D box;

    private enum Kind {
        PICK,
        BOX,
        PAN
    }

    private record Drag(Kind kind, Point start, ChartScale scale) {}

    ChartGestures(ChartView view) {
        this.view = view;
    }

    void onPick(Consumer<Point2D> next) {
        picker = next;
    }

    /** The box being dragged, in pixels. */
    Optional<Rectangle2D> box() {
        return Optional.ofNullable(box);
    }

    @Override
    public void mousePressed(MouseEvent event) {
        Kind kind = SwingUtilities.isMiddleMouseButton(event)
                ? Kind.PAN
                : event.isShiftDown() || SwingUtilities.isRightMouseButton(event) ? Kind.BOX : Kind.PICK;
        drag = view.scale()
                .map(scale -> new Drag(kind, event.getPoint(), scale))
                .orElse(null);
        if (event.getClickCount() == 2) {
            view.zoom.set(Optional.empty());
        } else if (kind == Kind.PICK) {
            mouseDragged(event);
        }
    }

    @Override
    public void mouseDragged(MouseEvent event) {
        if (drag == null) {
            return;
        }
        switch (drag.kind) {
            case PICK -> picker.accept(view.scale().orElse(drag.scale).toValue(event.getPoint()));
            case BOX -> {
                box = new Rectangle2D.Double();
                box.setFrameFromDiagonal(drag.start, event.getPoint());
                view.repaint();
            }
            case PAN -> {
                Rectangle2D moved = drag.scale.pixels().getFrame();
                moved.setFrame(
                        moved.getX() + drag.start.x - event.getX(),
                        moved.getY() + drag.start.y - event.getY(),
                        moved.getWidth(),
                        moved.getHeight());
                zoomTo(drag.scale.toValues(moved));
            }
        }
    }

    @Override
    public void mouseReleased(MouseEvent event) {
        if (drag != null && box != null && Math.min(box.getWidth(), box.getHeight()) >= SMALLEST_BOX_PIXELS) {
            zoomTo(drag.scale.toValues(box));
        }
        drag = null;
        box = null;
        view.repaint();
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
        view.scale().ifPresent(drawn -> {
            // Several notches can arrive before the next painting.
            Rectangle2D shown = view.zoom.get().orElse(drawn.values());
            Point2D fixed = new ChartScale(drawn.pixels(), shown).toValue(event.getPoint());
            double factor = Math.pow(ZOOM_PER_NOTCH, event.getPreciseWheelRotation());
            Rectangle2D next = new Rectangle2D.Double(
                    fixed.getX() + factor * (shown.getX() - fixed.getX()),
                    fixed.getY() + factor * (shown.getY() - fixed.getY()),
                    factor * shown.getWidth(),
                    factor * shown.getHeight());
            if (factor > 1 && view.graph().stream().allMatch(graph -> graph.width() <= next.getWidth())) {
                view.zoom.set(Optional.empty());
            } else {
                zoomTo(next);
            }
        });
    }

    private void zoomTo(Rectangle2D area) {
        if (area.getWidth() > CLOSEST_ZOOM * Math.abs(area.getCenterX())
                && area.getHeight() > CLOSEST_ZOOM * Math.abs(area.getCenterY())) {
            view.zoom.set(Optional.of(area));
        }
    }
}
