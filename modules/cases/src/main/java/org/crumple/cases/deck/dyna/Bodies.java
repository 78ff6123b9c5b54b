package org.crumple.cases.deck.dyna;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.crumple.cases.deck.Item;
import org.crumple.core.findings.Place;
import org.crumple.core.math.Vec3;
import org.crumple.meshing.formats.dyna.Card;
import org.crumple.meshing.formats.dyna.Cards;
import org.crumple.meshing.formats.dyna.DynaModel;
import org.crumple.meshing.formats.dyna.Keyword;
import org.crumple.meshing.formats.dyna.Part;
import org.crumple.meshing.raw.IntList;

/** Rigid parts and nodal rigid bodies. Those that are merged or share a node become one body. */
final class Bodies {
    private final Reading reading;
    private final DynaModel model;
    private final Parts parts;
    private final Regions regions;
    private final List<Piece> pieces = new ArrayList<>();
    private final Map<Integer, Piece> byNumber = new HashMap<>();
    private final List<Body> bodies = new ArrayList<>();

    /**
     * A whole body.
     *
     * @param nodes those of its cells too
     * @param constraints cards of CMO, CON1 and CON2
     * @param inertia the cards of its stated mass, tensor and velocity; empty if it has none
     */
    record Body(String name, int[] nodes, List<Card> constraints, List<Card> inertia) {}

    private static final class Piece {
        final Place place;
        final String name;
        final IntList nodes = new IntList();
        int[] cells = {};
        int[] cellNodes = {};
        List<Card> constraints = List.of();
        List<Card> inertia = List.of();
        Piece leader = this;

        Piece(Place place, String name) {
            this.place = place;
            this.name = name;
        }

        Piece lead() {
            Piece at = this;
            while (!at.leader.equals(at)) {
                at.leader = at.leader.leader;
                at = at.leader;
            }
            return at;
        }

        IntStream allNodes() {
            return IntStream.concat(Arrays.stream(cellNodes), Arrays.stream(nodes.toArray()));
        }
    }

    Bodies(Reading reading, Parts parts, Regions regions) {
        this.reading = reading;
        this.parts = parts;
        this.regions = regions;
        model = reading.model();
        parts.rigid().forEach(this::addPart);
        for (Keyword keyword : reading.takeWithOptions("CONSTRAINED_NODAL_RIGID_BODY", "SPC", "INERTIA")) {
            for (Cards cards = keyword.cards(); cards.hasNext(); ) {
                addNodal(cards);
            }
        }
        reading.eachCard(this::addExtraNodes, "CONSTRAINED_EXTRA_NODES_NODE", "CONSTRAINED_EXTRA_NODES_SET");
        reading.eachCard(this::merge, "CONSTRAINED_RIGID_BODIES");
    }

    private void addPart(int number, Card constraints) {
        Part part = model.part(number).orElseThrow();
        Piece piece = new Piece(part.card().place(), model.partName(number));
        piece.cells = parts.cells(number);
        piece.cellNodes = model.nodesOfPart(number);
        piece.constraints = List.of(constraints);
        piece.inertia = part.inertia();
        pieces.add(piece);
        byNumber.put(number, piece);
    }

    private void addNodal(Cards cards) {
        cards.title();
        Card card = cards.next();
        int[] nodes = regions.nodeSet(card, card.integer(2) == 0 ? 0 : 2).nodes();
        Piece piece = addRigidNodes(card.place(), "rigid body " + card.integer(0), nodes);
        reading.requireZero(card, 5, "DRFLAG");
        reading.requireZero(card, 6, "RRFLAG");
        piece.constraints = card.keyword().has("SPC") ? List.of(cards.next()) : List.of();
        piece.inertia = card.keyword().has("INERTIA") ? Part.inertia(cards) : List.of();
        if (card.integer(3) > 0) {
            piece.nodes.add(model.node(card, 3));
            reading.approximated(card, "PNODE", "The node moves with the body, but is not moved to its centre.");
        }
        if (byNumber.put(card.integer(0), piece) != null) {
            throw card.refusal("rigid body " + card.integer(0) + " is defined twice.", "Renumber one of them.");
        }
    }

    /** Makes some nodes move as one body. */
    void join(Place place, String name, int[] nodes) {
        addRigidNodes(place, name, nodes);
    }

    private Piece addRigidNodes(Place place, String name, int[] nodes) {
        Piece piece = new Piece(place, name);
        Arrays.stream(nodes).forEach(piece.nodes::add);
        pieces.add(piece);
        return piece;
    }

    private void addExtraNodes(Card card) {
        requireStatedInertia(card);
        Arrays.stream(regions.target(card, 1).nodes()).forEach(piece(card, 0).nodes::add);
    }

    /** IFLAG adds the mass of what joins a body to the inertia that is stated for it. */
    private void requireStatedInertia(Card card) {
        if (card.integer(2) != 0 && !piece(card, 0).inertia.isEmpty()) {
            reading.unsupported(card, "IFLAG", "State the whole inertia for the body, and set it to 0.");
        }
    }

    /** The lead body's constraints and inertia govern. */
    private void merge(Card card) {
        requireStatedInertia(card);
        Piece follower = piece(card, 1);
        follower.constraints = List.of();
        follower.lead().leader = piece(card, 0).lead();
    }

    private Piece piece(Card card, int field) {
        Piece piece = byNumber.get(card.integer(field));
        if (piece == null) {
            throw card.refusal(
                    "part " + card.integer(field) + " is not a rigid body with elements or nodes.",
                    "Name a part of *MAT_RIGID.");
        }
        return piece;
    }

    /** Adds the bodies to the deck, once all that joins them is known. */
    void write() {
        Map<Integer, Piece> owners = new HashMap<>();
        for (Piece piece : pieces) {
            piece.allNodes().forEach(node -> {
                Piece owner = owners.putIfAbsent(node, piece);
                if (owner != null) {
                    piece.lead().leader = owner.lead();
                }
            });
        }
        Map<Piece, List<Piece>> groups = new LinkedHashMap<>();
        pieces.forEach(piece ->
                groups.computeIfAbsent(piece.lead(), _ -> new ArrayList<>()).add(piece));
        groups.forEach(this::write);
        byNumber.forEach((number, piece) -> regions.putBody(number, piece.lead().name));
    }

    private void write(Piece lead, List<Piece> group) {
        int[] cells = group.stream()
                .flatMapToInt(piece -> Arrays.stream(piece.cells))
                .sorted()
                .toArray();
        int[] further = group.stream()
                .flatMapToInt(piece -> Arrays.stream(piece.nodes.toArray()))
                .sorted()
                .distinct()
                .toArray();
        reading.add(new Item.RigidBody(lead.place, lead.name, cells, null, further, -1, 0));
        for (Piece piece : group) {
            if (!piece.equals(lead) && !piece.inertia.isEmpty()) {
                reading.unsupported(
                        piece.inertia.getFirst(),
                        "The inertia of a merged body",
                        "State the whole inertia for the lead body.");
            }
        }
        if (!lead.inertia.isEmpty()) {
            writeInertia(lead.name, lead.inertia.get(0), lead.inertia.get(1));
        }
        bodies.add(new Body(
                lead.name,
                group.stream().flatMapToInt(Piece::allNodes).sorted().distinct().toArray(),
                group.stream().flatMap(piece -> piece.constraints.stream()).toList(),
                lead.inertia));
    }

    private void writeInertia(String body, Card mass, Card tensor) {
        reading.requireZero(mass, 4, "IRCS");
        reading.add(new Item.Inertia(
                mass.place(),
                body,
                mass.real(3),
                statedCentre(mass),
                new Vec3(tensor.real(0), tensor.real(3), tensor.real(5)),
                new Vec3(tensor.real(1), tensor.real(4), tensor.real(2))));
    }

    Vec3 statedCentre(Card mass) {
        return mass.integer(5) == 0
                ? Reading.vector(mass, 0)
                : Vec3.at(model.mesh().coordinates(), model.node(mass, 5));
    }

    List<Body> all() {
        return bodies;
    }

    NodalMasses nodalMasses() {
        return new NodalMasses(model.mesh(), parts::density);
    }
}
