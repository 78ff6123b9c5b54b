package org.crumple.engine.fem;

/** Operations on a metric, listed as 11, 22, 33, 12, 23, 13. */
final class Metrics {
    /** The two parent axes of each component. */
    static final int[][] AXES = {{0, 0}, {1, 1}, {2, 2}, {0, 1}, {1, 2}, {0, 2}};

    private Metrics() {}

    static double determinant(double[] metric, int at) {
        double xy = metric[at + 3];
        double yz = metric[at + 4];
        double xz = metric[at + 5];
        return metric[at] * (metric[at + 1] * metric[at + 2] - yz * yz)
                - xy * (xy * metric[at + 2] - yz * xz)
                + xz * (xy * yz - metric[at + 1] * xz);
    }

    /** Sets ∂(ln J)/∂C, which is ½ C⁻¹ with the off-diagonal entries doubled. */
    static void dilatationGradient(double[] metric, double determinant, double[] gradient) {
        double inverse = 1 / determinant;
        gradient[0] = 0.5 * inverse * (metric[1] * metric[2] - metric[4] * metric[4]);
        gradient[1] = 0.5 * inverse * (metric[0] * metric[2] - metric[5] * metric[5]);
        gradient[2] = 0.5 * inverse * (metric[0] * metric[1] - metric[3] * metric[3]);
        gradient[3] = inverse * (metric[4] * metric[5] - metric[3] * metric[2]);
        gradient[4] = inverse * (metric[3] * metric[5] - metric[0] * metric[4]);
        gradient[5] = inverse * (metric[3] * metric[4] - metric[1] * metric[5]);
    }

    /** Sets ∂²(ln J)/∂C², 6x6, from the gradient: d²(ln J) = −½ tr(C⁻¹ dC C⁻¹ dC). */
    static void dilatationHessian(double[] gradient, double[] hessian) {
        for (int i = 0; i < 3; i++) {
            // The diagonal entries ii, jj, kk, and the off-diagonal ones ij, jk, ki.
            int j = i == 2 ? 0 : i + 1;
            int k = 3 - i - j;
            double ii = gradient[i];
            double ij = gradient[3 + i];
            double jk = gradient[3 + j];
            double ki = gradient[3 + k];
            hessian[7 * i] = -2 * ii * ii;
            hessian[7 * (3 + i)] = -4 * ii * gradient[j] - ij * ij;
            setPair(hessian, i, j, -0.5 * ij * ij);
            setPair(hessian, i, 3 + i, -2 * ii * ij);
            setPair(hessian, i, 3 + k, -2 * ii * ki);
            setPair(hessian, i, 3 + j, -ij * ki);
            setPair(hessian, 3 + i, 3 + k, -2 * ii * jk - ij * ki);
        }
    }

    private static void setPair(double[] matrix, int row, int column, double value) {
        matrix[6 * row + column] = value;
        matrix[6 * column + row] = value;
    }

    /** The C₃₃ that gives the metric this determinant. */
    static double thicknessFor(double[] metric, double determinant) {
        double shear = metric[1] * metric[5] * metric[5]
                - 2 * metric[3] * metric[4] * metric[5]
                + metric[0] * metric[4] * metric[4];
        return (determinant + shear) / (metric[0] * metric[1] - metric[3] * metric[3]);
    }

    /** The upper triangular A, by rows, for which AᵀCA is the identity: Gram-Schmidt on the parent axes. */
    static double[] orthonormalBasis(double[] metric, int at) {
        double r11 = Math.sqrt(metric[at]);
        double r12 = metric[at + 3] / r11;
        double r13 = metric[at + 5] / r11;
        double r22 = Math.sqrt(metric[at + 1] - r12 * r12);
        double r23 = (metric[at + 4] - r12 * r13) / r22;
        double r33 = Math.sqrt(metric[at + 2] - r13 * r13 - r23 * r23);
        return new double[] {
            1 / r11,
            -r12 / (r11 * r22),
            (r12 * r23 - r13 * r22) / (r11 * r22 * r33),
            0,
            1 / r22,
            -r23 / (r22 * r33),
            0,
            0,
            1 / r33
        };
    }
}
