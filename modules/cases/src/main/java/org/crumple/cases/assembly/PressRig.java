package org.crumple.cases.assembly;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crumple.cases.model.Plane;
import org.crumple.cases.model.Press;
import org.crumple.cases.model.Setup;
import org.crumple.core.math.Curve;
import org.crumple.core.mesh.Mesh;

/** Expands a press test into the general model, with the ram and the bed touching the specimen. */
final class PressRig {
    private static final String RAM = "ram";
    private static final String BED = "bed";
    private static final String STROKES = "strokes";
    private static final String STEADY = "steady";

    private PressRig() {}

    static Setup expand(Press press, Map<String, Mesh> parts) {
        Rig rig = new Rig(press.bench(), parts);
        rig.steps.putAll(legs(press));
        rig.curves.put(STROKES, strokes(List.copyOf(rig.steps.values())));
        rig.curves.put(STEADY, Curve.constant(1));
        Setup.Motion closing = new Setup.Motion(rig.down, press.stroke(), Optional.of(STROKES));
        platen(rig, RAM, rig.touching(rig.down), Optional.of(closing), press.gripped());
        rig.driver.add(RAM);
        rig.driver.addAll(rig.supports.keySet());
        platen(rig, BED, rig.touching(rig.up), Optional.empty(), press.gripped());
        rig.weigh(Optional.of(STEADY));
        return rig.setup();
    }

    private static void platen(Rig rig, String name, Plane face, Optional<Setup.Motion> motion, boolean gripped) {
        rig.platen(name, face, motion, Optional.empty());
        if (gripped) {
            rig.grip(name, face, motion);
        }
    }

    private static Map<String, Setup.Step> legs(Press press) {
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
