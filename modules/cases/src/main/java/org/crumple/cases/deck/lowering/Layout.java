package org.crumple.cases.deck.lowering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crumple.cases.deck.Condition;
import org.crumple.cases.deck.Deck;
import org.crumple.cases.deck.Item;
import org.crumple.cases.deck.Region;
import org.crumple.core.findings.Place;
import org.crumple.meshing.raw.IntList;
import org.jspecify.annotations.Nullable;

/**
 * Sorts a deck's cells and nodes into parts and rigid things. A holder is what a support or load acts on: a node of a part,
 * or a rigid thing, numbered after the nodes.
 */
final class Layout {
    /** With more loose pieces than this, those of one name make one part. */
    private static final int MOST_PIECES = 100;

    private static final int NONE = -1;

    final Cells cells;
    final List<Part> parts = new ArrayList<>();
    final List<Rigid> rigids = new ArrayList<>();

    /** The welds that did not become rigid links. */
    final List<Item.SpotWeld> welds = new ArrayList<>();

    /** Parts, tools, masses, joints and sets can stand for each other, so they share these. */
    final Names names = new Names();

    private final Deck deck;
    private final Item.@Nullable Section[] sectionOf;
    private final int[] partOf;
    private final int[] rigidOf;
    private final Map<String, Integer> rigidNamed = new HashMap<>();

    Layout(Deck deck, Clock clock) {
        this.deck = deck;
        cells = new Cells(deck.mesh());
        sectionOf = new Item.Section[cells.count()];
        partOf = new int[deck.mesh().nodeCount()];
        Arrays.fill(partOf, NONE);
        rigidOf = partOf.clone();
        deck.all(Item.Section.class)
                .forEach(section -> Arrays.stream(section.cells()).forEach(cell -> sectionOf[cell] = section));
        Motions ofNodes = new Motions(deck.steps(), clock, Region::nodes);
        List<int[]> pieces = cells.connected(deformableCells());
        BitSet busy = busyNodes();
        Map<Boolean, List<int[]>> platens = pieces.stream().collect(Collectors.partitioningBy(piece -> {
            int[] nodes = cells.nodesOf(piece);
            return Arrays.stream(nodes).noneMatch(busy::get)
                    && ofNodes.moveAsOne(nodes, deck.steps().size());
        }));
        List<int[]> deformable = platens.getOrDefault(false, List.of());
        addParts(deformable.isEmpty() ? pieces : deformable);
        if (!deformable.isEmpty()) {
            platens.getOrDefault(true, List.of()).forEach(this::addPlaten);
        }
        deck.all(Item.RigidBody.class).forEach(body -> add(Rigid.Kind.BODY, body));
        deck.all(Item.Coupling.class).forEach(this::addCoupling);
        deck.all(Item.Tie.class).forEach(this::tieToRigid);
        deck.all(Item.Equation.class).forEach(this::addHandles);
        addWelds(ofNodes);
    }

    Optional<Item.Section> sectionOf(int cell) {
        return Optional.ofNullable(sectionOf[cell]);
    }

    Optional<Part> partOf(int node) {
        return partOf[node] == NONE ? Optional.empty() : Optional.of(parts.get(partOf[node]));
    }

    /** Empty for a node of a part that no rigid body carries, and for a node of nothing. */
    Optional<Rigid> rigidAt(int node) {
        return rigidOf[node] == NONE ? Optional.empty() : Optional.of(rigids.get(rigidOf[node]));
    }

    Optional<Rigid> rigid(int holder) {
        return isNode(holder) ? Optional.empty() : Optional.of(rigids.get(holder - partOf.length));
    }

    boolean isNode(int holder) {
        return holder < partOf.length;
    }

    int holder(Rigid rigid) {
        return partOf.length + rigids.indexOf(rigid);
    }

    /** Empty for a node of nothing. */
    OptionalInt holder(int node) {
        return rigidOf[node] != NONE
                ? OptionalInt.of(partOf.length + rigidOf[node])
                : partOf[node] != NONE ? OptionalInt.of(node) : OptionalInt.empty();
    }

    /** Sorted, each once. */
    int[] holders(Region region) {
        IntList holders = new IntList();
        Arrays.stream(region.nodes()).forEach(node -> holder(node).ifPresent(holders::add));
        named(region).forEach(rigid -> holders.add(holder(rigid)));
        return holders.toSet();
    }

    /** The bodies that a region takes in by name. */
    List<Rigid> named(Region region) {
        return region.bodies().stream()
                .map(rigidNamed::get)
                .filter(Objects::nonNull)
                .map(rigids::get)
                .toList();
    }

    /** Those of some sorted nodes that are in each part. */
    Map<Part, int[]> byPart(int[] nodes) {
        Map<Integer, IntList> found = new TreeMap<>();
        Arrays.stream(nodes)
                .filter(node -> partOf[node] != NONE)
                .forEach(node ->
                        found.computeIfAbsent(partOf[node], _ -> new IntList()).add(node));
        Map<Part, int[]> pieces = new LinkedHashMap<>();
        found.forEach((part, members) -> pieces.put(parts.get(part), members.toArray()));
        return pieces;
    }

    int[] deformableNodes() {
        return IntStream.range(0, partOf.length)
                .filter(node -> partOf[node] != NONE)
                .toArray();
    }

    private int[] deformableCells() {
        BitSet rigid = new BitSet();
        deck.all(Item.RigidBody.class)
                .forEach(body -> Arrays.stream(body.cells()).forEach(rigid::set));
        IntList deformable = new IntList();
        for (int cell = rigid.nextClearBit(0); cell < cells.count(); cell = rigid.nextClearBit(cell + 1)) {
            Item.Section section = sectionOf[cell];
            int dimension = cells.block(cell).type().dimension();
            if (section == null) {
                if (dimension >= 2) {
                    deck.report().ignoredWithWarning(Place.NOWHERE, "An element without a section", "It is left out.");
                }
            } else if (dimension == 3 || cells.thickness(cell) > 0) {
                deformable.add(cell);
            } else {
                deck.report()
                        .unsupported(
                                section.place(),
                                "An element that is neither a solid nor a shell with a thickness",
                                "Give it a thickness, or remove it.");
            }
        }
        return deformable.toArray();
    }

    /** The nodes on which something acts that a tool could not take. */
    private BitSet busyNodes() {
        Stream<int[]> joined = deck.items().stream().flatMap(item -> switch (item) {
            case Item.RigidBody body -> Stream.of(body.nodes(), cells.nodesOf(body.cells()));
            case Item.Coupling coupling -> Stream.of(coupling.region().nodes());
            case Item.Tie tie -> Stream.of(tie.main().nodes(), tie.secondary().nodes());
            case Item.SpotWeld weld -> Stream.of(new int[] {weld.first(), weld.second()});
            default -> Stream.empty();
        });
        Stream<int[]> loaded = deck.steps().stream()
                .flatMap(step -> step.conditions().stream())
                .flatMap(condition -> switch (condition) {
                    case Condition.Force force -> Stream.of(force.region().nodes());
                    case Condition.Pressure pressure ->
                        Stream.of(pressure.region().nodes());
                    default -> Stream.empty();
                });
        BitSet busy = new BitSet();
        Stream.concat(joined, loaded).flatMapToInt(Arrays::stream).forEach(busy::set);
        return busy;
    }

    private void addParts(List<int[]> pieces) {
        Collection<int[]> grouped = pieces.size() <= MOST_PIECES
                ? pieces
                : pieces.stream()
                        .collect(Collectors.groupingBy(
                                piece -> mainSection(piece).name(), LinkedHashMap::new, Collectors.toList()))
                        .values()
                        .stream()
                        .map(alike ->
                                alike.stream().flatMapToInt(Arrays::stream).toArray())
                        .toList();
        for (int[] piece : grouped) {
            Part part = new Part(names.claim(mainSection(piece).name(), "part"), piece, cells);
            Arrays.stream(part.nodes).forEach(node -> partOf[node] = parts.size());
            parts.add(part);
        }
    }

    /** The section that has the most of some cells. */
    Item.Section mainSection(int[] piece) {
        return Majority.of(Arrays.stream(piece).mapToObj(cell -> sectionOf(cell).orElseThrow()))
                .orElseThrow();
    }

    private void addPlaten(int[] piece) {
        Item.Section section = mainSection(piece);
        deck.report()
                .approximated(
                        section.place(),
                        "The block of elements " + section.name(),
                        "Its nodes are all prescribed alike, so it is a rigid tool.");
        add(Rigid.Kind.PLATEN, new Item.RigidBody(section.place(), section.name(), piece, null, new int[0], NONE, 0));
    }

    private void addCoupling(Item.Coupling coupling) {
        if (holder(coupling.reference()).isPresent()) {
            deck.report()
                    .unsupported(
                            coupling.place(),
                            "A distributing coupling whose reference node belongs to something else",
                            "Give it a node of its own.");
        }
        add(Rigid.Kind.COUPLING, atNode(coupling.place(), coupling.name(), coupling.reference()));
    }

    private void addHandles(Item.Equation equation) {
        for (Item.Term term : equation.terms()) {
            if (holder(term.node()).isEmpty()) {
                add(Rigid.Kind.HANDLE, atNode(equation.place(), "node " + cells.nodeNumber(term.node()), term.node()));
            }
        }
    }

    private static Item.RigidBody atNode(Place place, String name, int node) {
        return new Item.RigidBody(place, name, new int[0], null, new int[0], node, 0);
    }

    /** A tie of a part to a rigid body makes the body carry the part's side. */
    private void tieToRigid(Item.Tie tie) {
        for (List<Region> sides : List.of(List.of(tie.main(), tie.secondary()), List.of(tie.secondary(), tie.main()))) {
            int[] holders = holders(sides.getFirst());
            if (holders.length == 1
                    && !isNode(holders[0])
                    && byPart(sides.getFirst().nodes()).isEmpty()) {
                deck.report()
                        .approximatedWithWarning(
                                tie.place(),
                                "A tie to a rigid body",
                                "The body carries every node of the other side, however far from it.");
                Arrays.stream(sides.getLast().nodes()).forEach(node -> attach(node, holders[0] - partOf.length));
                return;
            }
        }
    }

    /** A weld that cannot break is a rigid link, unless one of its nodes is held or in another weld. */
    private void addWelds(Motions ofNodes) {
        List<Item.SpotWeld> all = deck.all(Item.SpotWeld.class);
        Map<Integer, Long> uses = all.stream()
                .flatMap(weld -> Stream.of(weld.first(), weld.second()))
                .collect(Collectors.groupingBy(node -> node, Collectors.counting()));
        for (Item.SpotWeld weld : all) {
            int[] ends = {weld.first(), weld.second()};
            boolean free = Arrays.stream(ends)
                    .allMatch(node -> uses.getOrDefault(node, 0L) == 1
                            && partOf[node] != NONE
                            && rigidOf[node] == NONE
                            && IntStream.range(0, Motions.FREEDOMS)
                                    .allMatch(
                                            freedom -> ofNodes.of(node, freedom).isEmpty()));
            if (free && weld.normalStrength() == 0 && weld.shearStrength() == 0) {
                add(Rigid.Kind.BODY, new Item.RigidBody(weld.place(), weld.name(), new int[0], null, ends, NONE, 0));
            } else {
                welds.add(weld);
            }
        }
    }

    private void add(Rigid.Kind kind, Item.RigidBody body) {
        int index = rigids.size();
        rigids.add(new Rigid(kind, names.claim(body.name(), kind.name().toLowerCase(Locale.ROOT)), body));
        if (kind == Rigid.Kind.BODY) {
            rigidNamed.putIfAbsent(body.name(), index);
        }
        Stream.of(cells.nodesOf(body.cells()), body.nodes(), new int[] {body.reference()})
                .flatMapToInt(Arrays::stream)
                .filter(node -> node != NONE)
                .forEach(node -> attach(node, index));
    }

    private void attach(int node, int index) {
        if (rigidOf[node] == NONE) {
            rigidOf[node] = index;
            if (partOf[node] != NONE) {
                rigids.get(index).carried.add(node);
            }
        } else if (rigidOf[node] != index) {
            deck.report()
                    .unsupported(rigids.get(index).given.place(), "A node in two rigid bodies", "Make them one body.");
        }
    }
}
