package org.crumple.meshing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Reads Gmsh's MSH format, versions 2 and 4.1, as text or binary. */
final class GmshReader {
    private static final List<String> DIMENSIONS = List.of("point", "curve", "surface", "volume");

    private final MshInput input;
    private final Map<Long, Integer> nodeByTag = new HashMap<>();
    private final DoubleStream.Builder coordinates = DoubleStream.builder();
    private final List<MeshFile.Cell> cells = new ArrayList<>();
    private final Map<Tag, String> names = new HashMap<>();
    private final Map<Tag, List<Tag>> groupsOfEntity = new HashMap<>();
    private final Map<Tag, List<MeshFile.Cell>> groups = new LinkedHashMap<>();

    /** Entities, and physical groups, are numbered separately in each dimension. */
    private record Tag(int dimension, int number) {}

    private GmshReader(MshInput input) {
        this.input = input;
    }

    static MeshFile read(String file, byte[] content) {
        return new GmshReader(new MshInput(file, content)).read();
    }

    private MeshFile read() {
        boolean modern = readFormat();
        for (String section = input.nextSection(); !section.isEmpty(); section = input.nextSection()) {
            switch (section) {
                case "$PhysicalNames" -> readNames();
                case "$Entities" -> readEntities(false);
                case "$PartitionedEntities" -> readEntities(true);
                case "$ParametricNodes" -> readNodeList(true);
                case "$Nodes" -> {
                    if (modern) {
                        readNodeBlocks();
                    } else {
                        readNodeList(false);
                    }
                }
                case "$Elements" -> {
                    if (modern) {
                        readElementBlocks();
                    } else {
                        readElementList();
                    }
                }
                default -> {
                    // As in Gmsh, text between sections is passed over.
                    if (section.matches("\\$\\w{1,60}")) {
                        input.skipSection();
                    }
                    continue;
                }
            }
            input.endSection();
        }
        Map<String, List<MeshFile.Cell>> named = new TreeMap<>();
        groups.forEach((tag, members) -> named.computeIfAbsent(
                        names.getOrDefault(tag, DIMENSIONS.get(tag.dimension()) + "-" + tag.number()),
                        _ -> new ArrayList<>())
                .addAll(members));
        return new MeshFile(coordinates.build().toArray(), cells, named);
    }

    /** Returns whether the version is 4.1. */
    private boolean readFormat() {
        String first = input.nextSection();
        while (first.equals("$Comments")) {
            input.skipSection();
            first = input.nextSection();
        }
        String remedy = "Save the mesh from Gmsh in version 4.1 or 2.2 of its .msh format (gmsh -3 -format msh41).";
        if (!first.equals("$MeshFormat")) {
            throw input.refusal("This is not a Gmsh mesh: it does not start with $MeshFormat.", remedy);
        }
        double version = input.real();
        if (version != 4.1 && !(version >= 2 && version < 3)) {
            throw input.refusal("Version " + version + " of the Gmsh format cannot be read.", remedy);
        }
        boolean binary = input.integer() != 0;
        int dataSize = input.integer();
        if (binary) {
            if (dataSize != Long.BYTES && !(version == 4.1 && dataSize == Integer.BYTES)) {
                throw input.damaged("its numbers are said to take " + dataSize + " bytes");
            }
            input.line();
            input.startBinary(dataSize);
        }
        input.endSection();
        return version == 4.1;
    }

    private void readNames() {
        for (int left = input.count(input.textInteger()); left > 0; left--) {
            Tag tag = new Tag(dimension(input.textInteger()), (int) input.textInteger());
            String name = input.line().replaceAll("^\"|\"$", "");
            if (!name.isBlank()) {
                names.put(tag, name);
            }
        }
    }

    private void readEntities(boolean partitioned) {
        if (partitioned) {
            input.size();
            int ghosts = input.count(input.size());
            integers(2L * ghosts);
        }
        long[] counts = {input.size(), input.size(), input.size(), input.size()};
        for (int dimension = 0; dimension < counts.length; dimension++) {
            for (int left = input.count(counts[dimension]); left > 0; left--) {
                Tag entity = new Tag(dimension, input.integer());
                // The border between two partitions carries the groups of the entity that was divided.
                int groupDimension = partitioned ? dimension(input.integer()) : dimension;
                if (partitioned) {
                    input.integer();
                    integers(input.size());
                }
                input.skipReals(dimension == 0 ? 3 : 6);
                groupsOfEntity.put(
                        entity,
                        IntStream.of(integers(input.size()))
                                .mapToObj(number -> new Tag(groupDimension, Math.abs(number)))
                                .toList());
                if (dimension > 0) {
                    integers(input.size());
                }
            }
        }
    }

    private void readNodeList(boolean parametric) {
        int count = nodeCount(input.textInteger());
        input.line();
        for (int i = 0; i < count; i++) {
            readNode(listTag());
            if (parametric) {
                int dimension = dimension(input.integer());
                input.integer();
                input.skipReals(dimension == 3 ? 0 : dimension);
            }
        }
    }

    private void readNodeBlocks() {
        int blocks = input.count(input.size());
        nodeCount(input.size());
        input.size();
        input.size();
        for (int block = 0; block < blocks; block++) {
            int dimension = dimension(input.integer());
            input.integer();
            boolean parametric = input.integer() != 0;
            long[] tags = new long[nodeCount(input.size())];
            Arrays.setAll(tags, _ -> input.size());
            for (long tag : tags) {
                readNode(tag);
                input.skipReals(parametric ? dimension : 0);
            }
        }
    }

    private void readNode(long tag) {
        if (nodeByTag.putIfAbsent(tag, nodeByTag.size()) != null) {
            throw input.damaged("node " + tag + " is defined twice");
        }
        for (int axis = 0; axis < 3; axis++) {
            double coordinate = input.real();
            if (!Double.isFinite(coordinate)) {
                throw input.damaged("node " + tag + " has the coordinate " + coordinate);
            }
            coordinates.add(coordinate);
        }
    }

    /** A binary list is in runs of one type; in a text list each element states its own. */
    private void readElementList() {
        int left = elementCount(input.textInteger());
        input.line();
        while (left > 0) {
            long number = input.binary() ? 0 : listTag();
            GmshType type = GmshType.of(input.integer(), input);
            int run = input.binary() ? input.integer() : 1;
            if (run < 1 || run > left) {
                throw input.damaged("a run of " + run + " elements stands where " + left + " remain");
            }
            int tagCount = input.integer();
            for (int i = 0; i < run; i++) {
                number = input.binary() ? listTag() : number;
                int[] tags = integers(tagCount);
                boolean grouped = tags.length > 0 && tags[0] != 0;
                List<Tag> memberOf = grouped ? List.of(new Tag(type.dimension(), Math.abs(tags[0]))) : List.of();
                readCell(number, type, memberOf, this::listTag);
            }
            left -= run;
        }
    }

    private void readElementBlocks() {
        int blocks = input.count(input.size());
        elementCount(input.size());
        input.size();
        input.size();
        for (int block = 0; block < blocks; block++) {
            List<Tag> memberOf = groupsOfEntity.getOrDefault(new Tag(input.integer(), input.integer()), List.of());
            GmshType type = GmshType.of(input.integer(), input);
            for (int left = elementCount(input.size()); left > 0; left--) {
                readCell(input.size(), type, memberOf, input::size);
            }
        }
    }

    private void readCell(long number, GmshType type, List<Tag> memberOf, Supplier<Long> nextTag) {
        int[] nodes = new int[type.nodeCount()];
        for (int local = 0; local < nodes.length; local++) {
            Long tag = nextTag.get();
            Integer node = nodeByTag.get(tag);
            if (node == null) {
                throw input.damaged("element " + number + " uses node " + tag + ", which is not defined");
            }
            nodes[local] = node;
        }
        if (nodes.length == 10) {
            // Gmsh lists the middles of a tetrahedron's last two edges the other way round from VTK.
            nodes = Meshes.reordered(nodes, 0, 1, 2, 3, 4, 5, 6, 7, 9, 8);
        }
        MeshFile.Cell cell = new MeshFile.Cell(number, type.dimension(), type.cornerCount(), nodes);
        cells.add(cell);
        memberOf.forEach(
                group -> groups.computeIfAbsent(group, _ -> new ArrayList<>()).add(cell));
    }

    private long listTag() {
        return input.binary() ? input.integer() : input.textInteger();
    }

    private int[] integers(long announced) {
        return IntStream.range(0, input.count(announced))
                .map(_ -> input.integer())
                .toArray();
    }

    private int dimension(long value) {
        if (value < 0 || value > 3) {
            throw input.damaged("it gives a dimension of " + value);
        }
        return (int) value;
    }

    /** Unused nodes are dropped later, so there is some slack here. */
    private int nodeCount(long announced) {
        long total = nodeByTag.size() + (long) input.count(announced);
        if (total > 2L * Mesher.MAX_NODES) {
            throw Mesher.tooLarge("The file has", (double) total, MeshFiles.COARSEN);
        }
        return (int) announced;
    }

    private int elementCount(long announced) {
        if (cells.size() + (long) input.count(announced) > MeshFiles.MAX_ELEMENTS) {
            throw input.refusal(
                    String.format(Locale.ROOT, "The file has over %,d elements, the limit.", MeshFiles.MAX_ELEMENTS),
                    MeshFiles.COARSEN);
        }
        return (int) announced;
    }
}
