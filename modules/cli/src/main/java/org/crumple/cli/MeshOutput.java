package org.crumple.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Unit;
import org.crumple.meshing.formats.MeshFormats;
import org.crumple.meshing.raw.RawMesh;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments of every command that writes a mesh. */
final class MeshOutput {
    @Parameters(index = "0", paramLabel = "IN", description = "What to start from.")
    Path input = Path.of("");

    @Parameters(index = "1", paramLabel = "OUT", description = "The file to write: .msh, .inp, .k, .vtu or .stl.")
    Path file = Path.of("");

    @Option(names = "--overwrite", description = "Replace OUT if it exists.", order = 90)
    boolean overwrite;

    /** Refuses before any long work is done. */
    void check() {
        MeshFormats.writtenAs(file);
        OutputFiles.requireFree(file, List.of(input), overwrite);
    }

    void write(RawMesh mesh, Terminal terminal) {
        try {
            MeshFormats.write(mesh, file);
        } catch (IOException e) {
            throw OutputFiles.unwritable(file);
        }
        terminal.out()
                .println("Wrote " + file + " from " + mesh.nodeCount() + " nodes and " + mesh.cellCount()
                        + " elements.");
    }

    /** In metres. */
    static double lengthUnit(String option, String symbol) {
        try {
            return Unit.parse(symbol, Dimension.LENGTH).factor();
        } catch (InputException refusal) {
            throw refusal.at(Place.of(option));
        }
    }
}
