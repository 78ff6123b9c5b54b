package org.crumple.engine.energy;

import java.util.Arrays;

/** The gradient and Hessian of a small term, over up to four nodes. Reused from one term to the next. */
public final class Stencil {
    /** The row length of {@link #hessian}. */
    public static final int WIDTH = 12;

    public final int[] nodes = new int[4];
    public final double[] gradient = new double[WIDTH];
    public final double[] hessian = new double[WIDTH * WIDTH];
    public int size;

    public void clear(int nodeCount, boolean withHessian) {
        size = nodeCount;
        Arrays.fill(gradient, 0);
        if (withHessian) {
            Arrays.fill(hessian, 0, 3 * size * WIDTH, 0);
        }
    }

    public void addToGradient(double factor, double[] vector) {
        for (int i = 0; i < 3 * size; i++) {
            gradient[i] += factor * vector[i];
        }
    }

    /** Adds factor · u vᵀ to the Hessian. */
    public void addDyad(double factor, double[] u, double[] v) {
        for (int i = 0; i < 3 * size; i++) {
            double scaled = factor * u[i];
            for (int j = 0; j < 3 * size; j++) {
                hessian[WIDTH * i + j] += scaled * v[j];
            }
        }
    }

    /** Adds factor · uₐ v_b times the identity to each block ab of the Hessian. */
    public void addIdentities(double factor, double[] u, double[] v) {
        for (int a = 0; a < size; a++) {
            for (int b = 0; b < size; b++) {
                for (int axis = 0; axis < 3; axis++) {
                    hessian[WIDTH * (3 * a + axis) + 3 * b + axis] += factor * u[a] * v[b];
                }
            }
        }
    }
}
