package org.crumple.engine.explicit.contact;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.crumple.engine.model.Tool;

/** The triangles that can be touched, owner after owner. Corner 3f + k is the k-th of facet f. */
final class Facets {
    /** The vertex at each corner; anticlockwise from outside on a solid. */
    final int[] corners;

    /** The corners at vertex v are those that {@link #fan} lists from {@code fanStart[v]} up to the next vertex's. */
    final int[] fanStart;

    final int[] fan;

    /** A third of each facet at a vertex, at rest, in m². */
    final double[] areas;

    private final Vertices vertices;
    private final BitSet shells = new BitSet();
    private final BitSet diagonals = new BitSet();
    private final BitSet freed = new BitSet();

    Facets(Vertices vertices, List<ExposedFaces> bodies, List<Tool> tools) {
        this.vertices = vertices;
        IntList found = new IntList();
        for (int body = 0; body < bodies.size(); body++) {
            int first = vertices.first[body];
            for (ExposedFaces.Face face : bodies.get(body).faces()) {
                add(face.triangles(), first, face.shell(), face.triangles().length == 6, found);
            }
            boolean[] loose = bodies.get(body).freedNodes();
            for (int node = 0; node < loose.length; node++) {
                freed.set(first + node, loose[node]);
            }
        }
        for (int tool = 0; tool < tools.size(); tool++) {
            if (tools.get(tool) instanceof Tool.Meshed meshed) {
                add(meshed.triangles(), vertices.first[bodies.size() + tool], false, false, found);
            }
        }
        corners = found.toArray();
        fanStart = new int[vertices.count + 1];
        areas = new double[vertices.count];
        Vector3 normal = new Vector3();
        for (int corner = 0; corner < corners.length; corner++) {
            fanStart[corners[corner] + 1]++;
            areas[corners[corner]] += normal.across(vertices.rest, corners[corner], ahead(corner, 1), ahead(corner, 2))
                            .length()
                    / 6;
        }
        for (int vertex = 0; vertex < vertices.count; vertex++) {
            fanStart[vertex + 1] += fanStart[vertex];
        }
        fan = new int[corners.length];
        int[] next = Arrays.copyOf(fanStart, vertices.count);
        for (int corner = 0; corner < corners.length; corner++) {
            fan[next[corners[corner]]++] = corner;
        }
    }

    /** Leaves out the triangles without area that a collapsed element has. */
    private void add(int[] triangles, int first, boolean shell, boolean quadrilateral, IntList found) {
        boolean split = quadrilateral && isWhole(triangles, 0) && isWhole(triangles, 3);
        for (int at = 0; at < triangles.length; at += 3) {
            if (isWhole(triangles, at)) {
                shells.set(found.size() / 3, shell);
                if (split) {
                    diagonals.set(found.size() + diagonalSide(triangles, at));
                }
                for (int k = 0; k < 3; k++) {
                    found.add(first + triangles[at + k]);
                }
            }
        }
    }

    private static boolean isWhole(int[] triangles, int at) {
        return triangles[at] != triangles[at + 1]
                && triangles[at + 1] != triangles[at + 2]
                && triangles[at + 2] != triangles[at];
    }

    /** The side of one half of a quadrilateral that faces the corner that the other half lacks. */
    private static int diagonalSide(int[] halves, int at) {
        int other = 3 - at;
        int corner = 0;
        while (corner < 2
                && (halves[at + corner] == halves[other]
                        || halves[at + corner] == halves[other + 1]
                        || halves[at + corner] == halves[other + 2])) {
            corner++;
        }
        return (corner + 1) % 3;
    }

    /** The vertex some places further round a corner's facet. */
    int ahead(int corner, int places) {
        int within = corner % 3;
        return corners[corner - within + (within + places) % 3];
    }

    int owner(int facet) {
        return vertices.owners[corners[3 * facet]];
    }

    boolean isShell(int facet) {
        return shells.get(facet);
    }

    /** Whether the side from a corner to the next only splits a quadrilateral. */
    boolean isDiagonal(int corner) {
        return diagonals.get(corner);
    }

    /** Whether a vertex is on the surface, or has lost all its elements. */
    boolean isExposed(int vertex) {
        return fanStart[vertex + 1] > fanStart[vertex] || freed.get(vertex);
    }

    boolean has(int facet, int vertex) {
        return corners[3 * facet] == vertex || corners[3 * facet + 1] == vertex || corners[3 * facet + 2] == vertex;
    }

    /** The largest half wall at its corners. */
    double radius(int facet) {
        if (!isShell(facet)) {
            return 0;
        }
        double[] thickness = vertices.nodes.thickness;
        double first = thickness[corners[3 * facet]];
        return Math.max(first, Math.max(thickness[corners[3 * facet + 1]], thickness[corners[3 * facet + 2]])) / 2;
    }

    /** Sets a vector to the present normal of a facet, twice as long as its area is large. */
    Vector3 areaNormal(int facet, Vector3 result) {
        return result.across(vertices.positions, corners[3 * facet], corners[3 * facet + 1], corners[3 * facet + 2]);
    }
}
