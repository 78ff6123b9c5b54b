package org.crumple.engine.fem;

/** Factorises the stiffness of an element's internal unknowns as LLᵀ, stiffening it first if it is not positive. */
final class SmallCholesky {
    /** The least pivot, over the scale of the matrix. */
    private static final double LEAST_PIVOT = 1e-7;

    private static final int MOST_SHIFTS = 20;

    /** Input: by rows, of which only the lower triangle is read. */
    final double[] matrix;

    private final int size;

    /** L, with the reciprocal of each diagonal entry. */
    private final double[] factor;

    SmallCholesky(int size) {
        this.size = size;
        matrix = new double[size * size];
        factor = new double[size * size];
    }

    /** Returns whether it could. {@code scale} is a typical diagonal entry. */
    boolean factorise(double scale) {
        double least = LEAST_PIVOT * scale;
        double shift = 0;
        for (int attempt = 0; attempt < MOST_SHIFTS; attempt++) {
            if (factorise(shift, least)) {
                return true;
            }
            shift = Math.max(100 * least, 4 * shift);
        }
        return false;
    }

    private boolean factorise(double shift, double least) {
        for (int row = 0; row < size; row++) {
            for (int column = 0; column <= row; column++) {
                double sum = matrix[row * size + column];
                for (int k = 0; k < column; k++) {
                    sum -= factor[row * size + k] * factor[column * size + k];
                }
                if (column < row) {
                    factor[row * size + column] = sum * factor[column * size + column];
                } else if (sum + shift > least) {
                    factor[row * size + row] = 1 / Math.sqrt(sum + shift);
                } else {
                    return false;
                }
            }
        }
        return true;
    }

    /** Multiplies a matrix, whose rows are {@code width} long, by L⁻¹. */
    void forward(double[] rows, int width) {
        for (int row = 0; row < size; row++) {
            for (int other = 0; other < row; other++) {
                subtract(rows, width, row, other, factor[row * size + other]);
            }
            scale(rows, width, row);
        }
    }

    /** Likewise, by L⁻ᵀ. */
    void backward(double[] rows, int width) {
        for (int row = size - 1; row >= 0; row--) {
            for (int other = row + 1; other < size; other++) {
                subtract(rows, width, row, other, factor[other * size + row]);
            }
            scale(rows, width, row);
        }
    }

    private static void subtract(double[] rows, int width, int row, int other, double times) {
        for (int k = 0; k < width; k++) {
            rows[row * width + k] -= times * rows[other * width + k];
        }
    }

    private void scale(double[] rows, int width, int row) {
        for (int k = 0; k < width; k++) {
            rows[row * width + k] *= factor[row * size + row];
        }
    }
}
