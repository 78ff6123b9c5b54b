package org.crumple.meshing;

import java.util.List;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Boundary;
import org.crumple.core.mesh.Mesh;

/** Measures of a mesh that share no code with the mesher. */
final class Quality {
    private static final int[][] NEIGHBOURS = {
        {1, 3, 4}, {2, 0, 5}, {3, 1, 6}, {0, 2, 7}, {7, 5, 0}, {4, 6, 1}, {5, 7, 2}, {6, 4, 3}
    };

    private Quality() {}

    /** The least triple product of unit edges at any corner of a hexahedron: 1 for a brick, negative if inverted. */
    static double scaledJacobian(Mesh mesh) {
        double least = 1;
        for (int[] nodes : mesh.blocks().stream().flatMap(Meshes::elements).toList()) {
            for (int corner = 0; corner < 8; corner++) {
                Vec3 at = mesh.node(nodes[corner]);
                List<Vec3> edges = IntStream.of(NEIGHBOURS[corner])
                        .mapToObj(other -> mesh.node(nodes[other]).minus(at).unit())
                        .toList();
                least = Math.min(least, edges.get(0).cross(edges.get(1)).dot(edges.get(2)));
            }
        }
        return least;
    }

    /** Vertices less edges plus faces of the boundary: 2 for a ball, 0 for a tube, 4 for a closed can. */
    static long eulerNumber(Mesh mesh) {
        int[] triangles = Boundary.of(mesh).triangles();
        return IntStream.of(triangles).distinct().count() - triangles.length / 6;
    }

    /** The volume inside the boundary's flat triangles, by the divergence theorem. */
    static double enclosedVolume(Mesh mesh) {
        int[] corners = Boundary.of(mesh).triangles();
        return IntStream.range(0, corners.length / 3)
                .mapToDouble(at -> mesh.node(corners[3 * at])
                                .cross(mesh.node(corners[3 * at + 1]))
                                .dot(mesh.node(corners[3 * at + 2]))
                        / 6)
                .sum();
    }

    static List<Vec3> set(Mesh mesh, String name) {
        return IntStream.of(mesh.sets().get(name)).mapToObj(mesh::node).toList();
    }
}
