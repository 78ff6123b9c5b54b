package org.crumple.engine.joints;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.crumple.engine.explicit.nodes.Nodes;
import org.crumple.engine.explicit.nodes.RigidState;
import org.crumple.engine.explicit.nodes.Welded;
import org.crumple.engine.model.Model;

/**
 * The joints of an explicit run. Each node has room for some stiffness, and the links share it out. With c the size of a
 * weight or an arm, each freedom i has the softness sᵢ = Σ c/roomᵢ, summed over its links, and a link has k = 1/Σ cᵢsᵢ. By
 * Cauchy and Schwarz, the links then add no more than its room to any freedom.
 */
public final class ExplicitJoints extends Connections {
    /** Joints may shorten the first step to this share. */
    private static final double STEP_SHARE = 0.75;

    /** However much room there is, they add at most this many times a node's own stiffness. */
    private static final double MOST_ROOM = 10;

    /** A weld bears its strength for this many of the first stable steps, which outlasts a swing of its own spring. */
    private static final double ENDURED_STEPS = 10;

    private final Nodes nodes;
    private final ExplicitEquations equations;
    private final int[] joined;

    /** Of each joined node, in N/m. */
    private final double[] room;

    private final double[] scratch = new double[3];

    /** The nodes must have their masses and their first stiffness. */
    public ExplicitJoints(Model model, Nodes nodes) {
        super(model, nodes.rest);
        this.nodes = nodes;
        List<Link> links =
                Arrays.stream(all).flatMap(joint -> Arrays.stream(joint.links)).toList();
        joined = links.stream()
                .flatMapToInt(link -> Arrays.stream(link.nodes))
                .distinct()
                .sorted()
                .toArray();
        double allowed = IntStream.range(0, nodes.count)
                        .mapToDouble(node -> nodes.stiffness[node] / nodes.masses[node])
                        .max()
                        .orElse(0)
                / (STEP_SHARE * STEP_SHARE);
        IntToDoubleFunction roomOf = node ->
                Math.min(allowed * nodes.masses[node] - nodes.stiffness[node], MOST_ROOM * nodes.stiffness[node]);
        room = Arrays.stream(joined).mapToDouble(roomOf).toArray();
        equations = new ExplicitEquations(model, nodes, roomOf);
        shareRoom(links);
        for (Connection joint : all) {
            joint.endure(ENDURED_STEPS * 2 / Math.sqrt(allowed));
        }
    }

    /** Where its welds stand in for contact, now and as they break. */
    public Welded welded() {
        return new Footprints(all, nodes.count);
    }

    /** A rotation has the room of its node, times its inertia over its mass. */
    private void shareRoom(List<Link> links) {
        double[] sliding = new double[joined.length];
        double[] turning = new double[joined.length];
        for (Link link : links) {
            for (int term = 0; term < link.nodes.length; term++) {
                int node = link.nodes[term];
                int at = Arrays.binarySearch(joined, node);
                sliding[at] += Math.abs(link.weights[term]) / room[at];
                if (nodes.inertias[node] > 0) {
                    turning[at] += link.armLength(term) * nodes.masses[node] / (nodes.inertias[node] * room[at]);
                }
            }
        }
        for (Link link : links) {
            double softness = 0;
            for (int term = 0; term < link.nodes.length; term++) {
                int at = Arrays.binarySearch(joined, link.nodes[term]);
                softness += Math.abs(link.weights[term]) * sliding[at] + link.armLength(term) * turning[at];
            }
            link.stiffness = softness > 0 ? 1 / softness : 0;
        }
    }

    /**
     * Follows the step that the nodes have just made, and adds to their applied forces, moments and stiffness.
     *
     * @return whether a weld broke
     */
    public boolean apply(double step) {
        boolean broke = false;
        for (Connection joint : all) {
            if (!joint.isBroken()) {
                joint.turn(nodes.spins, step, scratch);
                joint.follow(nodes.positions, step);
                broke |= joint.isBroken();
            }
            if (!joint.isBroken()) {
                for (Link link : joint.links) {
                    link.addGradient(-1, nodes.appliedForces);
                    link.addMoments(nodes.appliedMoments);
                }
            }
        }
        for (int at = 0; at < joined.length; at++) {
            nodes.appliedStiffness[joined[at]] += room[at];
        }
        return broke;
    }

    /** Likewise for the equations, which may also push on the tools. These are in the model's order. */
    public void applyEquations(List<RigidState> tools) {
        equations.apply(tools, equationEnergies);
    }
}
