package org.crumple.engine.joints;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.crumple.engine.explicit.nodes.Nodes;
import org.crumple.engine.explicit.nodes.RigidState;
import org.crumple.engine.model.Model;

/**
 * Holds the equations of an explicit run exactly, by the impulses λ w that solve (W M⁻¹ Wᵀ) λ = −gap. Conjugate gradients
 * find them in one iteration where no two equations share a node. They do no work, and leave the stable step as it is.
 */
public final class ExactEquations {

    private static final double SETTLED = 1e-20;
    private static final int MOST_ITERATIONS = 200;

    private final Nodes nodes;
    private final List<RigidState> tools;
    private final Equation[] all;
    private final int[] joined;

    /** For each equation's terms, the place of its node in {@link #joined}; negative for a tool. */
    private final int[][] places;

    /** For each joined node, the projector on the directions that its supports leave free, by rows. */
    private final double[][] projectors;

    private final double[] nodal;
    private final double[] toolImpulses;
    private final double[] impulses;
    private final double[] residual;
    private final double[] direction;
    private final double[] product;

    public ExactEquations(Model model, Nodes nodes, List<RigidState> tools) {
        this.nodes = nodes;
        this.tools = tools;
        all = Equation.explicit(model, nodes, false);
        joined = Equation.nodesOf(all, nodes.count);
        places = Arrays.stream(all)
                .map(equation -> Arrays.stream(equation.nodes)
                        .map(node -> Arrays.binarySearch(joined, node))
                        .toArray())
                .toArray(int[][]::new);
        projectors = new double[joined.length][];
        nodal = new double[3 * joined.length];
        toolImpulses = new double[3 * tools.size()];
        impulses = new double[all.length];
        residual = new double[all.length];
        direction = new double[all.length];
        product = new double[all.length];
    }

    public boolean isEmpty() {
        return all.length == 0;
    }

    public void setFreedoms(IntFunction<double[]> projectorOf) {
        Arrays.setAll(projectors, at -> projectorOf.apply(joined[at]));
    }

    /** Corrects the velocities that have just moved the nodes, and the move. The supports must then take their share. */
    public void afterMove(double step) {
        for (int index = 0; index < all.length; index++) {
            residual[index] = -all[index].gap(nodes, tools) / step;
        }
        correct(step);
    }

    /** Likewise for the velocities alone. */
    public void alignVelocities() {
        for (int index = 0; index < all.length; index++) {
            Equation equation = all[index];
            residual[index] = 0;
            for (int term = 0; term < equation.nodes.length; term++) {
                int node = equation.nodes[term];
                residual[index] -= node < nodes.count
                        ? equation.along(term, nodes.velocities, node)
                        : equation.along(term, tools.get(node - nodes.count).velocity, 0);
            }
        }
        correct(0);
    }

    /** Adds the step's impulses to the tools, as forces. */
    public void pushTools(double step) {
        for (int k = 0; k < toolImpulses.length; k++) {
            tools.get(k / 3).force[k % 3] += step > 0 ? toolImpulses[k] / step : 0;
            toolImpulses[k] = 0;
        }
    }

    private void correct(double moved) {
        solve();
        for (int index = 0; index < all.length; index++) {
            Equation equation = all[index];
            for (int term = 0; term < equation.nodes.length; term++) {
                int node = equation.nodes[term];
                if (node < nodes.count) {
                    equation.add(term, impulses[index] / nodes.masses[node], nodes.velocities, node);
                    equation.add(term, impulses[index] / nodes.masses[node] * moved, nodes.positions, node);
                } else {
                    equation.add(term, impulses[index], toolImpulses, node - nodes.count);
                }
            }
        }
    }

    private void solve() {
        Arrays.fill(impulses, 0);
        System.arraycopy(residual, 0, direction, 0, all.length);
        double first = dot(residual, residual);
        double squared = first;
        double largestCurvature = 0;
        for (int iteration = 0; iteration < MOST_ITERATIONS && squared > SETTLED * first; iteration++) {
            multiply();
            double curvature = dot(direction, product) / dot(direction, direction);
            largestCurvature = Math.max(largestCurvature, curvature);
            // What is left belongs to equations that repeat each other, or that the supports govern.
            if (!(curvature > 1e-10 * largestCurvature)) {
                return;
            }
            double length = squared / dot(direction, product);
            for (int index = 0; index < all.length; index++) {
                impulses[index] += length * direction[index];
                residual[index] -= length * product[index];
            }
            double before = squared;
            squared = dot(residual, residual);
            for (int index = 0; index < all.length; index++) {
                direction[index] = residual[index] + squared / before * direction[index];
            }
        }
    }

    /** Sets the product to W P M⁻¹ Wᵀ times the direction. */
    private void multiply() {
        Arrays.fill(nodal, 0);
        for (int index = 0; index < all.length; index++) {
            for (int term = 0; term < places[index].length && places[index][term] >= 0; term++) {
                all[index].add(term, direction[index], nodal, places[index][term]);
            }
        }
        for (int at = 0; at < joined.length; at++) {
            double x = nodal[3 * at];
            double y = nodal[3 * at + 1];
            double z = nodal[3 * at + 2];
            double[] free = projectors[at];
            for (int row = 0; row < 3; row++) {
                nodal[3 * at + row] =
                        (free[3 * row] * x + free[3 * row + 1] * y + free[3 * row + 2] * z) / nodes.masses[joined[at]];
            }
        }
        for (int index = 0; index < all.length; index++) {
            product[index] = 0;
            for (int term = 0; term < places[index].length && places[index][term] >= 0; term++) {
                product[index] += all[index].along(term, nodal, places[index][term]);
            }
        }
    }

    private static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int k = 0; k < first.length; k++) {
            sum += first[k] * second[k];
        }
        return sum;
    }
}
