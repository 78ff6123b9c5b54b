package org.crumple.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.crumple.cases.assembly.WholeParts;
import org.crumple.cases.file.CaseFile;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.core.mesh.Mesh;
import org.crumple.meshing.quality.Cells;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "make",
        description = "Mesh a case file's part, or a type of shape such as box, and write it.",
        sortOptions = false)
final class MeshMakeCommand implements Callable<Integer> {
    /** A case round a shape, so that its keys mean what they do there. */
    private static final String LONE_SHAPE = """
            {"format": 1, "parts": {"part": {"shape": {"type": "TYPE"}, "material": "any"}},
             "materials": {"any": {"model": "neo-hookean", "density": "7850 kg/m^3", "youngsModulus": "200 GPa", "poissonsRatio": 0.3}},
             "test": {"type": "press", "stroke": "1 um"}}
            """;

    private final Terminal terminal;

    @Mixin
    MeshOutput out = new MeshOutput();

    @Option(names = "--part", paramLabel = "NAME", description = "Which part, if the case has several.")
    @Nullable
    String part;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Change a case's value, or give a shape's, as in --set \"wall=2 mm\" or"
                    + " --set \"mesh.size=3 mm\". May be repeated.")
    List<String> settings = new ArrayList<>();

    @Option(names = "--to", paramLabel = "UNIT", description = "The unit of length to write in. Default: mm.")
    String unit = "mm";

    MeshMakeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Path source = out.input;
        out.check();
        double metres = MeshOutput.lengthUnit("--to", unit);
        boolean lone = source.toString().matches("[a-z-]+") && !Files.isRegularFile(source);
        CaseFile file =
                lone ? CaseFile.of(source, LONE_SHAPE.replace("TYPE", source.toString())) : CaseFile.load(source);
        for (String setting : settings) {
            file = file.with(
                    !lone ? setting : (setting.startsWith("mesh.") ? "parts.part." : "parts.part.shape.") + setting);
        }
        out.write(Cells.raw(chosen(WholeParts.of(file))).scaled(1 / metres), terminal);
        return Crumple.DONE;
    }

    private Mesh chosen(Map<String, Mesh> parts) {
        Mesh mesh =
                part == null && parts.size() == 1 ? parts.values().iterator().next() : parts.get(part);
        if (mesh == null) {
            throw new InputException(
                    Place.of("--part"),
                    part == null ? "The case has several parts." : "There is no part \"" + part + "\".",
                    "Name one of these: " + String.join(", ", parts.keySet()) + ".");
        }
        return mesh;
    }
}
