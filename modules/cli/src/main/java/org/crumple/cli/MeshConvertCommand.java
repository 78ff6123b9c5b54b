package org.crumple.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.crumple.core.findings.Findings;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.core.units.Unit;
import org.crumple.meshing.ElementChoice;
import org.crumple.meshing.MeshFiles;
import org.crumple.meshing.MeshSource;
import org.crumple.meshing.Skin;
import org.crumple.meshing.Thickening;
import org.crumple.meshing.quality.Cells;
import org.crumple.meshing.quality.Repairs;
import org.crumple.meshing.raw.RawMesh;
import org.crumple.meshing.tets.Tetrahedra;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "convert",
        description = "Write a mesh, surface, STEP or IGES file as another mesh.",
        sortOptions = false)
final class MeshConvertCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    MeshOutput out = new MeshOutput();

    @Option(names = "--from", paramLabel = "UNIT", description = "IN's unit of length. A CAD file states its own.")
    @Nullable
    String from;

    @Option(names = "--to", paramLabel = "UNIT", description = "OUT's unit of length. Default: the same.")
    @Nullable
    String to;

    @Option(names = "--repair", description = "Merge coincident nodes, and put mirrored elements and normals right.")
    boolean repair;

    @Option(names = "--fill", description = "Fill a closed surface with tetrahedra.")
    boolean fill;

    @Option(
            names = "--size",
            paramLabel = "NUMBER",
            description = "Of the elements of --fill or of a CAD file, in OUT's unit. Default: chosen.")
    @Nullable
    Double size;

    @Option(names = "--thickness", paramLabel = "NUMBER", description = "Of every shell, in OUT's unit.")
    @Nullable
    Double thickness;

    @Option(names = "--thicken", description = "Make solid-shells of shells.")
    boolean thicken;

    MeshConvertCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Path input = out.input;
        out.check();
        Optional<Double> stated = MeshSource.statedUnit(input).map(Unit::factor);
        checkOptions(stated.isPresent());
        double given = from == null ? stated.orElse(1.0) : MeshOutput.lengthUnit("--from", from);
        double wanted = to == null ? given : MeshOutput.lengthUnit("--to", to);
        Findings findings = new Findings();
        RawMesh mesh = MeshSource.load(input, size == null ? null : size * wanted, findings)
                .mesh();

        try {
            RawMesh changed = changed(mesh.scaled(given / wanted), findings);
            Crumple.show(findings.all(), terminal.err());
            out.write(changed, terminal);
        } catch (InputException refusal) {
            throw refusal.at(Place.of(input.toString()));
        }
        return Crumple.DONE;
    }

    private void checkOptions(boolean cad) {
        require(from == null || !cad, "--from", "A CAD file states its own unit.", "Give only --to.");
        require(from == null || to != null, "--from", "There is no unit to convert to.", "Add --to.");
        require(to == null || from != null || cad, "--to", "A mesh file does not state its unit.", "Add --from.");
        require(size == null || fill || cad, "--size", "Nothing is meshed anew.", "Add --fill, or leave it out.");
        require(!fill || (thickness == null && !thicken), "--fill", "A filled surface has no shells.", "Choose one.");
        requirePositive("--size", size);
        requirePositive("--thickness", thickness);
    }

    private RawMesh changed(RawMesh given, Findings findings) {
        RawMesh mesh = repair ? repaired(given) : given;
        if (thickness != null) {
            mesh = mesh.withThickness(thickness);
        }
        require(
                !thicken || !MeshSource.isBareSurface(mesh),
                "--thicken",
                "The file gives no thickness.",
                "Add --thickness.");
        if (fill) {
            require(mesh.dimension() == 2, "--fill", "Only a mesh of surfaces can be filled.", "Leave it out.");
            return Tetrahedra.fill(Skin.of(mesh).mesh(), size);
        }
        return thicken ? Cells.raw(Thickening.of(MeshFiles.mesh(mesh, 1, ElementChoice.AUTO, null, findings))) : mesh;
    }

    private RawMesh repaired(RawMesh mesh) {
        Repairs.Repaired merged = Repairs.mergeNodes(mesh, Repairs.usualTolerance(mesh));
        Repairs.Repaired unmirrored = Repairs.unmirror(merged.mesh());
        Repairs.Repaired aligned = Repairs.alignNormals(unmirrored.mesh());
        terminal.out()
                .println("Nodes merged: " + merged.count() + ". Solids renumbered: " + unmirrored.count()
                        + ". Faces turned over: " + aligned.count() + ".");
        return aligned.mesh();
    }

    private static void requirePositive(String option, @Nullable Double length) {
        require(
                length == null || (length > 0 && Double.isFinite(length)),
                option,
                length + " is not a length.",
                "Give a number above 0.");
    }

    private static void require(boolean holds, String option, String message, String remedy) {
        if (!holds) {
            throw new InputException(Place.of(option), message, remedy);
        }
    }
}
