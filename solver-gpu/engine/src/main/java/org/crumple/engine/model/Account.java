package org.crumple.engine.model;

import org.crumple.core.math.Vec3;

/**
 * The books of one body or rigid body. Its external work is that of the loads, supports and launches that act on it.
 * Two bodies share the energies of their contact equally, and a body has all those of its contact with a tool.
 *
 * @param angularMomentum about the origin
 */
public record Account(Energies energies, Vec3 momentum, Vec3 angularMomentum) {
    public static final Account EMPTY = new Account(Energies.ZERO, Vec3.ZERO, Vec3.ZERO);

    public Account plus(Account other) {
        return new Account(
                energies.plus(other.energies),
                momentum.plus(other.momentum),
                angularMomentum.plus(other.angularMomentum));
    }
}
