package org.crumple.core.mesh;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;

/** The smooth patches into which creases divide a mesh's boundary: six on a box, and four on a round tube. */
public final class Patches {
    private final double[] coordinates;
    private final Boundary boundary;
    private final Facets facets;

    public Patches(Mesh mesh) {
        coordinates = mesh.coordinates();
        boundary = Boundary.of(mesh);
        facets = Facets.of(coordinates, boundary);
    }

    /** The sorted nodes of the patches that are nearest to some points. */
    public int[] nodesNear(List<Vec3> points) {
        BitSet nodes = new BitSet();
        for (Vec3 point : points) {
            cornersOfPatchNear(point).forEach(corner -> nodes.set(facets.nodes()[corner]));
        }
        return nodes.stream().toArray();
    }

    /**
     * A point that stands for the patch nearest to another, and is the same wherever on the patch that one lies. It is
     * the centre of the face furthest from the creases, so that it still finds the patch in a different mesh.
     */
    public Vec3 middleNear(Vec3 point) {
        int[] corners = cornersOfPatchNear(point).sorted().toArray();
        int[] rim = IntStream.of(corners)
                .filter(edge -> facets.twins()[edge] < 0)
                .map(edge -> edge / 3)
                .distinct()
                .toArray();
        int[] inwards = spread(rim.length > 0 ? rim : new int[] {corners[0] / 3});
        int[] nodes = boundary.faces()
                .get(facets.faces()[inwards[inwards.length - 1]])
                .nodes();
        return IntStream.of(nodes)
                .mapToObj(node -> Vec3.at(coordinates, node))
                .reduce(Vec3.ZERO, Vec3::plus)
                .times(1.0 / nodes.length);
    }

    private IntStream cornersOfPatchNear(Vec3 point) {
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int triangle = 0; triangle < facets.faces().length; triangle++) {
            double distance = distance(point, triangle);
            if (distance < least) {
                least = distance;
                nearest = triangle;
            }
        }
        int[] triangles = spread(new int[] {nearest});
        return IntStream.range(0, 3 * triangles.length).map(at -> 3 * triangles[at / 3] + at % 3);
    }

    /** The triangles that can be reached from some others without crossing a crease, the nearest first. */
    private int[] spread(int[] seeds) {
        int[] queue = Arrays.copyOf(seeds, facets.faces().length);
        BitSet reached = new BitSet();
        IntStream.of(seeds).forEach(reached::set);
        int count = seeds.length;
        for (int head = 0; head < count; head++) {
            for (int edge = 3 * queue[head]; edge < 3 * queue[head] + 3; edge++) {
                int twin = facets.twins()[edge];
                if (twin >= 0 && !reached.get(twin / 3)) {
                    reached.set(twin / 3);
                    queue[count++] = twin / 3;
                }
            }
        }
        return Arrays.copyOf(queue, count);
    }

    /** To the triangle's plane if the point lies over the triangle, and otherwise to its nearest edge. */
    private double distance(Vec3 point, int triangle) {
        Vec3 normal = facets.normal(coordinates, triangle).unit();
        boolean over = true;
        double toEdge = Double.POSITIVE_INFINITY;
        for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
            Vec3 start = facets.corner(coordinates, edge);
            Vec3 along = facets.corner(coordinates, Facets.next(edge)).minus(start);
            Vec3 offset = point.minus(start);
            over &= along.cross(offset).dot(normal) >= 0;
            double share = Math.clamp(offset.dot(along) / along.dot(along), 0, 1);
            toEdge = Math.min(toEdge, offset.minus(along.times(share)).length());
        }
        return over
                ? Math.abs(point.minus(facets.corner(coordinates, 3 * triangle)).dot(normal))
                : toEdge;
    }
}
