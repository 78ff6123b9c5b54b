package org.crumple.core.math;

/** A point or direction, for describing a model. Hot loops work on flat arrays instead. */
public record Vec3(double x, double y, double z) {
    public static final Vec3 ZERO = new Vec3(0, 0, 0);
    public static final Vec3 X = new Vec3(1, 0, 0);
    public static final Vec3 Y = new Vec3(0, 1, 0);
    public static final Vec3 Z = new Vec3(0, 0, 1);

    /** Reads a node from an array that holds x, y and z of each node in turn. */
    public static Vec3 at(double[] coordinates, int node) {
        return new Vec3(coordinates[3 * node], coordinates[3 * node + 1], coordinates[3 * node + 2]);
    }

    public void store(double[] coordinates, int node) {
        coordinates[3 * node] = x;
        coordinates[3 * node + 1] = y;
        coordinates[3 * node + 2] = z;
    }

    public void addTo(double[] coordinates, int node) {
        coordinates[3 * node] += x;
        coordinates[3 * node + 1] += y;
        coordinates[3 * node + 2] += z;
    }

    public double component(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    public Vec3 plus(Vec3 other) {
        return new Vec3(x + other.x, y + other.y, z + other.z);
    }

    public Vec3 minus(Vec3 other) {
        return new Vec3(x - other.x, y - other.y, z - other.z);
    }

    public Vec3 times(double factor) {
        return new Vec3(x * factor, y * factor, z * factor);
    }

    public double dot(Vec3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vec3 cross(Vec3 other) {
        return new Vec3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    public Vec3 unit() {
        return times(1 / length());
    }
}
