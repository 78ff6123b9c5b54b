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
