package org.crumple.meshing.raw;

/**
 * Cells of one type and one part.
 *
 * @param part the name of the part, instance or property that they belong to; empty if the file has none
 * @param nodes those of each cell in turn, as indices into the mesh's nodes
 * @param numbers what the file calls each cell
 * @param thickness of each surface cell; empty if the file gives none
 * @param bends whether they are hexahedra that the file asks to be good in bending, as C3D8I does
 */
public record CellBlock(CellType type, String part, int[] nodes, int[] numbers, double[] thickness, boolean bends) {
    public CellBlock withThickness(double[] each) {
        return new CellBlock(type, part, nodes, numbers, each, bends);
    }

    public int size() {
        return numbers.length;
    }

    public int node(int cell, int local) {
        return nodes[cell * type.nodeCount() + local];
    }
}
