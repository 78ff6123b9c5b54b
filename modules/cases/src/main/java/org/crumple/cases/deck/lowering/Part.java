package org.crumple.cases.deck.lowering;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.crumple.meshing.ElementChoice;

/** Deformable cells that hang together, and the groups of their nodes that the case names. */
final class Part {
    final String name;
    final int[] cells;
    final int[] nodes;
    final boolean hasShells;
    final Map<String, int[]> groups = new LinkedHashMap<>();

    Part(String name, int[] cells, Cells all) {
        this.name = name;
        this.cells = cells;
        nodes = all.nodesOf(cells);
        hasShells = Arrays.stream(cells).anyMatch(cell -> all.block(cell).type().dimension() == 2);
    }

    /** Hexahedra stay what the deck made them, and never become solid-shells. A mesh with shells has no such choice. */
    ElementChoice element() {
        return hasShells ? ElementChoice.AUTO : ElementChoice.SOLID;
    }
}
