package org.crumple.cases.deck.dyna;

import org.crumple.core.math.Vec3;

/** An initial velocity, with a spin about a centre. */
record Launch(Vec3 velocity, Vec3 spin, Vec3 centre) {
    static final Launch REST = straight(Vec3.ZERO);

    static Launch straight(Vec3 velocity) {
        return new Launch(velocity, Vec3.ZERO, Vec3.ZERO);
    }

    Vec3 at(Vec3 point) {
        return velocity.plus(spin.cross(point.minus(centre)));
    }

    boolean moves() {
        return velocity.length() > 0 || spin.length() > 0;
    }
}
