package org.crumple.benchmarks;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.crumple.engine.linalg.BlockMatrix;
import org.ejml.data.DMatrixSparseCSC;

/**
 * A positive definite matrix with the pattern of a tube of hexahedra. Its nodes are numbered by nested dissection of
 * the grid, for the sake of solvers that have no fill-reducing order of their own.
 */
record TubeSystem(BlockMatrix matrix, double[] coordinates) {
    /** Each coupling is a spring with this stiffness, and each node has a small mass. */
    private static final double[] SPRING = {4, 1, 1, 1, 3, 1, 1, 1, 5};

    private static final double MASS = 0.01;

    /** Takes the number of nodes in each direction. */
    static TubeSystem of(int around, int along, int through) {
        int[] rank = dissectionRanks(around, along);
        double[] coordinates = new double[3 * rank.length * through];
        LongStream.Builder couplings = LongStream.builder();
        for (int point = 0; point < rank.length; point++) {
            double angle = 2 * Math.PI * (point % around) / around;
            int ring = point / around;
            for (int layer = 0; layer < through; layer++) {
                int node = rank[point] * through + layer;
                double radius = around / (2 * Math.PI) + (double) layer / through;
                System.arraycopy(
                        new double[] {radius * Math.cos(angle), radius * Math.sin(angle), ring},
                        0,
                        coordinates,
                        3 * node,
                        3);
                for (int near = 0; near < 9; near++) {
                    int nearRing = Math.clamp(ring + near / 3 - 1L, 0, along - 1);
                    int nearNode = through * rank[nearRing * around + Math.floorMod(point + near % 3 - 1, around)];
                    couplings.add(BlockMatrix.coupling(node, nearNode + layer));
                    couplings.add(BlockMatrix.coupling(node, nearNode + Math.max(0, layer - 1)));
                }
            }
        }
        BlockMatrix matrix =
                BlockMatrix.of(rank.length * through, couplings.build().toArray());
        addSprings(matrix);
        return new TubeSystem(matrix, coordinates);
    }

    /** Cuts the middle ring, then each half along two opposite lines, then the four panels. */
    private static int[] dissectionRanks(int around, int along) {
        IntStream.Builder points = IntStream.builder();
        int middle = along / 2;
        for (int[] rings : new int[][] {{0, middle}, {middle + 1, along}}) {
            dissect(1, around / 2, rings[0], rings[1], around, points);
            dissect(around / 2 + 1, around, rings[0], rings[1], around, points);
            dissect(0, 1, rings[0], rings[1], around, points);
            dissect(around / 2, around / 2 + 1, rings[0], rings[1], around, points);
        }
        dissect(0, around, middle, middle + 1, around, points);
        int[] order = points.build().toArray();
        int[] rank = new int[order.length];
        for (int i = 0; i < order.length; i++) {
            rank[order[i]] = i;
        }
        return rank;
    }

    private static void dissect(int left, int right, int bottom, int top, int around, IntStream.Builder points) {
        if (right - left <= 1 || top - bottom <= 1) {
            for (int ring = bottom; ring < top; ring++) {
                IntStream.range(ring * around + left, ring * around + right).forEach(points);
            }
        } else if (right - left > top - bottom) {
            int cut = (left + right) / 2;
            dissect(left, cut, bottom, top, around, points);
            dissect(cut + 1, right, bottom, top, around, points);
            dissect(cut, cut + 1, bottom, top, around, points);
        } else {
            int cut = (bottom + top) / 2;
            dissect(left, right, bottom, cut, around, points);
            dissect(left, right, cut + 1, top, around, points);
            dissect(left, right, cut, cut + 1, around, points);
        }
    }

    private static void addSprings(BlockMatrix matrix) {
        double[] values = matrix.values();
        for (int node = 0; node < matrix.nodeCount(); node++) {
            int diagonal = matrix.diagonalSlot(node);
            for (int entry = 0; entry < 9; entry++) {
                values[9 * diagonal + entry] += entry % 4 == 0 ? MASS : 0;
                for (int slot = matrix.rowStart()[node]; slot < diagonal; slot++) {
                    values[9 * slot + entry] = -SPRING[entry];
                    values[9 * diagonal + entry] += SPRING[entry];
                    values[9 * matrix.diagonalSlot(matrix.columns()[slot]) + entry] += SPRING[entry];
                }
            }
        }
    }

    int unknowns() {
        return coordinates.length;
    }

    /** The upper triangle by columns, which is all that EJML's Cholesky reads. */
    DMatrixSparseCSC upperTriangle() {
        DMatrixSparseCSC upper = new DMatrixSparseCSC(unknowns(), unknowns(), matrix.values().length);
        for (int column = 0; column < unknowns(); column++) {
            for (int slot = matrix.rowStart()[column / 3]; slot <= matrix.diagonalSlot(column / 3); slot++) {
                int firstRow = 3 * matrix.columns()[slot];
                for (int axis = 0; axis < 3 && firstRow + axis <= column; axis++) {
                    upper.nz_rows[upper.nz_length] = firstRow + axis;
                    upper.nz_values[upper.nz_length++] = matrix.values()[9 * slot + 3 * (column % 3) + axis];
                }
            }
            upper.col_idx[column + 1] = upper.nz_length;
        }
        return upper;
    }
}
