package org.crumple.runs.model;

import org.crumple.core.math.Vec3;

/** Adds up masses and where they are. */
final class CentreOfMass {
    private double mass;
    private Vec3 moment = Vec3.ZERO;

    void add(double more, Vec3 position) {
        mass += more;
        moment = moment.plus(position.times(more));
    }

    Vec3 position() {
        return moment.times(1 / mass);
    }
}
