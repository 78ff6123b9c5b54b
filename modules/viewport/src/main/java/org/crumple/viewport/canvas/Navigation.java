package org.crumple.viewport.canvas;

import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import org.crumple.core.math.Vec3;
import org.crumple.render.Camera;
import org.crumple.workbench.Watched;

/** Moves the camera: a drag orbits, a drag with another button or with Shift pans, and the wheel zooms to the cursor. */
final class Navigation extends MouseAdapter {
    private static final double RADIANS_PER_PIXEL = 0.008;
    private static final double ZOOM_PER_NOTCH = 1.15;

    /** The limits on magnifying, and on shrinking, a fitted view. */
    private static final double MOST_ZOOM = 2000;

    private static final double LEAST_ZOOM = 0.05;

    /** A press that moves by fewer pixels is a click. */
    private static final int WOBBLE = 4;

    final Watched<Camera> camera = new Watched<>(Standpoint.OBLIQUE.turn(new Camera(Vec3.ZERO, Vec3.Z, 0, 0, 1)));

    private final JComponent canvas;
    private final Consumer<MouseEvent> clicked;
    private double[] followed = new double[0];
    private double[] framed = new double[0];
    private double fittedHeight = 1;
    private boolean placedByUser;
    private Point last = new Point();
    private boolean dragging;

    Navigation(JComponent canvas, Consumer<MouseEvent> clicked) {
        this.canvas = canvas;
        this.clicked = clicked;
    }

    /** Keeps the camera unless the outline is very unlike the one that last moved it. */
    void follow(double[] outline) {
        if (followed.length == 0 || fitted(followed).framesUnlike(fitted(outline))) {
            followed = outline;
            fit(outline);
        }
    }

    /** Has the next outline framed, whatever its size. */
    void forget() {
        followed = new double[0];
    }

    boolean isPlacedByUser() {
        return placedByUser;
    }

    void fit(double[] outline) {
        framed = outline;
        placedByUser = false;
        Camera fitted = fitted(outline);
        fittedHeight = fitted.height();
        camera.set(fitted);
    }

    /** A view that was fitted stays so. */
    void resized() {
        if (!placedByUser) {
            fit(framed);
        }
    }

    @Override
    public void mousePressed(MouseEvent event) {
        canvas.requestFocusInWindow();
        last = event.getPoint();
        dragging = false;
    }

    @Override
    public void mouseDragged(MouseEvent event) {
        dragging |= event.getPoint().distance(last) >= WOBBLE;
        if (dragging) {
            double right = event.getX() - last.x;
            double down = event.getY() - last.y;
            last = event.getPoint();
            Camera now = camera.get();
            place(
                    SwingUtilities.isLeftMouseButton(event) && !event.isShiftDown()
                            ? now.from(
                                    now.azimuth() - RADIANS_PER_PIXEL * right,
                                    now.elevation() + RADIANS_PER_PIXEL * down)
                            : now.panned(right / canvas.getHeight(), down / canvas.getHeight()));
        }
    }

    @Override
    public void mouseReleased(MouseEvent event) {
        if (!dragging && SwingUtilities.isLeftMouseButton(event)) {
            clicked.accept(event);
        }
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
        Camera now = camera.get();
        double height = Math.clamp(
                now.height() * Math.pow(ZOOM_PER_NOTCH, event.getPreciseWheelRotation()),
                fittedHeight / MOST_ZOOM,
                fittedHeight / LEAST_ZOOM);
        place(now.zoomed(
                now.height() / height,
                (event.getX() - canvas.getWidth() / 2.0) / canvas.getHeight(),
                (event.getY() - canvas.getHeight() / 2.0) / canvas.getHeight()));
    }

    private void place(Camera moved) {
        placedByUser = true;
        camera.set(moved);
    }

    private Camera fitted(double[] outline) {
        return camera.get().fitting(outline, Math.max(1.0, canvas.getWidth()) / Math.max(1, canvas.getHeight()));
    }
}
