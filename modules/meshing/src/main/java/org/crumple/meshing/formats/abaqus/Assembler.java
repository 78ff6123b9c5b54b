package org.crumple.meshing.formats.abaqus;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.crumple.core.findings.InputException;
import org.crumple.core.math.Vec3;
import org.crumple.meshing.raw.CellType;
import org.crumple.meshing.raw.DoubleList;
import org.crumple.meshing.raw.MeshLimits;
import org.crumple.meshing.raw.NumberIndex;
import org.jspecify.annotations.Nullable;

/** Adds what one instance defines, or the deck outside all instances, to the model. */
final class Assembler {
    private static final int MAX_CARDS = 1_000_000;

    private final AbaqusModel model;
    private final Scope scope;

    Assembler(AbaqusModel model, Scope scope) {
        this.model = model;
        this.scope = scope;
    }

    /** Works in rounds, since an element may come before its nodes, a set before its members, and so on. */
    void place(List<Piece> pieces) {
        Generators generators = new Generators(model, scope, this);
        round(pieces, (piece, entry) -> {
            MeshLimits.check(model.cards.size() + 1L, MAX_CARDS, "keywords in all its instances");
            model.cards.add(new AbaqusModel.Scoped(entry.card(), scope));
            switch (entry.card().keyword()) {
                case "NODE" -> addNodes(piece, entry);
                case "NGEN" -> generators.line(entry.card(), entry.system());
                case "NFILL" -> generators.fill(entry.card(), pieces);
                case "NCOPY", "NMAP", "ELCOPY" ->
                    throw entry.card()
                            .refusal(
                                    entry.card().title() + " is not supported.",
                                    "List the nodes and elements that it makes.");
                default -> {}
            }
        });
        round(pieces, (piece, entry) -> {
            switch (entry.card().keyword()) {
                case "ELEMENT" -> addElements(piece, entry);
                case "ELGEN" -> generators.elements(entry.card());
                default -> {}
            }
        });
        for (String keyword : List.of("ELSET", "NSET", "(RIGID)?SURFACE")) {
            round(pieces, (_, entry) -> {
                if (entry.card().keyword().matches(keyword)) {
                    addNamed(entry.card());
                }
            });
        }
    }

    private static void round(List<Piece> pieces, BiConsumer<Piece, Piece.Entry> action) {
        for (Piece piece : pieces) {
            for (Piece.Entry entry : piece.entries) {
                try {
                    action.accept(piece, entry);
                } catch (InputException e) {
                    throw e.at(entry.card().place());
                }
            }
        }
    }

    private void addNodes(Piece piece, Piece.Entry entry) {
        IntConsumer set = setOf(entry.card(), true);
        DoubleList given = piece.coordinates;
        for (int node = entry.from(); node < entry.to(); node++) {
            Vec3 local = new Vec3(given.get(3 * node), given.get(3 * node + 1), given.get(3 * node + 2));
            set.accept(addNode(
                    piece.nodeNumbers.get(node),
                    scope.frame().point(entry.system().point(local))));
        }
    }

    /** Returns the index. A node that is defined again moves, as it does in both solvers. */
    int addNode(int number, Vec3 point) {
        int earlier = scope.nodeIndex.putIfAbsent(number, model.nodeCount());
        if (earlier != NumberIndex.ABSENT) {
            model.points.set(earlier, point);
            return earlier;
        }
        MeshLimits.check(model.nodeCount() + 1L, MeshLimits.MAX_NODES, "nodes");
        model.nodeNumbers.add(number);
        model.points.add(point);
        return model.nodeCount() - 1;
    }

    private void addElements(Piece piece, Piece.Entry entry) {
        Card card = entry.card();
        CellType type = ElementShapes.of(card);
        Elements.Group group = new Elements.Group(card, card.word("TYPE", ""), type, scope);
        IntConsumer set = setOf(card, false);
        int[] nodes = new int[type.nodeCount()];
        for (int element = entry.from(); element < entry.to(); element++) {
            int first = entry.firstConnection() + (element - entry.from()) * nodes.length;
            for (int local = 0; local < nodes.length; local++) {
                nodes[local] = piece.connections.get(first + ElementShapes.position(type, local));
            }
            set.accept(addElement(
                    group,
                    piece.elementNumbers.get(element),
                    nodes,
                    local -> piece.owners.isEmpty() ? scope : ownerOf(piece.owners.get(first + local), card)));
        }
    }

    private Scope ownerOf(@Nullable String instance, Card card) {
        Scope owner = instance == null ? scope : model.instances.get(model.withoutAssembly(instance));
        if (owner == null) {
            throw card.refusal(
                    "No instance is called " + Card.quoted(String.valueOf(instance)) + ".", "Correct the name.");
        }
        return owner;
    }

    /** Takes the numbers of its nodes, which it overwrites, and returns its index. */
    int addElement(Elements.Group group, int number, int[] nodes, IntFunction<Scope> owners) {
        for (int local = 0; local < nodes.length; local++) {
            int index = owners.apply(local).index(nodes[local], true);
            if (index == NumberIndex.ABSENT) {
                throw new InputException(
                        "Element " + number + " has node " + nodes[local] + ", which is not defined.",
                        "Define the node, or include the file that does.");
            }
            nodes[local] = index;
        }
        if (scope.elementIndex.putIfAbsent(number, model.elements().size()) != NumberIndex.ABSENT) {
            throw new InputException("Element " + number + " is defined twice.", "Number the elements afresh.");
        }
        return model.elements().add(group, number, nodes);
    }

    /** Adds to the set that a card names, if it names one. */
    IntConsumer setOf(Card card, boolean ofNodes) {
        String name = card.text(ofNodes ? "NSET" : "ELSET");
        if (name.isEmpty()) {
            return _ -> {};
        }
        AbaqusModel.Members set = model.set(scope.qualified(name), ofNodes);
        set.keepsOrder |= card.has("UNSORTED");
        return index -> {
            model.countMembers(1);
            set.indices.add(index);
        };
    }

    private void addNamed(Card card) {
        if (card.keyword().endsWith("SURFACE")) {
            Surface surface = Surfaces.read(card, scope, model);
            model.surfaces.put(Card.key(surface.name()), surface);
        } else {
            card.required(card.keyword());
            boolean ofNodes = card.keyword().equals("NSET");
            readSet(card, ofNodes, setOf(card, ofNodes));
        }
    }

    /** Gives each member that a *NSET or *ELSET lists, in its order. */
    void readSet(Card card, boolean ofNodes, IntConsumer set) {
        Scope owner = ownerOf(card.has("INSTANCE") ? card.text("INSTANCE") : null, card);
        if (ofNodes && card.has("ELSET")) {
            for (int element : owner.elements(card.text("ELSET"), card.place())) {
                Arrays.stream(model.elements().nodes(element)).forEach(set);
            }
        }
        for (Row row : card.rows()) {
            if (card.has("GENERATE")) {
                generate(row, owner, ofNodes, set);
                continue;
            }
            for (int field = 0; field < row.size(); field++) {
                String label = row.text(field);
                if (row.isNumber(field) && owner.find(label, ofNodes) == null) {
                    model.remarks.putIfAbsent(
                            card, "Numbers that are not defined, such as " + label + ", are left out of the set.");
                } else if (row.has(field)) {
                    for (int index : ofNodes ? owner.nodes(label, row.place()) : owner.elements(label, row.place())) {
                        set.accept(index);
                    }
                }
            }
        }
    }

    /** Numbers in the range that are not defined are passed over. */
    private void generate(Row row, Scope owner, boolean ofNodes, IntConsumer set) {
        int first = row.integer(0);
        int last = row.integer(1, first);
        int stride = row.integer(2, 1);
        if (stride < 1 || last < first) {
            throw row.refusal("The range does not rise.", "Give the first number, the last, and an increment above 0.");
        }
        long span = ((long) last - first) / stride + 1;
        int defined = ofNodes ? model.nodeCount() : model.elements().size();
        if (span > defined) {
            model.countMembers(defined / 8);
            for (int index = 0; index < defined; index++) {
                int number =
                        ofNodes ? model.nodeNumber(index) : model.elements().number(index);
                boolean inRange = number >= first && number <= last && ((long) number - first) % stride == 0;
                if (inRange && owner.index(number, ofNodes) == index) {
                    set.accept(index);
                }
            }
            return;
        }
        model.countMembers((int) span / 8);
        for (long number = first; number <= last; number += stride) {
            int index = owner.index((int) number, ofNodes);
            if (index != NumberIndex.ABSENT) {
                set.accept(index);
            }
        }
    }
}
