package org.crumple.engine.explicit.solid;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Parent;
import org.crumple.core.mesh.ParentPoint;

/** Measures each kind of element from its most regular shape, so that the bound on its frequency favours no direction. */
final class RegularSolids {
    private static final int POWER_ITERATIONS = 300;
    private static final Map<Parent, ParentPoints> KNOWN = new ConcurrentHashMap<>();

    private RegularSolids() {}

    static ParentPoints of(Parent parent) {
        return KNOWN.computeIfAbsent(parent, RegularSolids::measure);
    }

    private static ParentPoints measure(Parent parent) {
        double[] shape = shape(parent);
        List<ParentPoint> rule = parent.rule();
        double[] weights = new double[rule.size()];
        double[][] slopes = new double[3 * rule.size()][parent.nodeCount()];
        for (int index = 0; index < weights.length; index++) {
            ParentPoint point = rule.get(index);
            weights[index] = point.weight() * point.jacobian(shape);
            for (int parentAxis = 0; parentAxis < 3; parentAxis++) {
                Vec3 dual = point.dual(shape, parentAxis);
                for (int axis = 0; axis < 3; axis++) {
                    for (int node = 0; node < parent.nodeCount(); node++) {
                        slopes[3 * index + axis][node] += dual.component(axis) * point.derivatives()[parentAxis][node];
                    }
                }
            }
        }
        return new ParentPoints(slopes, weights, frequency(parent, slopes, weights));
    }

    /** From the largest eigenvalues, against the lumped masses, of the squared gradient and the squared divergence. */
    private static Frequency frequency(Parent parent, double[][] slopes, double[] weights) {
        int count = parent.nodeCount();
        double volume = Arrays.stream(weights).sum();
        double[][] gradients = new double[slopes.length][count];
        double[][] divergences = new double[weights.length][3 * count];
        for (int row = 0; row < slopes.length; row++) {
            for (int node = 0; node < count; node++) {
                gradients[row][node] =
                        slopes[row][node] * Math.sqrt(weights[row / 3] / (volume * parent.massShare(node)));
            }
            System.arraycopy(gradients[row], 0, divergences[row / 3], row % 3 * count, count);
        }
        double gradient = largestEigenvalue(gradients);
        return new Frequency(gradient, largestEigenvalue(divergences), gradient);
    }

    /** Of AᵀA, by power iteration. */
    private static double largestEigenvalue(double[][] rows) {
        double[] mode = new SplittableRandom(1).doubles(rows[0].length, -1, 1).toArray();
        double length = 1;
        for (int iteration = 0; iteration < POWER_ITERATIONS; iteration++) {
            double[] next = new double[mode.length];
            for (double[] row : rows) {
                double factor = dot(row, mode) / length;
                for (int k = 0; k < next.length; k++) {
                    next[k] += factor * row[k];
                }
            }
            mode = next;
            length = Math.sqrt(dot(mode, mode));
        }
        return length;
    }

    private static double dot(double[] left, double[] right) {
        double sum = 0;
        for (int k = 0; k < left.length; k++) {
            sum += left[k] * right[k];
        }
        return sum;
    }

    /** x, y and z of each node of an element whose edges are all alike. */
    private static double[] shape(Parent parent) {
        double root = Math.sqrt(3);
        return switch (parent) {
            case TETRAHEDRON4 -> new double[] {1, 1, 1, -1, 1, -1, 1, -1, -1, -1, -1, 1};
            case TETRAHEDRON10 ->
                new double[] {
                    1, 1, 1, -1, 1, -1, 1, -1, -1, -1, -1, 1, 0, 1, 0, 0, 0, -1, 1, 0, 0, 0, 0, 1, -1, 0, 0, 0, -1, 0
                };
            case PYRAMID5 -> new double[] {-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0, 0, 0, Math.sqrt(2)};
            case WEDGE6 -> new double[] {-1, 0, 0, 1, 0, 0, 0, root, 0, -1, 0, 2, 1, 0, 2, 0, root, 2};
            case HEXAHEDRON8, HEXAHEDRON20 ->
                IntStream.range(0, 3 * parent.nodeCount())
                        .mapToDouble(k -> Parent.cubeCoordinate(k / 3, k % 3))
                        .toArray();
            case TRIANGLE3, TRIANGLE6, QUADRILATERAL4, QUADRILATERAL8 ->
                throw new IllegalArgumentException("A face is not a solid.");
        };
    }
}
