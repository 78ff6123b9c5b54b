package org.crumple.meshing.raw;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/**
 * What a mesh file holds. Cells are indexed through the blocks in order. The arrays are shared, and nobody changes them.
 *
 * @param coordinates x, y and z of each node in turn
 * @param nodeNumbers what the file calls each node; instances of a part may repeat them
 * @param nodeSets sorted indices of nodes, by name, in the file's order
 * @param cellSets sorted indices of cells, likewise
 */
public record RawMesh(
        double[] coordinates,
        int[] nodeNumbers,
        List<CellBlock> blocks,
        Map<String, int[]> nodeSets,
        Map<String, int[]> cellSets) {
    public int nodeCount() {
        return nodeNumbers.length;
    }

    /** The highest of its cells'; 0 if it has none. */
    public int dimension() {
        return blocks.stream()
                .filter(block -> block.size() > 0)
                .mapToInt(block -> block.type().dimension())
                .max()
                .orElse(0);
    }

    /** Scales about the origin by a positive factor, thicknesses too. */
    public RawMesh scaled(double factor) {
        return new RawMesh(
                times(coordinates, factor),
                nodeNumbers,
                blocks.stream()
                        .map(block -> block.withThickness(times(block.thickness(), factor)))
                        .toList(),
                nodeSets,
                cellSets);
    }

    /** The same mesh with one thickness for every surface cell. */
    public RawMesh withThickness(double thickness) {
        List<CellBlock> thick = blocks.stream()
                .map(block -> block.type().dimension() == 2
                        ? block.withThickness(DoubleStream.generate(() -> thickness)
                                .limit(block.size())
                                .toArray())
                        : block)
                .toList();
        return new RawMesh(coordinates, nodeNumbers, thick, nodeSets, cellSets);
    }

    private static double[] times(double[] lengths, double factor) {
        return DoubleStream.of(lengths).map(length -> length * factor).toArray();
    }

    public int cellCount() {
        return blocks.stream().mapToInt(CellBlock::size).sum();
    }
}
