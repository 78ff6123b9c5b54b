package org.crumple.meshing.formats.abaqus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.crumple.meshing.raw.CellType;
import org.crumple.meshing.raw.IntList;
import org.crumple.meshing.raw.MeshLimits;

/** The elements of an assembled deck, indexed in the order of their definition. */
public final class Elements {
    private final List<Group> groups = new ArrayList<>();
    private final IntList numbers = new IntList();
    private final IntList starts = new IntList();
    private final IntList connections = new IntList();

    /**
     * What the elements of one *ELEMENT card share.
     *
     * @param name that of the type, as a key
     */
    public record Group(Card card, String name, CellType type, Scope scope) {}

    Elements() {}

    /** Takes its nodes' indices in the cell's order, and returns its own. */
    int add(Group group, int number, int[] nodes) {
        MeshLimits.check(size() + 1L, MeshLimits.MAX_CELLS, "elements");
        groups.add(group);
        numbers.add(number);
        starts.add(connections.size());
        for (int node : nodes) {
            connections.add(node);
        }
        return size() - 1;
    }

    public int size() {
        return numbers.size();
    }

    public Group group(int element) {
        return groups.get(element);
    }

    public CellType type(int element) {
        return group(element).type();
    }

    public int number(int element) {
        return numbers.get(element);
    }

    public int[] nodes(int element) {
        int[] nodes = new int[type(element).nodeCount()];
        Arrays.setAll(nodes, local -> connections.get(starts.get(element) + local));
        return nodes;
    }

    /** The count of a solid's faces, or of a sheet's edges. */
    public int sideCount(int element) {
        return ElementShapes.sideCount(type(element));
    }

    /** A face's nodes: corners first, anticlockwise seen from the side that it faces, unless that is a sheet's back. */
    public int[] nodes(Surface.Face face) {
        int[] nodes = nodes(face.element());
        return face.side() <= 0
                ? nodes
                : ElementShapes.side(type(face.element()), face.side())
                        .map(local -> nodes[local])
                        .toArray();
    }
}
