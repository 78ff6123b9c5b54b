package org.crumple.cases.model;

import java.util.List;
import java.util.Optional;
import org.crumple.core.math.Vec3;

/**
 * A rigid body that moves as the forces on it dictate. Whatever is absent follows from its shape or its nodes.
 *
 * @param mass its own, beside that of the nodes that it carries; it may then be zero
 * @param inertia about the centre, as xx, yy, zz, xy, yz and xz of the tensor
 * @param slides the directions in which its centre is free to move
 * @param turns the axes about which it is free to turn
 * @param carries the sets or parts whose nodes move with it
 * @param launch absent if it is free from time zero, or thrown with the nodes that it carries
 */
public record Rigid(
        double mass,
        Optional<Vec3> centre,
        Optional<List<Double>> inertia,
        Optional<List<Vec3>> slides,
        Optional<List<Vec3>> turns,
        List<String> carries,
        Optional<Setup.Launch> launch) {

    /** A mass behind a flat face, thrown along its normal. */
    public static Rigid hammer(double mass, Vec3 velocity) {
        return new Rigid(
                mass,
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                List.of(),
                Optional.of(new Setup.Launch(velocity, Vec3.ZERO, Optional.empty())));
    }
}
