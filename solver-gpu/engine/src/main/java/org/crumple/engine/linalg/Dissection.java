package org.crumple.engine.linalg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.crumple.engine.parallel.Workers;
import org.jspecify.annotations.Nullable;

/**
 * A nested dissection: a tree of node groups in which couplings join a group only to itself, its ancestors and its
 * descendants. Inner groups are separators, and may be empty. Groups are numbered with children before their parent,
 * so the subtree of group g is the range from {@code firstDescendant[g]} to g.
 *
 * @param order the nodes in the order of elimination, which is by rising group
 * @param groupOf the group of each node
 * @param parent the parent of each group; -1 for the last
 */
record Dissection(int[] order, int[] groupOf, int[] parent, int[] firstDescendant) {
    /** Pieces of up to this many nodes are eliminated as one dense block. */
    private static final int LEAF_SIZE = 16;

    /** A piece of the graph. Once divided, it keeps only its separator. */
    private static final class Part {
        private final List<Part> children = new ArrayList<>();
        private int[] nodes;
        private @Nullable NodeGraph graph;

        Part(int[] nodes) {
            this.nodes = nodes;
        }

        void divide(double[] coordinates) {
            NodeGraph whole = graph;
            graph = null;
            Cut cut = whole == null ? null : CutSearch.find(whole, nodes, coordinates);
            if (whole == null || cut == null) {
                return;
            }
            int[] renumbered = new int[nodes.length];
            int[][] members = members(cut, renumbered);
            for (int piece = 1; piece < members.length; piece++) {
                Part child = new Part(select(members[piece]));
                child.graph = child.nodes.length > LEAF_SIZE ? whole.restrictTo(members[piece], renumbered) : null;
                children.add(child);
            }
            nodes = select(members[0]);
        }

        /** Lists the separator, then each piece, and sets each node's place in its piece (-1 in the separator). */
        private static int[][] members(Cut cut, int[] renumbered) {
            int[] sizes = new int[cut.pieceCount() + 1];
            for (int node = 0; node < renumbered.length; node++) {
                renumbered[node] = sizes[cut.piece()[node] + 1]++;
            }
            int[][] members = new int[sizes.length][];
            Arrays.setAll(members, piece -> new int[sizes[piece]]);
            for (int node = 0; node < renumbered.length; node++) {
                members[cut.piece()[node] + 1][renumbered[node]] = node;
            }
            for (int node : members[0]) {
                renumbered[node] = -1;
            }
            return members;
        }

        private int[] select(int[] members) {
            int[] selected = new int[members.length];
            for (int i = 0; i < members.length; i++) {
                selected[i] = nodes[members[i]];
            }
            return selected;
        }
    }

    static Dissection of(BlockMatrix pattern, double[] coordinates, Workers workers) {
        NodeGraph graph = NodeGraph.of(pattern);
        Part root = new Part(new int[graph.size()]);
        Arrays.setAll(root.nodes, node -> node);
        root.graph = graph.size() > LEAF_SIZE ? graph : null;
        List<Part> parts = new ArrayList<>(List.of(root));
        int divided = 0;
        while (divided < parts.size()) {
            List<Part> level = List.copyOf(parts.subList(divided, parts.size()));
            workers.forEach(level.size(), (index, _) -> level.get(index).divide(coordinates));
            level.forEach(part -> parts.addAll(part.children));
            divided += level.size();
        }
        return number(parts, graph);
    }

    /** Takes the parts breadth first and numbers them depth first. */
    private static Dissection number(List<Part> parts, NodeGraph graph) {
        int count = parts.size();
        int[] firstChild = new int[count + 1];
        int[] subtreeSize = new int[count];
        firstChild[count] = count;
        for (int part = count - 1; part >= 0; part--) {
            firstChild[part] = firstChild[part + 1] - parts.get(part).children.size();
            subtreeSize[part] = 1;
            for (int child = firstChild[part]; child < firstChild[part + 1]; child++) {
                subtreeSize[part] += subtreeSize[child];
            }
        }
        int[] groupOfPart = new int[count];
        int[] groupOf = new int[graph.size()];
        int[] parent = new int[count];
        int[] firstDescendant = new int[count];
        groupOfPart[0] = count - 1;
        parent[count - 1] = -1;
        for (int part = 0; part < count; part++) {
            int group = groupOfPart[part];
            firstDescendant[group] = group + 1 - subtreeSize[part];
            int last = firstDescendant[group] - 1;
            for (int child = firstChild[part]; child < firstChild[part + 1]; child++) {
                last += subtreeSize[child];
                groupOfPart[child] = last;
                parent[last] = group;
            }
            for (int node : parts.get(part).nodes) {
                groupOf[node] = group;
            }
        }
        return new Dissection(orderByFirstUse(graph, groupOf, count), groupOf, parent, firstDescendant);
    }

    /** Orders each separator as its descendants first touch it, so that their updates land in long runs of rows. */
    private static int[] orderByFirstUse(NodeGraph graph, int[] groupOf, int groupCount) {
        int[] nodes = new int[graph.size()];
        Arrays.setAll(nodes, node -> node);
        int[] touched = graph.unreached();
        int[] sequence = new int[nodes.length];
        int length = 0;
        for (int node : sortByGroup(nodes, groupOf, groupCount)) {
            if (touched[node] == NodeGraph.UNREACHED) {
                touched[node] = 0;
                sequence[length++] = node;
            }
            length = graph.reachNeighbours(node, touched, sequence, length);
        }
        return sortByGroup(sequence, groupOf, groupCount);
    }

    private static int[] sortByGroup(int[] nodes, int[] groupOf, int groupCount) {
        int[] next = new int[groupCount + 1];
        for (int group : groupOf) {
            next[group + 1]++;
        }
        NodeGraph.accumulate(next);
        int[] sorted = new int[nodes.length];
        for (int node : nodes) {
            sorted[next[groupOf[node]]++] = node;
        }
        return sorted;
    }

    /**
     * Makes this dissection valid for another pattern on the same nodes. Where a coupling crosses a separator, one of
     * its nodes moves up into that separator, which adds one node to the fronts between and leaves the tree as it is.
     */
    Dissection fittedTo(BlockMatrix pattern) {
        int[] fitted = groupOf.clone();
        for (int row = 0; row < fitted.length; row++) {
            liftCrossings(pattern, row, fitted);
        }
        return new Dissection(sortByGroup(order, fitted, parent.length), fitted, parent, firstDescendant);
    }

    private void liftCrossings(BlockMatrix pattern, int row, int[] fitted) {
        for (int slot = pattern.rowStart()[row], end = pattern.diagonalSlot(row); slot < end; slot++) {
            int column = pattern.columns()[slot];
            int later = fitted[row] > fitted[column] ? row : column;
            int earlierGroup = Math.min(fitted[row], fitted[column]);
            while (firstDescendant[fitted[later]] > earlierGroup) {
                fitted[later] = parent[fitted[later]];
            }
        }
    }
}
