package org.crumple.engine.model;

import org.crumple.core.math.Vec3;

/**
 * The velocity of a rigid motion.
 *
 * @param linear that of the point {@code centre}, in m/s
 * @param angular in rad/s
 */
public record Velocity(Vec3 linear, Vec3 angular, Vec3 centre) {
    public static final Velocity REST = of(Vec3.ZERO);

    public static Velocity of(Vec3 linear) {
        return new Velocity(linear, Vec3.ZERO, Vec3.ZERO);
    }

    public Vec3 at(Vec3 position) {
        return linear.plus(angular.cross(position.minus(centre)));
    }
}
