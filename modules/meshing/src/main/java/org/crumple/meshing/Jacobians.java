package org.crumple.meshing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.crumple.core.math.Vec3;

/** The determinant of an element's map from its parent shape, which gives its volume and shows whether it is sound. */
final class Jacobians {
    private static final int[][] HEXAHEDRON_CORNERS = {
        {-1, -1, -1}, {1, -1, -1}, {1, 1, -1}, {-1, 1, -1}, {-1, -1, 1}, {1, -1, 1}, {1, 1, 1}, {-1, 1, 1}
    };

    /** The corners that the mid-edge nodes of a ten-node tetrahedron lie between. */
    static final List<List<Integer>> TETRAHEDRON_EDGES =
            List.of(List.of(0, 1), List.of(1, 2), List.of(2, 0), List.of(0, 3), List.of(1, 3), List.of(2, 3));

    /** The gradients of a tetrahedron's barycentric coordinates. */
    private static final List<Vec3> BARYCENTRIC = List.of(new Vec3(-1, -1, -1), Vec3.X, Vec3.Y, Vec3.Z);

    private static final List<Sample> TET4 = List.of(new Sample(1.0 / 6, BARYCENTRIC));
    private static final List<Sample> TET10 = quadraticTetrahedron();
    private static final List<Sample> HEX8 = hexahedron();

    /** A quadrature point, with the gradient of each shape function there. */
    private record Sample(double weight, List<Vec3> gradients) {
        double determinant(double[] coordinates, int[] nodes) {
            Vec3 origin = Vec3.at(coordinates, nodes[0]);
            Vec3 first = Vec3.ZERO;
            Vec3 second = Vec3.ZERO;
            Vec3 third = Vec3.ZERO;
            for (int local = 1; local < nodes.length; local++) {
                Vec3 position = Vec3.at(coordinates, nodes[local]).minus(origin);
                Vec3 gradient = gradients.get(local);
                first = first.plus(position.times(gradient.x()));
                second = second.plus(position.times(gradient.y()));
                third = third.plus(position.times(gradient.z()));
            }
            return first.cross(second).dot(third);
        }
    }

    private Jacobians() {}

    /** The exact signed volume of an element with 4, 8 or 10 nodes. */
    static double volume(double[] coordinates, int[] nodes) {
        return samples(nodes).stream()
                .mapToDouble(sample -> sample.weight() * sample.determinant(coordinates, nodes))
                .sum();
    }

    /** The least determinant at the points where elements are integrated. */
    static double least(double[] coordinates, int[] nodes) {
        return samples(nodes).stream()
                .mapToDouble(sample -> sample.determinant(coordinates, nodes))
                .min()
                .orElseThrow();
    }

    private static List<Sample> samples(int[] nodes) {
        return nodes.length == 4 ? TET4 : nodes.length == 10 ? TET10 : HEX8;
    }

    private static List<Sample> hexahedron() {
        double gauss = 1 / Math.sqrt(3);
        List<Sample> samples = new ArrayList<>();
        for (int[] point : HEXAHEDRON_CORNERS) {
            List<Vec3> gradients = new ArrayList<>();
            for (int[] corner : HEXAHEDRON_CORNERS) {
                double x = 1 + gauss * point[0] * corner[0];
                double y = 1 + gauss * point[1] * corner[1];
                double z = 1 + gauss * point[2] * corner[2];
                gradients.add(new Vec3(corner[0] * y * z, corner[1] * z * x, corner[2] * x * y).times(0.125));
            }
            samples.add(new Sample(1, gradients));
        }
        return samples;
    }

    /** The five-point rule, exact for the cubic determinant; and the four Gauss points, which are only looked at. */
    private static List<Sample> quadraticTetrahedron() {
        List<Sample> samples = new ArrayList<>();
        samples.add(new Sample(-2.0 / 15, quadraticGradients(0, 0.25)));
        for (int corner = 0; corner < 4; corner++) {
            samples.add(new Sample(3.0 / 40, quadraticGradients(corner, 0.5)));
            samples.add(new Sample(0, quadraticGradients(corner, (5 + 3 * Math.sqrt(5)) / 20)));
        }
        return samples;
    }

    /** At the point with this barycentric coordinate for one corner, and equal ones for the rest. */
    private static List<Vec3> quadraticGradients(int near, double coordinate) {
        double[] at = new double[4];
        Arrays.fill(at, (1 - coordinate) / 3);
        at[near] = coordinate;
        List<Vec3> gradients = new ArrayList<>();
        for (int corner = 0; corner < 4; corner++) {
            gradients.add(BARYCENTRIC.get(corner).times(4 * at[corner] - 1));
        }
        for (List<Integer> edge : TETRAHEDRON_EDGES) {
            int from = edge.getFirst();
            int to = edge.getLast();
            gradients.add(BARYCENTRIC
                    .get(from)
                    .times(4 * at[to])
                    .plus(BARYCENTRIC.get(to).times(4 * at[from])));
        }
        return gradients;
    }
}
