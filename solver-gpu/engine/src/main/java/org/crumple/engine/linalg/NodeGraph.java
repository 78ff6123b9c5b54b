package org.crumple.engine.linalg;

import java.util.Arrays;

/** Which nodes are coupled: node i has the {@code neighbours} from {@code start[i]} up to {@code start[i + 1]}. */
record NodeGraph(int[] start, int[] neighbours) {
    static final int UNREACHED = -1;

    static NodeGraph of(BlockMatrix pattern) {
        int size = pattern.nodeCount();
        int[] start = new int[size + 1];
        for (int row = 0; row < size; row++) {
            for (int slot = pattern.rowStart()[row]; slot < pattern.diagonalSlot(row); slot++) {
                start[row + 1]++;
                start[pattern.columns()[slot] + 1]++;
            }
        }
        accumulate(start);
        int[] next = start.clone();
        int[] neighbours = new int[start[size]];
        for (int row = 0; row < size; row++) {
            for (int slot = pattern.rowStart()[row]; slot < pattern.diagonalSlot(row); slot++) {
                int column = pattern.columns()[slot];
                neighbours[next[row]++] = column;
                neighbours[next[column]++] = row;
            }
        }
        return new NodeGraph(start, neighbours);
    }

    /** Replaces counts by their running totals. */
    static void accumulate(int[] counts) {
        for (int i = 1; i < counts.length; i++) {
            counts[i] += counts[i - 1];
        }
    }

    int size() {
        return start.length - 1;
    }

    /** The graph among {@code members}; {@code renumbered} gives each neighbour's place there, or is negative. */
    NodeGraph restrictTo(int[] members, int[] renumbered) {
        int capacity = 0;
        for (int node : members) {
            capacity += start[node + 1] - start[node];
        }
        int[] keptStart = new int[members.length + 1];
        int[] kept = new int[capacity];
        for (int i = 0; i < members.length; i++) {
            keptStart[i + 1] = copyNeighbours(members[i], renumbered, kept, keptStart[i]);
        }
        return new NodeGraph(keptStart, kept);
    }

    private int copyNeighbours(int node, int[] renumbered, int[] kept, int from) {
        int next = from;
        for (int edge = start[node], end = start[node + 1]; edge < end; edge++) {
            int neighbour = renumbered[neighbours[edge]];
            kept[next] = neighbour;
            next += ~neighbour >>> 31;
        }
        return next;
    }

    /** An array for {@link #spread} in which no node is reached. */
    int[] unreached() {
        int[] distance = new int[size()];
        Arrays.fill(distance, UNREACHED);
        return distance;
    }

    /**
     * Searches breadth first from {@code origin} through unreached nodes and sets their distance in couplings.
     *
     * @return how many nodes were reached; {@code queue} lists them, nearest first
     */
    int spread(int origin, int[] distance, int[] queue) {
        queue[0] = origin;
        distance[origin] = 0;
        int reached = 1;
        for (int head = 0; head < reached; head++) {
            reached = reachNeighbours(queue[head], distance, queue, reached);
        }
        return reached;
    }

    /** One step of a breadth-first search: appends the unreached neighbours and returns the queue's new length. */
    int reachNeighbours(int node, int[] distance, int[] queue, int length) {
        int reached = length;
        for (int edge = start[node], end = start[node + 1]; edge < end; edge++) {
            int neighbour = neighbours[edge];
            if (distance[neighbour] == UNREACHED) {
                distance[neighbour] = distance[node] + 1;
                queue[reached++] = neighbour;
            }
        }
        return reached;
    }
}
