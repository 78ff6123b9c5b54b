package org.crumple.meshing;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import org.crumple.core.findings.Finding;
import org.crumple.core.findings.Findings;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.core.mesh.Bounds;
import org.crumple.core.mesh.Mesh;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.core.units.Unit;
import org.crumple.meshing.raw.RawMesh;
import org.crumple.meshing.raw.SetsAsParts;
import org.crumple.meshing.tets.Tetrahedra;
import org.jspecify.annotations.Nullable;

/** Reads meshes made by other programs, and makes them fit for the solver. */
public final class MeshFiles {
    /** An open surface that is a tool gets a wall of this share of its diagonal. */
    private static final double TOOL_WALL = 1e-3;

    private MeshFiles() {}

    /** Reads a {@link #part} with no thickness. */
    public static Mesh read(Path file, double unit, ElementChoice element) {
        return read(file, unit, element, null);
    }

    /** Reads a {@link #part}, with any element size left to be chosen. */
    public static Mesh read(Path file, double unit, ElementChoice element, @Nullable Double thickness) {
        return part(file, unit, new MeshOptions(null, null, element, null, false), thickness, new Findings());
    }

    /**
     * Reads a file of any format, as {@link #mesh} makes it. STL, OBJ and PLY with no thickness are filled with tetrahedra.
     *
     * @param unit the file's unit of length, in metres; a CAD file states its own
     * @throws InputException naming the file, if it cannot be used
     */
    public static Mesh part(
            Path file, double unit, MeshOptions options, @Nullable Double thickness, Findings findings) {
        return part(file, unit, options, thickness, List.of(), findings);
    }

    /** Likewise, with blocks of their own for the sets of cells that have the given names. */
    public static Mesh part(
            Path file,
            double unit,
            MeshOptions options,
            @Nullable Double thickness,
            List<String> regions,
            Findings findings) {
        return using(file, options, findings, (source, notes) -> {
            double metres = source.unit().map(Unit::factor).orElse(unit);
            RawMesh cells = source.skin() ? Skin.of(source.mesh()).mesh() : source.mesh();
            Double size = options.size();
            if (source.skin() && thickness == null && cells.dimension() == 2) {
                cells = Tetrahedra.fill(cells, size == null ? null : size / metres);
            }
            return mesh(SetsAsParts.of(cells, regions), metres, options.element(), thickness, notes);
        });
    }

    /** Likewise, but a surface with no thickness is kept as it is: the outside of a solid if closed, or else a thin wall. */
    public static Mesh tool(
            Path file, double unit, MeshOptions options, @Nullable Double thickness, Findings findings) {
        return using(file, options, findings, (source, notes) -> {
            double metres = source.unit().map(Unit::factor).orElse(unit);
            if (thickness != null || !MeshSource.isBareSurface(source.mesh())) {
                return mesh(source.mesh(), metres, options.element(), thickness, notes);
            }
            Skin skin = Skin.of(source.mesh());
            if (skin.isClosed()) {
                return Meshes.scale(skin.rigidSolid(), metres);
            }
            double wall = TOOL_WALL
                    * metres
                    * Bounds.of(skin.mesh().coordinates()).size().length();
            notes.add(Finding.note(
                    Place.NOWHERE,
                    "The surface is open, so the tool is a wall " + Display.format(wall, Dimension.LENGTH) + " thick.",
                    ""));
            return mesh(skin.mesh(), metres, options.element(), wall, notes);
        });
    }

    /** Whether a file needs a thickness to be a part: it has only surfaces, which have none and cannot be filled. */
    public static boolean isSurface(Path file) {
        MeshSource source = MeshSource.load(file, null, new Findings());
        return MeshSource.isBareSurface(source.mesh())
                && !(source.skin() && Skin.of(source.mesh()).isClosed());
    }

    /**
     * Linear tetrahedra gain mid-edge nodes, hexahedra that span a wall become solid-shells, collapsed cells become what
     * they are and mirrored ones are put right. Each part keeps its own blocks; parts and sets become sets of nodes.
     * Refusals and findings name no place.
     *
     * @param unit the mesh's unit of length, in metres
     * @param thickness in metres, of every surface cell that bounds no solid; if null, only those with their own are shells
     */
    public static Mesh mesh(
            RawMesh file, double unit, ElementChoice element, @Nullable Double thickness, Findings findings) {
        checkKinds(file, element, thickness != null);
        boolean thickened = element == ElementChoice.SOLID_SHELL && file.dimension() == 2;
        Mesh mesh = Meshes.scale(
                new FileMesh(file, findings)
                        .assemble(thickened ? ElementChoice.AUTO : element, thickness == null ? 0 : thickness / unit),
                unit);
        return thickened ? Thickening.of(mesh) : mesh;
    }

    /** Puts the file's name to whatever is found. */
    private static Mesh using(
            Path file, MeshOptions options, Findings findings, BiFunction<MeshSource, Findings, Mesh> use) {
        Place place = Place.of(file.toString());
        try {
            Findings notes = new Findings();
            Mesh mesh = use.apply(MeshSource.load(file, options.size(), findings), notes);
            notes.all()
                    .forEach(note -> findings.add(new Finding(note.severity(), place, note.message(), note.remedy())));
            return mesh;
        } catch (InputException refusal) {
            throw refusal.at(place);
        }
    }

    private static void checkKinds(RawMesh file, ElementChoice element, boolean hasThickness) {
        String meshTheVolume = "mesh the volume (gmsh -3). If the model has physical groups, put the volume in one too,"
                + " since Gmsh saves only the elements of groups.";
        int dimension = file.dimension();
        if (dimension < 2) {
            throw new InputException(
                    file.cellCount() == 0 ? "The file holds no elements." : "The mesh has only lines or points.",
                    "Mesh the surface (gmsh -2) for shells, or " + meshTheVolume);
        }
        if (MeshSource.isBareSurface(file) && !hasThickness) {
            throw new InputException(
                    "The mesh has no solid elements, only surfaces.",
                    "Give the shape a thickness to make shells of them, or " + meshTheVolume);
        }
        if (element == ElementChoice.SHELL ? dimension == 3 : element == ElementChoice.SOLID && dimension == 2) {
            throw new InputException(
                    dimension == 3
                            ? "The mesh's solids cannot become shells."
                            : "The mesh's surfaces can only become shells or solid-shells.",
                    "Leave the choice of element out.");
        }
    }
}
