package org.crumple.meshing.quality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.ElementType;
import org.crumple.core.mesh.Mesh;
import org.crumple.meshing.raw.CellBlock;
import org.crumple.meshing.raw.CellType;
import org.crumple.meshing.raw.RawMesh;

/** Views of a mesh's cells that the checks share. */
public final class Cells {
    private Cells() {}

    /** The solver's mesh as a file would hold it, with its elements in the same order and numbered from 1. */
    public static RawMesh raw(Mesh mesh) {
        List<CellBlock> blocks = new ArrayList<>();
        int first = 1;
        for (ElementBlock block : mesh.blocks()) {
            CellType type = Stream.of(CellType.values())
                    .filter(kind -> kind.dimension() == (block.type().isShell() ? 2 : 3)
                            && kind.nodeCount() == block.type().nodeCount())
                    .findFirst()
                    .orElseThrow();
            int[] numbers = IntStream.range(first, first + block.size()).toArray();
            boolean bends = block.type() == ElementType.SOLID_SHELL8;
            blocks.add(new CellBlock(type, block.part(), block.nodes(), numbers, block.thickness(), bends));
            first += block.size();
        }
        return new RawMesh(
                mesh.coordinates(),
                IntStream.rangeClosed(1, mesh.nodeCount()).toArray(),
                blocks,
                mesh.sets(),
                Map.of());
    }

    /** The corners of every surface cell, in order. */
    public static List<int[]> polygons(RawMesh mesh) {
        return mesh.blocks().stream()
                .filter(block -> block.type().dimension() == 2)
                .flatMap(block -> IntStream.range(0, block.size()).mapToObj(cell -> corners(block, cell)))
                .toList();
    }

    /** A quadrilateral that repeats a node is a triangle, and a hexahedron with one node for its top a tetrahedron or a pyramid. */
    static int[] corners(CellBlock block, int cell) {
        int[] nodes = new int[block.type().cornerCount()];
        int count = 0;
        boolean merges = block.type().dimension() == 2
                || (nodes.length == 8
                        && block.node(cell, 4) == block.node(cell, 6)
                        && block.node(cell, 5) == block.node(cell, 7));
        for (int local = 0; local < nodes.length; local++) {
            int node = block.node(cell, local);
            boolean repeated = false;
            for (int earlier = 0; merges && earlier < count; earlier++) {
                repeated |= nodes[earlier] == node;
            }
            if (!repeated) {
                nodes[count++] = node;
            }
        }
        return count == nodes.length || (block.type().dimension() == 3 && count < 4)
                ? nodes
                : Arrays.copyOf(nodes, count);
    }
}
