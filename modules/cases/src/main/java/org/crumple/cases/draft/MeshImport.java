package org.crumple.cases.draft;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.crumple.core.findings.Findings;
import org.crumple.core.findings.InputException;
import org.crumple.core.mesh.Bounds;
import org.crumple.core.mesh.Mesh;
import org.crumple.core.parameters.Literal;
import org.crumple.core.units.Unit;
import org.crumple.meshing.ElementChoice;
import org.crumple.meshing.MeshFiles;
import org.crumple.meshing.MeshOptions;
import org.crumple.meshing.cad.CadFiles;

/**
 * A mesh file that has been read, with the unit of length that it is taken to be in.
 *
 * @param thickness of the shells that a surface becomes, as typed; empty for solids, and for a surface that is filled
 * @param size of the elements, as typed, if they are yet to be made; blank to have it chosen
 */
public record MeshImport(MeshSurvey survey, String unit, Optional<String> thickness, String size) {
    static final String SHAPE = "file";

    /** The units that a file may be in, with one spelling of the micrometre. */
    public static final List<String> UNITS = ((Literal.Choice)
                    Declared.key(Declared.option(Declared.SHAPE, SHAPE), "unit").kind())
            .options().stream().filter(unit -> !unit.equals("um")).toList();

    /** Few specimens are under 2 mm across, and few are over 2 m. */
    private static final double MOST_METRES = 2;

    /** Holes of more than this share of a surface's area are taken to be meant, as are the ends of a tube. */
    private static final double MOST_FAULTY = 0.15;

    private static final String FIRST_THICKNESS = "1 mm";

    /** Reads the whole file and guesses its unit, or throws an {@link InputException}. */
    public static MeshImport read(Path file) {
        MeshSurvey survey = MeshSurvey.of(file);
        String unit = survey.source()
                .unit()
                .map(stated -> stated.symbol().replace("um", "µm"))
                .orElse(survey.bounds().size().length() < MOST_METRES ? "m" : "mm");
        return new MeshImport(survey, unit, Optional.empty(), "")
                .filled(survey.holeArea() < MOST_FAULTY * survey.area());
    }

    public MeshImport in(String otherUnit) {
        return new MeshImport(survey, otherUnit, thickness, size);
    }

    /** Only shells take notice. */
    public MeshImport thick(String typed) {
        return new MeshImport(survey, unit, thickness.map(_ -> typed), size);
    }

    public MeshImport sized(String typed) {
        return new MeshImport(survey, unit, thickness, typed);
    }

    /** Chooses between tetrahedra and shells, where the file allows both. */
    public MeshImport filled(boolean wanted) {
        boolean shells = survey.isSurface() && !(wanted && survey.isSkin());
        return new MeshImport(
                survey, unit, shells ? Optional.of(thickness.orElse(FIRST_THICKNESS)) : Optional.empty(), size);
    }

    public boolean isFilled() {
        return survey.isSkin() && thickness.isEmpty();
    }

    /** Whether its elements are yet to be made. */
    public boolean takesSize() {
        return isFilled() || CadFiles.isCad(survey.file());
    }

    /** The box around it, in metres. */
    public Bounds bounds() {
        return new Bounds(
                survey.bounds().min().times(metres()), survey.bounds().max().times(metres()));
    }

    /** Meshes it as a case will, which can take seconds, or throws an {@link InputException}. */
    public Mesh mesh(boolean asTool) {
        Double wall = thickness.isEmpty() ? null : wall().orElseThrow(() -> notALength("thickness"));
        Double length = hasSize(asTool)
                ? new Field("", Declared.key(Declared.MESH, "size"), size)
                        .amount()
                        .orElseThrow(() -> notALength("element size"))
                : null;
        MeshOptions options = new MeshOptions(length, null, ElementChoice.AUTO, null, false);
        return asTool
                ? MeshFiles.tool(survey.file(), metres(), options, wall, new Findings())
                : MeshFiles.part(survey.file(), metres(), options, wall, new Findings());
    }

    /** In m³; empty while the thickness has a fault. */
    Optional<Double> volume() {
        double square = metres() * metres();
        return thickness.isEmpty()
                ? Optional.of(survey.volume() * square * metres())
                : wall().map(wall -> survey.area() * square * wall);
    }

    /** The file's name without its extension, fit to name a part. */
    String partName() {
        String name = String.valueOf(survey.file().getFileName())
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
        Path path = survey.file().startsWith(folder) ? folder.relativize(survey.file()) : survey.file();
        Block shape = new Block()
                .with("type", SHAPE)
                .with("path", path.toString().replace(File.separatorChar, '/'))
                .with("unit", unit);
        return thickness.map(typed -> shape.with("thickness", typed)).orElse(shape);
    }

    /** Its {@code mesh} in a case, which may be empty. */
    Block options(boolean asTool) {
        return hasSize(asTool) ? new Block().with("size", size) : new Block();
    }

    /** A tool keeps a surface as it is. */
    private boolean hasSize(boolean asTool) {
        return takesSize() && !size.isBlank() && !(asTool && survey.isSkin());
    }

    private double metres() {
        return Unit.parse(unit).factor();
    }

    private Optional<Double> wall() {
        return thickness.flatMap(typed ->
                new Field("", Declared.key(Declared.option(Declared.SHAPE, SHAPE), "thickness"), typed).amount());
    }

    private static InputException notALength(String subject) {
        return new InputException("The " + subject + " must be a length above 0.", "Type one such as 2 mm.");
    }
}
