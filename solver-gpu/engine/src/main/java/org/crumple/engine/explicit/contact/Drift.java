package org.crumple.engine.explicit.contact;

import java.util.stream.Stream;
import org.crumple.engine.explicit.nodes.RigidState;
import org.crumple.engine.parallel.Workers;

/**
 * Bounds how far any two vertices or planes move relative to each other, by the diagonal of the box around all their
 * velocities or displacements. A common translation counts for nothing.
 */
final class Drift {
    private static final int BLOCK = 4096;

    /** Where the vertices, and the centres of the planes, were at some time. */
    record Mark(double[] positions, double[] planes) {}

    private final Vertices vertices;
    private final Pairing pairing;
    private final Workers workers;
    private final int blocks;

    /** The lowest x, y and z of each block and then the highest, which are also two points. */
    private final double[] boxes;

    private final double[] whole = new double[6];
    private final double[] shift = new double[3];
    private final Vector3[] scratch;
    private final Workers.Task follow = this::followBlock;
    private final Workers.Task compare = this::compareBlock;
    private Mark compared;

    Drift(Vertices vertices, Pairing pairing, Workers workers) {
        this.vertices = vertices;
        this.pairing = pairing;
        this.workers = workers;
        blocks = Math.ceilDiv(vertices.count, BLOCK);
        boxes = new double[6 * blocks];
        scratch = Stream.generate(Vector3::new).limit(2L * blocks).toArray(Vector3[]::new);
        compared = new Mark(new double[0], new double[0]);
    }

    Mark newMark() {
        return new Mark(new double[3 * vertices.count], new double[3 * pairing.planes.size()]);
    }

    void set(Mark mark) {
        System.arraycopy(vertices.positions, 0, mark.positions, 0, mark.positions.length);
        for (int plane = 0; plane < pairing.planes.size(); plane++) {
            System.arraycopy(state(plane).centre, 0, mark.planes, 3 * plane, 3);
        }
    }

    /** Brings the vertices up to date, and returns the bound on relative speeds. */
    double follow() {
        workers.forEach(blocks, follow);
        mergeBlocks();
        for (int plane = 0; plane < pairing.planes.size(); plane++) {
            BoxTree.include(whole, 0, state(plane).velocity, 0, 0);
        }
        return diagonal();
    }

    /** The bound on relative displacements since a mark was set. */
    double since(Mark mark) {
        compared = mark;
        workers.forEach(blocks, compare);
        mergeBlocks();
        for (int plane = 0; plane < pairing.planes.size(); plane++) {
            for (int axis = 0; axis < 3; axis++) {
                shift[axis] = state(plane).centre[axis] - mark.planes[3 * plane + axis];
            }
            BoxTree.include(whole, 0, shift, 0, 0);
        }
        return diagonal();
    }

    private RigidState state(int plane) {
        return vertices.tool(pairing.planes.get(plane).owner());
    }

    private void followBlock(int block, int worker) {
        vertices.follow(BLOCK * block, end(block), scratch[2 * block], scratch[2 * block + 1]);
        bound(block, vertices.velocities, vertices.velocities, 0);
    }

    private void compareBlock(int block, int worker) {
        bound(block, vertices.positions, compared.positions, 1);
    }

    /** Fits a block's box to field − share · origin. Comparisons that seldom hold beat Math.min here. */
    private void bound(int block, double[] field, double[] origin, double share) {
        int end = 3 * end(block);
        for (int axis = 0; axis < 3; axis++) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int at = 3 * BLOCK * block + axis; at < end; at += 3) {
                double value = field[at] - share * origin[at];
                if (value < low) {
                    low = value;
                }
                if (value > high) {
                    high = value;
                }
            }
            boxes[6 * block + axis] = low;
            boxes[6 * block + 3 + axis] = high;
        }
    }

    private int end(int block) {
        return Math.min(BLOCK * (block + 1), vertices.count);
    }

    private void mergeBlocks() {
        BoxTree.empty(whole, 0);
        for (int corner = 0; corner < 2 * blocks; corner++) {
            BoxTree.include(whole, 0, boxes, corner, 0);
        }
    }

    private double diagonal() {
        return blocks == 0 ? 0 : scratch[0].between(whole, 0, 1).length();
    }
}
