package org.crumple.engine.joints;

import java.util.List;
import org.crumple.core.math.Vec3;

/**
 * A spring on a {@link Combination} g that is zero at rest, with the energy ½ k |g|². Its force lies along g, and g turns
 * with the nodes, so it keeps both momenta.
 */
final class Link {
    /** A node whose weight is under this, and whose arm is under this share of the link's size, is left out. */
    private static final double NEGLIGIBLE = 1e-13;

    final int[] nodes;
    final double[] weights;

    /** x, y and z of each node's arm, as it has turned so far. */
    final double[] arms;

    /** The width of the material that it stands for. */
    final double size;

    /** The term whose arm is a shell's normal, along which the spring is slack; or else -1. */
    final int hinge;

    /** As of the last {@link #measure}: g, and the part of it that the spring resists. */
    final double[] gap = new double[3];

    final double[] stretch = new double[3];

    /** k, in N/m. */
    double stiffness;

    Link(Combination combination, double size) {
        this(combination, size, -1);
    }

    Link(Combination combination, double size, int hingeNode) {
        this.size = size;
        List<Combination.Term> terms = combination.terms().stream()
                .filter(term -> Math.abs(term.weight()) + term.arm().length() / size > NEGLIGIBLE)
                .toList();
        nodes = terms.stream().mapToInt(Combination.Term::node).toArray();
        weights = terms.stream().mapToDouble(Combination.Term::weight).toArray();
        arms = new double[3 * nodes.length];
        for (int term = 0; term < nodes.length; term++) {
            terms.get(term).arm().store(arms, term);
        }
        hinge = terms.stream().map(Combination.Term::node).toList().indexOf(hingeNode);
    }

    double armLength(int term) {
        return Vec3.at(arms, term).length();
    }

    /** The weights add up to zero, so positions are taken from the first node's, which saves digits. */
    void measure(double[] positions) {
        for (int axis = 0; axis < 3; axis++) {
            double sum = 0;
            for (int term = 0; term < nodes.length; term++) {
                sum += weights[term] * (positions[3 * nodes[term] + axis] - positions[3 * nodes[0] + axis])
                        + arms[3 * term + axis];
            }
            gap[axis] = sum;
            stretch[axis] = sum;
        }
        if (hinge >= 0) {
            double along = dot(gap, 0, arms, 3 * hinge) / dot(arms, 3 * hinge, arms, 3 * hinge);
            for (int axis = 0; axis < 3; axis++) {
                stretch[axis] -= along * arms[3 * hinge + axis];
            }
        }
    }

    /** As of the last {@link #measure}, in J. */
    double energy() {
        return 0.5 * stiffness * dot(stretch, 0, stretch, 0);
    }

    /** Adds a multiple of the energy's gradient to a vector over the nodes. */
    void addGradient(double factor, double[] sum) {
        for (int term = 0; term < nodes.length; term++) {
            for (int axis = 0; axis < 3; axis++) {
                sum[3 * nodes[term] + axis] += factor * stiffness * weights[term] * stretch[axis];
            }
        }
    }

    /** Adds the moments that it exerts on the nodes of shells. */
    void addMoments(double[] moments) {
        for (int term = 0; term < nodes.length; term++) {
            addCross(-stiffness, arms, 3 * term, stretch, 0, moments, 3 * nodes[term]);
        }
        if (hinge >= 0) {
            addCross(stiffness, gap, 0, stretch, 0, moments, 3 * nodes[hinge]);
        }
    }

    /** Turns each arm with its node by the midpoint rule, which keeps its length: Δr = ω Δt × (r + Δr/2). */
    void turn(double[] spins, double step, double[] scratch) {
        for (int term = 0; term < nodes.length; term++) {
            int at = 3 * nodes[term];
            double square = dot(spins, at, spins, at);
            if (square > 0) {
                scratch[0] = scratch[1] = scratch[2] = 0;
                addCross(step / (1 + step * step * square / 4), spins, at, arms, 3 * term, scratch, 0);
                addCross(step / 2, spins, at, scratch, 0, arms, 3 * term);
                for (int axis = 0; axis < 3; axis++) {
                    arms[3 * term + axis] += scratch[axis];
                }
            }
        }
    }

    static double dot(double[] a, int aAt, double[] b, int bAt) {
        return a[aAt] * b[bAt] + a[aAt + 1] * b[bAt + 1] + a[aAt + 2] * b[bAt + 2];
    }

    static void addCross(double factor, double[] a, int aAt, double[] b, int bAt, double[] sum, int at) {
        sum[at] += factor * (a[aAt + 1] * b[bAt + 2] - a[aAt + 2] * b[bAt + 1]);
        sum[at + 1] += factor * (a[aAt + 2] * b[bAt] - a[aAt] * b[bAt + 2]);
        sum[at + 2] += factor * (a[aAt] * b[bAt + 1] - a[aAt + 1] * b[bAt]);
    }
}
