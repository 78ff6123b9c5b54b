package org.crumple.engine.fem;

import java.util.ArrayList;
import java.util.List;
import org.crumple.core.mesh.ParentPoint;

/**
 * The strain measures of an element type. Each is a quadratic form of the nodes' positions, s = ½ Σ Mₐᵦ xₐ·xᵦ, whose
 * matrix M is the same for every element. A metric component is one; so is any assumed strain.
 */
final class StrainTable {
    final int nodeCount;
    final int size;

    /** The length of a row of M: the node count, padded to whole vectors. */
    final int stride;

    /** The length of a whole M, padded. */
    final int formLength;

    /** M of each measure in turn. */
    final double[] forms;

    /** For each pair of nodes b ≤ a in turn, the factor of xₐ·xᵦ in each measure; each row is padded. */
    final double[] byNodePair;

    /** One quadratic form under construction. */
    static final class Form {
        private final double[][] matrix;

        Form(int nodeCount) {
            matrix = new double[nodeCount][nodeCount];
        }

        /** Adds factor · (Σ leftₐ xₐ)·(Σ rightₐ xₐ). */
        Form addDot(double factor, double[] left, double[] right) {
            for (int a = 0; a < left.length; a++) {
                for (int b = 0; b < left.length; b++) {
                    matrix[a][b] += factor * (left[a] * right[b] + right[a] * left[b]);
                }
            }
            return this;
        }
    }

    StrainTable(List<Form> measures) {
        nodeCount = measures.getFirst().matrix.length;
        size = measures.size();
        stride = Math.ceilDiv(nodeCount, 8) * 8;
        formLength = SmallProducts.padded(nodeCount * stride);
        forms = new double[size * formLength];
        byNodePair = new double[pairCount() * SmallProducts.padded(size)];
        for (int measure = 0; measure < size; measure++) {
            double[][] matrix = measures.get(measure).matrix;
            for (int a = 0, pair = 0; a < nodeCount; a++) {
                System.arraycopy(matrix[a], 0, forms, measure * formLength + a * stride, nodeCount);
                for (int b = 0; b <= a; b++, pair++) {
                    byNodePair[pair * SmallProducts.padded(size) + measure] = a == b ? matrix[a][b] / 2 : matrix[a][b];
                }
            }
        }
    }

    /** The six components of the metric at each point in turn. */
    static StrainTable ofMetrics(List<ParentPoint> rule) {
        List<Form> forms = new ArrayList<>();
        for (ParentPoint point : rule) {
            double[][] slopes = point.derivatives();
            for (int[] axes : Metrics.AXES) {
                forms.add(new Form(slopes[0].length).addDot(1, slopes[axes[0]], slopes[axes[1]]));
            }
        }
        return new StrainTable(forms);
    }

    int pairCount() {
        return nodeCount * (nodeCount + 1) / 2;
    }
}
