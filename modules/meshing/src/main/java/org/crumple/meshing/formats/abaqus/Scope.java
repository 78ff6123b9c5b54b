package org.crumple.meshing.formats.abaqus;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.meshing.raw.NumberIndex;
import org.jspecify.annotations.Nullable;

/** An instance, or the deck outside all instances: where a number or a name is looked up. */
public final class Scope {
    final NumberIndex nodeIndex = new NumberIndex();
    final NumberIndex elementIndex = new NumberIndex();

    private final AbaqusModel model;
    private final String name;
    private final Frame frame;

    Scope(AbaqusModel model, String name, Frame frame) {
        this.model = model;
        this.name = name;
        this.frame = frame;
    }

    /** The instance's name, or nothing. */
    public String name() {
        return name;
    }

    /** Places the instance's points in the assembly. */
    public Frame frame() {
        return frame;
    }

    /** How the assembly knows something that is named here. */
    public String qualified(String local) {
        return name.isEmpty() ? local : name + "." + local;
    }

    /** The sorted indices of the nodes that a number or a set's name stands for. */
    public int[] nodes(String label, Place place) {
        return require(find(label, true), "node", label, place);
    }

    /** Likewise for elements. */
    public int[] elements(String label, Place place) {
        return require(find(label, false), "element", label, place);
    }

    /** The one node that a number or a set's name stands for. */
    public int node(String label, Place place) {
        int[] nodes = nodes(label, place);
        if (nodes.length != 1) {
            throw new InputException(
                    place, "The set " + Card.quoted(label) + " has " + nodes.length + " nodes.", "Name a single node.");
        }
        return nodes[0];
    }

    /** The same nodes in the order in which sets are paired: by number, unless the set is UNSORTED. */
    public int[] listedNodes(String label, Place place) {
        AbaqusModel.Members set = named(model.nodeSets, label);
        if (set != null && set.keepsOrder) {
            return set.indices.toArray();
        }
        return byNumber(nodes(label, place));
    }

    int[] byNumber(int[] nodes) {
        return Arrays.stream(nodes)
                .boxed()
                .sorted(Comparator.comparingInt(model::nodeNumber))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    public boolean hasSurface(String label) {
        return named(model.surfaces, label) != null;
    }

    public Surface surface(String label, Place place) {
        Surface surface = named(model.surfaces, label);
        if (surface == null) {
            throw new InputException(
                    place, "The surface " + Card.quoted(label) + " is not defined.", "Define it with *SURFACE.");
        }
        return surface;
    }

    /** The name of a node set as it was defined, with its instance's; nothing for a node's number. */
    public String nodeSetName(String label) {
        AbaqusModel.Members set = named(model.nodeSets, label);
        return set == null ? "" : set.name;
    }

    /** The index that a number has, or {@link NumberIndex#ABSENT}. */
    int index(int number, boolean ofNode) {
        int index = (ofNode ? nodeIndex : elementIndex).get(number);
        Scope part = model.lonePart;
        return index == NumberIndex.ABSENT && part != null && name.isEmpty() ? part.index(number, ofNode) : index;
    }

    int @Nullable [] find(String label, boolean ofNodes) {
        double number = Row.parse(label);
        if (number == (int) number) {
            int index = index((int) number, ofNodes);
            if (index != NumberIndex.ABSENT) {
                return new int[] {index};
            }
        }
        AbaqusModel.Members set = named(ofNodes ? model.nodeSets : model.elementSets, label);
        if (set != null) {
            return set.sorted();
        }
        int dot = label.lastIndexOf('.');
        Scope instance = dot > 0 ? model.instances.get(model.withoutAssembly(label.substring(0, dot))) : null;
        return instance == null ? null : instance.find(label.substring(dot + 1), ofNodes);
    }

    private <T> @Nullable T named(Map<String, T> things, String label) {
        T found = things.get(Card.key(qualified(label)));
        if (found == null && name.isEmpty()) {
            Scope part = model.lonePart;
            found = things.get(part == null ? model.withoutAssembly(label) : Card.key(part.qualified(label)));
        }
        return found;
    }

    private static int[] require(int @Nullable [] found, String thing, String label, Place place) {
        if (found == null) {
            throw new InputException(
                    place,
                    "No " + thing + " or " + thing + " set is called " + Card.quoted(label) + ".",
                    "Define it, or correct the name. One in an instance is written Instance.Name.");
        }
        return found;
    }
}
