package org.crumple.cases.deck.dyna;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.crumple.cases.deck.Item;
import org.crumple.cases.deck.Region;
import org.crumple.core.findings.Place;
import org.crumple.core.math.Vec3;
import org.crumple.meshing.formats.dyna.Card;
import org.crumple.meshing.formats.dyna.Cards;
import org.crumple.meshing.formats.dyna.Keyword;
import org.crumple.meshing.raw.IntList;
import org.jspecify.annotations.Nullable;

/** Initial velocities. The last to reach a node governs, and a rigid body takes the momentum of its nodes. */
final class Velocities {
    private final Reading reading;
    private final Regions regions;
    private final Directions directions;
    private final double[] coordinates;
    private final Launch[] launches;
    private final Map<Launch, Place> places = new HashMap<>();

    /** The nodes whose velocity overrides that of a stated inertia. */
    private final BitSet overriding = new BitSet();

    Velocities(Reading reading, Regions regions, Directions directions) {
        this.reading = reading;
        this.regions = regions;
        this.directions = directions;
        coordinates = reading.model().mesh().coordinates();
        launches = new Launch[coordinates.length / 3];
        Arrays.fill(launches, Launch.REST);
    }

    void read(Bodies bodies) {
        for (Keyword keyword :
                reading.take("INITIAL_VELOCITY", "INITIAL_VELOCITY_NODE", "INITIAL_VELOCITY_GENERATION")) {
            for (Cards cards = keyword.cards(); cards.hasNext(); ) {
                Card card = cards.next();
                if (keyword.has("GENERATION")) {
                    generate(card, cards.next(), bodies);
                } else if (!keyword.has("NODE")) {
                    readSet(card, cards, bodies);
                } else if (!card.isBlank()) {
                    give(
                            card,
                            new int[] {reading.model().node(card, 0)},
                            nodal(card, 1, directions.axes(card, 7)),
                            false);
                }
            }
        }
        Map<String, Card> own = new HashMap<>();
        reading.eachCard(card -> own.put(regions.body(card, 0).name(), card), "INITIAL_VELOCITY_RIGID_BODY");
        if (!bodies.all().isEmpty()) {
            NodalMasses masses = bodies.nodalMasses();
            bodies.all().forEach(body -> throwBody(body, launch(body, own.get(body.name()), bodies, masses)));
        }
        Map<Launch, IntList> groups = new LinkedHashMap<>();
        for (int node = 0; node < launches.length; node++) {
            if (launches[node].moves()) {
                groups.computeIfAbsent(launches[node], _ -> new IntList()).add(node);
            }
        }
        groups.forEach((launch, nodes) -> add(Region.ofNodes("", nodes.toArray()), launch));
    }

    private void readSet(Card card, Cards cards, Bodies bodies) {
        List<Vec3> axes = directions.axes(card, 4);
        Card velocity = cards.next();
        Launch launch = nodal(velocity, 0, axes);
        give(velocity, regions.tracked(card).nodes(), launch, false);
        give(velocity, overwritten(card, bodies), launch, true);
        if (card.integer(1) != 0) {
            Card exempt = cards.next();
            give(exempt, regions.nodeSet(card, 1).nodes(), nodal(exempt, 0, axes), false);
        }
    }

    /** The nodes of the bodies whose stated velocity IRIGID replaces: those of a part set, or all if it is negative. */
    private int[] overwritten(Card card, Bodies bodies) {
        int choice = card.integer(3);
        List<String> named = choice > 0 ? regions.partSet(card, 3).bodies() : List.of();
        if (choice != 0 && choice != -2 && card.integer(2) != 0) {
            reading.unsupported(card, "IRIGID with a box", "Name the parts in a set, without the box.");
        }
        return bodies.all().stream()
                .filter(body -> !body.inertia().isEmpty() && (choice < 0 || named.contains(body.name())))
                .flatMapToInt(body -> Arrays.stream(body.nodes()))
                .toArray();
    }

    private Launch nodal(Card card, int field, List<Vec3> axes) {
        if (Reading.vector(card, field + 3).length() > 0) {
            reading.warn(card, "VXR, VYR or VZR", "Nodes start with no spin of their own.");
        }
        return Launch.straight(Directions.global(Reading.vector(card, field), axes));
    }

    private void generate(Card card, Card axis, Bodies bodies) {
        List<Vec3> axes = directions.axes(card, 7);
        Vec3 velocity = Directions.global(Reading.vector(card, 3), axes);
        Launch launch = Launch.straight(velocity);
        if (card.real(2) != 0) {
            boolean byNodes = axis.real(3) == -999;
            Vec3 centre = byNodes ? point(reading.model().node(axis, 4)) : Reading.vector(axis, 0);
            Vec3 along = byNodes
                    ? point(reading.model().node(axis, 5)).minus(centre)
                    : Directions.global(Reading.vector(axis, 3), axes);
            launch = new Launch(
                    velocity, Reading.direction(axis, along, "the axis").times(card.real(2)), centre);
        }
        int[] nodes = card.integer(0) == 0
                ? IntStream.range(0, launches.length).toArray()
                : switch (card.integer(1)) {
                    case 1 -> regions.partSet(card, 0).nodes();
                    case 2 -> regions.part(card, 0).nodes();
                    case 3 -> regions.nodeSet(card, 0).nodes();
                    default ->
                        throw card.refusal("STYP is 1, 2 or 3.", "Say whether it is a part set, part or node set.");
                };
        boolean ofParts = card.integer(0) == 0 || card.integer(1) != 3;
        give(
                card,
                ofParts && card.integer(6) != 0 ? withWholeBodies(card, nodes, bodies) : nodes,
                launch,
                ofParts && axis.integer(7) != 0);
    }

    /** IVATN takes in the extra nodes and merged parts of the rigid parts that are named. */
    private int[] withWholeBodies(Card card, int[] nodes, Bodies bodies) {
        if (card.integer(0) == 0) {
            return nodes;
        }
        List<String> named = (card.integer(1) == 1 ? regions.partSet(card, 0) : regions.part(card, 0)).bodies();
        return IntStream.concat(
                        Arrays.stream(nodes),
                        bodies.all().stream()
                                .filter(body -> named.contains(body.name()))
                                .flatMapToInt(body -> Arrays.stream(body.nodes())))
                .toArray();
    }

    private void give(Card card, int[] nodes, Launch launch, boolean overrides) {
        places.putIfAbsent(launch, card.place());
        for (int node : nodes) {
            launches[node] = launch;
            overriding.set(node, overrides);
        }
    }

    private Launch launch(Bodies.Body body, @Nullable Card own, Bodies bodies, NodalMasses masses) {
        int[] nodes = body.nodes();
        boolean stated = !body.inertia().isEmpty();
        Launch fitted = masses.rigidMotion(nodes, node -> launches[node].at(point(node)));
        Vec3 centre = stated ? bodies.statedCentre(body.inertia().getFirst()) : fitted.centre();
        if (own != null) {
            return onCard(own, 1, directions.axes(own, 7), centre);
        }
        if (stated && Arrays.stream(nodes).noneMatch(overriding::get)) {
            return onCard(body.inertia().get(2), 0, Directions.GLOBAL, centre);
        }
        List<Launch> given =
                Arrays.stream(nodes).mapToObj(node -> launches[node]).distinct().toList();
        if (given.size() == 1) {
            return given.getFirst();
        }
        given.stream().filter(Launch::moves).findFirst().map(places::get).ifPresent(place -> places.put(fitted, place));
        return fitted;
    }

    private Launch onCard(Card card, int field, List<Vec3> axes, Vec3 centre) {
        Launch launch = new Launch(
                Directions.global(Reading.vector(card, field), axes),
                Directions.global(Reading.vector(card, field + 3), axes),
                centre);
        places.put(launch, card.place());
        return launch;
    }

    private void throwBody(Bodies.Body body, Launch launch) {
        Arrays.stream(body.nodes()).forEach(node -> launches[node] = Launch.REST);
        if (launch.moves()) {
            add(Region.ofBody(body.name()), launch);
        }
    }

    private void add(Region region, Launch launch) {
        reading.add(new Item.Velocity(
                places.getOrDefault(launch, Place.NOWHERE), region, launch.velocity(), launch.spin(), launch.centre()));
    }

    private Vec3 point(int node) {
        return Vec3.at(coordinates, node);
    }
}
