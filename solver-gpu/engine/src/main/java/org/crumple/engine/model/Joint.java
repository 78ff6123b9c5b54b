package org.crumple.engine.model;

import java.util.List;
import org.crumple.core.math.Vec3;

/** A connection between surfaces or nodes, made where they lie at time zero. */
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

    /** Holds sums of displacements at zero, by stiff springs. The first term of each is on a body. */
    record Equations(String name, List<List<Term>> sums) implements Joint {}

    /**
     * The displacement of a node or a driven tool, dotted with a weight that has no unit.
     *
     * @param owner an index into the model's bodies and then its tools
     * @param node numbered within a body; zero for a tool
     */
    record Term(int owner, int node, Vec3 weight) {}
}
