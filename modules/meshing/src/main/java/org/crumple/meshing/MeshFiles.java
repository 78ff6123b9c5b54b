package org.crumple.meshing;

import java.nio.file.Path;
import org.crumple.core.findings.Findings;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.core.mesh.Mesh;
import org.crumple.meshing.formats.MeshFormats;
import org.crumple.meshing.raw.RawMesh;
import org.jspecify.annotations.Nullable;

/** Reads meshes made by other programs, and makes them fit for the solver. */
public final class MeshFiles {
    private MeshFiles() {}

    /**
     * Reads a mesh file of any format, as {@link #mesh} makes it.
     *
     * @throws InputException naming the file, if it cannot be used
     */
    public static Mesh read(Path file, double unit, ElementChoice element) {
        return read(file, unit, element, null);
    }

    /** Likewise, with a thickness for its shells. */
    public static Mesh read(Path file, double unit, ElementChoice element, @Nullable Double thickness) {
        try {
            return mesh(MeshFormats.read(file), unit, element, thickness, new Findings());
        } catch (InputException e) {
            throw e.at(Place.of(file.toString()));
        }
    }

    /** Whether a file has surfaces with no thickness and no solids, and so needs a thickness. */
    public static boolean isSurface(Path file) {
        return isBareSurface(MeshFormats.read(file));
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
        return Meshes.scale(
                new FileMesh(file, findings).assemble(element, thickness == null ? 0 : thickness / unit), unit);
    }

    private static boolean isBareSurface(RawMesh file) {
        return file.dimension() == 2 && file.blocks().stream().allMatch(block -> block.thickness().length == 0);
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
        if (isBareSurface(file) && !hasThickness) {
            throw new InputException(
                    "The mesh has no solid elements, only surfaces.",
                    "Give the shape a thickness to make shells of them, or " + meshTheVolume);
        }
        if (element == ElementChoice.SHELL ? dimension == 3 : element != ElementChoice.AUTO && dimension == 2) {
            throw new InputException(
                    dimension == 3
                            ? "The mesh's solids cannot become shells."
                            : "The mesh's surfaces can only become shells.",
                    "Leave the choice of element out.");
        }
    }
}
