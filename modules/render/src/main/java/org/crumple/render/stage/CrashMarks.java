package org.crumple.render.stage;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.crumple.cases.assembly.Assembly;
import org.crumple.cases.assembly.NodeSet;
import org.crumple.cases.model.Crash;
import org.crumple.cases.model.Driven;
import org.crumple.cases.model.Fittings;
import org.crumple.cases.model.Plane;
import org.crumple.cases.model.Rigid;
import org.crumple.cases.model.Setup;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Bounds;
import org.crumple.core.units.Dimension;
import org.crumple.render.Body;
import org.crumple.render.Camera;

/** The glyphs and labels of what is thrown, and of masses, joints and sensors. */
final class CrashMarks {
    // Lengths, as shares of the specimen's diagonal.
    private static final double MASS = 0.035;
    private static final double SENSOR = 0.03;
    private static final double LEAST_WELD = 0.012;

    private final Assembly assembly;
    private final Annotations notes;

    private CrashMarks(Assembly assembly, Annotations notes) {
        this.assembly = assembly;
        this.notes = notes;
    }

    static void addTo(Annotations notes, Assembly assembly) {
        CrashMarks marks = new CrashMarks(assembly, notes);
        Setup setup = assembly.setup();
        setup.tools().forEach((name, tool) -> tool.body().ifPresent(body -> marks.freeTool(name, tool, body)));
        setup.velocities().forEach(marks::velocity);
        setup.fittings().masses().forEach(marks::mass);
        setup.fittings().joints().forEach(marks::joint);
        setup.probes().forEach(marks::probe);
    }

    private void freeTool(String name, Setup.Tool tool, Rigid body) {
        Map<Dimension, Double> values = quantities(body);
        Vec3 velocity = body.launch().map(Setup.Launch::velocity).orElse(Vec3.ZERO);
        if (velocity.length() > 0) {
            notes.toolArrow(name, tool, velocity.unit(), values);
        } else {
            notes.label(notes.behind(name, tool, Vec3.Z.times(-1)).point(), "", values);
        }
    }

    /** An arrow behind what is thrown, which ends on it; or one along the axis of its spin, if it only spins. */
    private void velocity(String name, Setup.InitialVelocity given) {
        Setup.Launch launch = given.launch();
        Vec3 heading = launch.velocity().length() > 0 ? launch.velocity() : launch.spin();
        if (heading.length() > 0) {
            String key = assembly.source().test() instanceof Crash.Impact ? "test" : "test.velocities." + name;
            double[] points = points(assembly.thrownBy(given));
            notes.arrow(key, Site.behind(points, heading.unit()), heading.unit(), quantities(launch));
        }
    }

    private void mass(String name, Fittings.Mass mass) {
        if (mass instanceof Fittings.Mass.Carried(Rigid body) && body.mass() == 0) {
            return;
        }
        Vec3 centre = centre(mass);
        notes.add("test.masses." + name, Body.Kind.MASS, Glyph.BALL, List.of(upright(centre, MASS)));
        notes.label(
                centre,
                "",
                switch (mass) {
                    case Fittings.Mass.Point point -> Map.of(Dimension.MASS, point.mass());
                    case Fittings.Mass.Carried(Rigid body) -> quantities(body);
                });
    }

    private Vec3 centre(Fittings.Mass mass) {
        return switch (mass) {
            case Fittings.Mass.Point point -> middleOf(List.of(point.set()));
            case Fittings.Mass.Carried(Rigid body) -> body.centre().orElseGet(() -> middleOf(body.carries()));
        };
    }

    private void joint(String name, Fittings.Joint joint) {
        String key = "test.joints." + name;
        switch (joint) {
            case Fittings.Joint.Welds welds -> {
                double share = Math.max(LEAST_WELD, welds.diameter() / notes.size());
                notes.add(
                        key,
                        Body.Kind.JOINT,
                        Glyph.BALL,
                        welds.points().stream()
                                .map(point -> upright(point, share))
                                .toList());
            }
            case Fittings.Joint.Coupling coupling ->
                notes.add(key, Body.Kind.JOINT, Glyph.BALL, List.of(upright(coupling.point(), SENSOR)));
            case Fittings.Joint.Equation _ -> {}
            case Fittings.Joint.Tie tie -> notes.add(key, Body.Kind.JOINT, notes.beads(facing(tie)));
        }
    }

    /** The follower's nodes that lie by the leader, or all if none does. */
    private NodeSet facing(Fittings.Joint.Tie tie) {
        NodeSet follower = assembly.set(tie.follower());
        Bounds leader = Bounds.of(points(List.of(assembly.set(tie.leader()))));
        double slack = LEAST_WELD * notes.size();
        int[] near = IntStream.of(follower.nodes())
                .filter(node -> IntStream.range(0, 3).allMatch(axis -> {
                    double along = assembly.part(follower.part()).node(node).component(axis);
                    return along > leader.min().component(axis) - slack
                            && along < leader.max().component(axis) + slack;
                }))
                .toArray();
        return near.length > 0 ? new NodeSet(follower.part(), near) : follower;
    }

    private void probe(String name, Setup.Probe probe) {
        String key = "test.probes." + name;
        if (probe instanceof Setup.Probe.Accelerometer(String carrier)) {
            Vec3 seat = seat(carrier);
            notes.add(key, Body.Kind.SENSOR, Glyph.DRUM.between(Stroke.ends(List.of(upright(seat, SENSOR)))));
            // Under the label of any mass at the same place.
            notes.label(seat.minus(Vec3.Z.times(2 * SENSOR * notes.size())), name, Map.of());
        } else if (probe instanceof Setup.Probe.Section section) {
            hoop(key, name, section);
        } else if (probe instanceof Setup.Probe.Extensometer(Vec3 from, Vec3 to)) {
            boolean own =
                    assembly.source().test() instanceof Driven.Tension && name.equals(Setup.Probe.Extensometer.MAIN);
            extensometer(own ? "test.gaugeLength" : key, from, to);
        }
    }

    private Vec3 seat(String carrier) {
        Setup setup = assembly.setup();
        Setup.Tool tool = setup.tools().get(carrier);
        Fittings.Mass mass = setup.fittings().masses().get(carrier);
        if (assembly.sets().containsKey(carrier)) {
            return middleOf(List.of(carrier));
        }
        if (tool != null) {
            return notes.behind(carrier, tool, Vec3.Z.times(-1)).point();
        }
        return mass == null ? middleOf(List.of(carrier)) : centre(mass);
    }

    /** A hoop in the section's plane, round the shadow of what it cuts. */
    private void hoop(String key, String name, Setup.Probe.Section section) {
        Plane plane = section.plane();
        double[] points = points(assembly.parts().keySet().stream()
                .filter(part -> section.part().map(part::equals).orElse(true))
                .map(part -> NodeSet.whole(part, assembly.part(part)))
                .toList());
        notes.label(hoop(key, plane, points), name, Map.of());
    }

    /** A hoop round the specimen at each knife edge, and the gauge length between them. */
    private void extensometer(String key, Vec3 from, Vec3 to) {
        Vec3 gauge = to.minus(from);
        double[] all = points(assembly.parts().keySet().stream()
                .map(part -> NodeSet.whole(part, assembly.part(part)))
                .toList());
        Vec3 beside = Vec3.ZERO;
        for (Vec3 end : List.of(from, to)) {
            Plane blade = new Plane(end, gauge.unit());
            beside = beside.plus(hoop(key, blade, nearest(blade, all)).times(0.5));
        }
        notes.label(beside, "", Map.of(Dimension.LENGTH, gauge.length()));
    }

    /** The points that are about as near to a plane as any. */
    private double[] nearest(Plane plane, double[] points) {
        double[] distances = IntStream.range(0, points.length / 3)
                .mapToDouble(at -> Math.abs(plane.height(Vec3.at(points, at))))
                .toArray();
        double reach = DoubleStream.of(distances).min().orElseThrow() + SENSOR * notes.size();
        return IntStream.range(0, points.length)
                .filter(at -> distances[at / 3] <= reach)
                .mapToDouble(at -> points[at])
                .toArray();
    }

    /** Adds a hoop round the shadow of some points, and returns a point on it. */
    private Vec3 hoop(String key, Plane plane, double[] points) {
        Vec3 middle = Site.middle(Bounds.of(points));
        double radius = IntStream.range(0, points.length / 3)
                .mapToDouble(at ->
                        Vec3.at(points, at).minus(middle).cross(plane.normal()).length())
                .max()
                .orElse(0);
        Vec3 centre = middle.minus(plane.normal().times(plane.height(middle)));
        Stroke stroke = Stroke.through(centre, plane.normal().times(1.1 * radius / Glyph.HOOP_RADIUS));
        notes.add(key, Body.Kind.SENSOR, Glyph.HOOP.between(Stroke.ends(List.of(stroke))));
        return centre.plus(Camera.across(plane.normal()).times(1.1 * radius));
    }

    private Stroke upright(Vec3 middle, double share) {
        return Stroke.through(middle, Vec3.Z.times(share * notes.size()));
    }

    private Vec3 middleOf(List<String> sets) {
        return Site.middle(Bounds.of(points(assembly.pieces(sets))));
    }

    /** The nodes of some sets with their mirror images, as x, y and z in turn. */
    private double[] points(List<NodeSet> sets) {
        List<Vec3> nodes = new ArrayList<>();
        sets.forEach(set -> IntStream.of(set.nodes())
                .mapToObj(assembly.part(set.part())::node)
                .forEach(nodes::add));
        double[] points = new double[3 * nodes.size()];
        IntStream.range(0, nodes.size()).forEach(at -> nodes.get(at).store(points, at));
        return assembly.symmetry().withImages(points);
    }

    private static Map<Dimension, Double> quantities(Rigid body) {
        Map<Dimension, Double> values = new EnumMap<>(Map.of(Dimension.MASS, body.mass()));
        body.launch().ifPresent(launch -> values.putAll(quantities(launch)));
        return values;
    }

    private static Map<Dimension, Double> quantities(Setup.Launch launch) {
        Map<Dimension, Double> values = new EnumMap<>(Map.of(
                Dimension.SPEED,
                launch.velocity().length(),
                Dimension.ANGULAR_SPEED,
                launch.spin().length()));
        values.values().removeIf(value -> value == 0);
        return values;
    }
}
