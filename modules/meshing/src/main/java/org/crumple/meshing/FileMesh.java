package org.crumple.meshing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crumple.core.findings.Finding;
import org.crumple.core.findings.Findings;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.ElementType;
import org.crumple.core.mesh.Mesh;
import org.crumple.meshing.raw.CellBlock;
import org.crumple.meshing.raw.Collapses;
import org.crumple.meshing.raw.RawMesh;

/** Makes the solver's elements and sets of a file's cells, in the file's unit. Its findings name no place. */
final class FileMesh {
    private static final String COARSEN = "Mesh the part more coarsely.";

    /** An element is flat if its volume is less than this share of its diagonal cubed. */
    private static final double FLAT = 1e-11;

    /** Stored runs depend on this order. */
    private static final List<ElementType> ORDER = List.of(
            ElementType.HEX8,
            ElementType.SOLID_SHELL8,
            ElementType.BENDING_HEX8,
            ElementType.HEX20,
            ElementType.WEDGE6,
            ElementType.PYRAMID5,
            ElementType.TET4,
            ElementType.TET10,
            ElementType.QUAD4,
            ElementType.TRI3);

    private final RawMesh file;
    private final Findings findings;
    private final List<FileElement> solids = new ArrayList<>();
    private final List<FileElement> surfaces = new ArrayList<>();
    private final Set<List<Integer>> seen = new HashSet<>();

    FileMesh(RawMesh file, Findings findings) {
        this.file = file;
        this.findings = findings;
    }

    /** A thickness of 0 leaves each shell its own. */
    Mesh assemble(ElementChoice element, double thickness) {
        checkSize();
        gather();
        if (element == ElementChoice.SOLID_SHELL && solids.stream().noneMatch(solid -> solid.nodes().length == 8)) {
            throw new InputException(
                    "Solid-shell elements are hexahedra of 8 nodes, and this mesh has none.",
                    "Leave the choice of element out, or mesh the walls with hexahedra.");
        }
        Promotion promotion = new Promotion(file.coordinates(), WallFinder.find(file.coordinates(), solids, element));
        List<FileElement> elements = new ArrayList<>(promotion.solids());
        if (elements.stream().anyMatch(solid -> solid.type() == ElementType.TET4)) {
            findings.warning(
                    Place.NOWHERE,
                    "Tetrahedra that share faces with other linear solids keep 4 nodes, and are too stiff in bending.",
                    "Keep them away from where the part bends or yields.");
        }
        elements.addAll(shells(thickness));
        Mesh mesh = Meshes.withoutUnusedNodes(new Mesh(promotion.coordinates(), blocks(elements), sets(promotion)));
        if (mesh.nodeCount() > Mesher.MAX_NODES) {
            throw Mesher.tooLarge(
                    promotion.addedCount() == 0
                            ? "The mesh has"
                            : "With a node on every edge of its tetrahedra, the mesh has",
                    mesh.nodeCount(),
                    COARSEN);
        }
        return mesh;
    }

    private void checkSize() {
        BitSet corners = new BitSet();
        for (CellBlock block : file.blocks()) {
            for (int at = 0; block.type().dimension() > 1 && at < block.nodes().length; at++) {
                if (at % block.type().nodeCount() < block.type().cornerCount()) {
                    corners.set(block.nodes()[at]);
                }
            }
        }
        if (corners.cardinality() > Mesher.MAX_NODES) {
            throw Mesher.tooLarge("The mesh has", corners.cardinality(), COARSEN);
        }
    }

    private void gather() {
        // A cell that is in no part takes the name of its first set.
        String[] firstSet = new String[file.cellCount()];
        Arrays.fill(firstSet, "");
        List.copyOf(file.cellSets().entrySet())
                .reversed()
                .forEach(set -> IntStream.of(set.getValue()).forEach(cell -> firstSet[cell] = set.getKey()));
        int first = 0;
        for (CellBlock block : file.blocks()) {
            for (int cell = 0; block.type().dimension() > 1 && cell < block.size(); cell++) {
                gather(block, cell, block.part().isEmpty() ? firstSet[first + cell] : block.part());
            }
            first += block.size();
        }
    }

    private void gather(CellBlock block, int cell, String part) {
        int[] nodes = Collapses.usable(block, cell);
        int number = block.numbers()[cell];
        if (block.type().dimension() == 2) {
            double thickness = block.thickness().length > 0 ? block.thickness()[cell] : 0;
            ElementType type = nodes.length == 4 ? ElementType.QUAD4 : ElementType.TRI3;
            // One that has shrunk to a line is no loss.
            if (nodes.length > 2) {
                surfaces.add(new FileElement(type, nodes, number, part, thickness));
            }
        } else if (seen.add(Sheets.key(nodes))) {
            ElementType type =
                    block.bends() && nodes.length == 8 ? ElementType.BENDING_HEX8 : Collapses.solidType(nodes.length);
            solids.add(sound(new FileElement(type, nodes, number, part, 0)));
            if (block.type().nodeCount() > Math.max(nodes.length, block.type().cornerCount())) {
                noteDroppedNodes(block, type.parent().isQuadratic());
            }
        }
    }

    private void noteDroppedNodes(CellBlock block, boolean stillQuadratic) {
        String subject = "Elements of type " + block.type().key();
        findings.add(
                stillQuadratic
                        ? Finding.note(Place.NOWHERE, subject + " lose the nodes in their faces and centres.", "")
                        : Finding.warning(
                                Place.NOWHERE,
                                subject + " that are wedges or pyramids lose their mid-edge nodes, and join quadratic"
                                        + " neighbours only at their corners.",
                                "Mesh the part with hexahedra or tetrahedra alone."));
    }

    private List<FileElement> shells(double thickness) {
        List<FileElement> sheets = Sheets.apartFrom(solids, surfaces);
        List<FileElement> shells = sheets.stream()
                .map(sheet -> thickness > 0
                        ? new FileElement(sheet.type(), sheet.nodes(), sheet.number(), sheet.part(), thickness)
                        : sheet)
                .filter(sheet -> sheet.thickness() > 0)
                .toList();
        if (thickness > 0 && shells.isEmpty()) {
            throw new InputException(
                    "A thickness is given, but every surface of the mesh is a face of its solids.",
                    "Remove the thickness, or mesh only the middle surface of the wall (gmsh -2).");
        }
        if (shells.size() < sheets.size()) {
            findings.warning(
                    Place.NOWHERE,
                    (sheets.size() - shells.size()) + " surface elements have no thickness, and are left out.",
                    "Give the shape a thickness to make shells of them.");
        }
        if (!shells.isEmpty()) {
            file.blocks().stream()
                    .map(CellBlock::type)
                    .filter(type -> type.dimension() == 2 && type.nodeCount() > type.cornerCount())
                    .forEach(type -> findings.add(Finding.note(
                            Place.NOWHERE, "Shells of type " + type.key() + " keep only their corners.", "")));
        }
        return Sheets.sound(file.coordinates(), shells);
    }

    private static List<ElementBlock> blocks(List<FileElement> elements) {
        List<ElementBlock> blocks = new ArrayList<>();
        for (ElementType type : ORDER) {
            elements.stream()
                    .filter(element -> element.type() == type)
                    .collect(Collectors.groupingBy(FileElement::part, LinkedHashMap::new, Collectors.toList()))
                    .forEach((part, members) -> blocks.add(new ElementBlock(
                            type,
                            members.stream()
                                    .flatMapToInt(member -> IntStream.of(member.nodes()))
                                    .toArray(),
                            members.stream()
                                    .filter(_ -> type.isShell())
                                    .mapToDouble(FileElement::thickness)
                                    .toArray(),
                            part)));
        }
        return List.copyOf(blocks);
    }

    /** Of sets that share a name, one of nodes comes before one of cells, and that before a part. */
    private Map<String, int[]> sets(Promotion promotion) {
        Map<String, BitSet> sets = new TreeMap<>();
        int[] blockOfCell = new int[file.cellCount()];
        int[] firstCell = new int[file.blocks().size() + 1];
        for (int index = 0; index < file.blocks().size(); index++) {
            CellBlock block = file.blocks().get(index);
            firstCell[index + 1] = firstCell[index] + block.size();
            Arrays.fill(blockOfCell, firstCell[index], firstCell[index + 1], index);
            for (int cell = 0; !block.part().isEmpty() && cell < block.size(); cell++) {
                addNodes(block, cell, promotion, sets.computeIfAbsent(block.part(), _ -> new BitSet()));
            }
        }
        file.cellSets().forEach((name, cells) -> {
            BitSet nodes = new BitSet();
            for (int cell : cells) {
                addNodes(file.blocks().get(blockOfCell[cell]), cell - firstCell[blockOfCell[cell]], promotion, nodes);
            }
            sets.put(name, nodes);
        });
        file.nodeSets().forEach((name, members) -> {
            BitSet nodes = new BitSet();
            IntStream.of(members).forEach(nodes::set);
            promotion.addMiddles(nodes);
            sets.put(name, nodes);
        });
        Map<String, int[]> sorted = new TreeMap<>();
        sets.forEach((name, nodes) -> sorted.put(name, nodes.stream().toArray()));
        return sorted;
    }

    private static void addNodes(CellBlock block, int cell, Promotion promotion, BitSet set) {
        int count = block.type().nodeCount();
        for (int local = 0; local < count; local++) {
            set.set(block.node(cell, local));
        }
        promotion.addMiddles(block.nodes(), cell * count, block.type().cornerCount(), set);
    }

    /** The solid, the right way out. */
    private FileElement sound(FileElement solid) {
        double[] coordinates = file.coordinates();
        int[] nodes = Jacobians.volume(coordinates, solid.nodes()) < 0
                ? Meshes.reordered(solid.nodes(), solid.type().mirrored())
                : solid.nodes();
        Vec3 corner = Vec3.at(coordinates, nodes[0]);
        double reach = IntStream.of(nodes)
                .mapToDouble(node -> Vec3.at(coordinates, node).minus(corner).length())
                .max()
                .orElseThrow();
        double least = Jacobians.least(coordinates, nodes);
        double negligible = FLAT * reach * reach * reach;
        if (Collapses.repeats(nodes) || !(least > negligible)) {
            String fault = Collapses.repeats(nodes)
                    ? "uses a node twice, and is no wedge, pyramid or tetrahedron"
                    : least < -negligible ? "is tangled: part of it is inside out" : "is flat: it has no volume";
            throw new InputException(
                    solid.named(coordinates) + " " + fault + ".",
                    "Mesh again more finely there, or with Gmsh's -optimize"
                            + (solid.type().parent().isQuadratic() ? "_ho." : "."));
        }
        return solid.as(solid.type(), nodes);
    }
}
