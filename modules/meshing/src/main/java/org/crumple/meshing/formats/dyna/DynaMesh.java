package org.crumple.meshing.formats.dyna;

import java.io.IOException;
import java.nio.file.Path;
import org.crumple.core.findings.Finding;
import org.crumple.core.findings.Findings;
import org.crumple.meshing.formats.scan.TextOutput;
import org.crumple.meshing.raw.RawMesh;

/** The mesh of an LS-DYNA keyword file. */
public final class DynaMesh {
    private DynaMesh() {}

    /** Reads the nodes, elements, parts, thicknesses and sets, and nothing else. */
    public static RawMesh read(Path file, Findings findings) {
        DynaModel model = DynaModel.read(file);
        model.encrypted().stream()
                .findFirst()
                .ifPresent(place -> findings.add(Finding.note(
                        place, "Encrypted blocks are left out, with any nodes and elements in them.", "")));
        return model.mesh();
    }

    /** Writes the same, without materials. Cells that are points are left out. */
    public static void write(RawMesh mesh, Path file) throws IOException {
        TextOutput.write(file, out -> new KeywordWriter(mesh, out).write());
    }
}
