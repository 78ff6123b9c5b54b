package org.crumple.engine.model;

import java.util.List;

/**
 * What a crash adds to a model.
 *
 * @param massDamping Rayleigh's α, in 1/s
 * @param stiffnessDamping Rayleigh's β, in s
 */
public record Dynamics(
        List<Launch> launches,
        List<PointMass> pointMasses,
        List<RigidBody> rigidBodies,
        double massDamping,
        double stiffnessDamping,
        List<RigidSupport> rigidSupports) {
    public static final Dynamics NONE = new Dynamics(List.of(), List.of(), List.of(), 0, 0);

    public Dynamics(
            List<Launch> launches,
            List<PointMass> pointMasses,
            List<RigidBody> rigidBodies,
            double massDamping,
            double stiffnessDamping) {
        this(launches, pointMasses, rigidBodies, massDamping, stiffnessDamping, List.of());
    }
}
