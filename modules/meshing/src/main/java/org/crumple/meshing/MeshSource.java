package org.crumple.meshing;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import org.crumple.core.findings.Findings;
import org.crumple.core.units.Unit;
import org.crumple.meshing.cad.CadFiles;
import org.crumple.meshing.formats.MeshFormat;
import org.crumple.meshing.formats.MeshFormats;
import org.crumple.meshing.raw.CellBlock;
import org.crumple.meshing.raw.Collapses;
import org.crumple.meshing.raw.RawMesh;
import org.jspecify.annotations.Nullable;

/**
 * A mesh file as it is, or a CAD file as Gmsh meshes it, in the file's own unit.
 *
 * @param format its name, for users
 * @param unit stated only by CAD files
 * @param skin whether the format holds only the outside of a part
 */
public record MeshSource(String format, RawMesh mesh, Optional<Unit> unit, boolean skin) {
    /**
     * Throws an {@link org.crumple.core.findings.InputException} that names the file, if it cannot be read.
     *
     * @param size of a CAD file's elements, in metres; chosen if null
     */
    public static MeshSource load(Path file, @Nullable Double size, Findings findings) {
        if (CadFiles.isCad(file)) {
            RawMesh inMetres = CadFiles.mesh(file, size);
            Unit unit = statedUnit(file).orElseThrow();
            return new MeshSource("CAD", inMetres.scaled(1 / unit.factor()), Optional.of(unit), false);
        }
        MeshFormats.Loaded loaded = MeshFormats.load(file, findings);
        return new MeshSource(
                loaded.format().title(),
                loaded.mesh(),
                Optional.empty(),
                loaded.format().isSkin());
    }

    public static Optional<Unit> statedUnit(Path file) {
        return CadFiles.isCad(file) ? Optional.of(Unit.parse(CadUnits.of(file))) : Optional.empty();
    }

    /** Whether a file of this name holds a shape that is yet to be meshed, and so may take an element size. */
    public static boolean takesSize(String path, @Nullable Double thickness) {
        Path file = Path.of(path.replaceAll("[^\\w.]", "_"));
        return CadFiles.isCad(file)
                || (thickness == null
                        && MeshFormat.named(file).filter(MeshFormat::isSkin).isPresent());
    }

    /** Whether it has surfaces with no thickness, and no solids. */
    public static boolean isBareSurface(RawMesh mesh) {
        return mesh.dimension() == 2 && mesh.blocks().stream().allMatch(block -> block.thickness().length == 0);
    }

    /** That of its solids and its shells; of a surface with no thickness, what it encloses. */
    public static double volume(RawMesh mesh) {
        return isBareSurface(mesh)
                ? Skin.of(mesh).volume()
                : mesh.blocks().stream()
                        .mapToDouble(block -> volume(mesh.coordinates(), block))
                        .sum();
    }

    private static double volume(double[] coordinates, CellBlock block) {
        if (block.type().dimension() == 3) {
            return IntStream.range(0, block.size())
                    .mapToDouble(cell -> Math.abs(Jacobians.volume(coordinates, Collapses.usable(block, cell))))
                    .sum();
        }
        return IntStream.range(0, block.thickness().length)
                .mapToDouble(cell -> block.thickness()[cell] * Skin.area(coordinates, Collapses.usable(block, cell)))
                .sum();
    }
}
