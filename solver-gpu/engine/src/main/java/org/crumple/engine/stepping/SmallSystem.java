package org.crumple.engine.stepping;

/** Solves the few dense equations of rigid bodies. */
final class SmallSystem {
    /** An unknown whose pivot is under this share of its diagonal entry has no stiffness, and stays at zero. */
    private static final double NEGLIGIBLE = 1e-13;

    private SmallSystem() {}

    /**
     * Factorises A = L D Lᵀ over its lower triangle, and solves L |D| Lᵀ x = b in place. As in the sparse solver, negative
     * curvature so turns positive.
     */
    static void solve(double[][] lower, double[] vector) {
        int size = vector.length;
        double[] pivots = new double[size];
        for (int row = 0; row < size; row++) {
            for (int column = 0; column <= row; column++) {
                double entry = lower[row][column];
                for (int k = 0; k < column; k++) {
                    entry -= lower[row][k] * pivots[k] * lower[column][k];
                }
                if (column < row) {
                    lower[row][column] = pivots[column] == 0 ? 0 : entry / pivots[column];
                    vector[row] -= lower[row][column] * vector[column];
                } else {
                    pivots[row] = Math.abs(entry) > NEGLIGIBLE * Math.abs(lower[row][row]) ? entry : 0;
                }
            }
        }
        for (int row = size - 1; row >= 0; row--) {
            vector[row] = pivots[row] == 0 ? 0 : vector[row] / Math.abs(pivots[row]);
            for (int later = row + 1; later < size; later++) {
                vector[row] -= lower[later][row] * vector[later];
            }
        }
    }
}
