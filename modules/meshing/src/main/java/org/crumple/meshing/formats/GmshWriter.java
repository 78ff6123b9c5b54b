package org.crumple.meshing.formats;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Bounds;
import org.crumple.meshing.raw.CellBlock;
import org.crumple.meshing.raw.CellType;
import org.crumple.meshing.raw.IntList;
import org.crumple.meshing.raw.RawMesh;

/**
 * Writes version 4.1 of Gmsh's format, as text. Parts and sets become physical groups, those of nodes as groups of points,
 * and thicknesses a view. Groups belong to entities, so there is an entity for each combination of them.
 */
final class GmshWriter {
    private final RawMesh mesh;
    private final Writer out;
    private final int[] nodeTags;
    private final int[] cellTags;
    private final Map<Group, Integer> groupTags = new LinkedHashMap<>();
    private final List<Entity> entities = new ArrayList<>();
    private int cellCount;

    private record Group(int dimension, String name) {}

    /** Some cells of a block, whose first cell has the given index among all. */
    private record Entity(CellBlock block, int first, int[] cells, List<Integer> groups) {
        int dimension() {
            return block.type().dimension();
        }
    }

    GmshWriter(RawMesh mesh, Writer out) {
        this.mesh = mesh;
        this.out = out;
        List<Map.Entry<String, int[]>> sets = List.copyOf(mesh.cellSets().entrySet());
        boolean grouped = !sets.isEmpty()
                || !mesh.nodeSets().isEmpty()
                || mesh.blocks().stream().anyMatch(block -> !block.part().isEmpty());
        mesh.blocks().forEach(block -> divide(block, sets, grouped));
        IntStream.Builder numbers = IntStream.builder();
        mesh.blocks().forEach(block -> IntStream.of(block.numbers()).forEach(numbers));
        int highest = mesh.blocks().stream()
                .flatMapToInt(block -> IntStream.of(block.numbers()))
                .max()
                .orElse(0);
        for (Map.Entry<String, int[]> set : mesh.nodeSets().entrySet()) {
            int[] nodes = set.getValue();
            divide(new CellBlock(CellType.POINT1, set.getKey(), nodes, nodes, new double[0], false), List.of(), true);
            for (int i = 0; i < nodes.length; i++) {
                numbers.add(++highest);
            }
        }
        entities.sort(Comparator.comparingInt(Entity::dimension));
        nodeTags = tags(mesh.nodeNumbers());
        cellTags = tags(numbers.build().toArray());
    }

    void write() throws IOException {
        out.write("$MeshFormat\n4.1 0 8\n$EndMeshFormat\n");
        if (!groupTags.isEmpty()) {
            out.write("$PhysicalNames\n" + groupTags.size() + "\n");
            for (Map.Entry<Group, Integer> group : groupTags.entrySet()) {
                String name = group.getKey().name().replaceAll("[\"\\\\\\p{Cc}]", "_");
                out.write(group.getKey().dimension() + " " + group.getValue() + " \"" + name + "\"\n");
            }
            out.write("$EndPhysicalNames\n");
        }
        writeEntities();
        writeNodes();
        writeElements();
        if (mesh.blocks().stream().anyMatch(block -> block.thickness().length > 0)) {
            writeThicknesses();
        }
    }

    /** Once there are groups, programs expect every cell to be in one. */
    private void divide(CellBlock block, List<Map.Entry<String, int[]>> sets, boolean grouped) {
        int dimension = block.type().dimension();
        Map<List<Integer>, IntList> cellsByGroups = new LinkedHashMap<>();
        for (int cell = 0; cell < block.size(); cell++) {
            List<Integer> groups = new ArrayList<>();
            if (!block.part().isEmpty()) {
                groups.add(tag(dimension, block.part()));
            }
            for (Map.Entry<String, int[]> set : sets) {
                if (Arrays.binarySearch(set.getValue(), cellCount + cell) >= 0
                        && !set.getKey().equals(block.part())) {
                    groups.add(tag(dimension, set.getKey()));
                }
            }
            if (grouped && groups.isEmpty()) {
                groups.add(tag(dimension, GmshReader.DIMENSIONS.get(dimension) + "s"));
            }
            cellsByGroups.computeIfAbsent(groups, _ -> new IntList()).add(cell);
        }
        cellsByGroups.forEach((groups, cells) -> entities.add(new Entity(block, cellCount, cells.toArray(), groups)));
        cellCount += block.size();
    }

    private int tag(int dimension, String name) {
        return groupTags.computeIfAbsent(new Group(dimension, name), _ -> groupTags.size() + 1);
    }

    /** The file's own numbers, if they are positive and distinct. */
    private static int[] tags(int[] numbers) {
        IntList all = new IntList();
        IntStream.of(numbers).filter(number -> number > 0).forEach(all::add);
        return all.toSet().length == numbers.length
                ? numbers
                : IntStream.rangeClosed(1, numbers.length).toArray();
    }

    private void writeEntities() throws IOException {
        Bounds bounds = Bounds.of(mesh.coordinates());
        out.write("$Entities\n");
        for (int dimension : new int[] {0, 1, 2, 3}) {
            out.write(
                    entities.stream().filter(it -> it.dimension() == dimension).count() + (dimension < 3 ? " " : "\n"));
        }
        for (int index = 0; index < entities.size(); index++) {
            Entity entity = entities.get(index);
            String groups = entity.groups().size()
                    + entity.groups().stream().map(tag -> " " + tag).collect(Collectors.joining());
            String rest = entity.dimension() == 0
                    ? point(Vec3.at(mesh.coordinates(), entity.block().node(entity.cells()[0], 0))) + " " + groups
                    : point(bounds.min()) + " " + point(bounds.max()) + " " + groups + " 0";
            out.write((index + 1) + " " + rest + "\n");
        }
        out.write("$EndEntities\n");
    }

    private void writeNodes() throws IOException {
        out.write("$Nodes\n1 " + range(nodeTags) + "\n");
        out.write(entities.getLast().dimension() + " " + entities.size() + " 0 " + nodeTags.length + "\n");
        for (int tag : nodeTags) {
            out.write(tag + "\n");
        }
        for (int node = 0; node < nodeTags.length; node++) {
            out.write(point(Vec3.at(mesh.coordinates(), node)) + "\n");
        }
        out.write("$EndNodes\n");
    }

    private void writeElements() throws IOException {
        out.write("$Elements\n" + entities.size() + " " + range(cellTags) + "\n");
        StringBuilder line = new StringBuilder();
        for (int index = 0; index < entities.size(); index++) {
            Entity entity = entities.get(index);
            GmshType type = GmshType.of(entity.block().type());
            out.write(entity.dimension() + " " + (index + 1) + " " + type.code() + " " + entity.cells().length + "\n");
            int[] listed = new int[type.nodeCount()];
            for (int cell : entity.cells()) {
                for (int local = 0; local < listed.length; local++) {
                    listed[type.order()[local]] = nodeTags[entity.block().node(cell, local)];
                }
                line.setLength(0);
                line.append(cellTags[entity.first() + cell]);
                for (int tag : listed) {
                    line.append(' ').append(tag);
                }
                out.append(line.append('\n'));
            }
        }
        out.write("$EndElements\n");
    }

    private void writeThicknesses() throws IOException {
        out.write("$ElementData\n1\n\"thickness\"\n1\n0\n3\n0\n1\n" + cellTags.length + "\n");
        for (Entity entity : entities) {
            double[] thickness = entity.block().thickness();
            for (int cell : entity.cells()) {
                out.write(cellTags[entity.first() + cell] + " " + (thickness.length > 0 ? thickness[cell] : 0) + "\n");
            }
        }
        out.write("$EndElementData\n");
    }

    private static String range(int[] tags) {
        return tags.length + " " + IntStream.of(tags).min().orElse(0) + " "
                + IntStream.of(tags).max().orElse(0);
    }

    private static String point(Vec3 point) {
        return point.x() + " " + point.y() + " " + point.z();
    }
}
