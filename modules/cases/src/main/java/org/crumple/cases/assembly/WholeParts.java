package org.crumple.cases.assembly;

import java.util.Map;
import org.crumple.cases.file.CaseFile;
import org.crumple.core.findings.Findings;
import org.crumple.core.mesh.Mesh;

/** Meshes a case's parts as a run would, but whole and without the checks of its test. */
public final class WholeParts {
    private WholeParts() {}

    /** By name, each in its place. Errors are thrown. */
    public static Map<String, Mesh> of(CaseFile file) {
        Findings unheard = new Findings();
        return new SchemeChooser(file.read(unheard), file, unheard)
                .choose()
                .meshed()
                .partMeshes();
    }
}
