package org.crumple.engine.model;

import org.crumple.core.math.Curve;
import org.crumple.core.math.Vec3;

/**
 * A translation along a unit direction.
 *
 * @param travel in metres; only its changes from time zero count
 */
public record Motion(Vec3 direction, Curve travel) {
    public static final Motion FIXED = new Motion(Vec3.Z, Curve.constant(0));

    public Vec3 between(double from, double to) {
        return direction.times(travel.at(to) - travel.at(from));
    }
}
