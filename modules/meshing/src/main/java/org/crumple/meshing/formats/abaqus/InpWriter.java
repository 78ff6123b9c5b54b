package org.crumple.meshing.formats.abaqus;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.crumple.meshing.raw.CellBlock;
import org.crumple.meshing.raw.CellType;
import org.crumple.meshing.raw.IntList;
import org.crumple.meshing.raw.NumberIndex;
import org.crumple.meshing.raw.RawMesh;

/**
 * Writes a mesh as a flat deck. The solvers want a section for every element, so the cells that only mark the boundary
 * of others become sets of nodes.
 */
final class InpWriter {
    /** CalculiX reads no more of a number, nor more entries from a line. */
    private static final int FIELD_WIDTH = 20;

    private static final int PER_LINE = 16;
    private static final int LONGEST_NAME = 70;

    private final RawMesh mesh;
    private final Writer out;
    private final int[] nodeNumbers;
    private final int[] cellNumbers;
    private final int dimension;
    private final BitSet written = new BitSet();
    private final Names nodeSetNames = new Names();
    private final Names cellSetNames = new Names();

    /** Gives each name one that the solvers accept and that no other has in any letter case. */
    private static final class Names {
        private final Map<String, String> given = new HashMap<>();
        private final Set<String> taken = new HashSet<>();

        String of(String name) {
            return given.computeIfAbsent(name, this::fresh);
        }

        String fresh(String name) {
            String plain = name.replaceAll("[^A-Za-z0-9_-]", "_").replaceFirst("^(?![A-Za-z_])", "SET_");
            String stem = plain.substring(0, Math.min(plain.length(), LONGEST_NAME));
            String free = stem;
            for (int copy = 2; !taken.add(Card.key(free)); copy++) {
                free = stem + "_" + copy;
            }
            return free;
        }
    }

    InpWriter(RawMesh mesh, Writer out) {
        this.mesh = mesh;
        this.out = out;
        nodeNumbers = distinct(mesh.nodeNumbers());
        cellNumbers = distinct(mesh.blocks().stream()
                .flatMapToInt(block -> Arrays.stream(block.numbers()))
                .toArray());
        dimension = mesh.blocks().stream()
                .mapToInt(block -> block.type().dimension())
                .max()
                .orElse(0);
    }

    void write() throws IOException {
        out.write("*HEADING\nMesh written by Crumple\n*NODE\n");
        for (int node = 0; node < nodeNumbers.length; node++) {
            out.write(Integer.toString(nodeNumbers[node]));
            for (int axis = 0; axis < 3; axis++) {
                out.write(", " + real(mesh.coordinates()[3 * node + axis]));
            }
            out.write('\n');
        }
        Map<Double, IntList> byThickness = new TreeMap<>();
        Map<String, IntList> marked = new LinkedHashMap<>();
        int first = 0;
        for (CellBlock block : mesh.blocks()) {
            if (block.type().dimension() == Math.max(1, dimension) || block.thickness().length > 0) {
                writeBlock(block, first);
            } else {
                mark(block, first, marked);
            }
            for (int cell = 0; cell < block.thickness().length; cell++) {
                byThickness
                        .computeIfAbsent(block.thickness()[cell], _ -> new IntList())
                        .add(first + cell);
            }
            first += block.size();
        }
        writeSets(marked);
        writeSections(byThickness);
    }

    private void writeBlock(CellBlock block, int first) throws IOException {
        CellType type = block.type();
        String part = block.part().isEmpty() ? "EALL" : block.part();
        out.write("*ELEMENT, TYPE=" + typeName(block) + ", ELSET=" + cellSetNames.of(part) + "\n");
        written.set(first, first + block.size());
        int[] line = new int[1 + type.nodeCount()];
        for (int cell = 0; cell < block.size(); cell++) {
            line[0] = cellNumbers[first + cell];
            for (int local = 0; local < type.nodeCount(); local++) {
                line[1 + ElementShapes.position(type, local)] = nodeNumbers[block.node(cell, local)];
            }
            writeList(line, ",\n");
        }
    }

    /** Notes the nodes of the cells that each set has in a block. */
    private void mark(CellBlock block, int first, Map<String, IntList> marked) {
        mesh.cellSets().forEach((name, cells) -> {
            int found = Arrays.binarySearch(cells, first);
            for (int i = found < 0 ? -found - 1 : found; i < cells.length && cells[i] < first + block.size(); i++) {
                for (int local = 0; local < block.type().nodeCount(); local++) {
                    marked.computeIfAbsent(name, _ -> new IntList()).add(block.node(cells[i] - first, local));
                }
            }
        });
    }

    private void writeSets(Map<String, IntList> marked) throws IOException {
        Map<String, int[]> nodeSets = new LinkedHashMap<>(mesh.nodeSets());
        marked.forEach((name, nodes) -> nodeSets.putIfAbsent(name, nodes.toSet()));
        for (Map.Entry<String, int[]> set : nodeSets.entrySet()) {
            writeSet("NSET", nodeSetNames.of(set.getKey()), Arrays.stream(set.getValue()), nodeNumbers);
        }
        for (Map.Entry<String, int[]> set : mesh.cellSets().entrySet()) {
            IntStream cells = Arrays.stream(set.getValue()).filter(written::get);
            if (!isPart(set.getKey(), set.getValue())) {
                writeSet("ELSET", cellSetNames.fresh(set.getKey()), cells, cellNumbers);
            }
        }
    }

    /** Whether the *ELEMENT cards have defined this set already. */
    private boolean isPart(String name, int[] cells) {
        return cells.length
                == mesh.blocks().stream()
                        .filter(block -> block.part().equals(name))
                        .mapToInt(CellBlock::size)
                        .sum();
    }

    private void writeSections(Map<Double, IntList> byThickness) throws IOException {
        if (byThickness.isEmpty()) {
            return;
        }
        out.write("*MATERIAL, NAME=UNASSIGNED\n");
        for (Map.Entry<Double, IntList> section : byThickness.entrySet()) {
            String name = cellSetNames.fresh("THICKNESS_" + real(section.getKey()));
            writeSet("ELSET", name, Arrays.stream(section.getValue().toArray()), cellNumbers);
            out.write("*SHELL SECTION, ELSET=" + name + ", MATERIAL=UNASSIGNED\n" + real(section.getKey()) + "\n");
        }
    }

    private void writeSet(String keyword, String name, IntStream members, int[] numbers) throws IOException {
        int[] list = members.map(index -> numbers[index]).toArray();
        if (list.length > 0) {
            out.write("*" + keyword + ", " + keyword + "=" + name + "\n");
            writeList(list, "\n");
        }
    }

    private void writeList(int[] numbers, String lineBreak) throws IOException {
        for (int i = 0; i < numbers.length; i++) {
            out.write(Integer.toString(numbers[i]));
            out.write(i == numbers.length - 1 ? "\n" : i % PER_LINE == PER_LINE - 1 ? lineBreak : ", ");
        }
    }

    private static String typeName(CellBlock block) {
        return switch (block.type()) {
            case LINE2, LINE3 -> "T3D" + block.type().nodeCount();
            case QUAD8 -> "S8R";
            case QUAD9 -> "S9R5";
            case TRI3, TRI6, QUAD4 -> "S" + block.type().nodeCount();
            default -> "C3D" + block.type().nodeCount() + (block.bends() ? "I" : "");
        };
    }

    private static String real(double value) {
        String text = Double.toString(value);
        for (int digits = 14; text.length() > FIELD_WIDTH; digits--) {
            text = String.format(Locale.ROOT, "%." + digits + "e", value);
        }
        return text;
    }

    /** The numbers if they are positive and all differ, and otherwise 1, 2 and so on. */
    private static int[] distinct(int[] numbers) {
        NumberIndex seen = new NumberIndex();
        for (int number : numbers) {
            if (number < 1 || seen.putIfAbsent(number, 0) != NumberIndex.ABSENT) {
                return IntStream.rangeClosed(1, numbers.length).toArray();
            }
        }
        return numbers;
    }
}
