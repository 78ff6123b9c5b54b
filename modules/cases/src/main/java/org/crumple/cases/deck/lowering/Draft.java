package org.crumple.cases.deck.lowering;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.crumple.cases.deck.Condition;
import org.crumple.cases.deck.Deck;
import org.crumple.cases.deck.DeckReport;
import org.crumple.cases.deck.Region;
import org.crumple.cases.deck.Step;
import org.crumple.core.findings.Place;
import org.crumple.core.math.Vec3;
import org.crumple.core.units.Dimension;
import org.crumple.meshing.raw.RawMesh;

/** The case as it is being written: its keys, the deck's line for each, and the sets and curves that they refer to. */
final class Draft {
    final Deck deck;
    final DeckUnits units;
    final Clock clock;
    final Layout layout;
    final Motions motions;
    final DeckReport report;
    final Tree root = new Tree();
    final Tree test;
    final List<String> stepNames = new ArrayList<>();

    /** The meshes by the name of their part or tool, each with the shape that is to name its file. */
    final Map<String, Stored> meshes = new LinkedHashMap<>();

    final Map<String, Place> places = new HashMap<>();

    private final Map<String, Names> namesIn = new HashMap<>();
    private final Map<IntBuffer, String> groupNames = new HashMap<>();
    private final Map<IntBuffer, String> unions = new HashMap<>();
    private final Map<Clock.Course, String> curves = new HashMap<>();
    private final Map<Part, Skin> skins = new HashMap<>();

    record Stored(Tree shape, RawMesh mesh) {}

    Draft(Deck deck, DeckUnits units, String fileName) {
        this.deck = deck;
        this.units = units;
        report = deck.report();
        clock = new Clock(deck.steps(), report);
        layout = new Layout(deck, clock);
        motions = new Motions(deck.steps(), clock, layout::holders);
        root.put("format", 1)
                .put("title", deck.title().isBlank() ? fileName : deck.title().strip());
        root.in("materials");
        root.in("parts");
        test = root.in("test").put("type", "custom");
        List.of("steps", "curves", "sets", "tools", "masses", "joints", "supports", "loads", "velocities")
                .forEach(test::in);
        deck.mesh()
                .nodeSets()
                .forEach((name, nodes) -> layout.byPart(nodes).forEach((part, members) -> {
                    String group = claim("groups of " + part.name, name, "set");
                    part.groups.put(group, members);
                    groupNames.putIfAbsent(IntBuffer.wrap(members), group);
                }));
    }

    /** A name that nothing else in a list, such as {@code supports}, has. */
    String claim(String list, String wish, String otherwise) {
        return namesIn.computeIfAbsent(list, _ -> new Names()).claim(wish, otherwise);
    }

    /** A new entry in one of the test's lists. */
    Tree add(String list, String name, Place place) {
        places.put("test." + list + "." + name, place);
        return test.in(list).in(name);
    }

    /** Likewise, under a free name. Loads and supports share theirs, since either may be the driver. */
    Tree add(String list, String wish, String otherwise, Place place) {
        return add(list, claim(list.equals("loads") ? "supports" : list, wish, otherwise), place);
    }

    /** How the case refers to some sorted nodes of one part: by the deck's own set if it has just these. */
    String group(Part part, int[] nodes, String wish) {
        String name = groupNames.get(IntBuffer.wrap(nodes));
        String wished = Names.plain(wish);
        if (Arrays.equals(part.groups.get(wished), nodes)) {
            name = wished;
        } else if (name == null) {
            name = claim(
                    "groups of " + part.name,
                    wish,
                    nodes.length == 1 ? "node " + layout.cells.nodeNumber(nodes[0]) : "nodes");
            part.groups.put(name, nodes);
            groupNames.put(IntBuffer.wrap(nodes), name);
        }
        return part.name + "." + name;
    }

    /** One for each part that has some of the nodes. */
    List<String> groups(int[] nodes, String wish) {
        return layout.byPart(nodes).entrySet().stream()
                .map(piece -> group(piece.getKey(), piece.getValue(), wish))
                .toList();
    }

    /** One name for nodes of one or more parts. */
    String set(int[] nodes, String wish) {
        List<String> groups = groups(nodes, wish);
        return groups.size() == 1
                ? groups.getFirst()
                : unions.computeIfAbsent(IntBuffer.wrap(nodes), _ -> {
                    String name = layout.names.claim(wish, "nodes");
                    test.in("sets").in(name).put("type", "union").put("of", groups);
                    return name;
                });
    }

    /** Names the curve of a factor in an entry, unless it is the one that the entry would have without. */
    void putCurve(Tree entry, Clock.Course factor, Clock.Course without, String wish) {
        if (!factor.equals(without)) {
            entry.put("curve", curves.computeIfAbsent(factor, _ -> {
                String name = claim("curves", wish, "curve");
                test.in("curves")
                        .in(name)
                        .put(
                                "time",
                                units.write(
                                        Dimension.TIME,
                                        factor.times().stream()
                                                .mapToDouble(time -> time)
                                                .toArray()))
                        .put(
                                "factor",
                                factor.values().stream()
                                        .mapToDouble(value -> value)
                                        .toArray());
                return name;
            }));
        }
    }

    /** Writes a movement along a direction whose length is the greatest travel. */
    void putTravel(Tree entry, Vec3 furthest, Clock.Course shape, int firstStep, String wish) {
        entry.putDirection("direction", furthest.unit())
                .put("travel", units.write(Dimension.LENGTH, furthest.length()));
        putCurve(entry, shape, clock.ramp(firstStep), wish);
    }

    /** Makes a mesh the shape of a part or tool. */
    void putMesh(Tree owner, String name, RawMesh mesh) {
        Tree shape = owner.in("shape").put("type", "file").put("path", "").put("unit", units.lengthSymbol());
        meshes.put(name, new Stored(shape, mesh));
    }

    Skin skin(Part part) {
        return skins.computeIfAbsent(part, _ -> new Skin(part, layout.cells));
    }

    /** A region's nodes in one part, with those in the middle of its faces' edges. */
    int[] withMiddles(Part part, int[] nodes, Region region) {
        IntStream middles = region.faces().stream()
                .filter(corners -> layout.partOf(corners[0]).equals(Optional.of(part)))
                .flatMap(corners -> skin(part).face(corners).stream())
                .flatMapToInt(face -> Arrays.stream(face.nodes()));
        return IntStream.concat(Arrays.stream(nodes), middles)
                .sorted()
                .distinct()
                .toArray();
    }

    boolean hasInertia() {
        return deck.steps().stream().anyMatch(step -> step.procedure() != Step.Procedure.STATIC);
    }

    <T extends Condition> List<T> conditions(Class<T> kind) {
        return deck.steps().stream()
                .flatMap(step -> step.conditions().stream())
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }
}
