package org.crumple.meshing.formats.abaqus;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.core.math.Vec3;
import org.crumple.meshing.raw.IntList;
import org.crumple.meshing.raw.MeshLimits;
import org.jspecify.annotations.Nullable;

/** A deck with its instances in place: nodes, elements, sets and surfaces by index, and every card. */
public final class AbaqusModel {
    final Map<String, Members> nodeSets = new LinkedHashMap<>();
    final Map<String, Members> elementSets = new LinkedHashMap<>();
    final Map<String, Surface> surfaces = new LinkedHashMap<>();
    final Map<String, Scope> instances = new HashMap<>();
    final List<Scoped> cards = new ArrayList<>();
    final Map<Card, String> remarks = new LinkedHashMap<>();
    final IntList nodeNumbers = new IntList();
    final List<Vec3> points = new ArrayList<>();

    @Nullable
    Scope lonePart;

    private final Elements elements = new Elements();
    private final String assemblyPrefix;
    private long memberCount;

    /** A card, and where its names are looked up. That of a part occurs once for each instance. */
    public record Scoped(Card card, Scope scope) {}

    /** A set, in the order in which it was given. */
    static final class Members {
        final String name;
        final IntList indices = new IntList();
        boolean keepsOrder;
        private int[] sorted = {};
        private int sortedFrom;

        Members(String name) {
            this.name = name;
        }

        int[] sorted() {
            if (sortedFrom != indices.size()) {
                sorted = indices.toSet();
                sortedFrom = indices.size();
            }
            return sorted;
        }
    }

    private AbaqusModel(String assembly) {
        assemblyPrefix = Card.key(assembly) + ".";
    }

    public static AbaqusModel read(Path deck) {
        try {
            Outline outline = new Outline(deck);
            AbaqusModel model = new AbaqusModel(outline.assembly);
            model.assemble(outline);
            if (model.points.isEmpty()) {
                throw new InputException("The file defines no nodes.", "Give the deck that has or includes *NODE.");
            }
            return model;
        } catch (InputException e) {
            throw e.at(Place.of(deck.toString()));
        }
    }

    private void assemble(Outline outline) {
        for (Outline.Instance instance : outline.instances) {
            Scope scope = new Scope(this, instance.name(), instance.frame());
            if (instances.put(Card.key(instance.name()), scope) != null) {
                throw new InputException(
                        "Two instances are called " + Card.quoted(instance.name()) + ".", "Rename one.");
            }
            new Assembler(this, scope).place(instance.pieces());
            lonePart = outline.isLonePart() ? scope : null;
        }
        Scope top = new Scope(this, "", Frame.GLOBAL);
        outline.brackets.forEach(card -> cards.add(new Scoped(card, top)));
        new Assembler(this, top).place(List.of(outline.rest));
    }

    /** Those of the instances first, and otherwise in the file's order. */
    public List<Scoped> cards() {
        return Collections.unmodifiableList(cards);
    }

    /** What was passed over in a card, such as members of a set that do not exist. */
    public Map<Card, String> remarks() {
        return Collections.unmodifiableMap(remarks);
    }

    public int nodeCount() {
        return points.size();
    }

    public int nodeNumber(int node) {
        return nodeNumbers.get(node);
    }

    public Vec3 point(int node) {
        return points.get(node);
    }

    public Elements elements() {
        return elements;
    }

    /** A label as a key, without the name of the assembly before it. */
    String withoutAssembly(String label) {
        String key = Card.key(label);
        return key.startsWith(assemblyPrefix) ? key.substring(assemblyPrefix.length()) : key;
    }

    Members set(String name, boolean ofNodes) {
        return (ofNodes ? nodeSets : elementSets).computeIfAbsent(Card.key(name), _ -> new Members(name));
    }

    void countMembers(int more) {
        memberCount += more;
        MeshLimits.check(memberCount, MeshLimits.MAX_SET_MEMBERS, "members of sets");
    }
}
