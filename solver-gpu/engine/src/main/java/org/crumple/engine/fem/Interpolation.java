package org.crumple.engine.fem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.crumple.core.math.Vec3;

/** Shape functions and integration rules on the parent elements. */
final class Interpolation {
    static final double GAUSS = 1 / Math.sqrt(3);

    /** ξ, η and ζ of a hexahedron's nodes. */
    private static final int[][] CORNERS = {
        {-1, -1, -1}, {1, -1, -1}, {1, 1, -1}, {-1, 1, -1}, {-1, -1, 1}, {1, -1, 1}, {1, 1, 1}, {-1, 1, 1}
    };

    private static final int[][] TET_EDGES = {{0, 1}, {1, 2}, {2, 0}, {0, 3}, {1, 3}, {2, 3}};

    private Interpolation() {}

    /** An integration point: its weight, and the derivatives of each shape function along the three parent axes. */
    record Point(double weight, double[][] derivatives) {
        /** The determinant of the map from the parent element, for x, y and z of each node in turn. */
        double jacobian(double[] positions) {
            double sum = 0;
            for (int axis = 0; axis < 3; axis++) {
                int next = (axis + 1) % 3;
                int last = (axis + 2) % 3;
                sum += tangent(positions, 0, axis)
                        * (tangent(positions, 1, next) * tangent(positions, 2, last)
                                - tangent(positions, 1, last) * tangent(positions, 2, next));
            }
            return sum;
        }

        Vec3 tangent(double[] positions, int parentAxis) {
            return new Vec3(
                    tangent(positions, parentAxis, 0),
                    tangent(positions, parentAxis, 1),
                    tangent(positions, parentAxis, 2));
        }

        double tangent(double[] positions, int parentAxis, int axis) {
            double[] slopes = derivatives[parentAxis];
            double sum = 0;
            for (int node = 0; node < slopes.length; node++) {
                sum += slopes[node] * positions[3 * node + axis];
            }
            return sum;
        }
    }

    static int cornerSign(int node, int parentAxis) {
        return CORNERS[node][parentAxis];
    }

    static double[][] hexahedronDerivatives(double xi, double eta, double zeta) {
        double[][] derivatives = new double[3][8];
        for (int node = 0; node < 8; node++) {
            int[] sign = CORNERS[node];
            derivatives[0][node] = sign[0] * (1 + sign[1] * eta) * (1 + sign[2] * zeta) / 8;
            derivatives[1][node] = sign[1] * (1 + sign[0] * xi) * (1 + sign[2] * zeta) / 8;
            derivatives[2][node] = sign[2] * (1 + sign[0] * xi) * (1 + sign[1] * eta) / 8;
        }
        return derivatives;
    }

    /** 2x2x2 Gauss points, each next to the node of its number. */
    static List<Point> hexahedronRule() {
        return Arrays.stream(CORNERS)
                .map(sign -> new Point(1, hexahedronDerivatives(sign[0] * GAUSS, sign[1] * GAUSS, sign[2] * GAUSS)))
                .toList();
    }

    /** The four-point rule of degree two, on the 10-node tetrahedron. */
    static List<Point> tetrahedronRule() {
        double far = (5 - Math.sqrt(5)) / 20;
        List<Point> points = new ArrayList<>();
        for (int nearest = 0; nearest < 4; nearest++) {
            double[] barycentric = {far, far, far, far};
            barycentric[nearest] = 1 - 3 * far;
            points.add(new Point(1.0 / 24, tetrahedronDerivatives(barycentric)));
        }
        return points;
    }

    private static double[][] tetrahedronDerivatives(double[] barycentric) {
        double[][] derivatives = new double[3][10];
        for (int axis = 0; axis < 3; axis++) {
            double[] slope = {-1, 0, 0, 0};
            slope[axis + 1] = 1;
            for (int corner = 0; corner < 4; corner++) {
                derivatives[axis][corner] = (4 * barycentric[corner] - 1) * slope[corner];
            }
            for (int edge = 0; edge < 6; edge++) {
                int from = TET_EDGES[edge][0];
                int to = TET_EDGES[edge][1];
                derivatives[axis][4 + edge] = 4 * (barycentric[from] * slope[to] + barycentric[to] * slope[from]);
            }
        }
        return derivatives;
    }
}
