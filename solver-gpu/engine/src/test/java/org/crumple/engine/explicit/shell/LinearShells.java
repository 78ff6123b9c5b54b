package org.crumple.engine.explicit.shell;

import java.util.function.BiPredicate;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.Mesh;
import org.crumple.engine.explicit.nodes.Batch;
import org.crumple.material.law.MaterialLaw;

/** Stiffness matrices found by nudging the explicit shells, and small static solutions with them. */
final class LinearShells {
    static final int FREEDOMS = 6;

    private static final double NUDGE = 1e-30;

    /** Holds the drilling of nodes where the surface is flat, relative to the stiffness of their other rotations. */
    private static final double DRILLING = 1e-10;

    private LinearShells() {}

    /** The matrix of each element of a sheet whose elements share no node. The nudges leave its state as it was. */
    static double[][][] elementMatrices(Sheet apart, int cornerCount) {
        int size = FREEDOMS * cornerCount;
        double[][][] matrices = new double[apart.nodes.count / cornerCount][size][size];
        for (int column = 0; column < size; column++) {
            nudge(apart, cornerCount, column, NUDGE);
            for (int k = 0; k < FREEDOMS * apart.nodes.count; k++) {
                int freedom = k % FREEDOMS;
                int entry = Batch.STRIDE * (k / FREEDOMS) + (freedom < 3 ? freedom : Batch.MOMENT + freedom - 3);
                matrices[k / size][k % size][column] = -apart.loads[entry] / NUDGE;
            }
            nudge(apart, cornerCount, column, -NUDGE);
        }
        return matrices;
    }

    private static void nudge(Sheet apart, int cornerCount, int column, double amount) {
        Vec3 along = new Vec3[] {Vec3.X, Vec3.Y, Vec3.Z}[column % 3].times(amount);
        boolean turns = column % FREEDOMS >= 3;
        apart.move(
                node -> node % cornerCount == column / FREEDOMS && !turns ? along : Vec3.ZERO,
                node -> node % cornerCount == column / FREEDOMS && turns ? along : Vec3.ZERO);
    }

    /** Turns the loads, six to a node, into displacements. {@code held} takes a node and one of its freedoms. */
    static void solve(Mesh mesh, MaterialLaw law, BiPredicate<Integer, Integer> held, double[] vector) {
        ElementBlock block = mesh.blocks().getFirst();
        double[][][] elements =
                elementMatrices(new Sheet(Sheet.apart(mesh), law), block.type().nodeCount());
        double[][] matrix = new double[vector.length][vector.length];
        int band = 0;
        for (int element = 0; element < elements.length; element++) {
            for (int i = 0; i < elements[element].length; i++) {
                for (int j = 0; j < elements[element].length; j++) {
                    int row = FREEDOMS * block.node(element, i / FREEDOMS) + i % FREEDOMS;
                    int column = FREEDOMS * block.node(element, j / FREEDOMS) + j % FREEDOMS;
                    matrix[row][column] += elements[element][i][j];
                    band = Math.max(band, column - row);
                }
            }
        }
        for (int first = 0; first < vector.length; first += FREEDOMS) {
            double turning = matrix[first + 3][first + 3] + matrix[first + 4][first + 4] + matrix[first + 5][first + 5];
            for (int k = first; k < first + FREEDOMS; k++) {
                matrix[k][k] += held.test(k / FREEDOMS, k - first) ? 1e60 : k - first >= 3 ? DRILLING * turning : 0;
            }
        }
        eliminate(matrix, band, vector);
    }

    private static void eliminate(double[][] matrix, int band, double[] vector) {
        int size = vector.length;
        for (int pivot = 0; pivot < size; pivot++) {
            int end = Math.min(size, pivot + band + 1);
            for (int row = pivot + 1; row < end; row++) {
                double factor = matrix[pivot][row] / matrix[pivot][pivot];
                for (int column = row; column < end; column++) {
                    matrix[row][column] -= factor * matrix[pivot][column];
                }
                vector[row] -= factor * vector[pivot];
            }
        }
        for (int row = size - 1; row >= 0; row--) {
            for (int column = row + 1; column < Math.min(size, row + band + 1); column++) {
                vector[row] -= matrix[row][column] * vector[column];
            }
            vector[row] /= matrix[row][row];
        }
    }
}
