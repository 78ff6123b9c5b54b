package org.crumple.meshing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.ElementType;
import org.crumple.core.mesh.Mesh;

/**
 * Builds hexahedra by sweeping a surface of quadrilaterals along a straight fibre at each of its points. With no layers it
 * builds shells through the fibres' middles instead, whose normals point along the fibres.
 */
final class Sweep {
    private final int layers;
    private final List<Vec3> nodes = new ArrayList<>();
    private final IntStream.Builder elements = IntStream.builder();
    private final DoubleStream.Builder thicknesses = DoubleStream.builder();
    private final Map<String, int[]> sets = new TreeMap<>();
    private int fibres;
    private double wall;

    Sweep(int layers) {
        this.layers = layers;
    }

    /** Sets the thickness of the shells that follow. */
    void wall(double thickness) {
        wall = thickness;
    }

    /** Adds a fibre's nodes and returns its number. */
    int fibre(Vec3 start, Vec3 end) {
        for (int layer = 0; layer <= layers; layer++) {
            double fraction = layers == 0 ? 0.5 : (double) layer / layers;
            Vec3 node = fraction == 1 ? end : start.plus(end.minus(start).times(fraction));
            nodes.add(node);
        }
        return fibres++;
    }

    /** Adds a node for shells. */
    int point(Vec3 position) {
        return fibre(position, position);
    }

    /** Adds one at a fraction of the way between two others. */
    int between(int first, int second, double fraction) {
        return point(nodes.get(first).times(1 - fraction).plus(nodes.get(second).times(fraction)));
    }

    /** Fills the space between four fibres, given anticlockwise as seen from their ends. */
    void quad(int... corners) {
        if (layers == 0) {
            IntStream.of(corners).forEach(elements);
            thicknesses.add(wall);
        }
        for (int layer = 0; layer < layers; layer++) {
            for (int node = 0; node < 8; node++) {
                elements.add(node(corners[node % 4], layer + node / 4));
            }
        }
    }

    /** Joins two closed rings of fibres, which run anticlockwise from above, into a wall that faces outwards. */
    void band(int[] lower, int[] upper) {
        for (int i = 0; i < lower.length; i++) {
            int next = (i + 1) % lower.length;
            quad(lower[i], lower[next], upper[next], upper[i]);
        }
    }

    /** Names the nodes where all the fibres start, and those where they end. */
    void nameFaces(String starts, String ends) {
        sets.put(starts, IntStream.range(0, fibres).map(fibre -> node(fibre, 0)).toArray());
        nameEnds(ends, IntStream.range(0, fibres));
    }

    void nameEnds(String name, IntStream chosen) {
        sets.put(name, chosen.map(fibre -> node(fibre, layers)).sorted().toArray());
    }

    void nameWhole(String name, IntStream chosen) {
        sets.put(
                name,
                chosen.flatMap(fibre -> IntStream.rangeClosed(node(fibre, 0), node(fibre, layers)))
                        .sorted()
                        .toArray());
    }

    Mesh mesh(ElementType type) {
        return new Mesh(
                nodes.stream()
                        .flatMapToDouble(node -> DoubleStream.of(node.x(), node.y(), node.z()))
                        .toArray(),
                List.of(new ElementBlock(
                        type, elements.build().toArray(), thicknesses.build().toArray())),
                Collections.unmodifiableMap(sets));
    }

    private int node(int fibre, int layer) {
        return fibre * (layers + 1) + layer;
    }
}
