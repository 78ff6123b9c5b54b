package org.crumple.meshing.raw;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.crumple.core.findings.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Gathers nodes, cells and sets in any order, within the {@link MeshLimits}. Its refusals name no place. Cells are
 * sorted into blocks, in the order in which each kind first appears.
 */
public final class RawMeshBuilder {
    private final DoubleList coordinates = new DoubleList();
    private final IntList nodeNumbers = new IntList();
    private final Map<Kind, Block> blocks = new LinkedHashMap<>();
    private final Map<String, IntList> nodeSets = new LinkedHashMap<>();
    private final Map<String, IntList> cellSets = new LinkedHashMap<>();
    private @Nullable Block latest;
    private int cellCount;
    private int memberCount;

    private record Kind(CellType type, String part, boolean thick, boolean bends) {}

    private record Block(Kind kind, IntList nodes, IntList numbers, DoubleList thickness, IntList handles) {}

    /** Returns the node's index. */
    public int addNode(int number, double x, double y, double z) {
        MeshLimits.check(nodeCount() + 1L, MeshLimits.MAX_NODES, "nodes");
        if (!Double.isFinite(x + y + z)) {
            throw new InputException(
                    "Node " + number + " has a coordinate that is not a finite number.", "Save the mesh again.");
        }
        coordinates.add(x);
        coordinates.add(y);
        coordinates.add(z);
        nodeNumbers.add(number);
        return nodeCount() - 1;
    }

    public int nodeCount() {
        return nodeNumbers.size();
    }

    public int cellCount() {
        return cellCount;
    }

    public double coordinate(int node, int axis) {
        return coordinates.get(3 * node + axis);
    }

    /** Adds a cell that has no thickness. */
    public int addCell(CellType type, String part, int number, int[] nodes) {
        return addCell(type, part, number, nodes, 0, false);
    }

    /**
     * Returns the count of cells added before this one, which is how {@link #addToCellSet} knows it.
     *
     * @param nodes indices; as many as the type has are copied from the start
     * @param thickness 0 if there is none
     */
    public int addCell(CellType type, String part, int number, int[] nodes, double thickness, boolean bends) {
        MeshLimits.check(cellCount + 1L, MeshLimits.MAX_CELLS, "elements");
        boolean thick = type.dimension() == 2 && thickness > 0 && Double.isFinite(thickness);
        Block block = block(type, part, thick, bends && type == CellType.HEX8);
        for (int local = 0; local < type.nodeCount(); local++) {
            block.nodes().add(nodes[local]);
        }
        block.numbers().add(number);
        if (thick) {
            block.thickness().add(thickness);
        }
        block.handles().add(cellCount);
        return cellCount++;
    }

    public void addToNodeSet(String name, int node) {
        addMember(nodeSets, name, node);
    }

    public void addToCellSet(String name, int cell) {
        addMember(cellSets, name, cell);
    }

    /** Makes a set of nodes, or of cells, even if nothing is ever added to it. */
    public void declareSet(String name, boolean ofNodes) {
        (ofNodes ? nodeSets : cellSets).computeIfAbsent(name, _ -> new IntList());
    }

    /** The index that each cell has in the mesh, in the order in which they were added. */
    public int[] cellIndices() {
        int[] indexOfHandle = new int[cellCount];
        int index = 0;
        for (Block block : blocks.values()) {
            for (int cell = 0; cell < block.handles().size(); cell++) {
                indexOfHandle[block.handles().get(cell)] = index++;
            }
        }
        return indexOfHandle;
    }

    public RawMesh build() {
        int[] indexOfHandle = cellIndices();
        List<CellBlock> built = new ArrayList<>();
        for (Block block : blocks.values()) {
            built.add(new CellBlock(
                    block.kind().type(),
                    block.kind().part(),
                    block.nodes().toArray(),
                    block.numbers().toArray(),
                    block.thickness().toArray(),
                    block.kind().bends()));
        }
        Map<String, int[]> nodes = new LinkedHashMap<>();
        nodeSets.forEach((name, members) -> nodes.put(name, members.toSet()));
        Map<String, int[]> cells = new LinkedHashMap<>();
        cellSets.forEach((name, handles) -> {
            IntList members = new IntList();
            for (int i = 0; i < handles.size(); i++) {
                members.add(indexOfHandle[handles.get(i)]);
            }
            cells.put(name, members.toSet());
        });
        return new RawMesh(
                coordinates.toArray(),
                nodeNumbers.toArray(),
                List.copyOf(built),
                Collections.unmodifiableMap(nodes),
                Collections.unmodifiableMap(cells));
    }

    private void addMember(Map<String, IntList> sets, String name, int member) {
        MeshLimits.check(++memberCount, MeshLimits.MAX_SET_MEMBERS, "members of sets");
        sets.computeIfAbsent(name, _ -> new IntList()).add(member);
    }

    private Block block(CellType type, String part, boolean thick, boolean bends) {
        Kind kind = new Kind(type, part, thick, bends);
        if (latest == null || !latest.kind().equals(kind)) {
            latest = blocks.computeIfAbsent(
                    kind, _ -> new Block(kind, new IntList(), new IntList(), new DoubleList(), new IntList()));
        }
        return latest;
    }
}
