package org.crumple.render;

import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Bounds;

/**
 * A parallel view.
 *
 * @param target the point in the middle of the picture
 * @param vertical the unit vector that stands upright in the picture
 * @param azimuth where the viewer stands, in radians anticlockwise about the vertical; if that is z, from the x axis
 * @param elevation the viewer's angle above the level, in radians
 * @param height how much of the world the picture's height shows
 */
public record Camera(Vec3 target, Vec3 vertical, double azimuth, double elevation, double height) {
    /** The shares of the picture that a fitted scene may fill; the rest is for the title and the legend. */
    private static final double FILLED_WIDTH = 0.68;

    private static final double FILLED_HEIGHT = 0.82;

    /** From the same direction, frames a whole scene in a picture with this ratio of width to height. */
    public Camera fitting(Scene scene, double aspect) {
        return fitting(scene.outline(), aspect);
    }

    /** The same for points, given as x, y and z in turn. */
    public Camera fitting(double[] points, double aspect) {
        if (points.length == 0) {
            return this;
        }
        // In a picture of no size and one pixel to the metre, coordinates are right, down and nearer.
        Bounds seen = Bounds.of(project(points, 0, 0, 1));
        Vec3 middle = seen.min().plus(seen.max()).times(0.5);
        double shown = Math.max(seen.size().y() / FILLED_HEIGHT, seen.size().x() / (FILLED_WIDTH * aspect));
        Vec3 shift = right().times(middle.x())
                .plus(up().times(0.035 * shown - middle.y()))
                .plus(towardsViewer().times(middle.z()));
        return new Camera(target.plus(shift), vertical, azimuth, elevation, shown);
    }

    /** Looks at the same point from elsewhere, but never from beyond straight above or below. */
    public Camera from(double newAzimuth, double newElevation) {
        return new Camera(target, vertical, newAzimuth, Math.clamp(newElevation, -Math.PI / 2, Math.PI / 2), height);
    }

    /** Moves what is seen to the right and down, by shares of the picture's height. */
    public Camera panned(double rightwards, double downwards) {
        Vec3 shift = up().times(downwards * height).minus(right().times(rightwards * height));
        return new Camera(target.plus(shift), vertical, azimuth, elevation, height);
    }

    /** Magnifies about a point that lies right of the middle and below it, by shares of the picture's height. */
    public Camera zoomed(double factor, double rightwards, double downwards) {
        Vec3 fixed = panned(-rightwards, -downwards).target;
        return new Camera(fixed, vertical, azimuth, elevation, height / factor).panned(rightwards, downwards);
    }

    /** Whether another camera's picture would differ enough in scale or centre to lose or dwarf what this one frames. */
    public boolean framesUnlike(Camera other) {
        double growth = other.height / height;
        Vec3 shift = other.target.minus(target);
        return growth > 1.15 || growth < 0.6 || shift.cross(towardsViewer()).length() > 0.2 * height;
    }

    public Vec3 towardsViewer() {
        return right().cross(vertical).times(Math.cos(elevation)).plus(vertical.times(Math.sin(elevation)));
    }

    public Vec3 right() {
        Vec3 east = across(vertical);
        return vertical.cross(east).times(Math.cos(azimuth)).minus(east.times(Math.sin(azimuth)));
    }

    public Vec3 up() {
        return towardsViewer().cross(right());
    }

    /** For each point: its column, its row from the top, and its nearness to the viewer, all in pixels. */
    public double[] project(double[] points, int columns, int rows) {
        return project(points, columns, rows, rows / height);
    }

    /** A unit vector at right angles to another: x for z, and otherwise level where it can be. */
    public static Vec3 across(Vec3 direction) {
        return (Math.abs(direction.z()) > 0.8 ? Vec3.Y : Vec3.Z)
                .cross(direction)
                .unit();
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
