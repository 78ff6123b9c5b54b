package org.crumple.cases.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.crumple.cases.model.Bench;
import org.crumple.cases.model.Plane;
import org.crumple.cases.model.Rigid;
import org.crumple.cases.model.Selector;
import org.crumple.cases.model.Setup;
import org.crumple.core.math.Curve;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Bounds;
import org.crumple.core.mesh.Mesh;

/** A template on its way to the general model: the tools placed so far, each touching the specimen. */
final class Rig {
    final Map<String, Setup.Step> steps = new LinkedHashMap<>();
    final Map<String, Curve> curves = new LinkedHashMap<>();
    final Map<String, Setup.Tool> tools = new LinkedHashMap<>();
    final Map<String, Setup.Support> supports = new LinkedHashMap<>();
    final Map<String, Setup.Load> loads = new LinkedHashMap<>();
    final Map<String, Setup.InitialVelocity> velocities = new LinkedHashMap<>();
    final Map<String, Setup.Probe> probes;
    final List<String> driver = new ArrayList<>();
    final Vec3 up;
    final Vec3 down;
    final Vec3 centre;

    private final Bench bench;
    private final Map<String, Mesh> parts;
    private final Map<String, Selector> sets;
    private final double[] outline;

    Rig(Bench bench, Map<String, Mesh> parts) {
        this.bench = bench;
        this.parts = parts;
        sets = new LinkedHashMap<>(bench.fittings().sets());
        probes = new LinkedHashMap<>(bench.fittings().probes());
        up = Solid.AXES.get(bench.axis());
        down = Vec3.ZERO.minus(up);
        outline = outline(parts);
        // Planes of symmetry must pass through nodes, which the outline of a wavy shell would miss.
        Bounds bounds = Bounds.of(parts.values().stream()
                .flatMapToDouble(mesh -> DoubleStream.of(mesh.coordinates()))
                .toArray());
        centre = bounds.min().plus(bounds.max()).times(0.5);
    }

    /** The box around the material, with the thickness of shells. */
    static Bounds bounds(Map<String, Mesh> parts) {
        return Bounds.of(outline(parts));
    }

    /** The box around some nodes. */
    static Bounds boundsOf(Mesh mesh, int[] nodes) {
        double[] points = new double[3 * nodes.length];
        Arrays.setAll(points, at -> mesh.coordinates()[3 * nodes[at / 3] + at % 3]);
        return Bounds.of(points);
    }

    /** The plane with this normal that has the whole specimen in front of it, and touches it. */
    Plane touching(Vec3 normal) {
        Vec3 abreast = centre.minus(normal.times(centre.dot(normal)));
        return new Plane(abreast.plus(normal.times(lowest(outline, new Plane(Vec3.ZERO, normal)))), normal);
    }

    /** A tool without a body. */
    void tool(String name, Setup.Form form, Optional<Setup.Motion> motion) {
        tools.put(name, new Setup.Tool(form, motion, Optional.empty(), Optional.empty()));
    }

    void platen(String name, Plane face, Optional<Setup.Motion> motion, Optional<Rigid> body) {
        tools.put(name, new Setup.Tool(new Setup.Form.HalfSpace(face), motion, body, Optional.empty()));
    }

    /** Clamps every part to a platen, where it touches it. */
    void grip(String platen, Plane face, Optional<Setup.Motion> motion) {
        grip(platen, face, 0, motion, List.of());
    }

    /** Likewise to some depth, and in some steps; no steps mean all. */
    void grip(String platen, Plane face, double depth, Optional<Setup.Motion> motion, List<String> during) {
        parts.forEach((part, mesh) -> {
            // The nodes of a shell that lies on the platen are half its thickness away.
            double standOff = mesh.hasShells() ? lowest(mesh.coordinates(), face) : 0;
            boolean touches = lowest(mesh.coordinates(), face) <= Math.max(depth, thickest(mesh))
                    || NodeSet.onPlane(face, mesh).length > 0;
            if (touches) {
                String grip = unused("grip of the " + platen + " on " + part, sets);
                sets.put(
                        grip,
                        new Selector(Optional.of(part), new Selector.Region.Slab(face, Math.max(standOff, depth))));
                List<Vec3> held = motion.map(Setup.Motion::across).orElse(Solid.AXES);
                supports.put(grip, new Setup.Support(grip, motion, held, Optional.empty(), Solid.AXES, during));
            }
        });
    }

    /** Adds gravity, if the test has any. */
    void weigh(Optional<String> curve) {
        if (bench.gravity() > 0) {
            loads.put(
                    unused("weight", loads),
                    new Setup.Load(new Setup.Action.Gravity(down.times(bench.gravity())), curve, List.of()));
        }
    }

    Setup setup() {
        Map<String, Plane> symmetry = new LinkedHashMap<>();
        bench.symmetry()
                .forEach(
                        axis -> symmetry.put("xyz".substring(axis, axis + 1), new Plane(centre, Solid.AXES.get(axis))));
        return new Setup(
                steps,
                curves,
                tools,
                supports,
                symmetry,
                loads,
                velocities,
                bench.friction(),
                true,
                bench.fittings().with(sets, probes),
                List.copyOf(driver));
    }

    private static double[] outline(Map<String, Mesh> parts) {
        return parts.values().stream()
                .flatMapToDouble(mesh -> DoubleStream.of(mesh.outline()))
                .toArray();
    }

    private static double lowest(double[] points, Plane plane) {
        return IntStream.range(0, points.length / 3)
                .mapToDouble(point -> plane.height(Vec3.at(points, point)))
                .min()
                .orElseThrow();
    }

    private static double thickest(Mesh mesh) {
        return mesh.blocks().stream()
                .flatMapToDouble(block -> DoubleStream.of(block.thickness()))
                .max()
                .orElse(0);
    }

    private static String unused(String wanted, Map<String, ?> taken) {
        String name = wanted;
        for (int number = 2; taken.containsKey(name); number++) {
            name = wanted + " " + number;
        }
        return name;
    }
}
