package org.crumple.engine.joints;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.crumple.core.math.Vec3;
import org.crumple.engine.model.Joint;
import org.crumple.engine.model.Model;

/** A spring on a sum of displacements g = Σ w·u, with the energy ½ k g². */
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
