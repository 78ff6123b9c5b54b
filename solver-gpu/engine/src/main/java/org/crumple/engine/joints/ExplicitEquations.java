package org.crumple.engine.joints;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.engine.explicit.nodes.Nodes;
import org.crumple.engine.explicit.nodes.RigidState;
import org.crumple.engine.model.Model;

/** The equations of an explicit run that tie nodes of rigid bodies. They are springs, which share out room as {@link ExplicitJoints} do. */
final class ExplicitEquations {

    private final Nodes nodes;
    private final Equation[] all;
    private final int[] joined;
    private final double[] room;

    /** {@code roomOf} gives the stiffness that may be added to a node, in N/m. */
    ExplicitEquations(Model model, Nodes nodes, IntToDoubleFunction roomOf) {
        this.nodes = nodes;
        all = Equation.explicit(model, nodes, true);
        joined = Equation.nodesOf(all, nodes.count);
        room = Arrays.stream(joined).mapToDouble(roomOf).toArray();
        // Each direction of a node has all its room, so equations along x, y and z do not crowd each other.
        double[] softness = new double[3 * joined.length];
        for (Equation equation : all) {
            ownTerms(equation).forEach(term -> {
                int at = Arrays.binarySearch(joined, equation.nodes[term]);
                sizes(equation.weights[term]).times(1 / room[at]).addTo(softness, at);
            });
        }
        for (Equation equation : all) {
            equation.stiffness = 1
                    / ownTerms(equation)
                            .mapToDouble(term -> sizes(equation.weights[term])
                                    .dot(Vec3.at(softness, Arrays.binarySearch(joined, equation.nodes[term]))))
                            .sum();
        }
    }

    private IntStream ownTerms(Equation equation) {
        return IntStream.range(0, equation.nodes.length).filter(term -> equation.nodes[term] < nodes.count);
    }

    private static Vec3 sizes(Vec3 weight) {
        return new Vec3(Math.abs(weight.x()), Math.abs(weight.y()), Math.abs(weight.z()));
    }

    /** Adds their forces and stiffness to the nodes' and the tools', and sets the energy that each body's hold. */
    void apply(List<RigidState> tools, double[] energies) {
        Arrays.fill(energies, 0);
        for (Equation equation : all) {
            double gap = equation.gap(nodes, tools);
            energies[equation.body] += equation.stiffness * gap * gap / 2;
            for (int term = 0; term < equation.nodes.length; term++) {
                int node = equation.nodes[term];
                if (node < nodes.count) {
                    equation.add(term, -equation.stiffness * gap, nodes.appliedForces, node);
                } else {
                    equation.add(term, -equation.stiffness * gap, tools.get(node - nodes.count).force, 0);
                }
            }
        }
        for (int at = 0; at < joined.length; at++) {
            nodes.appliedStiffness[joined[at]] += room[at];
        }
    }
}
