package org.crumple.core.mesh;

import java.util.List;
import java.util.Map;
import org.crumple.core.math.Vec3;

/**
 * Nodes and solid elements. Every node belongs to an element. Elements are numbered through the blocks in order. The
 * arrays are shared, and nobody changes them.
 *
 * @param coordinates x, y and z of each node in turn, in metres
 * @param sets named sets of nodes, each sorted
 */
public record Mesh(double[] coordinates, List<ElementBlock> blocks, Map<String, int[]> sets) {
    public int nodeCount() {
        return coordinates.length / 3;
    }

    public int elementCount() {
        return blocks.stream().mapToInt(ElementBlock::size).sum();
    }

    public Vec3 node(int index) {
        return Vec3.at(coordinates, index);
    }

    public Mesh withCoordinates(double[] moved) {
        return new Mesh(moved, blocks, sets);
    }
}
