package org.crumple.engine.linalg;

import java.util.Arrays;
import java.util.stream.IntStream;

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
        int[] nodes = IntStream.rangeClosed(0, nodeCount).toArray();
        return new BlockMatrix(nodes, Arrays.copyOf(nodes, nodeCount), new double[0]).with(couplings);
    }

    /** A zero matrix with this one's pattern and the given couplings, which may repeat. */
    public BlockMatrix with(long[] couplings) {
        long[] added = couplings.clone();
        Arrays.sort(added);
        int[] starts = new int[rowStart.length];
        int[] merged = new int[columns.length + added.length];
        int size = 0;
        for (int row = 0, next = 0; row < nodeCount(); row++) {
            for (int slot = rowStart[row]; slot < rowStart[row + 1]; slot++) {
                for (long kept = coupling(row, columns[slot]); next < added.length && added[next] <= kept; next++) {
                    if (added[next] != kept && (next == 0 || added[next] != added[next - 1])) {
                        merged[size++] = (int) added[next];
                    }
                }
                merged[size++] = columns[slot];
            }
            starts[row + 1] = size;
        }
        return new BlockMatrix(starts, Arrays.copyOf(merged, size), new double[9 * size]);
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
