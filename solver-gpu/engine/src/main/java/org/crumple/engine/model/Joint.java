package org.crumple.engine.model;

import org.crumple.core.math.Vec3;

/** A connection between surfaces, made where they lie at time zero. */
public sealed interface Joint {
    String name();

    /** Glues each of the follower's nodes that lies on the faces that the leader's nodes span to its place there. */
    record Tie(String name, NodeGroup follower, NodeGroup leader) implements Joint {}

    /**
     * Joins two bodies, or two sheets of one, at their surfaces nearest to a point. It breaks for good once
     * (tension/normalStrength)² + (shear/shearStrength)² reaches 1.
     *
     * @param normalStrength in N; may be infinite, as may {@code shearStrength}
     */
    record SpotWeld(
            String name,
            int firstBody,
            int secondBody,
            Vec3 point,
            double diameter,
            double normalStrength,
            double shearStrength)
            implements Joint {}
}
