package org.crumple.render.stage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.crumple.cases.assembly.Assembly;
import org.crumple.cases.assembly.NodeSet;
import org.crumple.cases.assembly.Timeline;
import org.crumple.cases.model.Crash;
import org.crumple.cases.model.Driven;
import org.crumple.cases.model.Plane;
import org.crumple.cases.model.Setup;
import org.crumple.core.math.Curve;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Boundary;
import org.crumple.core.mesh.Bounds;
import org.crumple.core.mesh.Mesh;
import org.crumple.core.units.Dimension;
import org.crumple.render.Body;
import org.crumple.render.Surface;

/** The glyphs and labels of a set-up: cones for supports, and arrows for loads, gravity and motions. */
final class Annotations {
    // Lengths, as shares of the specimen's diagonal.
    private static final double CONE = 0.055;
    private static final double BALL = 0.03;
    private static final double SMALL_ARROW = 0.14;
    private static final double LARGE_ARROW = 0.2;

    private static final int MOST_ON_A_SET = 24;

    private final Assembly assembly;
    private final Bounds specimen;
    private final double size;
    private final Map<String, Boundary> boundaries = new HashMap<>();
    private final List<Body> glyphs = new ArrayList<>();
    private final List<Label> labels = new ArrayList<>();

    Annotations(Assembly assembly, Bounds specimen) {
        this.assembly = assembly;
        this.specimen = specimen;
        size = specimen.size().length();
        assembly.setup().tools().forEach(this::tool);
        assembly.setup().supports().forEach(this::support);
        assembly.setup().loads().forEach(this::load);
        if (assembly.source().test() instanceof Driven.Tension tension) {
            pull(tension);
        }
    }

    /** The path of a tool, support or load. A template's own are all set by the test's keys. */
    static String keyOf(Assembly assembly, String collection, String name) {
        boolean written = switch (assembly.source().test()) {
            case Setup _ -> true;
            case Crash.Collision collision ->
                (collection.equals("tools") && collision.tools().containsKey(name))
                        || (collection.equals("supports")
                                && collision.supports().containsKey(name));
            default -> false;
        };
        return written ? "test." + collection + "." + name : "test";
    }

    List<Body> glyphs() {
        return glyphs;
    }

    List<Label> labels() {
        return labels;
    }

    /** Beads on the nodes of a set that covers no face. */
    Surface beads(NodeSet set) {
        Vec3 diameter = Vec3.Z.times(BALL * size);
        return surface(
                Glyph.BALL,
                sites(set, BALL).stream()
                        .map(site -> Stroke.through(site.point(), diameter))
                        .toList());
    }

    /** The specimen's diagonal. */
    double size() {
        return size;
    }

    /** Glyphs and their mirror images. */
    void add(String key, Body.Kind kind, Glyph glyph, List<Stroke> strokes) {
        add(key, kind, surface(glyph, strokes));
    }

    void add(String key, Body.Kind kind, Surface surface) {
        glyphs.add(Body.of(key, surface, kind));
    }

    void label(Vec3 at, String name, Map<Dimension, Double> values) {
        labels.add(new Label(at, name, values));
    }

    /** One large arrow of motion, for something that is whole already and so has no mirror images. */
    void arrow(String key, Site site, Vec3 heading, Map<Dimension, Double> values) {
        Stroke stroke = Stroke.at(site, heading.times(LARGE_ARROW * size));
        add(key, Body.Kind.MOTION, Glyph.ARROW.between(Stroke.ends(List.of(stroke))));
        label(stroke, values);
    }

    void toolArrow(String name, Setup.Tool tool, Vec3 heading, Map<Dimension, Double> values) {
        arrow(keyOf(assembly, "tools", name), behind(name, tool, heading), heading, values);
    }

    /** The back of a platen, or the side of a solid tool that trails as it moves. */
    Site behind(String name, Setup.Tool tool, Vec3 heading) {
        return switch (tool.form()) {
            case Setup.Form.HalfSpace(Plane face) -> {
                Vec3 middle = Site.middle(specimen);
                yield new Site(
                        middle.minus(face.normal().times(face.height(middle) + 0.04 * size)),
                        face.normal().times(-1));
            }
            case Setup.Form.Solid _, Setup.Form.Roller _, Setup.Form.Indenter _ ->
                Site.behind(assembly.solidTool(name).coordinates(), heading);
        };
    }

    /** One arrow at the moving end, with the whole stroke. */
    private void pull(Driven.Tension test) {
        Vec3 up = List.of(Vec3.X, Vec3.Y, Vec3.Z).get(test.axis());
        Vec3 end = Site.middle(specimen).plus(up.times(specimen.size().dot(up) / 2));
        arrow(
                "test",
                new Site(end, up),
                up,
                test.speed()
                        .map(speed -> Map.of(Dimension.LENGTH, test.stroke(), Dimension.SPEED, speed))
                        .orElse(Map.of(Dimension.LENGTH, test.stroke())));
    }

    private void tool(String name, Setup.Tool tool) {
        tool.motion().ifPresent(motion -> toolArrow(name, tool, heading(motion), quantities(motion, List.of())));
    }

    private void support(String name, Setup.Support support) {
        assembly.pieces(support.set()).forEach(set -> support(keyOf(assembly, "supports", name), support, set));
    }

    private void support(String key, Setup.Support support, NodeSet set) {
        boolean clamped = support.held().size() == 3;
        List<Stroke> cones = sites(set, 1.2 * CONE).stream()
                .flatMap(site -> (clamped ? Stream.of(site.outwards()) : support.held().stream())
                        .map(held -> Stroke.to(
                                site.point(), held.times((held.dot(site.outwards()) < 0 ? CONE : -CONE) * size))))
                .toList();
        glyphs.add(Body.of(key, surface(Glyph.CONE, cones), Body.Kind.SUPPORT));
        support.motion()
                .filter(_ -> assembly.source().test() instanceof Setup)
                .ifPresent(motion ->
                        arrows(key, Body.Kind.MOTION, set, _ -> heading(motion), quantities(motion, support.steps())));
    }

    private void load(String name, Setup.Load load) {
        String key = keyOf(assembly, "loads", name);
        switch (load.action()) {
            case Setup.Action.Force(String set, Vec3 total, boolean _) -> {
                if (total.length() > 0) {
                    Map<Dimension, Double> force = Map.of(Dimension.FORCE, total.length());
                    assembly.pieces(set).forEach(piece -> arrows(key, Body.Kind.LOAD, piece, _ -> total.unit(), force));
                }
            }
            case Setup.Action.Moment _ -> {}
            case Setup.Action.Pressure(String set, double pressure, List<Vec3> _) ->
                arrows(
                        key,
                        Body.Kind.LOAD,
                        assembly.set(set),
                        site -> site.outwards().times(pressure < 0 ? 1 : -1),
                        Map.of(Dimension.STRESS, pressure));
            case Setup.Action.Gravity(Vec3 acceleration) -> {
                if (acceleration.length() > 0) {
                    gravity(key, acceleration);
                }
            }
        }
    }

    /** One arrow, clear of the specimen, on the side that is to the right in the first view. */
    private void gravity(String key, Vec3 acceleration) {
        Vec3 along = acceleration.unit().times(LARGE_ARROW * size);
        Vec3 beside = new Vec3(
                        specimen.max().x(),
                        specimen.max().y(),
                        Site.middle(specimen).z())
                .plus(Vec3.X.times(0.7 * LARGE_ARROW * size));
        Stroke stroke = Stroke.through(beside, along);
        glyphs.add(Body.of(key, Glyph.ARROW.between(Stroke.ends(List.of(stroke))), Body.Kind.LOAD));
        label(stroke, Map.of(Dimension.ACCELERATION, acceleration.length()));
    }

    private void arrows(
            String key, Body.Kind kind, NodeSet set, Function<Site, Vec3> direction, Map<Dimension, Double> values) {
        List<Stroke> strokes = sites(set, 0.6 * SMALL_ARROW).stream()
                .map(site -> Stroke.at(site, direction.apply(site).times(SMALL_ARROW * size)))
                .toList();
        glyphs.add(Body.of(key, surface(Glyph.ARROW, strokes), kind));
        strokes.stream()
                .max(Comparator.comparingDouble(
                        stroke -> stroke.tail().x() + stroke.tail().z()))
                .ifPresent(stroke -> label(stroke, values));
    }

    private void label(Stroke stroke, Map<Dimension, Double> values) {
        label(stroke.nearTail(), "", values);
    }

    /** The furthest travel, and the top speed if time is real. */
    private Map<Dimension, Double> quantities(Setup.Motion motion, List<String> steps) {
        Curve travel = assembly.timeline().travel(motion, steps);
        double[] times = travel.times();
        double[] values = travel.values();
        double furthest = 0;
        double fastest = 0;
        for (int point = 1; point < times.length; point++) {
            furthest = Math.max(furthest, Math.abs(values[point] - values[0]));
            fastest =
                    Math.max(fastest, Math.abs(values[point] - values[point - 1]) / (times[point] - times[point - 1]));
        }
        return assembly.timeline().periods().stream().anyMatch(Timeline.Period::inertia)
                ? Map.of(Dimension.LENGTH, furthest, Dimension.SPEED, fastest)
                : Map.of(Dimension.LENGTH, furthest);
    }

    private List<Site> sites(NodeSet set, double spacing) {
        Mesh mesh = assembly.part(set.part());
        Boundary boundary = boundaries.computeIfAbsent(set.part(), _ -> Boundary.of(mesh));
        return Site.spread(
                Site.in(mesh, boundary, set.nodes()),
                MOST_ON_A_SET / assembly.symmetry().copies(),
                spacing * size);
    }

    private Surface surface(Glyph glyph, List<Stroke> strokes) {
        return glyph.between(assembly.symmetry().withImages(Stroke.ends(strokes)));
    }

    private static Vec3 heading(Setup.Motion motion) {
        return motion.direction().times(motion.travel() < 0 ? -1 : 1);
    }
}
