package org.crumple.engine.fem;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.crumple.engine.energy.Assembly;
import org.crumple.engine.energy.Barrier;
import org.crumple.engine.energy.EnergyTerm;
import org.crumple.engine.energy.Stencil;

/**
 * Keeps the Jacobian positive at every corner of every hexahedron, where no integration point would notice a collapse.
 * It acts only on a corner that has lost all but {@link #RANGE} of its volume.
 */
final class CornerBarrier implements EnergyTerm {
    private static final double RANGE = 0.02;

    /** The share of a corner's volume that one move must leave. */
    private static final double KEEP = 0.1;

    /** Each node of a hexahedron, then its three neighbours in right-handed order. */
    private static final int[][] CORNERS = {
        {0, 1, 3, 4}, {1, 2, 0, 5}, {2, 3, 1, 6}, {3, 0, 2, 7}, {4, 7, 5, 0}, {5, 4, 6, 1}, {6, 5, 7, 2}, {7, 6, 4, 3}
    };

    private final List<Elements> blocks;
    private final double[] rest;
    private final int[] nodes;
    private final double[] inverseRestJacobians;
    private final double[] stiffnesses;
    private final double[] edges = new double[9];
    private final double[] slope = new double[Stencil.WIDTH];
    private final Stencil stencil = new Stencil();

    CornerBarrier(List<Elements> blocks, double[] rest) {
        this.blocks =
                blocks.stream().filter(block -> block.table.nodeCount == 8).toList();
        this.rest = rest;
        IntStream.Builder cornerNodes = IntStream.builder();
        DoubleStream.Builder cornerStiffnesses = DoubleStream.builder();
        for (Elements elements : this.blocks) {
            for (int element = 0; element < elements.count; element++) {
                for (int[] corner : CORNERS) {
                    for (int local : corner) {
                        cornerNodes.add(elements.nodes[8 * element + local]);
                    }
                    cornerStiffnesses.add(elements.law.youngsModulus() * elements.volume(element) / 8);
                }
            }
        }
        nodes = cornerNodes.build().toArray();
        stiffnesses = cornerStiffnesses.build().toArray();
        inverseRestJacobians = new double[stiffnesses.length];
        chooseCorners();
    }

    /** Leaves out the corners that were drawn flat, and those of deleted elements. */
    void chooseCorners() {
        int corner = 0;
        for (Elements elements : blocks) {
            for (int k = 0; k < 8 * elements.count; k++, corner++) {
                double jacobian = elements.isDeleted(k / 8) ? 0 : jacobian(corner, rest, rest, 0);
                inverseRestJacobians[corner] = jacobian > 0 ? 1 / jacobian : 0;
            }
        }
    }

    @Override
    public double evaluate(double[] positions, Assembly assembly) {
        double energy = 0;
        for (int corner = 0; corner < stiffnesses.length; corner++) {
            double ratio = jacobian(corner, positions, positions, 0) * inverseRestJacobians[corner];
            if (ratio < RANGE && inverseRestJacobians[corner] > 0) {
                energy += stiffnesses[corner] * Barrier.value(ratio, RANGE);
                addDerivatives(corner, ratio, assembly);
            }
        }
        return energy;
    }

    private void addDerivatives(int corner, double ratio, Assembly assembly) {
        stencil.clear(4, assembly.wantsHessian());
        System.arraycopy(nodes, 4 * corner, stencil.nodes, 0, 4);
        double push = stiffnesses[corner] * Barrier.push(ratio, RANGE);
        Arrays.fill(slope, 0);
        // The triple product is Σ ± e₀ᵢ e₁ⱼ e₂ₖ over the permutations ijk.
        for (int edge = 0; edge < 3; edge++) {
            int next = (edge + 1) % 3;
            int last = (edge + 2) % 3;
            for (int i = 0; i < 3; i++) {
                for (int turn = 1; turn <= 2; turn++) {
                    int j = (i + turn) % 3;
                    double cofactor = (3 - 2 * turn) * edges[3 * last + 3 - i - j] * inverseRestJacobians[corner];
                    slope[3 + 3 * edge + i] += cofactor * edges[3 * next + j];
                    slope[i] -= cofactor * edges[3 * next + j];
                    addMixed(3 + 3 * edge + i, 3 + 3 * next + j, -push * cofactor);
                    addMixed(i, 3 + 3 * next + j, push * cofactor);
                    addMixed(3 + 3 * edge + i, j, push * cofactor);
                    addMixed(i, j, -push * cofactor);
                }
            }
        }
        stencil.addToGradient(-push, slope);
        stencil.addDyad(stiffnesses[corner] * Barrier.curvature(ratio, RANGE), slope, slope);
        assembly.add(stencil);
    }

    private void addMixed(int row, int column, double value) {
        stencil.hessian[Stencil.WIDTH * row + column] += value;
        stencil.hessian[Stencil.WIDTH * column + row] += value;
    }

    @Override
    public double safeFraction(double[] positions, double[] move) {
        double fraction = 1;
        for (int corner = 0; corner < stiffnesses.length; corner++) {
            if (jacobian(corner, positions, move, fraction) * inverseRestJacobians[corner] < RANGE
                    && inverseRestJacobians[corner] > 0) {
                double least = KEEP * jacobian(corner, positions, move, 0);
                while (fraction > 0 && jacobian(corner, positions, move, fraction) < least) {
                    fraction *= 0.8;
                    fraction = fraction < 1e-12 ? 0 : fraction;
                }
            }
        }
        return fraction;
    }

    /** The triple product of a corner's edges, at a fraction of a move. Leaves the edges in {@link #edges}. */
    private double jacobian(int corner, double[] positions, double[] move, double fraction) {
        int origin = 3 * nodes[4 * corner];
        for (int edge = 0; edge < 3; edge++) {
            int end = 3 * nodes[4 * corner + 1 + edge];
            for (int axis = 0; axis < 3; axis++) {
                edges[3 * edge + axis] = positions[end + axis]
                        - positions[origin + axis]
                        + fraction * (move[end + axis] - move[origin + axis]);
            }
        }
        return edges[0] * (edges[4] * edges[8] - edges[5] * edges[7])
                + edges[1] * (edges[5] * edges[6] - edges[3] * edges[8])
                + edges[2] * (edges[3] * edges[7] - edges[4] * edges[6]);
    }
}
