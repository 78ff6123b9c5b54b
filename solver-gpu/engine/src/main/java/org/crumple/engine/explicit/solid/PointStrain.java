package org.crumple.engine.explicit.solid;

import static org.crumple.engine.explicit.solid.Lanes.WIDTH;

import org.crumple.material.law.MaterialPoint;

/** Carries one point between the present shape and the metric in which a law works. Matrices are listed by rows. */
final class PointStrain {
    /** Where each entry of a symmetric matrix stands in a law's list. */
    private static final int[] LISTED = {0, 3, 5, 3, 1, 4, 5, 4, 2};

    /** F. */
    final double[] deformation = new double[9];

    /** τ. */
    final double[] stress = new double[9];

    private final double[] left = new double[9];
    private final double[] right = new double[9];

    /**
     * Takes a stored F through a step: F ← (I − A)⁻¹F, scaled to the point's true volume.
     *
     * @param at where F starts in {@code stored}
     */
    void advance(Workspace work, int lane, double[] stored, int at) {
        for (int k = 0; k < 9; k++) {
            right[k] = (k % 4 == 0 ? 1 : 0) - work.moveGradient[k * WIDTH + lane];
        }
        for (int k = 0; k < 9; k++) {
            left[k] = cofactor(right, k % 3, k / 3);
        }
        multiply(left, stored, at, deformation);
        double determinant = 0;
        for (int column = 0; column < 3; column++) {
            determinant += deformation[column] * cofactor(deformation, 0, column);
        }
        double scale = Math.cbrt(work.volumeRatio[lane] / determinant);
        for (int k = 0; k < 9; k++) {
            deformation[k] *= scale;
        }
        System.arraycopy(deformation, 0, stored, at, 9);
    }

    /** C = FᵀF. */
    void findMetric(double[] metric) {
        for (int i = 0; i < 3; i++) {
            for (int j = i; j < 3; j++) {
                metric[LISTED[3 * i + j]] = deformation[i] * deformation[j]
                        + deformation[3 + i] * deformation[3 + j]
                        + deformation[6 + i] * deformation[6 + j];
            }
        }
    }

    /** τ = F S Fᵀ. */
    void findStress(MaterialPoint point) {
        for (int k = 0; k < 9; k++) {
            right[k] = (k % 4 == 0 ? 2 : 1) * point.stress[LISTED[k]];
        }
        multiply(deformation, right, 0, left);
        for (int k = 0; k < 9; k++) {
            right[k] = deformation[3 * (k % 3) + k / 3];
        }
        multiply(left, right, 0, stress);
    }

    private static double cofactor(double[] matrix, int row, int column) {
        int below = 3 * ((row + 1) % 3);
        int above = 3 * ((row + 2) % 3);
        int next = (column + 1) % 3;
        int last = (column + 2) % 3;
        return matrix[below + next] * matrix[above + last] - matrix[below + last] * matrix[above + next];
    }

    private static void multiply(double[] a, double[] b, int at, double[] out) {
        for (int row = 0; row < 9; row += 3) {
            for (int j = 0; j < 3; j++) {
                out[row + j] = a[row] * b[at + j] + a[row + 1] * b[at + 3 + j] + a[row + 2] * b[at + 6 + j];
            }
        }
    }
}
