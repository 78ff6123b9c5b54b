package org.crumple.engine.linalg;

import java.util.Locale;

/** The large arrays of the solver. They only grow, and with room to spare, so a changing pattern seldom moves them. */
final class Storage {
    private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 64;
    private static final double[] EMPTY = {};

    /**
     * The pivot columns of every front. A tile on the diagonal holds L below its diagonal, s_j / L_jj on it, and -s_i
     * L_ji above it at (i, j), as {@link Tiles#divide} needs.
     */
    double[] factor = EMPTY;

    double[] updates = EMPTY;

    /** The diagonal of S, in the order of elimination. */
    double[] signs = EMPTY;

    /** During a solve, a value for each row of each front. */
    double[] vector = EMPTY;

    /** Makes room for a factorisation, or throws an OutOfMemoryError that gives the size needed. */
    void reserve(FrontTree tree, Schedule schedule) {
        int unknowns = 3 * tree.order.length;
        long bytes = Double.BYTES * (tree.factorSize + schedule.updateSize + tree.vectorSize + unknowns);
        if (Math.max(tree.factorSize, schedule.updateSize) > LONGEST_ARRAY) {
            throw tooLarge(unknowns, bytes, "the solver can address 17 GB. Use a coarser mesh.");
        }
        if (bytes > Runtime.getRuntime().maxMemory()) {
            throw heapTooSmall(unknowns, bytes);
        }
        try {
            // An outgrown array is dropped first, so that its memory can serve the new one.
            factor = factor.length < tree.factorSize ? EMPTY : factor;
            updates = updates.length < schedule.updateSize ? EMPTY : updates;
            boolean roomy = bytes < Runtime.getRuntime().maxMemory() / 2;
            factor = atLeast(factor, tree.factorSize, roomy);
            updates = atLeast(updates, schedule.updateSize, roomy);
            vector = atLeast(vector, tree.vectorSize, roomy);
            signs = atLeast(signs, unknowns, false);
        } catch (OutOfMemoryError _) {
            factor = EMPTY;
            updates = EMPTY;
            throw heapTooSmall(unknowns, bytes);
        }
    }

    private static double[] atLeast(double[] array, long length, boolean spare) {
        return array.length >= length
                ? array
                : new double[(int) Math.min(LONGEST_ARRAY, length + (spare ? length / 4 : 0))];
    }

    private static OutOfMemoryError heapTooSmall(int unknowns, long bytes) {
        long heap = Runtime.getRuntime().maxMemory() / 1_000_000;
        return tooLarge(
                unknowns,
                bytes,
                "that much is not free in Java's " + heap + " MB. Use a coarser mesh or allow more with -Xmx.");
    }

    private static OutOfMemoryError tooLarge(int unknowns, long bytes, String reason) {
        return new OutOfMemoryError(String.format(
                Locale.ROOT,
                "Solving for %d unknowns needs %d MB of memory, but %s",
                unknowns,
                Math.ceilDiv(bytes, 1_000_000),
                reason));
    }
}
