package org.crumple.engine.fem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Splits elements into short runs, and the runs into colours within which no two share a node. Threads can add one
 * colour's runs into a matrix at once, and every sum keeps one order whatever the number of threads.
 */
final class Colouring {
    static final int RUN = 16;

    private Colouring() {}

    /** The runs of each colour; run r holds the elements from {@code r * RUN}. */
    static int[][] of(int[] nodes, int nodesPerElement) {
        int span = RUN * nodesPerElement;
        List<Integer> left =
                IntStream.range(0, Math.ceilDiv(nodes.length, span)).boxed().toList();
        List<int[]> colours = new ArrayList<>();
        while (!left.isEmpty()) {
            BitSet taken = new BitSet();
            IntStream.Builder colour = IntStream.builder();
            List<Integer> postponed = new ArrayList<>();
            for (int run : left) {
                int[] touched = Arrays.copyOfRange(nodes, run * span, Math.min(nodes.length, (run + 1) * span));
                if (Arrays.stream(touched).anyMatch(taken::get)) {
                    postponed.add(run);
                } else {
                    Arrays.stream(touched).forEach(taken::set);
                    colour.add(run);
                }
            }
            colours.add(colour.build().toArray());
            left = postponed;
        }
        return colours.toArray(int[][]::new);
    }
}
