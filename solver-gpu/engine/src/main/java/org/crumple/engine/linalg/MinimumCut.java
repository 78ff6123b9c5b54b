package org.crumple.engine.linalg;

import java.util.Arrays;

/**
 * Finds the smallest separator in a band around a given one. By Menger's theorem it has one node on each of a largest
 * set of disjoint paths across the band. These are found as a maximum flow, in which a node has an entrance and an exit
 * with room for one path between them.
 */
final class MinimumCut {
    private static final int BAND_LAYERS = 2;

    /** The band takes at most this share of either side, which keeps the sides about even. */
    private static final double BAND_SHARE = 0.3;

    private static final int NONE = -1;
    private static final int SOURCE = -2;

    private final NodeGraph band;
    private final boolean[] touchesSource;
    private final boolean[] touchesSink;

    /** The node before each on its path, SOURCE for the first, and NONE off the paths. */
    private final int[] previous;

    /** The search forest: the exit from which an entrance was reached, and the entrance from which an exit was. */
    private final int[] entranceFrom;

    private final int[] exitFrom;
    private final int[] rootOfExit;
    private final int[] exits;
    private int exitCount;

    private MinimumCut(NodeGraph band) {
        this.band = band;
        int size = band.size();
        touchesSource = new boolean[size];
        touchesSink = new boolean[size];
        previous = new int[size];
        entranceFrom = new int[size];
        exitFrom = new int[size];
        rootOfExit = new int[size];
        exits = new int[size];
        Arrays.fill(previous, NONE);
    }

    /** Gives a cheaper cut in two near {@code cut}, or that cut itself. */
    static Cut tighten(NodeGraph graph, Cut cut) {
        int[] members = bandAround(graph, cut);
        int[] renumbered = graph.unreached();
        for (int i = 0; i < members.length; i++) {
            renumbered[members[i]] = i;
        }
        // Of equal separators the flow gives the one nearest the source, so the source is the side with nodes to spare.
        int source = cut.count(0) > cut.count(1) ? 0 : 1;
        MinimumCut flow = new MinimumCut(graph.restrictTo(members, renumbered));
        for (int i = 0; i < members.length; i++) {
            int outside = sidesOutsideBand(graph, members[i], renumbered, cut.piece());
            flow.touchesSource[i] = (outside & (1 << source)) != 0;
            flow.touchesSink[i] = (outside & (2 >> source)) != 0;
        }
        boolean grown = true;
        while (grown) {
            grown = flow.addPaths();
        }
        int[] piece = cut.piece().clone();
        for (int i = 0; i < members.length; i++) {
            int beyondExit = flow.entranceFrom[i] == NONE ? 1 - source : Cut.SEPARATOR;
            piece[members[i]] = flow.exitFrom[i] == NONE ? beyondExit : source;
        }
        Cut tightened = new Cut(piece, 2);
        return tightened.cost() < cut.cost() ? tightened : cut;
    }

    private static int[] bandAround(NodeGraph graph, Cut cut) {
        int[] distance = graph.unreached();
        int[] queue = new int[graph.size()];
        int reached = 0;
        for (int node = 0; node < queue.length; node++) {
            if (cut.piece()[node] == Cut.SEPARATOR) {
                distance[node] = 0;
                queue[reached++] = node;
            }
        }
        int[] room = {(int) (BAND_SHARE * cut.count(0)), (int) (BAND_SHARE * cut.count(1))};
        int taken = 0;
        for (int head = 0; head < reached; head++) {
            int node = queue[head];
            if (distance[node] == 0 || room[cut.piece()[node]]-- > 0) {
                queue[taken++] = node;
                if (distance[node] < BAND_LAYERS) {
                    reached = graph.reachNeighbours(node, distance, queue, reached);
                }
            }
        }
        return Arrays.copyOf(queue, taken);
    }

    /** Bit i is set if the node has a neighbour outside the band on side i. */
    private static int sidesOutsideBand(NodeGraph graph, int node, int[] renumbered, int[] piece) {
        int sides = 0;
        for (int edge = graph.start()[node], end = graph.start()[node + 1]; edge < end; edge++) {
            int neighbour = graph.neighbours()[edge];
            sides |= (renumbered[neighbour] >>> 31) << piece[neighbour];
        }
        return sides;
    }

    /** Grows a search tree from every node next to the source; each tree that meets the sink adds one path. */
    private boolean addPaths() {
        Arrays.fill(entranceFrom, NONE);
        Arrays.fill(exitFrom, NONE);
        exitCount = 0;
        for (int node = 0; node < band.size(); node++) {
            if (touchesSource[node]) {
                enter(node, SOURCE, node);
            }
        }
        boolean[] spent = new boolean[band.size()];
        boolean grown = false;
        for (int head = 0; head < exitCount; head++) {
            int node = exits[head];
            if (spent[rootOfExit[node]]) {
                continue;
            }
            if (touchesSink[node]) {
                reroute(node);
                spent[rootOfExit[node]] = true;
                grown = true;
            } else {
                leave(node);
            }
        }
        return grown;
    }

    private void leave(int node) {
        int[] neighbours = band.neighbours();
        for (int edge = band.start()[node], end = band.start()[node + 1]; edge < end; edge++) {
            if (entranceFrom[neighbours[edge]] == NONE) {
                enter(neighbours[edge], node, rootOfExit[node]);
            }
        }
        if (entranceFrom[node] == NONE) {
            enter(node, node, rootOfExit[node]);
        }
    }

    /** A free node is passed through; a taken one leads back along its path. */
    private void enter(int node, int from, int root) {
        entranceFrom[node] = from;
        int exit = previous[node] == NONE ? node : previous[node];
        if (exit != SOURCE) {
            exitFrom[exit] = node;
            rootOfExit[exit] = root;
            exits[exitCount++] = exit;
        }
    }

    private void reroute(int last) {
        int exit = last;
        while (exit != SOURCE) {
            int entrance = exitFrom[exit];
            exit = entranceFrom[entrance];
            previous[entrance] = exit == entrance ? NONE : exit;
        }
    }
}
