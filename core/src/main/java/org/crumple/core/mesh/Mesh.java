package org.crumple.core.mesh;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.crumple.core.math.Vec3;

/**
 * Nodes and elements. Every node belongs to an element. Elements are numbered through the blocks in order. The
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

    public boolean hasShells() {
        return blocks.stream().anyMatch(block -> block.type().isShell());
    }

    /** Points that outline the material, as x, y and z in turn: the nodes, and both faces of each shell at its corners. */
    public double[] outline() {
        DoubleStream.Builder faces = DoubleStream.builder();
        for (ElementBlock block : blocks) {
            for (int element = 0; element < block.thickness().length; element++) {
                Vec3 area = block.areaVector(coordinates, element);
                Vec3 half = area.length() > 0 ? area.unit().times(block.thickness()[element] / 2) : Vec3.ZERO;
                for (int local = 0; local < block.type().nodeCount(); local++) {
                    Vec3 corner = node(block.node(element, local));
                    for (Vec3 point : List.of(corner.plus(half), corner.minus(half))) {
                        faces.add(point.x()).add(point.y()).add(point.z());
                    }
                }
            }
        }
        return DoubleStream.concat(DoubleStream.of(coordinates), faces.build()).toArray();
    }

    public Mesh withCoordinates(double[] moved) {
        return new Mesh(moved, blocks, sets);
    }
}
