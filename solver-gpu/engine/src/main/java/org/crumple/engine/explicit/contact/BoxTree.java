package org.crumple.engine.explicit.contact;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/**
 * A tree of boxes over facets or edges of any mix of sizes. Its shape comes from the positions at rest, where each owner
 * has a branch of its own; neighbours stay neighbours, so only the boxes are fitted anew. Branches are stored parent first.
 */
final class BoxTree {
    private static final int LEAF_SIZE = 4;
    private static final int MIXED = -1;

    private final Vertices vertices;
    private final int[] itemVertices;
    private final int width;
    private final int[] order;

    /** Of each branch: its range in {@link #order}, the branch after its last descendant, and its owner. */
    private final int[] from;

    private final int[] to;
    private final int[] after;
    private final int[] owners;
    private int size;

    /** The lowest x, y and z and then the highest, of each branch and of each place in {@link #order}. */
    private final double[] boxes;

    private final double[] itemBoxes;

    /** Each item has {@code width} vertices, and the items come owner after owner. */
    BoxTree(Vertices vertices, int[] itemVertices, int width) {
        this.vertices = vertices;
        this.itemVertices = itemVertices;
        this.width = width;
        int count = itemVertices.length / width;
        order = new int[count];
        Arrays.setAll(order, item -> item);
        int most = count + 2 * vertices.ownerCount();
        from = new int[most];
        to = new int[most];
        after = new int[most];
        owners = new int[most];
        double[] centres = new double[3 * count];
        Vector3 point = new Vector3();
        for (int k = 0; k < itemVertices.length; k++) {
            point.load(vertices.rest, itemVertices[k]).addTo(centres, k / width);
        }
        if (count > 0) {
            grow(0, count, centres);
        }
        boxes = new double[6 * size];
        itemBoxes = new double[6 * count];
    }

    private void grow(int start, int end, double[] centres) {
        int branch = size++;
        from[branch] = start;
        to[branch] = end;
        owners[branch] = ownerAt(start) == ownerAt(end - 1) ? ownerAt(start) : MIXED;
        if (owners[branch] == MIXED || end - start > LEAF_SIZE) {
            int middle = (start + end) >>> 1;
            if (owners[branch] == MIXED) {
                int lastOnLeft = (ownerAt(start) + ownerAt(end - 1)) / 2;
                middle = start;
                while (ownerAt(middle) <= lastOnLeft) {
                    middle++;
                }
            } else {
                select(start, end - 1, middle, centres, longestAxis(start, end, centres));
            }
            grow(start, middle, centres);
            grow(middle, end, centres);
        }
        after[branch] = size;
    }

    private int ownerAt(int place) {
        return vertices.owners[itemVertices[width * order[place]]];
    }

    private int longestAxis(int start, int end, double[] centres) {
        int longest = 0;
        double widest = 0;
        for (int axis = 0; axis < 3; axis++) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int place = start; place < end; place++) {
                low = Math.min(low, centres[3 * order[place] + axis]);
                high = Math.max(high, centres[3 * order[place] + axis]);
            }
            if (high - low > widest) {
                widest = high - low;
                longest = axis;
            }
        }
        return longest;
    }

    /** Hoare's selection: puts the items that are lowest along an axis before the place {@code middle}. */
    private void select(int first, int last, int middle, double[] centres, int axis) {
        while (first < last) {
            double pivot = centres[3 * order[middle] + axis];
            int up = first;
            int down = last;
            while (up <= down) {
                while (centres[3 * order[up] + axis] < pivot) {
                    up++;
                }
                while (centres[3 * order[down] + axis] > pivot) {
                    down--;
                }
                if (up <= down) {
                    int swapped = order[up];
                    order[up++] = order[down];
                    order[down--] = swapped;
                }
            }
            first = down < middle ? up : first;
            last = middle < up ? down : last;
        }
    }

    /** Fits the boxes to the present positions of the wanted items, each padded by its radius. */
    void fit(IntPredicate wanted, IntToDoubleFunction radius) {
        for (int place = 0; place < order.length; place++) {
            int item = order[place];
            empty(itemBoxes, place);
            if (wanted.test(item)) {
                double padding = radius.applyAsDouble(item);
                for (int k = 0; k < width; k++) {
                    include(itemBoxes, place, vertices.positions, itemVertices[width * item + k], padding);
                }
            }
        }
        for (int branch = size - 1; branch >= 0; branch--) {
            empty(boxes, branch);
            if (isLeaf(branch)) {
                for (int place = from[branch]; place < to[branch]; place++) {
                    merge(branch, itemBoxes, place);
                }
            } else {
                merge(branch, boxes, branch + 1);
                merge(branch, boxes, after[branch + 1]);
            }
        }
    }

    /** Lists the items whose boxes meet a box, but for those of one owner. */
    void find(double[] box, int ignoredOwner, IntList found) {
        found.clear();
        int branch = 0;
        while (branch < size) {
            if (owners[branch] == ignoredOwner || !meets(box, boxes, branch)) {
                branch = after[branch];
                continue;
            }
            for (int place = from[branch]; isLeaf(branch) && place < to[branch]; place++) {
                if (meets(box, itemBoxes, place)) {
                    found.add(order[place]);
                }
            }
            branch++;
        }
    }

    private boolean isLeaf(int branch) {
        return after[branch] == branch + 1;
    }

    static void empty(double[] all, int index) {
        for (int axis = 0; axis < 3; axis++) {
            all[6 * index + axis] = Double.POSITIVE_INFINITY;
            all[6 * index + 3 + axis] = Double.NEGATIVE_INFINITY;
        }
    }

    static void include(double[] all, int index, double[] points, int point, double padding) {
        for (int axis = 0; axis < 3; axis++) {
            int low = 6 * index + axis;
            all[low] = Math.min(all[low], points[3 * point + axis] - padding);
            all[low + 3] = Math.max(all[low + 3], points[3 * point + axis] + padding);
        }
    }

    private void merge(int branch, double[] all, int index) {
        for (int axis = 0; axis < 3; axis++) {
            int low = 6 * branch + axis;
            boxes[low] = Math.min(boxes[low], all[6 * index + axis]);
            boxes[low + 3] = Math.max(boxes[low + 3], all[6 * index + 3 + axis]);
        }
    }

    private static boolean meets(double[] box, double[] all, int index) {
        int at = 6 * index;
        return box[2] <= all[at + 5]
                && all[at + 2] <= box[5]
                && box[0] <= all[at + 3]
                && all[at] <= box[3]
                && box[1] <= all[at + 4]
                && all[at + 1] <= box[4];
    }
}
