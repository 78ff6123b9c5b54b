package org.crumple.engine.fem;

import org.crumple.material.law.MaterialPoint;

/**
 * One thread's workspace for one element at a time, and the chain rule from strain measures to nodes.
 *
 * <p>A vector over the element's nodes lists all x, then all y, then all z, each padded to the table's stride.
 */
final class ElementScratch {
    private static final int MOST_DYADS = EnhancedModes.MODES + EnhancedModes.TERMS;

    final MaterialPoint point = new MaterialPoint();

    /** x, y and z of each node in turn, from the first node. */
    final double[] positions;

    final double[] strains;

    /** The derivative of the element's energy with respect to each strain measure. */
    final double[] stresses;

    /** Its second derivative: a square block for each group of measures, which couple only within their group. */
    final double[] moduli;

    /** The length of a vector over the nodes. */
    final int width;

    final double[] gradient;
    final double[] hessian;

    private final StrainTable table;
    private final int groupSize;
    private final double[] dots;
    private final double[] geometric;
    private final double[] strainGradients;
    private final double[] stressGradients;
    private int dyadCount;

    ElementScratch(StrainTable table, int groupSize) {
        this.table = table;
        this.groupSize = groupSize;
        width = 3 * table.stride;
        positions = new double[3 * table.nodeCount];
        strains = new double[SmallProducts.padded(table.size)];
        stresses = new double[table.size];
        moduli = new double[table.size * groupSize];
        gradient = new double[width];
        hessian = new double[width * width];
        dots = new double[table.pairCount()];
        geometric = new double[table.formLength];
        strainGradients = new double[(table.size + MOST_DYADS) * width];
        stressGradients = new double[strainGradients.length];
    }

    /** Loads an element and measures its strains. */
    void gather(double[] allPositions, int[] nodes, int element) {
        int first = element * table.nodeCount;
        for (int a = 0, pair = 0; a < table.nodeCount; a++) {
            for (int axis = 0; axis < 3; axis++) {
                positions[3 * a + axis] =
                        allPositions[3 * nodes[first + a] + axis] - allPositions[3 * nodes[first] + axis];
            }
            for (int b = 0; b <= a; b++) {
                dots[pair++] = positions[3 * a] * positions[3 * b]
                        + positions[3 * a + 1] * positions[3 * b + 1]
                        + positions[3 * a + 2] * positions[3 * b + 2];
            }
        }
        SmallProducts.combine(dots, 0, dots.length, table.byNodePair, strains.length, strains, 0);
    }

    /** Sets the gradient from the stresses: (Σ stress · M) x. The sum is also the geometric stiffness. */
    void findGradient() {
        SmallProducts.combine(stresses, 0, table.size, table.forms, table.formLength, geometric, 0);
        SmallProducts.timesPositions(geometric, 0, table.nodeCount, table.stride, positions, gradient, 0);
    }

    /** Finds each measure's gradient M x, which {@link #toNodes} and {@link #finishHessian} need. */
    void startHessian() {
        dyadCount = 0;
        for (int measure = 0; measure < table.size; measure++) {
            SmallProducts.timesPositions(
                    table.forms,
                    measure * table.formLength,
                    table.nodeCount,
                    table.stride,
                    positions,
                    strainGradients,
                    measure * width);
        }
    }

    /** Turns a derivative with respect to the strain measures into one with respect to the nodes. */
    void toNodes(double[] byStrain, double[] byNode) {
        SmallProducts.combine(byStrain, 0, table.size, strainGradients, width, byNode, 0);
    }

    /** Adds factor · v vᵀ to the Hessian under construction. */
    void addDyad(double factor, double[] vector) {
        int at = (table.size + dyadCount++) * width;
        for (int k = 0; k < width; k++) {
            strainGradients[at + k] = vector[k];
            stressGradients[at + k] = factor * vector[k];
        }
    }

    /** Sets the Hessian to BᵀDB, plus the dyads, plus the geometric stiffness. */
    void finishHessian() {
        for (int first = 0; first < table.size; first += groupSize) {
            SmallProducts.transposeTimes(
                    moduli,
                    first * groupSize,
                    groupSize,
                    groupSize,
                    groupSize,
                    strainGradients,
                    first * width,
                    width,
                    stressGradients);
        }
        SmallProducts.transposeTimes(
                strainGradients, 0, width, width, table.size + dyadCount, stressGradients, 0, width, hessian);
        for (int axis = 0; axis < 3; axis++) {
            int corner = axis * table.stride * (width + 1);
            for (int a = 0; a < table.nodeCount; a++) {
                for (int b = 0; b < table.nodeCount; b++) {
                    hessian[corner + a * width + b] += geometric[a * table.stride + b];
                }
            }
        }
    }
}
