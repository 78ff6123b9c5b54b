package org.crumple.cases.deck.abaqus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crumple.cases.deck.Form;
import org.crumple.cases.deck.Item;
import org.crumple.meshing.formats.abaqus.AbaqusModel;
import org.crumple.meshing.formats.abaqus.Card;
import org.crumple.meshing.formats.abaqus.Row;
import org.crumple.meshing.formats.abaqus.Surface;
import org.crumple.meshing.raw.IntList;
import org.jspecify.annotations.Nullable;

/** Gathers rigid bodies, kinematic couplings and rigid links. Those with one reference node are one body. */
final class Bodies {
    private final Reading reading;
    private final AbaqusModel model;
    private final List<Body> bodies = new ArrayList<>();
    private final Map<Integer, Body> byReference = new HashMap<>();
    private final Map<Integer, String> byRotationNode = new HashMap<>();
    private final Map<String, String> bySurface = new HashMap<>();
    private final Set<String> names = new HashSet<>();
    private final @Nullable String[] ofElement;

    private static final class Body {
        final Card card;
        final String name;
        final int reference;
        final IntList elements = new IntList();
        final IntList nodes = new IntList();

        @Nullable
        Form form;

        double density;

        Body(Card card, String name, int reference) {
            this.card = card;
            this.name = name;
            this.reference = reference;
        }
    }

    Bodies(Reading reading) {
        this.reading = reading;
        model = reading.model;
        ofElement = new String[model.elements().size()];
        reading.each("RIGIDBODY", this::readBody);
        reading.each(
                "RIGIDSURFACE",
                block -> addSurface(
                        body(block, block.referenceNode(), block.card().text("NAME")),
                        block,
                        block.card().required("NAME")));
        reading.each("COUPLING", this::readCoupling);
        reading.each("KINEMATICCOUPLING", this::readKinematicCoupling);
        reading.each("MPC", this::readLinks);
    }

    @Nullable
    String nameOfElement(int element) {
        return ofElement[element];
    }

    @Nullable
    String nameOfReference(int node) {
        Body body = byReference.get(node);
        return body == null ? null : body.name;
    }

    /** CalculiX keeps a body's rotations as the displacements of a node of their own. */
    @Nullable
    String nameOfRotationNode(int node) {
        return byRotationNode.get(node);
    }

    @Nullable
    String nameOfSurface(Surface surface) {
        return bySurface.get(surface.name());
    }

    List<String> names() {
        return bodies.stream().map(body -> body.name).toList();
    }

    void addItems(int[] cells) {
        BitSet taken = new BitSet();
        for (Body body : bodies) {
            int[] elements = body.elements.toSet();
            int[] all = IntStream.concat(
                            Arrays.stream(elements)
                                    .flatMap(element ->
                                            Arrays.stream(model.elements().nodes(element))),
                            IntStream.concat(Arrays.stream(body.nodes.toSet()), IntStream.of(body.reference)))
                    .filter(node -> node >= 0)
                    .toArray();
            if (Arrays.stream(all).anyMatch(taken::get)) {
                reading.grader.unsupported(new Unsupported(
                        body.card,
                        " that shares a node with another rigid body",
                        "Give both the same reference node."));
            }
            Arrays.stream(all).forEach(taken::set);
            reading.items.add(new Item.RigidBody(
                    body.card.place(),
                    body.name,
                    Arrays.stream(elements)
                            .map(element -> cells[element])
                            .sorted()
                            .toArray(),
                    body.form,
                    Arrays.stream(body.nodes.toSet())
                            .filter(node -> node != body.reference)
                            .toArray(),
                    body.reference,
                    body.density));
        }
    }

    private Body body(Block block, int reference, String label) {
        Body body = byReference.get(reference);
        if (body == null) {
            String stem = block.scope().name().isEmpty() ? label : block.scope().name();
            String name = stem;
            for (int copy = bodies.size() + 1; !names.add(name); copy++) {
                name = stem + " " + copy;
            }
            body = new Body(block.card(), name, reference);
            bodies.add(body);
            if (reference >= 0) {
                byReference.put(reference, body);
            }
        }
        return body;
    }

    private void readBody(Block block) {
        Card card = block.card();
        String label = Stream.of("ANALYTICALSURFACE", "ELSET", "NSET", "TIENSET", "PINNSET")
                .map(card::text)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("rigid body");
        Body body = body(block, card.has("REFNODE") ? block.referenceNode() : -1, label);
        body.density = card.number("DENSITY", body.density);
        if (card.has("ROTNODE")) {
            byRotationNode.put(block.scope().node(card.required("ROTNODE"), block.place()), body.name);
        }
        for (int element : card.has("ELSET") ? block.elements() : new int[0]) {
            if (model.elements().type(element).dimension() == 0) {
                body.nodes.add(model.elements().nodes(element)[0]);
            } else {
                body.elements.add(element);
                ofElement[element] = body.name;
            }
        }
        for (String parameter : List.of("NSET", "TIENSET", "PINNSET")) {
            if (card.has(parameter)) {
                Arrays.stream(block.scope().nodes(card.required(parameter), block.place()))
                        .forEach(body.nodes::add);
            }
        }
        if (card.has("PINNSET") && reading.has("SHELLSECTION")) {
            reading.grader.warn(card, ", PIN NSET", "Nodes of shells turn with the body too.");
        }
        if (!card.word("POSITION", "INPUT").equals("INPUT")) {
            reading.grader.warn(card, ", POSITION", "The reference node stays where the deck puts it.");
        }
        if (card.has("ANALYTICALSURFACE")) {
            addSurface(body, block, card.required("ANALYTICALSURFACE"));
        }
    }

    private void addSurface(Body body, Block block, String name) {
        Surface surface = block.scope().surface(name, block.place());
        if (!surface.isAnalytical()) {
            throw block.card()
                    .refusal("The surface " + Card.quoted(name) + " is not analytical.", "Name its elements by ELSET.");
        }
        bySurface.put(surface.name(), body.name);
        if (body.form != null || body.elements.size() > 0) {
            throw new Unsupported(
                    block.card(), " with an analytical surface beside another", "Give each its own body.");
        }
        body.form = Profiles.read(surface.card(), surface.scope().frame(), reading.grader);
    }

    private void readCoupling(Block block) {
        Card kinematic = block.option("KINEMATIC");
        if (kinematic != null) {
            requireRigid(kinematic, kinematic.rows(), 0);
            Body body = body(
                    block,
                    block.referenceNode(),
                    block.card().has("CONSTRAINTNAME") ? block.card().text("CONSTRAINTNAME") : "coupling");
            Arrays.stream(block.scope()
                            .surface(block.card().required("SURFACE"), block.place())
                            .nodes())
                    .forEach(body.nodes::add);
        }
    }

    private void readKinematicCoupling(Block block) {
        Body body = body(block, block.referenceNode(), "coupling");
        Map<String, List<Row>> byLabel = new LinkedHashMap<>();
        block.card()
                .rows()
                .forEach(row -> byLabel.computeIfAbsent(row.text(0), _ -> new ArrayList<>())
                        .add(row));
        byLabel.forEach((label, rows) -> {
            requireRigid(block.card(), rows, 1);
            Arrays.stream(block.scope().nodes(label, rows.getFirst().place())).forEach(body.nodes::add);
        });
    }

    /** Refuses lines whose ranges of freedoms, which start at a field, leave out a translation. None at all means all. */
    static void requireRigid(Card card, Iterable<Row> rows, int field) {
        BitSet freedoms = new BitSet();
        for (Row row : rows) {
            int first = Math.clamp(row.integer(field, 1), 1, 6);
            freedoms.set(first, 1 + Math.clamp(row.integer(field + 1, row.has(field) ? first : 6), first, 6));
        }
        if (!freedoms.isEmpty() && freedoms.nextClearBit(1) <= 3) {
            throw new Unsupported(
                    card, " of only some directions", "Couple freedoms 1 to 3 at least, or write *EQUATION.");
        }
    }

    private void readLinks(Block block) {
        for (Row row : block.card().rows()) {
            if (row.word(0).equals("BEAM")) {
                Body body = body(block, block.scope().node(row.text(2), row.place()), "link");
                Arrays.stream(block.scope().nodes(row.text(1), row.place())).forEach(body.nodes::add);
            }
        }
    }
}
