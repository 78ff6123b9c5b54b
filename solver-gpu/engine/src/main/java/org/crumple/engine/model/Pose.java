package org.crumple.engine.model;

import org.crumple.core.math.Vec3;

/**
 * Where a rigid thing is: the point that started at x is now at R x + shift.
 *
 * @param rotation R, by rows
 */
public record Pose(double[] rotation, Vec3 shift) {
    public static Pose shifted(Vec3 shift) {
        return new Pose(new double[] {1, 0, 0, 0, 1, 0, 0, 0, 1}, shift);
    }

    public Vec3 turn(Vec3 direction) {
        return new Vec3(
                Vec3.at(rotation, 0).dot(direction),
                Vec3.at(rotation, 1).dot(direction),
                Vec3.at(rotation, 2).dot(direction));
    }

    public Vec3 move(Vec3 point) {
        return turn(point).plus(shift);
    }
}
