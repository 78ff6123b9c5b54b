package org.crumple.cases.assembly;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.crumple.cases.model.Plane;
import org.crumple.cases.model.Press;
import org.crumple.cases.model.Selector;
import org.crumple.cases.model.Setup;
import org.crumple.core.math.Curve;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Bounds;
import org.crumple.core.mesh.Mesh;

/** Expands a press test into the general model, with the ram and the bed touching the specimen. */
final class PressRig {
    private static final String RAM = "ram";
    private static final String BED = "bed";
    private static final String STROKES = "strokes";
    private static final String STEADY = "steady";

    private final Press press;
    private final Map<String, Mesh> parts;
    private final Map<String, Selector> sets = new LinkedHashMap<>();
    private final Map<String, Setup.Tool> tools = new LinkedHashMap<>();
    private final Map<String, Setup.Support> supports = new LinkedHashMap<>();

    private PressRig(Press press, Map<String, Mesh> parts) {
        this.press = press;
        this.parts = parts;
    }

    static Setup expand(Press press, Map<String, Mesh> parts) {
        return new PressRig(press, parts).setup();
    }

    static Bounds bounds(Map<String, Mesh> parts) {
        return Bounds.of(parts.values().stream()
                .flatMapToDouble(mesh -> DoubleStream.of(mesh.coordinates()))
                .toArray());
    }

    private Setup setup() {
        Bounds bounds = bounds(parts);
        Vec3 up = Solid.AXES.get(press.axis());
        Vec3 down = Vec3.ZERO.minus(up);
        Vec3 centre = bounds.min().plus(bounds.max()).times(0.5);
        Vec3 onAxis = centre.minus(up.times(centre.dot(up)));
        platen(
                RAM,
                new Plane(onAxis.plus(up.times(bounds.max().dot(up))), down),
                Optional.of(new Setup.Motion(down, press.stroke(), Optional.of(STROKES))));
        List<String> driver = new ArrayList<>(List.of(RAM));
        driver.addAll(supports.keySet());
        platen(BED, new Plane(onAxis.plus(up.times(bounds.min().dot(up))), up), Optional.empty());

        Map<String, Plane> symmetry = new LinkedHashMap<>();
        press.symmetry()
                .forEach(
                        axis -> symmetry.put("xyz".substring(axis, axis + 1), new Plane(centre, Solid.AXES.get(axis))));
        Setup.Load weight =
                new Setup.Load(new Setup.Action.Gravity(down.times(press.gravity())), Optional.of(STEADY), List.of());
        Map<String, Setup.Step> legs = legs();
        return new Setup(
                legs,
                Map.of(STROKES, strokes(List.copyOf(legs.values())), STEADY, Curve.constant(1)),
                sets,
                tools,
                supports,
                symmetry,
                press.gravity() > 0 ? Map.of("weight", weight) : Map.of(),
                press.friction(),
                Map.of(),
                Map.of(),
                List.copyOf(driver));
    }

    private void platen(String name, Plane face, Optional<Setup.Motion> motion) {
        tools.put(name, new Setup.Tool(new Setup.Form.HalfSpace(face), motion, Optional.empty()));
        parts.forEach((part, mesh) -> {
            if (press.gripped() && NodeSet.onPlane(face, mesh).length > 0) {
                String grip = "grip of the " + name + " on " + part;
                sets.put(grip, new Selector(Optional.of(part), new Selector.Region.Slab(face, 0)));
                supports.put(
                        grip,
                        new Setup.Support(
                                grip, motion, motion.map(Setup.Motion::across).orElse(Solid.AXES), List.of()));
            }
        });
    }

    private Map<String, Setup.Step> legs() {
        Setup.Step leg = new Setup.Step(
                press.speed().map(speed -> press.stroke() / speed).orElse(1.0),
                press.speed().isPresent());
        Map<String, Setup.Step> legs = new LinkedHashMap<>();
        for (int cycle = 1; cycle <= press.cycles(); cycle++) {
            String number = press.cycles() > 1 ? " " + cycle : "";
            legs.put("press" + number, leg);
            if (cycle < press.cycles() || press.unload()) {
                legs.put((press.gripped() ? "pull" : "unload") + number, leg);
            }
        }
        return legs;
    }

    private static Curve strokes(List<Setup.Step> legs) {
        double[] times = new double[legs.size() + 1];
        double[] factors = new double[times.length];
        for (int k = 1; k < times.length; k++) {
            times[k] = times[k - 1] + legs.get(k - 1).duration();
            factors[k] = k % 2;
        }
        return new Curve(times, factors);
    }
}
