package org.crumple.engine.contact;

import java.util.Arrays;
import org.crumple.engine.collision.ClosestPoints;
import org.crumple.engine.energy.Barrier;
import org.crumple.engine.energy.Stencil;

/**
 * The distance between two primitives, and its derivatives.
 *
 * <p>The separation is r = Σ cₖ(θ) xₖ, at the parameters θ that minimise D = ½|r|². So ∂D/∂xₖ = cₖ r, and the Hessian is
 * Dₓₓ − Dₓθ Dθθ⁻¹ Dθₓ. One formula serves faces, edges and vertices, which differ only in how many parameters are free.
 */
final class Gap {
    final int[] nodes = new int[4];
    final double[] weights = new double[4];
    final double[] normal = new double[3];

    /** ∂d/∂x. */
    final double[] slope = new double[Stencil.WIDTH];

    int size;
    double distance;

    private final ClosestPoints closest = new ClosestPoints();

    /** The number of nodes of the first primitive. */
    private int split;

    /** For each free parameter, scaled to make these orthonormal: ∂r/∂θ, and ∂c/∂θ. */
    private final double[][] tangents = new double[2][3];

    private final double[][] weightRates = new double[2][4];
    private final double[] mixed = new double[Stencil.WIDTH];

    /** A point against a triangle; against an edge if {@code c} is negative, or a vertex if {@code b} is too. */
    void measurePoint(double[] x, int point, int a, int b, int c) {
        size = b < 0 ? 2 : c < 0 ? 3 : 4;
        split = 1;
        setNodes(point, a, b, c);
        finish(
                switch (size) {
                    case 2 -> closest.pointPointSquared(x, point, a);
                    case 3 -> closest.pointEdgeSquared(x, point, a, b);
                    default -> closest.pointTriangleSquared(x, point, a, b, c);
                });
    }

    void measureEdges(double[] x, int a0, int a1, int b0, int b1) {
        size = 4;
        split = 2;
        setNodes(a0, a1, b0, b1);
        finish(closest.edgeEdgeSquared(x, a0, a1, b0, b1));
    }

    private void setNodes(int first, int second, int third, int fourth) {
        nodes[0] = first;
        nodes[1] = second;
        nodes[2] = third;
        nodes[3] = fourth;
    }

    private void finish(double distanceSquared) {
        distance = Math.sqrt(distanceSquared);
        System.arraycopy(closest.weights, 0, weights, 0, 4);
        for (int axis = 0; axis < 3; axis++) {
            normal[axis] = closest.separation[axis] / distance;
            for (int k = 0; k < size; k++) {
                slope[3 * k + axis] = weights[k] * normal[axis];
            }
        }
    }

    /** Sets the stencil to the derivatives of weight · b(d). */
    void barrierDerivatives(double[] x, double weight, double range, boolean withHessian, Stencil stencil) {
        stencil.clear(size, withHessian);
        System.arraycopy(nodes, 0, stencil.nodes, 0, size);
        double force = weight * Barrier.push(distance, range);
        stencil.addToGradient(-force, slope);
        if (!withHessian) {
            return;
        }
        // ∇²d = (∇²D − ∇d ∇dᵀ)/d.
        double factor = -force / distance;
        stencil.addDyad(weight * Barrier.curvature(distance, range) - factor, slope, slope);
        stencil.addIdentities(factor, weights, weights);
        int parameters = findTangents(x, split, size, findTangents(x, 0, split, 0));
        for (int parameter = 0; parameter < parameters; parameter++) {
            for (int k = 0; k < 3 * size; k++) {
                mixed[k] = weightRates[parameter][k / 3] * distance * normal[k % 3]
                        + weights[k / 3] * tangents[parameter][k % 3];
            }
            stencil.addDyad(-factor, mixed, mixed);
        }
    }

    /** Adds one parameter for each node of a primitive's closest feature past the first; returns the new count. */
    private int findTangents(double[] x, int from, int to, int found) {
        int count = found;
        int base = -1;
        for (int k = from; k < to; k++) {
            if (weights[k] != 0 && base < 0) {
                base = k;
            } else if (weights[k] != 0 && addTangent(x, base, k, count)) {
                count++;
            }
        }
        return count;
    }

    /** Gram-Schmidt against the parameter before. Fails for parallel edges. */
    private boolean addTangent(double[] x, int base, int end, int index) {
        double[] tangent = tangents[index];
        double[] rates = weightRates[index];
        Arrays.fill(rates, 0);
        rates[end] = 1;
        rates[base] = -1;
        for (int axis = 0; axis < 3; axis++) {
            tangent[axis] = x[3 * nodes[end] + axis] - x[3 * nodes[base] + axis];
        }
        double fullSquared = dot(tangent, tangent);
        if (index == 1) {
            double shadow = dot(tangent, tangents[0]);
            combine(tangent, 1, tangents[0], -shadow);
            combine(rates, 1, weightRates[0], -shadow);
        }
        double lengthSquared = dot(tangent, tangent);
        if (!(lengthSquared > 1e-16 * fullSquared)) {
            return false;
        }
        combine(tangent, 1 / Math.sqrt(lengthSquared), tangent, 0);
        combine(rates, 1 / Math.sqrt(lengthSquared), rates, 0);
        return true;
    }

    static double dot(double[] u, double[] v) {
        return u[0] * v[0] + u[1] * v[1] + u[2] * v[2];
    }

    private static void combine(double[] target, double targetFactor, double[] other, double otherFactor) {
        for (int k = 0; k < target.length; k++) {
            target[k] = targetFactor * target[k] + otherFactor * other[k];
        }
    }
}
