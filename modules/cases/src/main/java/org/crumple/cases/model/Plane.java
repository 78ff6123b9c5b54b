package org.crumple.cases.model;

import org.crumple.core.math.Vec3;

/** A plane through a point, with a unit normal. */
public record Plane(Vec3 point, Vec3 normal) {
    /** The distance of a position in front of the plane; negative behind it. */
    public double height(Vec3 position) {
        return position.minus(point).dot(normal);
    }

    public Vec3 mirror(Vec3 position) {
        return position.minus(normal.times(2 * height(position)));
    }
}
