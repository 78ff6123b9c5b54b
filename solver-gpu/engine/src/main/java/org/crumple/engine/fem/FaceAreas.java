package org.crumple.engine.fem;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Boundary;
import org.crumple.core.mesh.Mesh;
import org.crumple.core.mesh.Parent;
import org.crumple.core.mesh.ParentPoint;

/** Integrals of the shape functions over boundary faces: each node's share of a uniform traction. For one thread. */
public final class FaceAreas {
    private static final int MOST_NODES = 8;
    private static final Map<Integer, List<ParentPoint>> RULES = Stream.of(3, 4, 6, 8)
            .collect(Collectors.toUnmodifiableMap(
                    count -> count, count -> Parent.ofFace(count).rule()));

    private final double[] corners = new double[3 * MOST_NODES];
    private final double[] tangents = new double[6];

    /** ∫ Nₐ n dA for each node a of the face in hand, with n the outward normal. */
    private final double[] areas = new double[3 * MOST_NODES];

    /**
     * Each node's share of a force that is spread evenly over the faces that a set spans, or else over its nodes. The
     * corners of an 8-node face take negative shares.
     */
    public static double[] shares(Mesh mesh, int[] set) {
        double[] shares = new double[mesh.nodeCount()];
        List<Boundary.Face> faces = Boundary.of(mesh).within(set);
        FaceAreas integrals = new FaceAreas();
        for (Boundary.Face face : faces) {
            int[] nodes = face.nodes();
            integrals.integrate(nodes, 0, mesh.coordinates());
            Vec3 outwards = Vec3.at(integrals.areas, nodes.length - 1);
            for (int k = 0; k < nodes.length; k++) {
                Vec3 area = Vec3.at(integrals.areas, k);
                shares[nodes[k]] += Math.copySign(area.length(), area.dot(outwards));
            }
        }
        if (faces.isEmpty()) {
            Arrays.stream(set).forEach(node -> shares[node] = 1);
        }
        double total = Arrays.stream(shares).sum();
        return Arrays.stream(shares).map(share -> share / total).toArray();
    }

    /** Adds the nodal forces of a pressure on a face, whose nodes are offset by {@code firstNode}. */
    public void press(int[] face, int firstNode, double pressure, double[] positions, double[] forces) {
        integrate(face, firstNode, positions);
        for (int k = 0; k < 3 * face.length; k++) {
            forces[3 * (firstNode + face[k / 3]) + k % 3] -= pressure * areas[k];
        }
    }

    private void integrate(int[] face, int firstNode, double[] positions) {
        for (int k = 0; k < 3 * face.length; k++) {
            corners[k] =
                    positions[3 * (firstNode + face[k / 3]) + k % 3] - positions[3 * (firstNode + face[0]) + k % 3];
            areas[k] = 0;
        }
        List<ParentPoint> rule = RULES.getOrDefault(face.length, List.of());
        for (int index = 0; index < rule.size(); index++) {
            ParentPoint point = rule.get(index);
            for (int k = 0; k < 6; k++) {
                tangents[k] = point.tangent(corners, k / 3, k % 3);
            }
            for (int axis = 0; axis < 3; axis++) {
                int next = (axis + 1) % 3;
                int last = (axis + 2) % 3;
                double area =
                        point.weight() * (tangents[next] * tangents[3 + last] - tangents[last] * tangents[3 + next]);
                for (int node = 0; node < face.length; node++) {
                    areas[3 * node + axis] += area * point.values()[node];
                }
            }
        }
    }
}
