package org.crumple.engine.explicit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.crumple.engine.explicit.nodes.Batch;
import org.crumple.engine.explicit.nodes.Nodes;

/**
 * Consecutive nodes of one body, which one task moves.
 *
 * @param shares the parts of batches that act on them
 * @param turns whether any has rotary inertia
 */
record NodeRange(int body, int from, int to, Share[] shares, boolean turns) {
    private static final int SIZE = 512;

    /** A batch's nodes, between two indices into its own list. */
    record Share(Batch batch, int from, int to) {}

    static List<NodeRange> all(Nodes nodes, List<Batch> batches) {
        TreeMap<Integer, List<Share>> byStart = new TreeMap<>();
        for (int body = 0; body + 1 < nodes.first.length; body++) {
            for (int from = nodes.first[body]; from < nodes.first[body + 1]; from += SIZE) {
                byStart.put(from, new ArrayList<>());
            }
        }
        for (Batch batch : batches) {
            for (int from = 0, to = 0; from < batch.nodes.length; from = to) {
                Map.Entry<Integer, List<Share>> range = byStart.floorEntry(batch.nodes[from]);
                while (to < batch.nodes.length && batch.nodes[to] < range.getKey() + SIZE) {
                    to++;
                }
                range.getValue().add(new Share(batch, from, to));
            }
        }
        List<NodeRange> ranges = new ArrayList<>();
        byStart.forEach((from, shares) -> {
            int body = nodes.bodyOf(from);
            int to = Math.min(from + SIZE, nodes.first[body + 1]);
            boolean turns = Arrays.stream(nodes.inertias, from, to).anyMatch(inertia -> inertia > 0);
            ranges.add(new NodeRange(body, from, to, shares.toArray(Share[]::new), turns));
        });
        return List.copyOf(ranges);
    }

    /** Sums the batches' loads at its nodes, in a fixed order. */
    void gather(double[] forces, double[] moments, double[] stiffness) {
        Arrays.fill(forces, 3 * from, 3 * to, 0);
        Arrays.fill(stiffness, from, to, 0);
        if (turns) {
            Arrays.fill(moments, 3 * from, 3 * to, 0);
        }
        for (Share share : shares) {
            double[] loads = share.batch.loads;
            int[] nodes = share.batch.nodes;
            for (int local = share.from; local < share.to; local++) {
                int node = nodes[local];
                int at = Batch.STRIDE * local;
                forces[3 * node] += loads[at];
                forces[3 * node + 1] += loads[at + 1];
                forces[3 * node + 2] += loads[at + 2];
                stiffness[node] += loads[at + Batch.STIFFNESS];
                if (turns) {
                    moments[3 * node] += loads[at + Batch.MOMENT];
                    moments[3 * node + 1] += loads[at + Batch.MOMENT + 1];
                    moments[3 * node + 2] += loads[at + Batch.MOMENT + 2];
                }
            }
        }
    }
}
