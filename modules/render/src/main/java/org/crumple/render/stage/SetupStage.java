package org.crumple.render.stage;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crumple.cases.assembly.Assembly;
import org.crumple.cases.assembly.NodeSet;
import org.crumple.cases.model.Fittings;
import org.crumple.cases.model.Plane;
import org.crumple.cases.model.Setup;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Boundary;
import org.crumple.core.mesh.Bounds;
import org.crumple.core.mesh.Mesh;
import org.crumple.core.mesh.Patches;
import org.crumple.render.Body;
import org.crumple.render.Figure;
import org.crumple.render.Occlusion;
import org.crumple.render.Picker;
import org.crumple.render.Section;
import org.crumple.render.Surface;
import org.crumple.results.Frame;
import org.jspecify.annotations.Nullable;

/** A case before it is run: the whole specimen, its tools, and glyphs for all that acts on it. Use it from one thread. */
public final class SetupStage {
    private static final String PARTS = "parts.";

    private final Assembly assembly;
    private final Map<String, Part> parts = new LinkedHashMap<>();
    private final Map<String, Patches> patches = new HashMap<>();
    private final List<Body> tools = new ArrayList<>();
    private final Staging staging;
    private final Annotations annotations;
    private @Nullable Shaded shaded;

    private record Part(Mesh whole, Figure figure) {}

    /** The parts and tools as one section leaves them. */
    private record Shaded(Optional<Section.Setting> section, List<Body> bodies) {}

    /**
     * Finds the skins, which can take a second.
     *
     * @param wholeParts each part with its mirror images, by name; likewise {@code wholeTools}
     */
    public SetupStage(Assembly assembly, Map<String, Mesh> wholeParts, Map<String, List<Frame.Tool>> wholeTools) {
        this.assembly = assembly;
        wholeParts.forEach((name, mesh) -> parts.put(name, new Part(mesh, new Figure(mesh, new BitSet()))));
        staging = new Staging(wholeParts.values().stream().map(Mesh::outline));
        annotations = new Annotations(assembly, staging.bounds());
        CrashMarks.addTo(annotations, assembly);
        // An opaque platen would hide the supports' cones.
        boolean opaque = assembly.setup().supports().isEmpty();
        wholeTools.forEach((name, images) -> images.forEach(
                tool -> tools.add(staging.tool(Annotations.keyOf(assembly, "tools", name), tool, List.of(), opaque))));
    }

    /** The box round the specimen at rest. */
    public Bounds bounds() {
        return staging.bounds();
    }

    public List<Label> labels() {
        return annotations.labels();
    }

    /** Highlights the chosen faces if there are any, and otherwise what the selected key names or lies within. */
    public List<Body> bodies(Optional<Section.Setting> section, String selectedKey, FaceChoice faces) {
        boolean choosing = parts.containsKey(faces.part()) && !faces.middles().isEmpty();
        String selected = choosing ? "" : selectedKey;
        List<NodeSet> sets = choosing
                ? List.of(new NodeSet(faces.part(), patchesOf(faces.part()).nodesNear(faces.middles())))
                : setOf(selected);
        Stream<Body> all = Stream.concat(shaded(section).stream(), annotations.glyphs().stream())
                .map(body -> within(selected, body.key()) ? body.asSelected() : body);
        return Stream.concat(all, sets.stream().map(nodes -> highlight(nodes, section)))
                .toList();
    }

    /** Picks out some of a part, which must {@link Highlight#suits suit} this assembly. */
    public List<Body> bodies(Optional<Section.Setting> section, Highlight highlight) {
        List<Body> bodies = new ArrayList<>(bodies(section, "", FaceChoice.NONE));
        switch (highlight) {
            case Highlight.Nodes set -> bodies.add(highlight(new NodeSet(set.part(), set.nodes()), section));
            case Highlight.Elements chosen -> {
                bodies.replaceAll(
                        body -> body.kind().isPart() ? Body.tool(body.key(), body.surface(), Vec3.ZERO) : body);
                alone(chosen, section)
                        .forEach(surface -> bodies.add(Body.of(PARTS + chosen.part(), surface, Body.Kind.PART)
                                .asSelected()));
            }
        }
        return bodies;
    }

    /** Each mirror image repeats the elements in their order. */
    private Stream<Surface> alone(Highlight.Elements chosen, Optional<Section.Setting> section) {
        Mesh whole = Objects.requireNonNull(parts.get(chosen.part())).whole;
        int solved = chosen.mesh().elementCount();
        BitSet hidden = new BitSet();
        IntStream.range(0, whole.elementCount())
                .filter(element -> !chosen.elements().get(element % solved))
                .forEach(hidden::set);
        return staging.part(new Figure(whole, hidden), whole, new double[whole.nodeCount()], section);
    }

    /** The choice after a click. Adding takes a chosen face out again, and starts afresh on another part. */
    public FaceChoice choose(FaceChoice before, Optional<Picker.Hit> hit, boolean adding) {
        String part = hit.filter(found -> found.body().kind().isPart())
                .map(found -> found.body().key().substring(PARTS.length()))
                .orElse("");
        if (hit.isEmpty() || !parts.containsKey(part)) {
            return adding ? before : FaceChoice.NONE;
        }
        Vec3 point = hit.get().point();
        for (Plane plane : assembly.symmetry().planes()) {
            point = plane.height(point) < 0 ? plane.mirror(point) : point;
        }
        Vec3 middle = patchesOf(part).middleNear(point);
        List<Vec3> middles = new ArrayList<>(adding && before.part().equals(part) ? before.middles() : List.of());
        if (!middles.remove(middle)) {
            middles.add(middle);
        }
        return new FaceChoice(
                part,
                List.copyOf(middles),
                Bounds.of(assembly.part(part).coordinates()).size().length());
    }

    private List<Body> shaded(Optional<Section.Setting> section) {
        if (shaded == null || !shaded.section.equals(section)) {
            List<Body> bodies = new ArrayList<>(tools);
            parts.forEach((name, part) -> staging.part(
                            part.figure, part.whole, new double[part.whole.nodeCount()], section)
                    .forEach(surface -> bodies.add(Body.of(PARTS + name, surface, Body.Kind.PART))));
            shaded = new Shaded(section, Occlusion.shadedQuickly(bodies));
        }
        return shaded.bodies;
    }

    private Patches patchesOf(String part) {
        return patches.computeIfAbsent(part, _ -> new Patches(assembly.part(part)));
    }

    /** The set that a key names, or that the support, load, mass or probe that it names applies to. */
    private List<NodeSet> setOf(String key) {
        Setup setup = assembly.setup();
        Map<String, String> users = new HashMap<>();
        setup.sets().keySet().forEach(name -> users.put("test.sets." + name, name));
        setup.supports().forEach((name, support) -> users.put("test.supports." + name, support.set()));
        setup.loads().forEach((name, load) -> {
            switch (load.action()) {
                case Setup.Action.Force force -> users.put("test.loads." + name, force.set());
                case Setup.Action.Pressure pressure -> users.put("test.loads." + name, pressure.set());
                case Setup.Action.Moment moment -> users.put("test.loads." + name, moment.set());
                case Setup.Action.Gravity _ -> {}
            }
        });
        setup.probes().forEach((name, probe) -> {
            if (probe instanceof Setup.Probe.Displacement displacement) {
                users.put("test.probes." + name, displacement.set());
            } else if (probe instanceof Setup.Probe.TotalReaction reaction) {
                users.put("test.probes." + name, reaction.set());
            }
        });
        setup.fittings().masses().forEach((name, mass) -> {
            if (mass instanceof Fittings.Mass.Point point) {
                users.put("test.masses." + name, point.set());
            }
        });
        return users.entrySet().stream()
                .filter(user -> within(key, user.getKey()))
                .findAny()
                .map(user -> assembly.pieces(user.getValue()))
                .orElse(List.of());
    }

    private Body highlight(NodeSet set, Optional<Section.Setting> section) {
        Part part = Objects.requireNonNull(parts.get(set.part()));
        Surface outside = part.figure.outside(part.whole, new double[part.whole.nodeCount()]);
        Surface faces = part.figure.within(outside, withImages(set, part.whole));
        // The rim of a shell is too thin to be noticed.
        boolean onlyRim = part.whole.hasShells()
                && Boundary.of(assembly.part(set.part())).within(set.nodes()).isEmpty();
        Surface shown = faces.triangleCount() == 0 || onlyRim
                ? annotations.beads(set)
                : section.map(setting -> setting.through(staging.bounds()).clip(faces))
                        .orElse(faces);
        return Body.of(PARTS + set.part(), shown, Body.Kind.PART).asSelected();
    }

    /** The nodes of the whole part that are in a set or mirror one that is. Mirroring repeats itself to the last bit. */
    private BitSet withImages(NodeSet set, Mesh whole) {
        Mesh modelled = assembly.part(set.part());
        double[] points = new double[3 * set.nodes().length];
        IntStream.range(0, set.nodes().length)
                .forEach(at -> modelled.node(set.nodes()[at]).store(points, at));
        double[] images = assembly.symmetry().withImages(points);
        Set<Vec3> places = new HashSet<>();
        IntStream.range(0, images.length / 3).forEach(at -> places.add(Vec3.at(images, at)));
        BitSet nodes = new BitSet();
        IntStream.range(0, whole.nodeCount())
                .filter(node -> places.contains(whole.node(node)))
                .forEach(nodes::set);
        return nodes;
    }

    private static boolean within(String key, String owner) {
        return key.equals(owner) || key.startsWith(owner + ".");
    }
}
