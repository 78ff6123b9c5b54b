package org.crumple.engine.collision;

/**
 * Boxes along the axes whose faces move steadily from t = 0 to t = 1. Unlike a box round the whole path, they stay apart
 * when neighbours travel together.
 */
final class MovingBoxes {
    /** For each axis: the low face at the start and at the end, then the high face likewise. */
    private static final int STRIDE = 12;

    private final double[] faces;

    MovingBoxes(int count) {
        faces = new double[STRIDE * count];
    }

    /** Fits a box round the path of a node, with {@code padding} on every side. */
    void fit(int box, double[] x, double[] move, int node, double padding) {
        for (int axis = 0; axis < 3; axis++) {
            double start = x[3 * node + axis];
            double end = start + move[3 * node + axis];
            int at = STRIDE * box + 4 * axis;
            faces[at] = start - padding;
            faces[at + 1] = end - padding;
            faces[at + 2] = start + padding;
            faces[at + 3] = end + padding;
        }
    }

    /** Fits a box round one box from each of two sets. */
    void join(int box, MovingBoxes firstSet, int first, MovingBoxes secondSet, int second) {
        for (int k = 0; k < STRIDE; k += 4) {
            int at = STRIDE * box + k;
            int a = STRIDE * first + k;
            int b = STRIDE * second + k;
            faces[at] = Math.min(firstSet.faces[a], secondSet.faces[b]);
            faces[at + 1] = Math.min(firstSet.faces[a + 1], secondSet.faces[b + 1]);
            faces[at + 2] = Math.max(firstSet.faces[a + 2], secondSet.faces[b + 2]);
            faces[at + 3] = Math.max(firstSet.faces[a + 3], secondSet.faces[b + 3]);
        }
    }

    /** True if one box is on the same side of the other at the start and at the end, and so all the time. */
    boolean apart(int box, MovingBoxes otherSet, int other) {
        double[] others = otherSet.faces;
        for (int k = 0; k < STRIDE; k += 4) {
            int a = STRIDE * box + k;
            int b = STRIDE * other + k;
            if ((faces[a] > others[b + 2] && faces[a + 1] > others[b + 3])
                    || (others[b] > faces[a + 2] && others[b + 1] > faces[a + 3])) {
                return true;
            }
        }
        return false;
    }
}
