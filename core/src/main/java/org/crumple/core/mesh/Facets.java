package org.crumple.core.mesh;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;

/**
 * The triangles of some faces, and where they join smoothly. Triangle t has corners 3t to 3t + 2, and an edge is
 * numbered like the corner that it starts from.
 *
 * @param nodes the node at each corner
 * @param faces the face that each triangle is a piece of
 * @param twins for each edge, the same edge in the triangle that smoothly continues it; -1 on a crease
 */
public record Facets(int[] nodes, int[] faces, int[] twins) {
    /** Faces at more than 37 degrees to each other meet in a crease. Stored sets depend on this. */
    private static final double CREASE_COSINE = 0.8;

    public static Facets of(double[] coordinates, Boundary boundary) {
        List<Boundary.Face> all = boundary.faces();
        int[] nodes = boundary.triangles();
        int[] faces = new int[nodes.length / 3];
        for (int face = 0, triangle = 0; face < all.size(); face++) {
            int count = all.get(face).triangles().length / 3;
            Arrays.fill(faces, triangle, triangle + count, face);
            triangle += count;
        }
        Facets facets = new Facets(nodes, faces, new int[nodes.length]);
        facets.findTwins(coordinates);
        return facets;
    }

    /** The corner that follows another round its triangle. */
    public static int next(int corner) {
        return corner % 3 == 2 ? corner - 2 : corner + 1;
    }

    public Vec3 corner(double[] coordinates, int corner) {
        return Vec3.at(coordinates, nodes[corner]);
    }

    /** Points outwards, and is as long as twice the triangle's area. */
    public Vec3 normal(double[] coordinates, int triangle) {
        Vec3 first = corner(coordinates, 3 * triangle);
        return corner(coordinates, 3 * triangle + 1)
                .minus(first)
                .cross(corner(coordinates, 3 * triangle + 2).minus(first));
    }

    private void findTwins(double[] coordinates) {
        // The corners at each node, as linked lists.
        int[] latest = new int[coordinates.length / 3];
        int[] earlier = new int[nodes.length];
        Arrays.fill(latest, -1);
        for (int corner = 0; corner < nodes.length; corner++) {
            earlier[corner] = latest[nodes[corner]];
            latest[nodes[corner]] = corner;
        }
        double[] normals = new double[nodes.length];
        IntStream.range(0, faces.length)
                .forEach(triangle -> normal(coordinates, triangle).unit().store(normals, triangle));
        for (int edge = 0; edge < nodes.length; edge++) {
            int twin = latest[nodes[next(edge)]];
            while (twin >= 0 && !(nodes[next(twin)] == nodes[edge] && smooth(normals, edge / 3, twin / 3))) {
                twin = earlier[twin];
            }
            twins[edge] = twin;
        }
    }

    private boolean smooth(double[] normals, int first, int second) {
        return faces[first] == faces[second] || Vec3.at(normals, first).dot(Vec3.at(normals, second)) > CREASE_COSINE;
    }
}
