package org.crumple.engine.collision;

import java.util.Arrays;
import org.crumple.engine.parallel.Workers;

/**
 * A hierarchy of moving boxes over the triangles of a surface. Its shape follows the positions that it was built from,
 * and decides only how fast the pairs are found, never which.
 */
final class TriangleTree {
    /** The levels of the search that are unfolded into tasks for the threads. */
    private static final int SERIAL_LEVELS = 6;

    /** Receives two different triangles, in either order. */
    @FunctionalInterface
    interface Visitor {
        void visit(int first, int second, int worker);
    }

    /** Chooses among pairs of a lower and a higher triangle. */
    @FunctionalInterface
    interface Filter {
        boolean accepts(int lower, int higher, int worker);
    }

    private final Surface surface;
    private final boolean bodiesMeet;
    private final boolean toolsMeet;
    private final boolean bodiesMeetTools;
    private final int[] triangles;
    private final int[] order;
    private final int bodyTriangles;

    /** Branches are numbered depth first: one child is the next, and this is the other. A leaf has ~triangle. */
    private final int[] secondChild;

    /** The place in {@link #order} of a branch's first triangle, and how many it has. */
    private final int[] firstPlace;

    private final int[] sizes;
    private final int[] leaves;
    private final MovingBoxes boxes;

    TriangleTree(Surface surface, double[] x) {
        this.surface = surface;
        bodiesMeet = surface.anyMeet(true, true);
        toolsMeet = surface.toolsMeet();
        bodiesMeetTools = surface.anyMeet(true, false);
        triangles = surface.triangles();
        int count = triangles.length / 3;
        order = new int[count];
        Arrays.setAll(order, triangle -> triangle);
        bodyTriangles = (int) Arrays.stream(order)
                .filter(triangle -> triangles[3 * triangle] < surface.bodyNodeCount())
                .count();
        secondChild = new int[Math.max(0, 2 * count - 1)];
        firstPlace = new int[secondChild.length];
        sizes = new int[secondChild.length];
        leaves = new int[count];
        boxes = new MovingBoxes(secondChild.length);
        double[] centres = new double[3 * count];
        for (int corner = 0; corner < triangles.length; corner++) {
            for (int axis = 0; axis < 3; axis++) {
                centres[corner / 3 * 3 + axis] += x[3 * triangles[corner] + axis] / 3;
            }
        }
        if (count > 0) {
            build(0, 0, count, centres);
        }
    }

    private void build(int branch, int from, int to, double[] centres) {
        firstPlace[branch] = from;
        sizes[branch] = to - from;
        if (to - from == 1) {
            secondChild[branch] = ~order[from];
            leaves[order[from]] = branch;
            return;
        }
        // Tools get a branch of their own, as their triangles may be far larger.
        int split = from < bodyTriangles && bodyTriangles < to ? bodyTriangles : halve(from, to, centres);
        secondChild[branch] = branch + 2 * (split - from);
        build(branch + 1, from, split, centres);
        build(secondChild[branch], split, to, centres);
    }

    /** Parts a range of triangles at the middle of its longest extent, and returns where the second part begins. */
    private int halve(int from, int to, double[] centres) {
        int longest = 0;
        double extent = 0;
        double middle = 0;
        for (int axis = 0; axis < 3; axis++) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int place = from; place < to; place++) {
                low = Math.min(low, centres[3 * order[place] + axis]);
                high = Math.max(high, centres[3 * order[place] + axis]);
            }
            if (high - low > extent) {
                longest = axis;
                extent = high - low;
                middle = (low + high) / 2;
            }
        }
        int split = from;
        for (int place = from; place < to; place++) {
            int triangle = order[place];
            if (centres[3 * triangle + longest] < middle) {
                order[place] = order[split];
                order[split++] = triangle;
            }
        }
        return split == from || split == to ? (from + to) >>> 1 : split;
    }

    /** Whether no triangle meets another, so that there is nothing to search for. */
    boolean isIdle() {
        return !(bodiesMeet || toolsMeet || bodiesMeetTools);
    }

    /** Fits the tree round the boxes of the nodes. */
    void refit(MovingBoxes nodes) {
        for (int branch = secondChild.length - 1; branch >= 0; branch--) {
            if (secondChild[branch] < 0) {
                int corner = 3 * ~secondChild[branch];
                boxes.join(branch, nodes, triangles[corner], nodes, triangles[corner + 1]);
                boxes.join(branch, boxes, branch, nodes, triangles[corner + 2]);
            } else {
                boxes.join(branch, boxes, branch + 1, boxes, secondChild[branch]);
            }
        }
    }

    boolean apart(int triangle, MovingBoxes others, int other) {
        return boxes.apart(leaves[triangle], others, other);
    }

    /** Visits once each pair of triangles whose boxes may meet, if their owners meet. */
    void forEachPair(Workers workers, Visitor visitor) {
        if (order.length == 0 || isIdle()) {
            return;
        }
        PairList unfolded = new PairList();
        unfold(0, 0, SERIAL_LEVELS, unfolded);
        int[] tasks = PairList.unpack(unfolded.sortedDistinct());
        workers.forEach(tasks.length / 2, (task, worker) -> {
            if (tasks[2 * task] == tasks[2 * task + 1]) {
                searchWithin(tasks[2 * task], visitor, worker);
            } else {
                searchBetween(tasks[2 * task], tasks[2 * task + 1], visitor, worker);
            }
        });
    }

    /** Those pairs of {@link #forEachPair} that the filter accepts, sorted. */
    int[] select(Workers workers, Filter filter) {
        PairList[] found = new PairList[workers.count()];
        Arrays.setAll(found, worker -> new PairList());
        forEachPair(workers, (first, second, worker) -> {
            int lower = Math.min(first, second);
            int higher = Math.max(first, second);
            if (filter.accepts(lower, higher, worker)) {
                found[worker].add(PairList.pack(lower, higher));
            }
        });
        return PairList.drain(Arrays.asList(found));
    }

    private void unfold(int first, int second, int levels, PairList tasks) {
        if ((firstPlace[first] >= bodyTriangles && !toolsMeet)
                || (firstPlace[second] + sizes[second] <= bodyTriangles && !bodiesMeet)) {
            return;
        }
        if (levels == 0 || first != second || secondChild[first] < 0) {
            tasks.add(PairList.pack(first, second));
            return;
        }
        unfold(first + 1, first + 1, levels - 1, tasks);
        unfold(first + 1, secondChild[first], levels - 1, tasks);
        unfold(secondChild[first], secondChild[first], levels - 1, tasks);
    }

    private void searchWithin(int branch, Visitor visitor, int worker) {
        if (secondChild[branch] >= 0) {
            searchWithin(branch + 1, visitor, worker);
            searchWithin(secondChild[branch], visitor, worker);
            searchBetween(branch + 1, secondChild[branch], visitor, worker);
        }
    }

    private void searchBetween(int first, int second, Visitor visitor, int worker) {
        if (boxes.apart(first, boxes, second)) {
            return;
        }
        if (sizes[first] > sizes[second]) {
            searchBetween(first + 1, second, visitor, worker);
            searchBetween(secondChild[first], second, visitor, worker);
        } else if (sizes[second] > 1) {
            searchBetween(first, second + 1, visitor, worker);
            searchBetween(first, secondChild[second], visitor, worker);
        } else if (surface.meet(
                surface.triangleOwner(~secondChild[first]), surface.triangleOwner(~secondChild[second]))) {
            visitor.visit(~secondChild[first], ~secondChild[second], worker);
        }
    }
}
