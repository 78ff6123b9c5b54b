package org.crumple.engine.joints;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.crumple.core.math.Vec3;
import org.crumple.engine.explicit.nodes.Nodes;
import org.crumple.engine.explicit.nodes.RigidState;
import org.crumple.engine.model.Joint;
import org.crumple.engine.model.Model;

/** A sum of displacements g = Σ w·u that is held at zero, exactly or by a spring with the energy ½ k g². */
final class Equation {
    /** That of its first term, which books its energy. */
    final int body;

    /** Sorted, each with its weight. */
    final int[] nodes;

    final Vec3[] weights;

    /** k, in N/m. */
    double stiffness;

    private Equation(List<Joint.Term> terms, IntUnaryOperator firstNodeOf) {
        body = terms.getFirst().owner();
        SortedMap<Integer, Vec3> merged = new TreeMap<>();
        terms.forEach(
                term -> merged.merge(firstNodeOf.applyAsInt(term.owner()) + term.node(), term.weight(), Vec3::plus));
        merged.values().removeIf(weight -> weight.length() == 0);
        nodes = merged.keySet().stream().mapToInt(Integer::intValue).toArray();
        weights = merged.values().toArray(Vec3[]::new);
    }

    /** Those of a model that tie any node of a body, given where the nodes of each body and tool start. */
    static Equation[] all(Model model, IntUnaryOperator firstNodeOf) {
        int bodyNodes = firstNodeOf.applyAsInt(model.bodies().size());
        return model.joints().stream()
                .flatMap(joint -> joint instanceof Joint.Equations given ? given.sums().stream() : Stream.empty())
                .map(terms -> new Equation(terms, firstNodeOf))
                .filter(equation -> equation.nodes.length > 0 && equation.nodes[0] < bodyNodes)
                .toArray(Equation[]::new);
    }

    /** Those of an explicit run that tie a node which a rigid body carries, or else the rest. Tools are numbered after the nodes. */
    static Equation[] explicit(Model model, Nodes nodes, boolean onRigidBodies) {
        int bodies = model.bodies().size();
        BitSet carried = new BitSet();
        model.dynamics()
                .rigidBodies()
                .forEach(body -> body.carried()
                        .forEach(group -> Arrays.stream(nodes.of(group)).forEach(carried::set)));
        return Arrays.stream(all(model, owner -> owner < bodies ? nodes.first[owner] : nodes.count + owner - bodies))
                .filter(equation -> Arrays.stream(equation.nodes).anyMatch(carried::get) == onRigidBodies)
                .toArray(Equation[]::new);
    }

    /** The sorted nodes of bodies that some equations tie. */
    static int[] nodesOf(Equation[] equations, int nodeCount) {
        return Arrays.stream(equations)
                .flatMapToInt(equation -> Arrays.stream(equation.nodes))
                .filter(node -> node < nodeCount)
                .distinct()
                .sorted()
                .toArray();
    }

    /** g in an explicit run. */
    double gap(Nodes all, List<RigidState> tools) {
        double gap = 0;
        for (int term = 0; term < nodes.length; term++) {
            gap += nodes[term] < all.count
                    ? stretch(term, all.positions, all.rest, nodes[term])
                    : along(term, tools.get(nodes[term] - all.count).centre, 0);
        }
        return gap;
    }

    /** One term's weight, dotted with a node's entry in a vector. */
    double along(int term, double[] vector, int node) {
        return weights[term].x() * vector[3 * node]
                + weights[term].y() * vector[3 * node + 1]
                + weights[term].z() * vector[3 * node + 2];
    }

    /** One term of g, from a position now and at rest. */
    double stretch(int term, double[] positions, double[] rest, int node) {
        Vec3 weight = weights[term];
        return weight.x() * (positions[3 * node] - rest[3 * node])
                + weight.y() * (positions[3 * node + 1] - rest[3 * node + 1])
                + weight.z() * (positions[3 * node + 2] - rest[3 * node + 2]);
    }

    /** Adds a multiple of one term's weight to a node's entry in a vector. */
    void add(int term, double factor, double[] sum, int node) {
        sum[3 * node] += factor * weights[term].x();
        sum[3 * node + 1] += factor * weights[term].y();
        sum[3 * node + 2] += factor * weights[term].z();
    }
}
