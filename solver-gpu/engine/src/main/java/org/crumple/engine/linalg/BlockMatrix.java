package org.crumple.engine.linalg;

import java.util.Arrays;

/**
 * The lower triangle of a symmetric matrix with one 3x3 block for each pair of coupled nodes. The pattern is fixed.
 *
 * <p>Block row i holds the slots {@code rowStart[i]} up to {@code rowStart[i + 1]}. Their columns rise, and the last is
 * i itself. A slot's nine values are stored by rows from {@code 9 * slot}; diagonal blocks are stored whole.
 */
public record BlockMatrix(int[] rowStart, int[] columns, double[] values) {
    /** Packs two coupled nodes, given in either order, for {@link #of}. */
    public static long coupling(int first, int second) {
        return (long) Math.max(first, second) << 32 | Math.min(first, second);
    }

    /** A zero matrix with every diagonal block and the given couplings, which may repeat. */
    public static BlockMatrix of(int nodeCount, long[] couplings) {
        long[] sorted = Arrays.copyOf(couplings, couplings.length + nodeCount);
        for (int node = 0; node < nodeCount; node++) {
            sorted[couplings.length + node] = coupling(node, node);
        }
        Arrays.sort(sorted);
        int[] rowStart = new int[nodeCount + 1];
        int[] columns = new int[sorted.length];
        int size = 0;
        for (int k = 0; k < sorted.length; k++) {
            if (k == 0 || sorted[k] != sorted[k - 1]) {
                columns[size++] = (int) sorted[k];
                rowStart[(int) (sorted[k] >> 32) + 1] = size;
            }
        }
        return new BlockMatrix(rowStart, Arrays.copyOf(columns, size), new double[9 * size]);
    }

    public int nodeCount() {
        return rowStart.length - 1;
    }

    /** The slot of a block with {@code column <= row}, or a negative number if it is not in the pattern. */
    public int slot(int row, int column) {
        return Arrays.binarySearch(columns, rowStart[row], rowStart[row + 1], column);
    }

    public int diagonalSlot(int node) {
        return rowStart[node + 1] - 1;
    }

    /** Adds this matrix times {@code vector} to {@code sum}. */
    public void multiplyAdd(double[] vector, double[] sum) {
        for (int row = 0; row < nodeCount(); row++) {
            for (int slot = rowStart[row]; slot < rowStart[row + 1]; slot++) {
                int column = columns[slot];
                for (int i = 0; i < 3; i++) {
                    for (int j = 0; j < 3; j++) {
                        double value = values[9 * slot + 3 * i + j];
                        sum[3 * row + i] += value * vector[3 * column + j];
                        if (column != row) {
                            sum[3 * column + j] += value * vector[3 * row + i];
                        }
                    }
                }
            }
        }
    }
}
