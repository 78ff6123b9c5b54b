package org.crumple.meshing.raw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.crumple.core.findings.InputException;

/** Makes parts of some sets of cells, so that the solver's mesh keeps them in blocks of their own. */
public final class SetsAsParts {
    private SetsAsParts() {}

    /**
     * The cells keep their order, and the old parts live on as sets. Names that are not those of sets are passed over.
     *
     * @throws InputException if two of the sets share a cell
     */
    public static RawMesh of(RawMesh mesh, List<String> names) {
        List<String> wanted =
                names.stream().filter(mesh.cellSets()::containsKey).distinct().toList();
        if (wanted.isEmpty()) {
            return mesh;
        }
        int[] chosen = chosen(mesh, wanted);
        List<CellBlock> blocks = new ArrayList<>();
        Map<String, BitSet> oldParts = new LinkedHashMap<>();
        int first = 0;
        for (CellBlock block : mesh.blocks()) {
            for (int from = 0, to = 1; from < block.size(); to++) {
                int set = chosen[first + from];
                if (to == block.size() || chosen[first + to] != set) {
                    blocks.add(slice(block, from, to, set < 0 ? block.part() : wanted.get(set)));
                    from = to;
                }
            }
            if (!block.part().isEmpty()) {
                oldParts.computeIfAbsent(block.part(), _ -> new BitSet()).set(first, first + block.size());
            }
            first += block.size();
        }
        Map<String, int[]> sets = new LinkedHashMap<>(mesh.cellSets());
        oldParts.forEach((part, cells) -> sets.putIfAbsent(part, cells.stream().toArray()));
        return new RawMesh(mesh.coordinates(), mesh.nodeNumbers(), blocks, mesh.nodeSets(), sets);
    }

    /** For each cell, the index of the wanted set that holds it, or -1. */
    private static int[] chosen(RawMesh mesh, List<String> wanted) {
        int[] chosen = new int[mesh.cellCount()];
        Arrays.fill(chosen, -1);
        for (int set = 0; set < wanted.size(); set++) {
            for (int cell : Objects.requireNonNull(mesh.cellSets().get(wanted.get(set)))) {
                if (chosen[cell] >= 0) {
                    throw new InputException(
                            "The sets \"" + wanted.get(chosen[cell]) + "\" and \"" + wanted.get(set)
                                    + "\" share elements.",
                            "Make regions only of sets that do not.");
                }
                chosen[cell] = set;
            }
        }
        return chosen;
    }

    private static CellBlock slice(CellBlock block, int from, int to, String part) {
        int count = block.type().nodeCount();
        return new CellBlock(
                block.type(),
                part,
                Arrays.copyOfRange(block.nodes(), from * count, to * count),
                Arrays.copyOfRange(block.numbers(), from, to),
                block.thickness().length == 0 ? block.thickness() : Arrays.copyOfRange(block.thickness(), from, to),
                block.bends());
    }
}
