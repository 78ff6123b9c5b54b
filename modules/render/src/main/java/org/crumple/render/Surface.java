package org.crumple.render;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Facets;

/**
 * Triangles ready to draw. They share vertices except across creases. Nobody changes the arrays.
 *
 * @param points x, y and z of each vertex, like {@code normals}
 * @param values the field at each vertex
 * @param corners three vertices for each triangle, anticlockwise from outside
 * @param edges the kind of line on the edge from each corner to the next
 */
public record Surface(double[] points, double[] normals, double[] values, int[] corners, int[] edges) {
    public static final int NO_LINE = 0;
    public static final int MESH_LINE = 1;
    public static final int CREASE = 2;

    private static final int SAMPLED_EDGES = 499;

    public static Surface join(List<Surface> surfaces) {
        Function<Function<Surface, double[]>, double[]> joined = array ->
                surfaces.stream().map(array).flatMapToDouble(DoubleStream::of).toArray();
        IntStream.Builder corners = IntStream.builder();
        int firstVertex = 0;
        for (Surface surface : surfaces) {
            for (int vertex : surface.corners) {
                corners.add(firstVertex + vertex);
            }
            firstVertex += surface.values.length;
        }
        return new Surface(
                joined.apply(Surface::points),
                joined.apply(Surface::normals),
                joined.apply(Surface::values),
                corners.build().toArray(),
                surfaces.stream()
                        .map(Surface::edges)
                        .flatMapToInt(IntStream::of)
                        .toArray());
    }

    public int triangleCount() {
        return corners.length / 3;
    }

    /** The largest value of the field; 0 if there is none. */
    public double greatestValue() {
        return DoubleStream.of(values).filter(Double::isFinite).max().orElse(0);
    }

    /** Some of the triangles, on the same vertices. */
    public Surface only(IntPredicate triangles) {
        int[] kept = IntStream.range(0, corners.length)
                .filter(corner -> triangles.test(corner / 3))
                .toArray();
        return new Surface(
                points,
                normals,
                values,
                IntStream.of(kept).map(corner -> corners[corner]).toArray(),
                IntStream.of(kept).map(corner -> edges[corner]).toArray());
    }

    /** Two vertices for each line of one kind. A mesh line that two triangles share comes once. */
    public int[] lines(int kind) {
        IntStream.Builder ends = IntStream.builder();
        for (int edge = 0; edge < edges.length; edge++) {
            int to = corners[Facets.next(edge)];
            if (edges[edge] == kind && (kind == CREASE || corners[edge] < to)) {
                ends.add(corners[edge]).add(to);
            }
        }
        return ends.build().toArray();
    }

    /** The mean length of a sample of the mesh lines; 0 if there are none. */
    double meshSize() {
        return IntStream.range(0, Math.min(SAMPLED_EDGES, edges.length))
                .map(sample -> (int) ((long) sample * edges.length / Math.min(SAMPLED_EDGES, edges.length)))
                .filter(edge -> edges[edge] == MESH_LINE)
                .mapToDouble(edge -> Vec3.at(points, corners[edge])
                        .minus(Vec3.at(points, corners[Facets.next(edge)]))
                        .length())
                .average()
                .orElse(0);
    }

    /** One component of a quantity that has {@code stride} of them at each vertex, at barycentric weights. */
    double interpolate(double[] weights, int triangle, double[] quantity, int stride, int component) {
        return weights[0] * quantity[stride * corners[3 * triangle] + component]
                + weights[1] * quantity[stride * corners[3 * triangle + 1] + component]
                + weights[2] * quantity[stride * corners[3 * triangle + 2] + component];
    }
}
