package org.crumple.meshing.formats;

import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.crumple.meshing.formats.scan.Scalar;
import org.crumple.meshing.formats.scan.Tokens;
import org.crumple.meshing.raw.CellBlock;
import org.crumple.meshing.raw.CellType;
import org.crumple.meshing.raw.DoubleList;
import org.crumple.meshing.raw.MeshLimits;
import org.crumple.meshing.raw.NumberIndex;
import org.crumple.meshing.raw.RawMesh;
import org.crumple.meshing.raw.RawMeshBuilder;

/** Reads Gmsh's MSH format, versions 2 and 4.1, as text or binary. An element's first physical group is its part. */
final class GmshReader {
    static final List<String> DIMENSIONS = List.of("point", "curve", "surface", "volume");

    private final Tokens input;
    private final Notes notes;
    private final RawMeshBuilder mesh = new RawMeshBuilder();
    private final NumberIndex nodeByTag = new NumberIndex();
    private final Map<Tag, String> names = new HashMap<>();
    private final Map<Tag, List<Tag>> groupsOfEntity = new HashMap<>();
    private final NumberIndex thicknessByTag = new NumberIndex();
    private final DoubleList thicknesses = new DoubleList();
    private final int[] listed = new int[CellType.HEX27.nodeCount()];
    private final int[] nodes = new int[listed.length];
    private CellType lastType = CellType.POINT1;
    private boolean modern;

    /** What the format calls size_t; version 2 has ints. */
    private Scalar sizeType = Scalar.INT32;

    /** Entities, and physical groups, are numbered separately in each dimension. */
    private record Tag(int dimension, int number) {}

    private GmshReader(Tokens input, Notes notes) {
        this.input = input;
        this.notes = notes;
    }

    static RawMesh read(Tokens input, Notes notes) {
        return new GmshReader(input, notes).read();
    }

    private RawMesh read() {
        readFormat();
        while (input.hasMore()) {
            String section = input.line();
            // As in Gmsh, text between sections is passed over.
            if (section.matches("\\$\\w{1,60}")) {
                input.enter(section);
                readSection(section.substring(1));
            }
        }
        RawMesh built = mesh.build();
        return new RawMesh(
                built.coordinates(),
                built.nodeNumbers(),
                built.blocks().stream().map(this::withThickness).toList(),
                built.nodeSets(),
                built.cellSets());
    }

    private void readSection(String name) {
        switch (name.toLowerCase(Locale.ROOT)) {
            case "physicalnames" -> readNames();
            case "entities" -> readEntities(false);
            case "partitionedentities" -> readEntities(true);
            case "parametricnodes" -> readNodeList(true);
            case "nodes" -> {
                if (modern) {
                    readNodeBlocks();
                } else {
                    readNodeList(false);
                }
            }
            case "elements" -> {
                if (modern) {
                    readElementBlocks();
                } else {
                    readElementList();
                }
            }
            default -> {
                if (name.equalsIgnoreCase("ElementData")) {
                    readThicknesses();
                }
                input.skipPast("$End" + name);
                return;
            }
        }
        endSection(name);
    }

    private void endSection(String name) {
        if (!input.word().equalsIgnoreCase("$End" + name)) {
            throw input.damaged("there is more data than its counts announce");
        }
    }

    private void readFormat() {
        while (input.accept("$Comments")) {
            input.skipPast("$EndComments");
        }
        String remedy = "Save the mesh from Gmsh in version 4.1 or 2.2 of its .msh format (gmsh -3 -format msh41).";
        if (!input.accept("$MeshFormat")) {
            throw input.refusal("This is not a Gmsh mesh: it does not start with $MeshFormat.", remedy);
        }
        input.enter("$MeshFormat");
        double version = input.real();
        modern = version == 4.1;
        if (!modern && !(version >= 2 && version < 3)) {
            throw input.refusal("Version " + version + " of the Gmsh format cannot be read.", remedy);
        }
        boolean binary = input.integer() != 0;
        long dataSize = input.integer();
        if (binary) {
            if (dataSize != Long.BYTES && !(modern && dataSize == Integer.BYTES)) {
                throw input.damaged("its numbers are said to take " + dataSize + " bytes");
            }
            sizeType = modern && dataSize == Long.BYTES ? Scalar.INT64 : Scalar.INT32;
            input.line();
            input.startBinary(ByteOrder.LITTLE_ENDIAN);
            int one = integer();
            if (Integer.reverseBytes(one) == 1) {
                input.startBinary(ByteOrder.BIG_ENDIAN);
            } else if (one != 1) {
                throw input.damaged("its byte order cannot be read");
            }
        }
        endSection("MeshFormat");
    }

    private void readNames() {
        for (int left = input.count(input.integer()); left > 0; left--) {
            Tag tag = new Tag(dimension(input.integer()), (int) input.integer());
            String name = input.line().replaceAll("^\"|\",?$", "");
            if (!name.isBlank()) {
                names.put(tag, name);
            }
        }
    }

    private String name(Tag group) {
        return names.computeIfAbsent(group, _ -> DIMENSIONS.get(group.dimension()) + "-" + group.number());
    }

    private void readEntities(boolean partitioned) {
        if (partitioned) {
            size();
            input.skip(Scalar.INT32, 2L * input.count(size()));
        }
        long[] counts = {size(), size(), size(), size()};
        for (int dimension = 0; dimension < counts.length; dimension++) {
            for (int left = input.count(counts[dimension]); left > 0; left--) {
                Tag entity = new Tag(dimension, integer());
                // The border between two partitions carries the groups of the entity that was divided.
                int groupDimension = partitioned ? dimension(integer()) : dimension;
                if (partitioned) {
                    integer();
                    input.skip(Scalar.INT32, size());
                }
                input.skip(Scalar.FLOAT64, dimension == 0 ? 3 : 6);
                groupsOfEntity.put(
                        entity,
                        IntStream.range(0, input.count(size()))
                                .mapToObj(_ -> new Tag(groupDimension, Math.abs(integer())))
                                .toList());
                if (dimension > 0) {
                    input.skip(Scalar.INT32, size());
                }
            }
        }
    }

    private void readNodeList(boolean parametric) {
        int count = input.count(input.integer());
        input.line();
        for (int i = 0; i < count; i++) {
            readNode(size());
            if (parametric) {
                int dimension = dimension(integer());
                integer();
                input.skip(Scalar.FLOAT64, dimension == 3 ? 0 : dimension);
            }
        }
    }

    private void readNodeBlocks() {
        for (int left = blockCount(); left > 0; left--) {
            int dimension = dimension(integer());
            integer();
            boolean parametric = integer() != 0;
            long[] tags = new long[MeshLimits.check(input.count(size()), MeshLimits.MAX_NODES, "nodes")];
            Arrays.setAll(tags, _ -> size());
            for (long tag : tags) {
                readNode(tag);
                input.skip(Scalar.FLOAT64, parametric ? dimension : 0);
            }
        }
    }

    /** Three totals follow the count of blocks. */
    private int blockCount() {
        int count = input.count(size());
        input.count(size());
        input.skip(sizeType, 2);
        return count;
    }

    private void readNode(long tag) {
        if (nodeByTag.putIfAbsent(tag, mesh.nodeCount()) != NumberIndex.ABSENT) {
            throw input.damaged("node " + tag + " is defined twice");
        }
        mesh.addNode((int) tag, real(), real(), real());
    }

    /** A binary list is in runs of one type; in a text list each element states its own. */
    private void readElementList() {
        int left = input.count(input.integer());
        input.line();
        while (left > 0) {
            long number = input.binary() ? 0 : size();
            GmshType type = GmshType.of(integer(), input);
            int run = input.binary() ? integer() : 1;
            if (run < 1 || run > left) {
                throw input.damaged("a run of " + run + " elements stands where " + left + " remain");
            }
            int tagCount = input.count(integer());
            for (int i = 0; i < run; i++) {
                number = input.binary() ? size() : number;
                int group = tagCount > 0 ? Math.abs(integer()) : 0;
                input.skip(Scalar.INT32, Math.max(0, tagCount - 1));
                readCell(
                        number,
                        type,
                        group == 0
                                ? List.of()
                                : List.of(name(new Tag(type.cell().dimension(), group))));
            }
            left -= run;
        }
    }

    private void readElementBlocks() {
        for (int blocks = blockCount(); blocks > 0; blocks--) {
            List<String> groups = new ArrayList<>();
            groupsOfEntity
                    .getOrDefault(new Tag(integer(), integer()), List.of())
                    .forEach(group -> groups.add(name(group)));
            GmshType type = GmshType.of(integer(), input);
            for (int left = input.count(size()); left > 0; left--) {
                readCell(size(), type, groups);
            }
        }
    }

    private void readCell(long number, GmshType type, List<String> groups) {
        for (int local = 0; local < type.nodeCount(); local++) {
            long tag = size();
            listed[local] = nodeByTag.get(tag);
            if (listed[local] == NumberIndex.ABSENT) {
                throw input.damaged("element " + number + " uses node " + tag + ", which is not defined");
            }
        }
        CellType cell = type.cell();
        if (cell == CellType.POINT1 && !groups.isEmpty()) {
            groups.forEach(group -> mesh.addToNodeSet(group, listed[0]));
            return;
        }
        // Version 2 repeats an element for each group that it is in.
        boolean repeated = !modern && !groups.isEmpty() && cell == lastType;
        for (int local = 0; local < cell.nodeCount(); local++) {
            repeated &= nodes[local] == listed[type.order()[local]];
            nodes[local] = listed[type.order()[local]];
        }
        if (!repeated) {
            mesh.addCell(cell, groups.isEmpty() ? "" : groups.getFirst(), (int) number, nodes);
            lastType = cell;
        }
        if (type.nodeCount() > cell.nodeCount()) {
            notes.droppedNodes(type.nodeCount(), cell);
        }
        for (String group : groups) {
            mesh.addToCellSet(group, mesh.cellCount() - 1);
        }
    }

    /** A view has tags of text, real and whole numbers; the last are the step, the components and the count. */
    private void readThicknesses() {
        int texts = input.count(input.integer());
        if (texts == 0 || !input.accept("\"thickness\"")) {
            return;
        }
        IntStream.range(0, texts).forEach(_ -> input.line());
        IntStream.range(0, input.count(input.integer())).forEach(_ -> input.real());
        long[] header = IntStream.range(0, input.count(input.integer()))
                .mapToLong(_ -> input.integer())
                .toArray();
        input.line();
        for (int left = header.length > 2 && header[1] == 1 ? input.count(header[2]) : 0; left > 0; left--) {
            thicknessByTag.putIfAbsent(integer(), thicknesses.size());
            thicknesses.add(real());
        }
    }

    private CellBlock withThickness(CellBlock block) {
        if (block.type().dimension() != 2 || thicknesses.size() == 0) {
            return block;
        }
        double[] given = IntStream.of(block.numbers())
                .map(thicknessByTag::get)
                .filter(index -> index != NumberIndex.ABSENT)
                .mapToDouble(thicknesses::get)
                .filter(thickness -> thickness > 0 && Double.isFinite(thickness))
                .toArray();
        return given.length < block.size() ? block : block.withThickness(given);
    }

    private int integer() {
        return (int) input.wholeNumber(Scalar.INT32);
    }

    private long size() {
        return input.wholeNumber(sizeType);
    }

    private double real() {
        return input.number(Scalar.FLOAT64);
    }

    private int dimension(long value) {
        if (value < 0 || value > 3) {
            throw input.damaged("it gives a dimension of " + value);
        }
        return (int) value;
    }
}
