package org.crumple.core.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The names and units above a block of rows.
 *
 * @param first the index of their first line; that of the first row if there are none
 * @param end the index after their last line
 */
record Headings(List<Label> labels, int first, int end) {
    private static final Pattern COMMENT_MARK = Pattern.compile("^ *+(?:#++|//|%(?= ?\\p{L}{3})) *+");
    private static final int LINES_SEARCHED = 4;
    private static final int LONGEST_SPACED_LINE = 1500;

    /** Looks upwards from the first row of a block, as far as the line {@code from}. */
    static Headings above(Sheet sheet, int from, int firstRow) {
        int[] above = IntStream.iterate(firstRow - 1, index -> index >= from, index -> index - 1)
                .filter(index -> !sheet.row(index).isBlank())
                .limit(LINES_SEARCHED)
                .toArray();
        for (int at = 0; at < above.length; at++) {
            Optional<List<String>> lower = cells(sheet, above[at]);
            if (lower.isPresent()) {
                Optional<List<Label>> both = at + 1 < above.length
                        ? cells(sheet, above[at + 1]).flatMap(upper -> ofTwoLines(upper, lower.get()))
                        : Optional.empty();
                return new Headings(
                        both.orElseGet(() -> ofOneLine(lower.get())),
                        above[both.isPresent() ? at + 1 : at],
                        above[at] + 1);
            }
        }
        return new Headings(List.of(), firstRow, firstRow);
    }

    Label label(int column) {
        return column < labels.size() ? labels.get(column) : Label.NONE;
    }

    /** Whether both name these columns, and name them alike. */
    boolean matches(Headings other, BitSet columns) {
        return !labels.isEmpty()
                && columns.stream().allMatch(column -> label(column).equals(other.label(column)));
    }

    static String withoutCommentMark(String line) {
        return COMMENT_MARK.matcher(line).replaceFirst("");
    }

    private static Optional<List<Label>> ofTwoLines(List<String> upper, List<String> lower) {
        if (shareOfUnits(lower) >= 0.5 && shareOfUnits(lower) > shareOfUnits(upper)) {
            return Optional.of(pair(upper, lower));
        }
        return shareOfUnits(upper) == 1 ? Optional.of(pair(lower, upper)) : Optional.empty();
    }

    private static List<Label> ofOneLine(List<String> cells) {
        return shareOfUnits(cells) == 1 ? pair(List.of(), cells) : pair(cells, List.of());
    }

    private static List<Label> pair(List<String> names, List<String> units) {
        return IntStream.range(0, Math.max(names.size(), units.size()))
                .mapToObj(column -> Label.of(
                        column < names.size() ? names.get(column) : "", column < units.size() ? units.get(column) : ""))
                .toList();
    }

    private static double shareOfUnits(List<String> cells) {
        return cells.stream()
                .filter(cell -> !cell.isEmpty())
                .mapToInt(cell -> LabUnits.isBracketed(cell) || LabUnits.isUnit(cell) || cell.equals("1") ? 1 : 0)
                .average()
                .orElse(0);
    }

    /** The line's cells, each over its column, if it can be a line of names or units. */
    private static Optional<List<String>> cells(Sheet sheet, int index) {
        String line = withoutCommentMark(sheet.lines().get(index));
        Separator separator = sheet.dialect().separator();
        BitSet columns = sheet.numericColumns();
        List<String> split = separator.split(line);
        if (separator == Separator.SPACES || (split.size() == 1 && columns.length() > 1)) {
            Optional<List<String>> spaced =
                    line.length() > LONGEST_SPACED_LINE ? Optional.empty() : SpacedNames.split(line, sheet.width());
            split = spaced.orElse(List.of());
        }
        List<String> cells = separator == Separator.TAB ? aligned(split, columns) : split;
        Row row = new Row(cells, sheet.dialect().mark());
        boolean units = shareOfUnits(cells) == 1 && !row.words().isEmpty();
        boolean names = row.isMostlyWords(columns)
                && row.words().cardinality() >= Math.min(2, columns.cardinality())
                // A size or a result, such as "Width, 12, mm", is not a heading.
                && !(row.width() == 3 && row.numbers().get(1) && LabUnits.isUnit(row.cell(2)));
        return units || names ? Optional.of(cells) : Optional.empty();
    }

    /** People line a table up with as many tabs as it takes, and then names and numbers differ in their places. */
    private static List<String> aligned(List<String> cells, BitSet columns) {
        List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
        if (filled.size() != columns.cardinality()
                || columns.stream()
                        .allMatch(column ->
                                column < cells.size() && !cells.get(column).isEmpty())
                || (cells.size() == columns.length() && cells.size() == filled.size() + 1)) {
            return cells;
        }
        List<String> moved = new ArrayList<>(Collections.nCopies(columns.length(), ""));
        int[] places = columns.stream().toArray();
        for (int i = 0; i < places.length; i++) {
            moved.set(places[i], filled.get(i));
        }
        return moved;
    }
}
