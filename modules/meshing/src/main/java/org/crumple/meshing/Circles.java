package org.crumple.meshing;

import org.crumple.core.math.Vec3;

/** The geometry that round meshes share. */
final class Circles {
    private Circles() {}

    /** Turns about z by quarter turns, which keeps zeros exact. */
    static Vec3 turned(Vec3 point, int quarters) {
        return quarters == 0 ? point : turned(new Vec3(0 - point.y(), point.x(), point.z()), quarters - 1);
    }

    /** Evenly spaced unit vectors, anticlockwise from the x axis; the count is a multiple of four. */
    static Vec3 direction(int index, int count) {
        double angle = 2 * Math.PI * (index % (count / 4)) / count;
        return turned(new Vec3(StrictMath.cos(angle), StrictMath.sin(angle), 0), index / (count / 4));
    }

    /**
     * Maps the cube of half-side 1 half-way to the unit ball. As an O-grid's core, that shares the distortion between the
     * three elements that meet at each of its corners.
     */
    static Vec3 bulged(Vec3 point) {
        double xx = point.x() * point.x();
        double yy = point.y() * point.y();
        double zz = point.z() * point.z();
        return new Vec3(point.x() * shrink(yy, zz), point.y() * shrink(zz, xx), point.z() * shrink(xx, yy));
    }

    private static double shrink(double firstSquared, double secondSquared) {
        return (1 + Math.sqrt(1 - firstSquared / 2 - secondSquared / 2 + firstSquared * secondSquared / 3)) / 2;
    }
}
