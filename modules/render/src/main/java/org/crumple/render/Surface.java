package org.crumple.render;

import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Triangles ready to draw, each with its own three corners, anticlockwise from outside.
 *
 * @param corners x, y and z of each corner, like {@code normals}
 * @param values the field at each corner; NaN on a tool
 * @param edges the kind of line on the edge from each corner to the next
 */
public record Surface(double[] corners, double[] normals, double[] values, int[] edges) {
    static final int NO_LINE = 0;
    static final int MESH_LINE = 1;
    static final int CREASE = 2;

    public static Surface join(List<Surface> surfaces) {
        Function<Function<Surface, double[]>, double[]> joined = array ->
                surfaces.stream().map(array).flatMapToDouble(DoubleStream::of).toArray();
        return new Surface(
                joined.apply(Surface::corners),
                joined.apply(Surface::normals),
                joined.apply(Surface::values),
                surfaces.stream()
                        .map(Surface::edges)
                        .flatMapToInt(IntStream::of)
                        .toArray());
    }

    public int triangleCount() {
        return edges.length / 3;
    }

    /** The largest value of the field; 0 if there is none. */
    public double greatestValue() {
        return DoubleStream.of(values).filter(Double::isFinite).max().orElse(0);
    }
}
