package org.crumple.meshing.formats.dyna;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.crumple.core.findings.InputException;
import org.crumple.meshing.raw.CellBlock;
import org.crumple.meshing.raw.CellType;
import org.crumple.meshing.raw.RawMesh;

/** Writes a mesh in the standard fixed format. Numbers are kept if they are distinct and fit their fields. */
final class KeywordWriter {
    private static final int LARGEST_NUMBER = 99_999_999;

    private final RawMesh mesh;
    private final Writer out;
    private final int[] nodeNumbers;
    private final int[] cellNumbers;
    private final Map<Group, Integer> parts = new LinkedHashMap<>();

    /** What must be alike within a part of the deck. */
    private record Group(String part, int dimension, int formulation) {}

    KeywordWriter(RawMesh mesh, Writer out) {
        this.mesh = mesh;
        this.out = out;
        nodeNumbers = usable(mesh.nodeNumbers());
        cellNumbers = usable(mesh.blocks().stream()
                .flatMapToInt(block -> Arrays.stream(block.numbers()))
                .toArray());
    }

    private static int[] usable(int[] numbers) {
        int[] sorted = numbers.clone();
        Arrays.sort(sorted);
        for (int i = 0; i < sorted.length; i++) {
            if (sorted[i] <= (i == 0 ? 0 : sorted[i - 1]) || sorted[i] > LARGEST_NUMBER) {
                return IntStream.rangeClosed(1, numbers.length).toArray();
            }
        }
        return numbers;
    }

    void write() throws IOException {
        out.write("*KEYWORD\n*NODE\n");
        for (int node = 0; node < mesh.nodeCount(); node++) {
            field(nodeNumbers[node], 8);
            for (int axis = 0; axis < 3; axis++) {
                real(mesh.coordinates()[3 * node + axis], 16);
            }
            out.write('\n');
        }
        int first = 0;
        int[] dimensions = new int[cellNumbers.length];
        for (CellBlock block : mesh.blocks()) {
            if (block.type().dimension() > 0 && block.size() > 0) {
                writeBlock(block, first);
            }
            Arrays.fill(dimensions, first, first + block.size(), block.type().dimension());
            first += block.size();
        }
        writeSets(dimensions);
        out.write("*END\n");
    }

    private void writeBlock(CellBlock block, int first) throws IOException {
        int part = part(block);
        int[] order = order(block.type());
        boolean thick = block.thickness().length > 0;
        out.write(
                switch (block.type()) {
                    case LINE2, LINE3 -> "*ELEMENT_BEAM\n";
                    case TRI3, TRI6, QUAD4, QUAD8 -> thick ? "*ELEMENT_SHELL_THICKNESS\n" : "*ELEMENT_SHELL\n";
                    case HEX20 -> "*ELEMENT_SOLID_H20\n";
                    case WEDGE15 -> "*ELEMENT_SOLID_P15\n";
                    default -> "*ELEMENT_SOLID\n";
                });
        for (int cell = 0; cell < block.size(); cell++) {
            field(cellNumbers[first + cell], 8);
            field(part, 8);
            for (int i = 0; i < order.length; i++) {
                if (order.length > 8 && i % 10 == 0) {
                    out.write('\n');
                }
                field(nodeNumbers[block.node(cell, order[i])], 8);
            }
            for (int i = 0; thick && i < (order.length > 4 ? 8 : 4); i++) {
                if (i % 4 == 0) {
                    out.write('\n');
                }
                real(block.thickness()[cell], 16);
            }
            out.write('\n');
        }
    }

    private static int[] order(CellType type) {
        return switch (type) {
            case LINE3 -> new int[] {0, 1};
            case TRI3 -> new int[] {0, 1, 2, 2};
            case TRI6 -> new int[] {0, 1, 2, 2, 3, 4, 5};
            case TET4 -> new int[] {0, 1, 2, 3, 3, 3, 3, 3};
            case PYRAMID5 -> new int[] {0, 1, 2, 3, 4, 4, 4, 4};
            case WEDGE6 -> new int[] {1, 0, 3, 4, 2, 2, 5, 5};
            case QUAD9, HEX27 ->
                throw new InputException(
                        "Cells of type " + type.key() + " cannot be written for LS-DYNA.", "Write .msh or .vtu.");
            default -> IntStream.range(0, type.nodeCount()).toArray();
        };
    }

    /** The number of a block's part, which is written with its section when it is first met. */
    private int part(CellBlock block) throws IOException {
        boolean bends = mesh.blocks().stream()
                .anyMatch(other -> other.bends() && other.part().equals(block.part()));
        int formulation = switch (block.type()) {
            case TRI3, QUAD4 -> 2;
            case TRI6 -> 24;
            case QUAD8, HEX20 -> 23;
            case TET10 -> 16;
            case WEDGE15 -> 25;
            default -> bends ? -2 : 1;
        };
        int dimension = block.type().dimension();
        int number = parts.size() + 1;
        Integer known = parts.putIfAbsent(new Group(block.part(), dimension, formulation), number);
        if (known != null) {
            return known;
        }
        out.write("*PART\n" + title(block.part()) + "\n");
        row(number, number, number);
        if (dimension > 1) {
            out.write(dimension == 2 ? "*SECTION_SHELL\n" : "*SECTION_SOLID\n");
            row(number, formulation);
        }
        if (dimension == 2) {
            row(0, 0, 0, 0);
        }
        return number;
    }

    private void writeSets(int[] dimensions) throws IOException {
        int number = 0;
        for (Map.Entry<String, int[]> set : mesh.nodeSets().entrySet()) {
            writeSet(
                    "NODE_LIST",
                    set.getKey(),
                    ++number,
                    Arrays.stream(set.getValue()).map(node -> nodeNumbers[node]));
        }
        List<String> kinds = List.of("BEAM", "SHELL_LIST", "SOLID");
        for (Map.Entry<String, int[]> set : mesh.cellSets().entrySet()) {
            number++;
            for (int kind = 0; kind < kinds.size(); kind++) {
                int dimension = kind + 1;
                IntStream cells = Arrays.stream(set.getValue()).filter(cell -> dimensions[cell] == dimension);
                writeSet(kinds.get(kind), set.getKey(), number, cells.map(cell -> cellNumbers[cell]));
            }
        }
    }

    private void writeSet(String kind, String name, int number, IntStream numbers) throws IOException {
        int[] members = numbers.toArray();
        if (members.length > 0) {
            out.write("*SET_" + kind + "_TITLE\n" + title(name) + "\n");
            row(number);
        }
        for (int from = 0; from < members.length; from += 8) {
            row(Arrays.copyOfRange(members, from, Math.min(members.length, from + 8)));
        }
    }

    /** A name on one line, which can pass for neither a keyword, a comment nor an encrypted block. */
    private static String title(String name) {
        return name.replaceAll("\\p{Cntrl}", " ").replaceFirst("^(?=[*$-])", " ");
    }

    private void row(int... numbers) throws IOException {
        for (int number : numbers) {
            field(number, 10);
        }
        out.write('\n');
    }

    private void field(int number, int width) throws IOException {
        pad(Integer.toString(number), width);
    }

    /** With as many digits as fit. */
    private void real(double value, int width) throws IOException {
        String text = Double.toString(value);
        for (int digits = width - (Math.abs(value) < 0.01 ? 6 : 1); text.length() > width; digits--) {
            // Below a hundredth, an exponent is shorter than the zeros that it replaces.
            text = Math.abs(value) < 0.01
                    ? String.format(Locale.ROOT, "%." + digits + "E", value)
                    : BigDecimal.valueOf(value).round(new MathContext(digits)).toString();
        }
        pad(text, width);
    }

    private void pad(String text, int width) throws IOException {
        for (int column = text.length(); column < width; column++) {
            out.write(' ');
        }
        out.write(text);
    }
}
