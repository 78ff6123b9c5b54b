package org.crumple.meshing;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.crumple.core.mesh.Parent;
import org.crumple.core.mesh.ParentPoint;

/** The determinant of an element's map from its parent shape, which gives its volume and shows whether it is sound. */
final class Jacobians {
    /** The corners that the mid-edge nodes of a ten-node tetrahedron lie between. */
    static final List<List<Integer>> TETRAHEDRON_EDGES =
            List.of(List.of(0, 1), List.of(1, 2), List.of(2, 0), List.of(0, 3), List.of(1, 3), List.of(2, 3));

    private static final Map<Parent, List<ParentPoint>> VOLUME_RULES = new ConcurrentHashMap<>();
    private static final Map<Parent, List<ParentPoint>> RULES = new ConcurrentHashMap<>();

    private Jacobians() {}

    /** The exact signed volume of a solid element. */
    static double volume(double[] coordinates, int[] nodes) {
        double[] positions = fromFirstNode(coordinates, nodes);
        double sum = 0;
        for (ParentPoint point : VOLUME_RULES.computeIfAbsent(Parent.ofSolid(nodes.length), Parent::volumeRule)) {
            sum += point.weight() * point.jacobian(positions);
        }
        return sum;
    }

    /** The least determinant at the points where elements are integrated. */
    static double least(double[] coordinates, int[] nodes) {
        Parent parent = Parent.ofSolid(nodes.length);
        double[] positions = fromFirstNode(coordinates, nodes);
        double least = least(RULES.computeIfAbsent(parent, Parent::rule), positions);
        return parent.isQuadratic()
                ? Math.min(least, least(VOLUME_RULES.computeIfAbsent(parent, Parent::volumeRule), positions))
                : least;
    }

    private static double least(List<ParentPoint> points, double[] positions) {
        double least = Double.POSITIVE_INFINITY;
        for (ParentPoint point : points) {
            least = Math.min(least, point.jacobian(positions));
        }
        return least;
    }

    private static double[] fromFirstNode(double[] coordinates, int[] nodes) {
        double[] positions = new double[3 * nodes.length];
        Arrays.setAll(positions, k -> coordinates[3 * nodes[k / 3] + k % 3] - coordinates[3 * nodes[0] + k % 3]);
        return positions;
    }
}
