package org.crumple.meshing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.core.io.TextFiles;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.Mesh;
import org.jspecify.annotations.Nullable;

/** Reads meshes made by other programs, and makes them fit for the solver. */
public final class MeshFiles {
    static final int MAX_BYTES = 128 << 20;
    static final int MAX_ELEMENTS = 2_000_000;
    static final String COARSEN = "Mesh the part more coarsely.";

    /** An element is flat if its volume is less than this share of its diagonal cubed. */
    private static final double FLAT = 1e-11;

    private MeshFiles() {}

    /**
     * Reads a Gmsh file. Linear tetrahedra gain mid-edge nodes, hexahedra that span a wall become solid-shells, mirrored
     * elements are put right and physical groups become sets.
     *
     * @param unit the file's unit of length, in metres
     * @throws InputException naming the file, if it cannot be used
     */
    public static Mesh read(Path file, double unit, ElementChoice element) {
        return read(file, unit, element, null);
    }

    /**
     * Likewise; and given a thickness, the triangles and quadrilaterals that bound no solid become shells.
     *
     * @param thickness in metres
     */
    public static Mesh read(Path file, double unit, ElementChoice element, @Nullable Double thickness) {
        return reading(
                file,
                content -> Meshes.scale(assemble(content, element, thickness == null ? 0 : thickness / unit), unit));
    }

    /** Whether a file has surfaces and no solids, and so needs a thickness. */
    public static boolean isSurface(Path file) {
        return reading(file, content -> dimension(content) == 2);
    }

    private static <T> T reading(Path file, Function<MeshFile, T> use) {
        Place place = Place.of(file.toString());
        try {
            return use.apply(GmshReader.read(file.toString(), TextFiles.readBytes(file, MAX_BYTES)));
        } catch (IOException e) {
            throw new InputException(place, String.valueOf(e.getMessage()), "Give the path of a Gmsh .msh file.");
        } catch (InputException e) {
            throw e.at(place);
        }
    }

    private static int dimension(MeshFile file) {
        return file.cells().stream().mapToInt(MeshFile.Cell::dimension).max().orElse(0);
    }

    private static void checkKinds(MeshFile file, ElementChoice element, boolean hasThickness) {
        String meshTheVolume = "mesh the volume (gmsh -3). If the model has physical groups, put the volume in one too,"
                + " since Gmsh saves only the elements of groups.";
        int dimension = dimension(file);
        if (dimension < 2) {
            throw new InputException(
                    file.cells().isEmpty() ? "The file holds no elements." : "The mesh has only lines or points.",
                    "Mesh the surface (gmsh -2) for shells, or " + meshTheVolume);
        }
        if (dimension == 2 && !hasThickness) {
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

    /** The thickness is in the file's unit, and 0 if there is none. */
    private static Mesh assemble(MeshFile file, ElementChoice element, double thickness) {
        checkKinds(file, element, thickness > 0);
        List<int[]> solids = solids(file);
        List<int[]> hexahedra =
                solids.stream().filter(nodes -> nodes.length == 8).toList();
        List<int[]> tetrahedra =
                solids.stream().filter(nodes -> nodes.length != 8).toList();
        if (hexahedra.isEmpty() && element == ElementChoice.SOLID_SHELL) {
            throw new InputException(
                    "Solid-shell elements are hexahedra, and this mesh has only tetrahedra.",
                    "Leave the choice of element out, or mesh the walls with hexahedra.");
        }
        Promotion promotion = new Promotion(file.coordinates(), tetrahedra);
        List<ElementBlock> blocks = new ArrayList<>(WallFinder.blocks(file.coordinates(), hexahedra, element));
        blocks.add(promotion.block());
        if (thickness > 0) {
            blocks.addAll(Sheets.blocks(file, solids, thickness));
        }
        blocks.removeIf(block -> block.size() == 0);
        if (thickness > 0 && !blocks.getLast().type().isShell()) {
            throw new InputException(
                    "A thickness is given, but every surface of the mesh is a face of its solids.",
                    "Remove the thickness, or mesh only the middle surface of the wall (gmsh -2).");
        }
        Map<String, int[]> sets = new TreeMap<>();
        file.groups()
                .forEach((name, cells) -> sets.put(
                        name,
                        cells.stream()
                                .flatMapToInt(promotion::nodesOf)
                                .sorted()
                                .distinct()
                                .toArray()));
        Mesh mesh = Meshes.withoutUnusedNodes(new Mesh(promotion.coordinates(), List.copyOf(blocks), sets));
        if (mesh.nodeCount() > Mesher.MAX_NODES) {
            throw Mesher.tooLarge(
                    tetrahedra.isEmpty() ? "The mesh has" : "With a node on every edge of its tetrahedra, the mesh has",
                    mesh.nodeCount(),
                    COARSEN);
        }
        return mesh;
    }

    /** Each solid once, the right way out. Version 2 repeats an element for each group that it is in. */
    private static List<int[]> solids(MeshFile file) {
        Set<List<Integer>> seen = new HashSet<>();
        return file.cells().stream()
                .filter(cell -> cell.dimension() == 3)
                .filter(cell ->
                        seen.add(IntStream.of(cell.nodes()).sorted().boxed().toList()))
                .map(cell -> sound(file.coordinates(), cell))
                .toList();
    }

    private static int[] sound(double[] coordinates, MeshFile.Cell cell) {
        int[] nodes = cell.nodes();
        double volume = Jacobians.volume(coordinates, nodes);
        if (volume < 0) {
            nodes = switch (nodes.length) {
                case 4 -> Meshes.reordered(nodes, 0, 2, 1, 3);
                case 10 -> Meshes.reordered(nodes, 0, 2, 1, 3, 6, 5, 4, 7, 9, 8);
                default -> Meshes.reordered(nodes, 0, 3, 2, 1, 4, 7, 6, 5);
            };
        }
        Vec3 corner = Vec3.at(coordinates, nodes[0]);
        double reach = IntStream.of(nodes)
                .mapToDouble(node -> Vec3.at(coordinates, node).minus(corner).length())
                .max()
                .orElseThrow();
        double least = Jacobians.least(coordinates, nodes);
        double negligible = FLAT * reach * reach * reach;
        boolean collapsed = IntStream.of(nodes).distinct().count() < nodes.length;
        if (collapsed || !(least > negligible)) {
            String fault = collapsed
                    ? "uses a node twice"
                    : least < -negligible ? "is tangled: part of it is inside out" : "is flat: it has no volume";
            throw new InputException(
                    cell.named(coordinates) + " " + fault + ".",
                    nodes.length == 10
                            ? "Mesh again more finely there, or with Gmsh's -optimize_ho."
                            : "Mesh again more finely there, or with Gmsh's -optimize.");
        }
        return nodes;
    }
}
