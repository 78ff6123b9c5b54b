package org.crumple.engine.contact;

import org.crumple.engine.energy.Stencil;

/**
 * Fades an edge-edge barrier out as the edges turn parallel, where their distance has a kink (Li et al. 2020): m = s (2 −
 * s) for s = |a × b|²/ε below 1. The point-triangle barriers hold parallel edges apart.
 */
final class Mollifier {
    /** ε over the product of the squared rest lengths: the fade starts at about 10°. */
    private static final double SINE_SQUARED = 0.03;

    /** ∂a/∂x and ∂b/∂x for the four nodes. */
    private static final double[] FIRST = {-1, 1, 0, 0};

    private static final double[] SECOND = {0, 0, -1, 1};

    private final double[] first = new double[3];
    private final double[] second = new double[3];
    private final double[] crossSlope = new double[Stencil.WIDTH];
    private final double[] firstSlope = new double[Stencil.WIDTH];
    private final double[] secondSlope = new double[Stencil.WIDTH];
    private final double[] dotSlope = new double[Stencil.WIDTH];
    private double threshold;
    private double share;

    /** Returns m for the two edges of these four nodes. */
    double measure(double[] x, double[] rest, int[] nodes) {
        loadEdges(rest, nodes);
        threshold = SINE_SQUARED * Gap.dot(first, first) * Gap.dot(second, second);
        loadEdges(x, nodes);
        double along = Gap.dot(first, second);
        share = Math.max(0, Gap.dot(first, first) * Gap.dot(second, second) - along * along) / threshold;
        return share < 1 ? share * (2 - share) : 1;
    }

    private void loadEdges(double[] x, int[] nodes) {
        for (int axis = 0; axis < 3; axis++) {
            first[axis] = x[3 * nodes[1] + axis] - x[3 * nodes[0] + axis];
            second[axis] = x[3 * nodes[3] + axis] - x[3 * nodes[2] + axis];
        }
    }

    /** Completes the derivatives of m·B in a stencil that holds m times those of the barrier B. */
    void addDerivatives(double barrier, double force, double[] gapSlope, boolean withHessian, Stencil stencil) {
        if (share >= 1) {
            return;
        }
        // c = |a|²|b|² − (a·b)². The slopes are those of ½|a|², ½|b|², a·b and c.
        double firstSquared = Gap.dot(first, first);
        double secondSquared = Gap.dot(second, second);
        double along = Gap.dot(first, second);
        for (int k = 0; k < Stencil.WIDTH; k++) {
            firstSlope[k] = FIRST[k / 3] * first[k % 3];
            secondSlope[k] = SECOND[k / 3] * second[k % 3];
            dotSlope[k] = FIRST[k / 3] * second[k % 3] + SECOND[k / 3] * first[k % 3];
            crossSlope[k] = 2 * (secondSquared * firstSlope[k] + firstSquared * secondSlope[k] - along * dotSlope[k]);
        }
        double rate = 2 * (1 - share) / threshold;
        stencil.addToGradient(barrier * rate, crossSlope);
        if (!withHessian) {
            return;
        }
        stencil.addDyad(-force * rate, crossSlope, gapSlope);
        stencil.addDyad(-force * rate, gapSlope, crossSlope);
        stencil.addDyad(-2 * barrier / (threshold * threshold), crossSlope, crossSlope);
        double factor = 2 * barrier * rate;
        stencil.addIdentities(factor * secondSquared, FIRST, FIRST);
        stencil.addIdentities(factor * firstSquared, SECOND, SECOND);
        stencil.addIdentities(-factor * along, FIRST, SECOND);
        stencil.addIdentities(-factor * along, SECOND, FIRST);
        stencil.addDyad(2 * factor, firstSlope, secondSlope);
        stencil.addDyad(2 * factor, secondSlope, firstSlope);
        stencil.addDyad(-factor, dotSlope, dotSlope);
    }
}
