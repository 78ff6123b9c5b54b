package org.crumple.engine.linalg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The symbolic factorisation: a front for each group of a dissection that has nodes, and where the matrix goes. */
final class FrontTree {
    /** The nodes in the order of elimination. */
    final int[] order;

    /** Children come before their parent. */
    final List<Front> fronts = new ArrayList<>();

    final List<Front> roots = new ArrayList<>();

    /** The blocks of the matrix, sorted by front: the slot (complemented if the block goes in transposed). */
    final int[] entrySlots;

    /** The first row and column of each block in its front. */
    final int[] entryRows;

    final int[] entryColumns;

    long factorSize;
    int vectorSize;
    long entries;
    double flops;

    /** Scratch, by place in the order: the front that last listed a node, and the node's first row in that front. */
    private final int[] listedBy;

    private final int[] rowOf;
    private final int[] listed;
    private int listedCount;

    FrontTree(BlockMatrix pattern, Dissection dissection) {
        order = dissection.order();
        entrySlots = new int[pattern.rowStart()[order.length]];
        entryRows = new int[entrySlots.length];
        entryColumns = new int[entrySlots.length];
        listedBy = new int[order.length];
        rowOf = new int[order.length];
        listed = new int[order.length];
        int[] entryStart = sortEntries(pattern);
        // Fronts that have no parent yet, and their groups: the children of the next front are on top.
        int[] rootGroups = new int[order.length];
        int first = 0;
        while (first < order.length) {
            int group = dissection.groupOf()[order[first]];
            int end = first + 1;
            while (end < order.length && dissection.groupOf()[order[end]] == group) {
                end++;
            }
            int firstChild = roots.size();
            while (firstChild > 0 && rootGroups[firstChild - 1] >= dissection.firstDescendant()[group]) {
                firstChild--;
            }
            List<Front> children = roots.subList(firstChild, roots.size());
            Front front = createFront(first, end, entryStart, children);
            children.clear();
            rootGroups[firstChild] = group;
            roots.add(front);
            append(front);
            first = end;
        }
    }

    /** Sorts the blocks by the earlier of their two nodes, with places in the order for rows and columns. */
    private int[] sortEntries(BlockMatrix pattern) {
        int[] place = new int[order.length];
        for (int i = 0; i < order.length; i++) {
            place[order[i]] = i;
        }
        int[] start = new int[order.length + 1];
        for (int row = 0; row < order.length; row++) {
            countEntries(pattern, row, place, start);
        }
        NodeGraph.accumulate(start);
        int[] next = start.clone();
        for (int row = 0; row < order.length; row++) {
            placeEntries(pattern, row, place, next);
        }
        return start;
    }

    private static void countEntries(BlockMatrix pattern, int row, int[] place, int[] counts) {
        for (int slot = pattern.rowStart()[row], end = pattern.rowStart()[row + 1]; slot < end; slot++) {
            counts[Math.min(place[row], place[pattern.columns()[slot]]) + 1]++;
        }
    }

    private void placeEntries(BlockMatrix pattern, int row, int[] place, int[] next) {
        for (int slot = pattern.rowStart()[row], end = pattern.rowStart()[row + 1]; slot < end; slot++) {
            int columnPlace = place[pattern.columns()[slot]];
            int earlier = Math.min(place[row], columnPlace);
            int entry = next[earlier]++;
            entrySlots[entry] = columnPlace > place[row] ? ~slot : slot;
            entryRows[entry] = Math.max(place[row], columnPlace);
            entryColumns[entry] = earlier;
        }
    }

    private Front createFront(int first, int end, int[] entryStart, List<Front> children) {
        listedCount = 0;
        listBoundary(entryRows, entryStart[first], entryStart[end], end);
        for (Front child : children) {
            listBoundary(child.boundary, 0, child.boundary.length, end);
        }
        Arrays.sort(listed, 0, listedCount);
        Front front = new Front(fronts.size(), first, end - first, Arrays.copyOf(listed, listedCount));
        front.firstEntry = entryStart[first];
        front.endEntry = entryStart[end];
        numberRows(front);
        for (Front child : children) {
            adopt(front, child);
        }
        return front;
    }

    /** Lists the places from {@code end} on that are not yet listed; {@code end} also serves to name the front. */
    private void listBoundary(int[] places, int from, int to, int end) {
        for (int i = from; i < to; i++) {
            int place = places[i];
            if (place >= end && listedBy[place] != end) {
                listedBy[place] = end;
                listed[listedCount++] = place;
            }
        }
    }

    private void numberRows(Front front) {
        for (int i = 0; i < front.pivotNodes; i++) {
            rowOf[front.firstNode + i] = 3 * i;
        }
        for (int i = 0; i < front.boundary.length; i++) {
            rowOf[front.boundary[i]] = front.firstBoundaryRow() + 3 * i;
        }
        for (int entry = front.firstEntry; entry < front.endEntry; entry++) {
            entryRows[entry] = rowOf[entryRows[entry]];
            entryColumns[entry] = rowOf[entryColumns[entry]];
        }
    }

    private void adopt(Front parent, Front child) {
        parent.children.add(child);
        parent.subtreeSize += child.subtreeSize;
        parent.subtreeWork += child.subtreeWork;
        for (int i = 0; i < child.boundary.length; i++) {
            int row = rowOf[child.boundary[i]];
            child.parentRows[3 * i] = row;
            child.parentRows[3 * i + 1] = row + 1;
            child.parentRows[3 * i + 2] = row + 2;
            child.parentPivotRows += row < parent.pivots() ? 3 : 0;
        }
    }

    private void append(Front front) {
        fronts.add(front);
        front.factorStart = factorSize;
        front.vectorStart = vectorSize;
        factorSize += front.factorSize();
        vectorSize += Tiles.SIDE * front.strips;
        entries += front.entries();
        flops += front.flops();
    }
}
