package org.crumple.meshing.quality;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.crumple.meshing.raw.IntList;

/** Which polygons meet at each edge of a surface. */
public final class Edges {
    private final List<int[]> polygons;

    /** The polygons at node n are {@code around[starts[n]]} up to {@code around[starts[n + 1]]}. */
    private final int[] starts;

    private final int[] around;

    public Edges(List<int[]> polygons, int nodeCount) {
        this.polygons = polygons;
        starts = new int[nodeCount + 1];
        for (int[] polygon : polygons) {
            for (int node : polygon) {
                starts[node + 1]++;
            }
        }
        Arrays.parallelPrefix(starts, Integer::sum);
        around = new int[starts[nodeCount]];
        int[] filled = starts.clone();
        for (int polygon = 0; polygon < polygons.size(); polygon++) {
            for (int node : polygons.get(polygon)) {
                around[filled[node]++] = polygon;
            }
        }
    }

    /** The polygons that have a corner at a node. */
    public int[] at(int node) {
        return Arrays.copyOfRange(around, starts[node], starts[node + 1]);
    }

    /** The polygons that have an edge between two nodes. */
    public int[] between(int from, int to) {
        int node = starts[from + 1] - starts[from] <= starts[to + 1] - starts[to] ? from : to;
        IntList found = new IntList();
        for (int at = starts[node]; at < starts[node + 1]; at++) {
            if (runs(around[at], from, to) || runs(around[at], to, from)) {
                found.add(around[at]);
            }
        }
        return found.toArray();
    }

    /** Whether a polygon goes straight from one node to another. */
    public boolean runs(int polygon, int from, int to) {
        int[] nodes = polygons.get(polygon);
        for (int corner = 0; corner < nodes.length; corner++) {
            if (nodes[corner] == from && nodes[(corner + 1) % nodes.length] == to) {
                return true;
            }
        }
        return false;
    }

    /** The polygons to turn over, so that each sheet faces as most of it does. A sheet ends where three or more meet. */
    public BitSet misfits() {
        BitSet reached = new BitSet();
        BitSet turned = new BitSet();
        for (int seed = 0; seed < polygons.size(); seed = reached.nextClearBit(seed)) {
            IntList sheet = new IntList();
            sheet.add(seed);
            reached.set(seed);
            for (int next = 0; next < sheet.size(); next++) {
                spread(sheet.get(next), sheet, reached, turned);
            }
            int[] members = sheet.toArray();
            if (2 * IntStream.of(members).filter(turned::get).count() > members.length) {
                IntStream.of(members).forEach(turned::flip);
            }
        }
        return turned;
    }

    private void spread(int polygon, IntList sheet, BitSet reached, BitSet turned) {
        int[] nodes = polygons.get(polygon);
        for (int corner = 0; corner < nodes.length; corner++) {
            int to = nodes[(corner + 1) % nodes.length];
            int[] pair = between(nodes[corner], to);
            for (int other : pair) {
                if (pair.length == 2 && !reached.get(other)) {
                    reached.set(other);
                    sheet.add(other);
                    turned.set(other, turned.get(polygon) ^ runs(other, nodes[corner], to));
                }
            }
        }
    }
}
