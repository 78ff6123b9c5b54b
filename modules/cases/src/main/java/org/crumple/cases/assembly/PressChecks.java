package org.crumple.cases.assembly;

import static org.crumple.cases.assembly.Lengths.length;

import java.util.Map;
import org.crumple.cases.file.CaseFile;
import org.crumple.cases.model.Press;
import org.crumple.core.findings.Findings;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Mesh;
import org.crumple.meshing.Meshes;

/** Checks that a press test can be done, and can be trusted. */
record PressChecks(Press press, CaseFile file, Findings findings) {
    /** Past this share of its height, even a solid specimen's elements are too flat to trust. */
    static final double DEEPEST_UPSET = 0.8;

    /** A specimen that fills less of its bounding box than this collapses into itself, where a solid one spreads. */
    private static final double HOLLOW = 0.5;

    void stroke(Map<String, Mesh> parts) {
        Vec3 size = Rig.bounds(parts).size();
        double height = size.component(press.axis());
        double filled = parts.values().stream().mapToDouble(Meshes::volume).sum() / (size.x() * size.y() * size.z());
        double deepest = height * (filled < HOLLOW ? 1 - filled : DEEPEST_UPSET);
        String stroke = "A stroke of " + length(press.stroke());
        if (press.stroke() >= height * (1 - 1e-9)) {
            findings.error(
                    file.place("test.stroke"),
                    stroke + " leaves nothing of a specimen that is " + length(height) + " long along "
                            + "xyz".charAt(press.axis()) + ".",
                    "Use a stroke under " + length(deepest) + ".");
        } else if (press.stroke() > deepest) {
            findings.warning(
                    file.place("test.stroke"),
                    stroke + " leaves " + length(height - press.stroke()) + " of the specimen's " + length(height)
                            + ". It will be pressed solid, the force will soar and the solve may stop.",
                    "Use a stroke under " + length(deepest) + ".");
        }
    }
}
