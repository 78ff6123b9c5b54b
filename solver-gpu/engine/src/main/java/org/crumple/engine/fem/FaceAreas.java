package org.crumple.engine.fem;

import java.util.Arrays;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Boundary;

/** Integrals of the shape functions over boundary faces: each node's share of a uniform traction. */
final class FaceAreas {
    private FaceAreas() {}

    /** ∫ Nₐ n dA for each node a of the face, with n the outward normal. Nodes are offset by {@code firstNode}. */
    static Vec3[] of(Boundary.Face face, int firstNode, double[] positions) {
        Vec3[] nodes = Arrays.stream(face.nodes())
                .mapToObj(node -> Vec3.at(positions, firstNode + node))
                .toArray(Vec3[]::new);
        Vec3[] areas = new Vec3[nodes.length];
        Arrays.fill(areas, Vec3.ZERO);
        if (nodes.length == 4) {
            for (int point = 0; point < 4; point++) {
                addQuadrilateralPoint(point, nodes, areas);
            }
        } else {
            for (int edge = 0; edge < 3; edge++) {
                addTrianglePoint(edge, nodes, areas);
            }
        }
        return areas;
    }

    private static void addQuadrilateralPoint(int point, Vec3[] nodes, Vec3[] areas) {
        double xi = Interpolation.cornerSign(point, 0) * Interpolation.GAUSS;
        double eta = Interpolation.cornerSign(point, 1) * Interpolation.GAUSS;
        double[][] slopes = Interpolation.hexahedronDerivatives(xi, eta, -1);
        Vec3 normal = combine(slopes[0], nodes).cross(combine(slopes[1], nodes));
        for (int node = 0; node < 4; node++) {
            areas[node] = areas[node].plus(normal.times(-2 * slopes[2][node]));
        }
    }

    /** The mid-edge rule on a 6-node triangle. There only the edge's own node has a shape function that is not zero. */
    private static void addTrianglePoint(int edge, Vec3[] nodes, Vec3[] areas) {
        int next = (edge + 1) % 3;
        int last = (edge + 2) % 3;
        Vec3 along = nodes[next].minus(nodes[edge]);
        Vec3 across = nodes[3 + next]
                .plus(nodes[3 + last])
                .minus(nodes[3 + edge])
                .times(2)
                .minus(nodes[last])
                .minus(nodes[edge].plus(nodes[next]).times(0.5));
        areas[3 + edge] = along.cross(across).times(1.0 / 6);
    }

    private static Vec3 combine(double[] factors, Vec3[] nodes) {
        Vec3 sum = Vec3.ZERO;
        for (int node = 0; node < nodes.length; node++) {
            sum = sum.plus(nodes[node].times(factors[node]));
        }
        return sum;
    }
}
