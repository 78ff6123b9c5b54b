package org.crumple.engine.model;

import org.crumple.core.math.Vec3;

/** A rigid obstacle that moves as told. */
public sealed interface Tool {
    String name();

    Motion motion();

    /** A half-space; the unit {@code normal} points out of it, towards the bodies. */
    record Plane(String name, Vec3 point, Vec3 normal, Motion motion) implements Tool {}

    /** A closed surface: three vertices for each triangle, anticlockwise from outside. Every vertex is in a triangle. */
    record Meshed(String name, double[] vertices, int[] triangles, Motion motion) implements Tool {}
}
