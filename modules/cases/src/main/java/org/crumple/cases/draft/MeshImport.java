package org.crumple.cases.draft;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.crumple.core.mesh.Bounds;
import org.crumple.core.mesh.Mesh;
import org.crumple.core.parameters.Literal;
import org.crumple.core.units.Unit;
import org.crumple.meshing.ElementChoice;
import org.crumple.meshing.MeshFiles;
import org.crumple.meshing.Meshes;

/**
 * A mesh file that has been read, with the unit of length that it is taken to be in.
 *
 * @param drawn the box around it, in the file's own numbers
 * @param drawnVolume likewise; of a file of surfaces, their area
 * @param thickness of the shells that a file of surfaces becomes, as typed; empty for a file of solids
 */
public record MeshImport(
        Path file, Bounds drawn, double drawnVolume, int elements, int nodes, String unit, Optional<String> thickness) {
    static final String SHAPE = "file";

    /** The units that a file may be in, with one spelling of the micrometre. */
    public static final List<String> UNITS = ((Literal.Choice)
                    Declared.key(Declared.option(Declared.SHAPE, SHAPE), "unit").kind())
            .options().stream().filter(unit -> !unit.equals("um")).toList();

    /** Few specimens are under 2 mm across, and few are over 2 m. */
    private static final double MOST_METRES = 2;

    /** Reads the whole file and guesses its unit, or throws an {@link org.crumple.core.findings.InputException}. */
    public static MeshImport read(Path file) {
        boolean surface = MeshFiles.isSurface(file);
        Mesh mesh = MeshFiles.read(file, 1, ElementChoice.AUTO, surface ? 1.0 : null);
        Bounds drawn = Bounds.of(mesh.coordinates());
        String unit = drawn.size().length() < MOST_METRES ? "m" : "mm";
        return new MeshImport(
                file.toAbsolutePath().normalize(),
                drawn,
                Meshes.volume(mesh),
                mesh.elementCount(),
                mesh.nodeCount(),
                unit,
                surface ? Optional.of("1 mm") : Optional.empty());
    }

    public MeshImport in(String otherUnit) {
        return new MeshImport(file, drawn, drawnVolume, elements, nodes, otherUnit, thickness);
    }

    /** A file of solids takes no notice. */
    public MeshImport thick(String typed) {
        return new MeshImport(file, drawn, drawnVolume, elements, nodes, unit, thickness.map(_ -> typed));
    }

    /** The box around it, in metres. */
    public Bounds bounds() {
        double metres = Unit.parse(unit).factor();
        return new Bounds(drawn.min().times(metres), drawn.max().times(metres));
    }

    /** In m³; empty while the thickness has a fault. */
    Optional<Double> volume() {
        double metres = Unit.parse(unit).factor();
        Optional<Double> depth = thickness.isEmpty()
                ? Optional.of(metres)
                : new Field("", Declared.key(Declared.option(Declared.SHAPE, SHAPE), "thickness"), thickness.get())
                        .amount();
        return depth.map(length -> drawnVolume * metres * metres * length);
    }

    /** The file's name without its extension, fit to name a part. */
    String partName() {
        String name = String.valueOf(file.getFileName())
                .replaceFirst("\\.[^.]*$", "")
                .replaceAll("[.=\\[\\]\\p{Cc}]", " ")
                .strip()
                .replaceFirst("^(.{50}).+", "$1")
                .strip();
        return name.isEmpty() ? "part" : name;
    }

    /** The path is relative if the file is in or under the case's folder, so that the two can move together. */
    Block shape(Path caseFolder) {
        Path folder = caseFolder.toAbsolutePath().normalize();
        Path path = file.startsWith(folder) ? folder.relativize(file) : file;
        Block shape = new Block()
                .with("type", SHAPE)
                .with("path", path.toString().replace(File.separatorChar, '/'))
                .with("unit", unit);
        return thickness.map(typed -> shape.with("thickness", typed)).orElse(shape);
    }
}
