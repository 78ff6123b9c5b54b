package org.crumple.cases.draft;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crumple.core.findings.Findings;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.core.mesh.Bounds;
import org.crumple.meshing.MeshSource;
import org.crumple.meshing.Skin;
import org.crumple.meshing.formats.MeshFormats;
import org.crumple.meshing.quality.Holes;
import org.crumple.meshing.quality.MeshQuality;
import org.crumple.meshing.quality.Repairs;
import org.crumple.meshing.raw.CellBlock;
import org.crumple.meshing.raw.CellType;
import org.crumple.meshing.raw.IntList;
import org.crumple.meshing.raw.RawMesh;

/**
 * What a mesh file holds, and what is wrong with it, in the file's own numbers.
 *
 * @param volume that of its elements; of a surface with no thickness, what it encloses once any holes are closed
 * @param area of a surface with no thickness, and otherwise 0; likewise {@code holeArea}
 */
public record MeshSurvey(
        Path file, MeshSource source, Bounds bounds, double volume, double area, double holeArea, Faults faults) {
    /**
     * How many there are of each.
     *
     * @param mirrored solids that are numbered as their mirror images
     * @param holes looked for only in a surface that could be filled, the longest first
     */
    public record Faults(int duplicateNodes, int mirrored, int flat, List<Holes.Loop> holes) {}

    /** Reads the whole file, or throws an {@link InputException}. */
    public static MeshSurvey of(Path file) {
        MeshSource source = MeshSource.load(file, null, new Findings());
        RawMesh mesh = source.mesh();
        Bounds bounds = Bounds.of(mesh.coordinates());
        if (!Double.isFinite(bounds.size().length())) {
            throw new InputException(
                    Place.of(file.toString()), "Its coordinates are too large to measure.", "Save the mesh again.");
        }
        boolean bare = MeshSource.isBareSurface(mesh);
        Skin skin = bare && source.skin() ? Skin.of(mesh) : new Skin(mesh, List.of());
        RawMesh closed = capped(skin);
        double area = bare ? areaOf(mesh) : 0;
        return new MeshSurvey(
                file.toAbsolutePath().normalize(),
                source,
                bounds,
                MeshSource.volume(closed),
                area,
                skin.isClosed() ? 0 : areaOf(closed) - area,
                new Faults(
                        merged(mesh).count(),
                        Repairs.unmirror(mesh).count(),
                        MeshQuality.of(mesh).flat().size(),
                        skin.holes()));
    }

    /** Whether it holds only surfaces, which have no thickness. */
    public boolean isSurface() {
        return MeshSource.isBareSurface(source.mesh());
    }

    /** Whether it stands for the outside of a solid, as STL does. */
    public boolean isSkin() {
        return isSurface() && source.skin();
    }

    public Map<CellType, Integer> cellCounts() {
        Map<CellType, Integer> counts = new EnumMap<>(CellType.class);
        source.mesh().blocks().forEach(block -> counts.merge(block.type(), block.size(), Integer::sum));
        return counts;
    }

    public List<String> parts() {
        return source.mesh().blocks().stream()
                .map(CellBlock::part)
                .filter(part -> !part.isEmpty())
                .distinct()
                .toList();
    }

    public List<String> sets() {
        RawMesh mesh = source.mesh();
        return Stream.concat(mesh.nodeSets().keySet().stream(), mesh.cellSets().keySet().stream())
                .distinct()
                .toList();
    }

    /** Whether {@link #writeRepaired} would change anything. */
    public boolean canRepair(boolean closeHoles) {
        return faults.duplicateNodes + faults.mirrored > 0 || (closeHoles && !faults.holes.isEmpty());
    }

    /** Writes a mended copy under a free name beside the file, or throws an {@link InputException}. */
    public Path writeRepaired(boolean closeHoles) {
        RawMesh mesh = Repairs.unmirror(merged(source.mesh()).mesh()).mesh();
        String stem = String.valueOf(file.getFileName()).replaceFirst("(-repaired(-\\d+)?)?\\.[^.]*$", "");
        String ending = isSkin() ? ".stl" : ".vtu";
        Path copy = IntStream.iterate(1, count -> count + 1)
                .mapToObj(count -> file.resolveSibling(stem + "-repaired" + (count == 1 ? "" : "-" + count) + ending))
                .filter(free -> !Files.exists(free, LinkOption.NOFOLLOW_LINKS))
                .findFirst()
                .orElseThrow();
        try {
            MeshFormats.write(
                    Repairs.alignNormals(closeHoles ? capped(Skin.of(mesh)) : mesh)
                            .mesh(),
                    copy);
        } catch (IOException _) {
            throw new InputException(
                    Place.of(copy.toString()),
                    "The repaired copy cannot be written beside the file.",
                    "Copy the file to a folder of your own first.");
        }
        return copy;
    }

    private static Repairs.Repaired merged(RawMesh mesh) {
        return Repairs.mergeNodes(mesh, Repairs.usualTolerance(mesh));
    }

    private static double areaOf(RawMesh surface) {
        return MeshSource.volume(surface.withThickness(1));
    }

    /** Each hole gets a fan of triangles from its centre. They may face either way. */
    private static RawMesh capped(Skin skin) {
        RawMesh mesh = skin.mesh();
        if (skin.isClosed()) {
            return mesh;
        }
        int nodeCount = mesh.nodeCount() + skin.holes().size();
        double[] coordinates = Arrays.copyOf(mesh.coordinates(), 3 * nodeCount);
        IntList fans = new IntList();
        int centre = mesh.nodeCount();
        for (Holes.Loop hole : skin.holes()) {
            hole.centre().store(coordinates, centre);
            int[] rim = hole.nodes();
            for (int at = 0; at < rim.length; at++) {
                fans.add(rim[at]);
                fans.add(rim[(at + 1) % rim.length]);
                fans.add(centre);
            }
            centre++;
        }
        int[] numbers = IntStream.rangeClosed(1, fans.size() / 3)
                .map(fan -> mesh.cellCount() + fan)
                .toArray();
        List<CellBlock> blocks = new ArrayList<>(mesh.blocks());
        blocks.add(new CellBlock(CellType.TRI3, "", fans.toArray(), numbers, new double[0], false));
        return new RawMesh(
                coordinates, IntStream.rangeClosed(1, nodeCount).toArray(), blocks, mesh.nodeSets(), mesh.cellSets());
    }
}
