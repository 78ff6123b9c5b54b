package org.crumple.engine.energy;

import java.util.Arrays;
import org.crumple.engine.linalg.BlockMatrix;

/**
 * The gradient and Hessian of a sum of terms. Hessian blocks between nodes of one element go into a matrix whose pattern
 * never changes; those that contact brings are listed beside it.
 */
public final class Assembly {
    private final double[] gradient;
    private final BlockMatrix meshHessian;
    private boolean withHessian;
    private long[] extraCouplings = new long[64];
    private double[] extraValues = new double[9 * 64];
    private int extraCount;

    /** The matrix covers the bodies' nodes; the tools' make up the rest of {@code nodeCount}. */
    public Assembly(int nodeCount, BlockMatrix meshHessian) {
        this.gradient = new double[3 * nodeCount];
        this.meshHessian = meshHessian;
    }

    public void clear(boolean hessianWanted) {
        withHessian = hessianWanted;
        Arrays.fill(gradient, 0);
        if (hessianWanted) {
            Arrays.fill(meshHessian.values(), 0);
            extraCount = 0;
        }
    }

    public boolean wantsHessian() {
        return withHessian;
    }

    public double[] gradient() {
        return gradient;
    }

    public BlockMatrix meshHessian() {
        return meshHessian;
    }

    public int extraCount() {
        return extraCount;
    }

    /** As packed by {@link BlockMatrix#coupling}. Either node may be a tool's, and couplings may repeat. */
    public long extraCoupling(int index) {
        return extraCouplings[index];
    }

    /** Nine values for each extra coupling, by rows. */
    public double[] extraValues() {
        return extraValues;
    }

    /** Adds a multiple of the identity to a node's diagonal block. */
    public void addDiagonal(int node, double stiffness) {
        boolean inMesh = node < meshHessian.nodeCount();
        int at = 9 * (inMesh ? meshHessian.diagonalSlot(node) : newExtra(node, node));
        double[] values = inMesh ? meshHessian.values() : extraValues;
        for (int axis = 0; axis < 3; axis++) {
            values[at + 4 * axis] += stiffness;
        }
    }

    /** Adds a term of up to four distinct nodes. */
    public void add(Stencil stencil) {
        for (int a = 0; a < stencil.size; a++) {
            for (int axis = 0; axis < 3; axis++) {
                gradient[3 * stencil.nodes[a] + axis] += stencil.gradient[3 * a + axis];
            }
            for (int b = 0; withHessian && b < stencil.size; b++) {
                if (stencil.nodes[b] <= stencil.nodes[a]) {
                    addBlock(stencil, a, b);
                }
            }
        }
    }

    private void addBlock(Stencil stencil, int a, int b) {
        int row = stencil.nodes[a];
        int slot = row < meshHessian.nodeCount() ? meshHessian.slot(row, stencil.nodes[b]) : -1;
        int at = 9 * (slot >= 0 ? slot : newExtra(row, stencil.nodes[b]));
        double[] values = slot >= 0 ? meshHessian.values() : extraValues;
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                values[at + 3 * i + j] += stencil.hessian[Stencil.WIDTH * (3 * a + i) + 3 * b + j];
            }
        }
    }

    private int newExtra(int row, int column) {
        if (extraCount == extraCouplings.length) {
            extraCouplings = Arrays.copyOf(extraCouplings, 2 * extraCount);
            extraValues = Arrays.copyOf(extraValues, 18 * extraCount);
        }
        extraCouplings[extraCount] = BlockMatrix.coupling(row, column);
        Arrays.fill(extraValues, 9 * extraCount, 9 * extraCount + 9, 0);
        return extraCount++;
    }

    /** Adds the Hessian times a vector over all nodes to {@code sum}. */
    public void multiplyAdd(double[] vector, double[] sum) {
        meshHessian.multiplyAdd(vector, sum);
        for (int extra = 0; extra < extraCount; extra++) {
            int row = (int) (extraCouplings[extra] >> 32);
            int column = (int) extraCouplings[extra];
            for (int k = 0; k < 9; k++) {
                sum[3 * row + k / 3] += extraValues[9 * extra + k] * vector[3 * column + k % 3];
                if (column != row) {
                    sum[3 * column + k % 3] += extraValues[9 * extra + k] * vector[3 * row + k / 3];
                }
            }
        }
    }
}
