package org.crumple.render;

import java.util.List;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Bounds;

/**
 * A parallel view with z up.
 *
 * @param target the point in the middle of the picture
 * @param azimuth where the viewer stands, in radians anticlockwise from the x axis
 * @param elevation the viewer's angle above the plane z = 0, in radians
 * @param height how much of the world the picture's height shows
 */
public record Camera(Vec3 target, double azimuth, double elevation, double height) {
    /** The shares of the picture that a fitted scene may fill; the rest is for the title and the legend. */
    private static final double FILLED_WIDTH = 0.7;

    private static final double FILLED_HEIGHT = 0.82;

    /** Frames a whole scene in a picture with this ratio of width to height. */
    public static Camera fitting(Scene scene, double azimuth, double elevation, double aspect) {
        Surface surface = Surface.join(List.of(scene.solid(), scene.glass()));
        Camera unit = new Camera(Vec3.ZERO, azimuth, elevation, 1);
        if (surface.triangleCount() == 0) {
            return unit;
        }
        // In a picture of no size and one pixel to the metre, coordinates are right, down and nearer.
        Bounds seen = Bounds.of(unit.project(surface.corners(), 0, 0, 1));
        Vec3 middle = seen.min().plus(seen.max()).times(0.5);
        double height = Math.max(seen.size().y() / FILLED_HEIGHT, seen.size().x() / (FILLED_WIDTH * aspect));
        Vec3 target = unit.right()
                .times(middle.x())
                .plus(unit.up().times(0.035 * height - middle.y()))
                .plus(unit.towardsViewer().times(middle.z()));
        return new Camera(target, azimuth, elevation, height);
    }

    public Vec3 towardsViewer() {
        double level = Math.cos(elevation);
        return new Vec3(level * Math.cos(azimuth), level * Math.sin(azimuth), Math.sin(elevation));
    }

    public Vec3 right() {
        return new Vec3(-Math.sin(azimuth), Math.cos(azimuth), 0);
    }

    public Vec3 up() {
        return towardsViewer().cross(right());
    }

    /** For each point: its column, its row from the top, and its nearness to the viewer, all in pixels. */
    public double[] project(double[] points, int columns, int rows) {
        return project(points, columns, rows, rows / height);
    }

    private double[] project(double[] points, int columns, int rows, double scale) {
        Vec3[] axes = {right().times(scale), up().times(-scale), towardsViewer().times(scale)};
        double[] centre = {columns / 2.0, rows / 2.0, 0};
        double[] projected = new double[points.length];
        for (int at = 0; at < points.length; at += 3) {
            double x = points[at] - target.x();
            double y = points[at + 1] - target.y();
            double z = points[at + 2] - target.z();
            for (int axis = 0; axis < 3; axis++) {
                projected[at + axis] = centre[axis] + x * axes[axis].x() + y * axes[axis].y() + z * axes[axis].z();
            }
        }
        return projected;
    }
}
