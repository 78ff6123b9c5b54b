package org.crumple.render;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crumple.core.mesh.Boundary;
import org.crumple.core.mesh.Facets;

/**
 * The triangles, vertices and lines of a mesh's outside. They are found once, from the undeformed mesh, which tells the
 * part's own edges from folds. Each shape that the mesh then takes costs only its positions and normals.
 */
public final class Skin {
    private final int[] faces;
    private final int[] corners;
    private final int[] edges;
    private final int[] nodeOfVertex;

    private Skin(Facets facets, int smoothLine) {
        int[] twins = facets.twins();
        faces = facets.faces();
        edges = new int[twins.length];
        Arrays.setAll(
                edges,
                edge -> twins[edge] < 0
                        ? Surface.CREASE
                        : faces[edge / 3] == faces[twins[edge] / 3] ? Surface.NO_LINE : smoothLine);
        corners = new int[twins.length];
        Arrays.fill(corners, -1);
        IntStream.Builder nodes = IntStream.builder();
        int vertex = 0;
        for (int corner = 0; corner < corners.length; corner++) {
            if (corners[corner] < 0) {
                nodes.add(facets.nodes()[corner]);
                shareRoundNode(twins, corner, vertex++);
            }
        }
        nodeOfVertex = nodes.build().toArray();
    }

    static Skin of(double[] undeformed, Boundary outside) {
        return new Skin(Facets.of(undeformed, outside), Surface.MESH_LINE);
    }

    /** Of faces that are not those of elements, and so show only their creases. */
    public static Skin unmeshed(double[] vertices, Stream<int[]> faces) {
        Boundary boundary =
                new Boundary(faces.map(nodes -> new Boundary.Face(nodes, 0)).toList());
        return new Skin(Facets.of(vertices, boundary), Surface.NO_LINE);
    }

    /** The surface with no field on it. */
    public Surface at(double[] positions) {
        return at(positions, new double[positions.length / 3]);
    }

    public Surface at(double[] positions, double[] nodeValues) {
        double[] points = new double[3 * nodeOfVertex.length];
        double[] values = new double[nodeOfVertex.length];
        for (int vertex = 0; vertex < values.length; vertex++) {
            System.arraycopy(positions, 3 * nodeOfVertex[vertex], points, 3 * vertex, 3);
            values[vertex] = nodeValues[nodeOfVertex[vertex]];
        }
        return new Surface(points, normals(points), values, corners, edges);
    }

    /** Of a surface that this skin made, the faces whose nodes are all in a set. */
    Surface within(Surface surface, BitSet nodes) {
        BitSet outside = new BitSet();
        for (int corner = 0; corner < corners.length; corner++) {
            if (!nodes.get(nodeOfVertex[corners[corner]])) {
                outside.set(faces[corner / 3]);
            }
        }
        return surface.only(triangle -> !outside.get(faces[triangle]));
    }

    /** Gives one vertex to the corners that can be reached round a node, in either direction, before a crease. */
    private void shareRoundNode(int[] twins, int start, int vertex) {
        int corner = start;
        while (corner >= 0 && corners[corner] < 0) {
            corners[corner] = vertex;
            corner = twins[corner] < 0 ? -1 : Facets.next(twins[corner]);
        }
        corner = twins[Facets.next(Facets.next(start))];
        while (corner >= 0 && corners[corner] < 0) {
            corners[corner] = vertex;
            corner = twins[Facets.next(Facets.next(corner))];
        }
    }

    /** Each corner with sides a and b adds a x b / (|a|^2 |b|^2) (Max, 1999), whichever way a rectangle is split. */
    private double[] normals(double[] points) {
        double[] normals = new double[points.length];
        for (int corner = 0; corner < corners.length; corner++) {
            int at = 3 * corners[corner];
            int first = 3 * corners[Facets.next(corner)];
            int second = 3 * corners[Facets.next(Facets.next(corner))];
            double ax = points[first] - points[at];
            double ay = points[first + 1] - points[at + 1];
            double az = points[first + 2] - points[at + 2];
            double bx = points[second] - points[at];
            double by = points[second + 1] - points[at + 1];
            double bz = points[second + 2] - points[at + 2];
            double squares = (ax * ax + ay * ay + az * az) * (bx * bx + by * by + bz * bz);
            double weight = squares > 0 ? 1 / squares : 0;
            normals[at] += weight * (ay * bz - az * by);
            normals[at + 1] += weight * (az * bx - ax * bz);
            normals[at + 2] += weight * (ax * by - ay * bx);
        }
        for (int at = 0; at < normals.length; at += 3) {
            double length = Math.sqrt(
                    normals[at] * normals[at] + normals[at + 1] * normals[at + 1] + normals[at + 2] * normals[at + 2]);
            for (int axis = 0; axis < 3 && length > 0; axis++) {
                normals[at + axis] /= length;
            }
        }
        return normals;
    }
}
