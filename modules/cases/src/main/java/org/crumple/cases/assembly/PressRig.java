package org.crumple.cases.assembly;

import java.util.Map;
import java.util.Optional;
import org.crumple.cases.model.Plane;
import org.crumple.cases.model.Press;
import org.crumple.cases.model.Setup;
import org.crumple.core.mesh.Mesh;

/** Expands a press test into the general model, with the ram and the bed touching the specimen. */
final class PressRig {
    private static final String RAM = "ram";
    private static final String BED = "bed";

    private PressRig() {}

    static Setup expand(Press press, Map<String, Mesh> parts) {
        Rig rig = new Rig(press.bench(), parts);
        Optional<String> strokes =
                Crosshead.drive(rig, press.programme(), "press", press.gripped() ? "pull" : "unload");
        platen(
                rig,
                RAM,
                rig.touching(rig.down),
                Optional.of(new Setup.Motion(rig.down, press.stroke(), strokes)),
                press.gripped());
        rig.driver.add(RAM);
        rig.driver.addAll(rig.supports.keySet());
        platen(rig, BED, rig.touching(rig.up), Optional.empty(), press.gripped());
        return rig.setup();
    }

    private static void platen(Rig rig, String name, Plane face, Optional<Setup.Motion> motion, boolean gripped) {
        rig.platen(name, face, motion, Optional.empty());
        if (gripped) {
            rig.grip(name, face, motion);
        }
    }
}
