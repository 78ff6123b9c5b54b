package org.crumple.engine.stepping;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.crumple.engine.energy.Assembly;
import org.crumple.engine.linalg.BlockMatrix;
import org.crumple.engine.linalg.SparseCholesky;
import org.crumple.engine.parallel.Workers;

/**
 * The factorised Hessian of the free directions. Its pattern is the mesh's plus every coupling that contact has brought
 * since it was last forgotten, so that a pair that comes and goes costs one analysis.
 */
final class TangentSystem {
    private final SparseCholesky cholesky;
    private final Constraints constraints;
    private final BlockMatrix mesh;
    private final double[] restPositions;
    private final int[] meshSlots;
    private final double[] block = new double[9];
    private BlockMatrix matrix;
    private boolean analysed;

    TangentSystem(BlockMatrix mesh, Constraints constraints, double[] restPositions, Workers workers) {
        this.mesh = mesh;
        this.constraints = constraints;
        this.restPositions = restPositions;
        cholesky = new SparseCholesky(workers);
        meshSlots = new int[mesh.columns().length];
        matrix = mesh;
    }

    /** Drops the pattern and the ordering, so that nothing that follows depends on what went before. */
    void forget() {
        cholesky.forgetOrdering();
        analysed = false;
    }

    void factorise(Assembly assembly) {
        long[] missing = IntStream.range(0, assembly.extraCount())
                .mapToLong(assembly::extraCoupling)
                .filter(coupling -> isFree(coupling) && (!analysed || slotOf(coupling) < 0))
                .toArray();
        if (!analysed || missing.length > 0) {
            widen(analysed ? matrix : mesh, missing);
        }
        double[] values = matrix.values();
        Arrays.fill(values, 0);
        for (int slot = 0; slot < meshSlots.length; slot++) {
            System.arraycopy(mesh.values(), 9 * slot, values, 9 * meshSlots[slot], 9);
        }
        for (int extra = 0; extra < assembly.extraCount(); extra++) {
            if (isFree(assembly.extraCoupling(extra))) {
                int at = 9 * slotOf(assembly.extraCoupling(extra));
                for (int k = 0; k < 9; k++) {
                    values[at + k] += assembly.extraValues()[9 * extra + k];
                }
            }
        }
        constrain();
        cholesky.factorise(matrix);
    }

    /** Solves in place, with negative curvature turned positive, so that −gradient gives a way down. */
    void solve(double[] vector) {
        constraints.project(vector);
        cholesky.solve(vector);
        constraints.project(vector);
    }

    private boolean isFree(long coupling) {
        return coupling >> 32 < mesh.nodeCount();
    }

    private int slotOf(long coupling) {
        return matrix.slot((int) (coupling >> 32), (int) coupling);
    }

    private void widen(BlockMatrix base, long[] added) {
        matrix = base.with(added);
        for (int row = 0; row < mesh.nodeCount(); row++) {
            int target = matrix.rowStart()[row];
            for (int slot = mesh.rowStart()[row]; slot < mesh.rowStart()[row + 1]; slot++) {
                while (matrix.columns()[target] != mesh.columns()[slot]) {
                    target++;
                }
                meshSlots[slot] = target;
            }
        }
        cholesky.analyse(matrix, restPositions);
        analysed = true;
    }

    /** H becomes P H P + k (I − P), where P projects on the free directions. */
    private void constrain() {
        double[] values = matrix.values();
        for (int row = 0; row < matrix.nodeCount(); row++) {
            double[] left = constraints.projector(row);
            int diagonal = 9 * matrix.diagonalSlot(row);
            double stiffness =
                    Math.abs(values[diagonal]) + Math.abs(values[diagonal + 4]) + Math.abs(values[diagonal + 8]);
            for (int slot = matrix.rowStart()[row]; slot < matrix.rowStart()[row + 1]; slot++) {
                double[] right = constraints.projector(matrix.columns()[slot]);
                if (left != null) {
                    multiply(left, 0, values, 9 * slot, 9 * slot);
                }
                if (right != null) {
                    multiply(values, 9 * slot, right, 0, 9 * slot);
                }
            }
            for (int k = 0; left != null && k < 9; k++) {
                values[diagonal + k] += stiffness * ((k % 4 == 0 ? 1 : 0) - left[k]);
            }
        }
    }

    private void multiply(double[] left, int leftAt, double[] right, int rightAt, int target) {
        for (int k = 0; k < 9; k++) {
            int row = leftAt + 3 * (k / 3);
            int column = rightAt + k % 3;
            block[k] =
                    left[row] * right[column] + left[row + 1] * right[column + 3] + left[row + 2] * right[column + 6];
        }
        System.arraycopy(block, 0, matrix.values(), target, 9);
    }
}
