package org.crumple.core.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.SequencedSet;
import java.util.stream.IntStream;
import org.crumple.core.findings.Finding;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;

/**
 * Finds the curve among a file's runs of numbers: the longest run, with those that repeat its headings. Text between
 * two runs either heads another table or is a bad row.
 */
final class Blocks {
    /** As many rows as a table of results may have when nothing sets it apart from the curve. */
    private static final int FEW_ROWS = 3;

    private static final int MOST_BLOCKS = 5000;

    private record Block(int first, int last, int rows) {}

    private final Sheet sheet;
    private final BitSet dataLines = new BitSet();
    private final BitSet comments = new BitSet();
    private final List<Block> blocks = new ArrayList<>();
    private final Headings headings;
    private final SequencedSet<Block> joined = new LinkedHashSet<>();

    Blocks(Sheet sheet) {
        this.sheet = sheet;
        findBlocks();
        int longest = IntStream.range(0, blocks.size())
                .boxed()
                // Of two equally long runs, the results come first and the curve last.
                .max(Comparator.<Integer>comparingInt(at -> blocks.get(at).rows).thenComparingInt(at -> at))
                .orElseThrow(() -> new InputException(
                        Place.of(sheet.lines().source()),
                        "There are no rows of numbers in this file.",
                        "Export the curve's raw data as text, with one row for each reading."));
        Headings main = above(longest);
        Headings found = main;
        boolean belonged = false;
        for (int at = 0; at < blocks.size(); at++) {
            boolean belongs = at == longest || repeats(main, at);
            boolean startsCurve = belongs && joined.isEmpty();
            if (belongs) {
                Headings own = above(at);
                found = startsCurve ? own : found;
                joined.add(blocks.get(at));
                requireNoRowsAfter(own, blocks.get(at));
            }
            if (at > 0 && belongs != belonged && !startsTable(at, above(at), startsCurve)) {
                throw badRow(firstText(blocks.get(at - 1).last + 1));
            }
            belonged = belongs;
        }
        headings = found;
    }

    Headings headings() {
        return headings;
    }

    /** The indices of the curve's lines. */
    int[] rows() {
        return joined.stream()
                .flatMapToInt(block -> IntStream.rangeClosed(block.first, block.last))
                .filter(dataLines::get)
                .toArray();
    }

    /** What the user should know of the lines among and after the rows. */
    List<Finding> findings() {
        Lines lines = sheet.lines();
        List<Finding> findings = new ArrayList<>();
        if (joined.size() > 1) {
            findings.add(Finding.warning(
                    lines.place(joined.getLast().first),
                    "The rows come in " + joined.size() + " blocks under the same headings, which were joined.",
                    "If they are separate tests, export each to a file of its own."));
        }
        int comment = comments.nextSetBit(headings.end());
        if (comment >= 0) {
            findings.add(Finding.note(lines.place(comment), "Comment lines among the rows were left out.", ""));
        }
        blocks.stream()
                .filter(block -> block.rows > FEW_ROWS || (block.first > headings.end() && block.last < lastRow()))
                .filter(block -> !joined.contains(block))
                .findFirst()
                .ifPresent(block -> findings.add(Finding.warning(
                        lines.place(block.first),
                        "These rows are under other headings than the longest table, and are not part of the curve.",
                        "")));
        int after = firstText(lastRow() + 1);
        if (after < lines.count()) {
            findings.add(Finding.warning(lines.place(after), "The curve ends before " + quoted(after) + ".", ""));
        }
        int before = joined.getFirst().first - 1;
        if (headings.labels().isEmpty() && before >= 0 && !sheet.row(before).isBlank()) {
            findings.add(Finding.warning(
                    lines.place(before), quoted(before) + " was read neither as headings nor as a row.", ""));
        }
        return findings;
    }

    InputException badRow(int index) {
        Row row = sheet.row(index);
        int column = row.words().stream()
                .filter(sheet.numericColumns()::get)
                .findFirst()
                .orElse(-1);
        return badCell(index, column < 0 ? Math.max(0, row.words().nextSetBit(0)) : column);
    }

    InputException badCell(int index, int column) {
        String cell = sheet.row(index).cell(column);
        boolean otherMark = !Double.isNaN(sheet.dialect().mark().parseEither(cell));
        return new InputException(
                sheet.lines().place(index),
                Lines.quote(cell) + " in column " + (column + 1)
                        + (otherMark ? " has another decimal mark than the other rows." : " is not a number."),
                "Correct or delete this line.");
    }

    private Headings above(int at) {
        return Headings.above(sheet, gapStart(at), blocks.get(at).first);
    }

    private int gapStart(int at) {
        return at == 0 ? 0 : blocks.get(at - 1).last + 1;
    }

    /** Reading headings is slow, so it is done only where the first name is seen again. */
    private boolean repeats(Headings main, int at) {
        String name = main.label(sheet.numericColumns().nextSetBit(0)).name().split(" ", -1)[0];
        return !main.labels().isEmpty()
                && IntStream.range(gapStart(at), blocks.get(at).first)
                        .anyMatch(index -> sheet.lines().get(index).contains(name))
                && main.matches(above(at), sheet.numericColumns());
    }

    private int lastRow() {
        return joined.getLast().last;
    }

    private String quoted(int index) {
        return Lines.quote(sheet.lines().get(index));
    }

    private void findBlocks() {
        boolean open = false;
        for (int index = 0; index < sheet.lines().count(); index++) {
            Row row = sheet.row(index);
            if (!row.words().isEmpty() && sheet.isComment(index)) {
                comments.set(index);
            } else if (sheet.isData(row)) {
                dataLines.set(index);
                Block before = open ? blocks.removeLast() : new Block(index, index, 0);
                blocks.add(new Block(before.first, index, before.rows + 1));
                open = true;
            } else if (!row.isBlank()) {
                open = false;
            }
            if (blocks.size() > MOST_BLOCKS) {
                throw Lines.tooLarge(sheet.lines().place(index), "The file", MOST_BLOCKS, "blocks of rows");
            }
        }
    }

    /** Whether the text before a block sets it apart from the block before. */
    private boolean startsTable(int at, Headings own, boolean startsCurve) {
        Block before = blocks.get(at - 1);
        Block block = blocks.get(at);
        boolean otherWidth =
                sheet.row(before.last).width() != sheet.row(block.first).width();
        if (own.labels().isEmpty()) {
            return otherWidth && (startsCurve ? before : block).rows <= FEW_ROWS && (startsCurve || hasBlank(at));
        }
        boolean severalLines = block.first - before.last > 2;
        return otherWidth || hasBlank(at) || (severalLines && (startsCurve ? before : block).rows <= FEW_ROWS);
    }

    private boolean hasBlank(int at) {
        return IntStream.range(blocks.get(at - 1).last + 1, blocks.get(at).first)
                .anyMatch(index -> sheet.row(index).isBlank());
    }

    /** A line with numbers between the headings and the first good row is a bad row. */
    private void requireNoRowsAfter(Headings own, Block block) {
        for (int index = own.end(); index < block.first; index++) {
            if (!comments.get(index) && sheet.row(index).numbers().intersects(sheet.numericColumns())) {
                throw badRow(index);
            }
        }
    }

    private int firstText(int from) {
        int index = from;
        while (index < sheet.lines().count()
                && (comments.get(index) || sheet.row(index).isBlank())) {
            index++;
        }
        return index;
    }
}
