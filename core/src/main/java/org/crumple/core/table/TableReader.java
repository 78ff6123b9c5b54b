package org.crumple.core.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.crumple.core.findings.Finding;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;

/** Puts a table together from the rows, headings and titles found in a text. */
final class TableReader {
    private static final int MOST_COLUMNS = 1000;
    private static final int MOST_CELLS = 20_000_000;

    private final Lines lines;
    private final Sheet sheet;
    private final Blocks blocks;
    private final int[] rows;
    private final List<Finding> findings = new ArrayList<>();
    private final Map<Integer, String> unitsInCells = new HashMap<>();

    TableReader(Lines lines) {
        this.lines = lines;
        sheet = Sheet.of(lines);
        if (sheet.width() > MOST_COLUMNS) {
            throw Lines.tooLarge(Place.of(lines.source()), "The table", MOST_COLUMNS, "columns");
        }
        requireRoom(sheet.width(), lines.count());
        blocks = new Blocks(sheet);
        rows = blocks.rows();
    }

    Table read() {
        Headings headings = blocks.headings();
        int named = IntStream.range(0, Math.min(headings.labels().size(), MOST_COLUMNS))
                        .filter(column -> !headings.label(column).equals(Label.NONE))
                        .max()
                        .orElse(-1)
                + 1;
        int width = Math.max(named, Math.min(sheet.row(rows[0]).width(), sheet.width()));
        // Without headings, a column that starts late shows only in the other rows.
        width = Math.max(width, sheet.numericColumns().length());
        requireRoom(width, rows.length);
        checkUnnamedColumns(named, width);
        double[][] values = readCells(width);
        List<Column> columns = IntStream.range(0, width)
                .mapToObj(column -> new Column(
                        column + 1,
                        headings.label(column).name(),
                        unitsInCells.getOrDefault(column, headings.label(column).unit()),
                        values[column]))
                .toList();
        sheet.dialect().doubtful().ifPresent(this::warnOfMark);
        findings.addAll(blocks.findings());
        List<Property> properties = new ArrayList<>(Titles.read(sheet, 0, headings.first()));
        properties.addAll(Titles.read(sheet, rows[rows.length - 1] + 1, lines.count()));
        return new Table(lines.source(), rows.length, columns, properties, findings);
    }

    private void requireRoom(int width, int length) {
        if ((long) width * length > MOST_CELLS) {
            throw Lines.tooLarge(Place.of(lines.source()), "The table", MOST_CELLS, "cells");
        }
    }

    private void checkUnnamedColumns(int named, int width) {
        if (named == 0 || width <= named) {
            return;
        }
        String message = "The rows have " + width + " values, but there are " + named + " headings.";
        if (sheet.dialect().separator() == Separator.COMMA
                && !lines.get(rows[rows.length / 2]).contains(".")) {
            throw new InputException(
                    lines.place(rows[0]),
                    message + " Commas seem both to separate the values and to mark their decimals.",
                    "Export the file with semicolons or tabs between the values.");
        }
        findings.add(Finding.warning(lines.place(rows[0]), message, "Check that each heading is over its column."));
    }

    private double[][] readCells(int width) {
        double[][] values = new double[width][rows.length];
        int[] numbers = new int[width];
        int[] words = new int[width];
        int[] firstWord = new int[width];
        int shortRow = -1;
        int shortest = Integer.MAX_VALUE;
        boolean reported = false;
        for (int at = 0; at < rows.length; at++) {
            Row row = sheet.row(rows[at]);
            if (row.numbers().length() > width) {
                throw new InputException(
                        lines.place(rows[at]),
                        "This row has " + row.numbers().length() + " values, but the table has " + width + " columns.",
                        "Correct or delete this line.");
            }
            for (int column = 0; column < width; column++) {
                values[column][at] = row.value(column);
                numbers[column] += row.numbers().get(column) ? 1 : 0;
                if (row.words().get(column) && words[column]++ == 0) {
                    firstWord[column] = rows[at];
                }
            }
            if (row.cells().size() < shortest) {
                shortest = row.cells().size();
                shortRow = rows[at];
            }
            boolean endsShort =
                    at == rows.length - 1 && shortest < sheet.numericColumns().length();
            if (!reported && (row.numbers().length() > shortest || endsShort)) {
                reportShortRow(shortRow, !endsShort || row.numbers().length() > shortest);
                reported = true;
            }
        }
        for (int column = 0; column < width; column++) {
            if (words[column] > numbers[column]) {
                readWords(column, firstWord[column], values[column]);
            } else if (words[column] > 0) {
                throw blocks.badCell(firstWord[column], column);
            }
        }
        return values;
    }

    /** A column of words holds numbers after all if each has the same unit after it, as a spreadsheet's 12.5% has. */
    private void readWords(int column, int firstWord, double[] values) {
        String example = sheet.row(firstWord).cell(column);
        Optional<String> unit = Titles.unitAfterNumber(example);
        if (unit.isEmpty()) {
            Arrays.fill(values, Double.NaN);
            findings.add(Finding.note(
                    lines.place(firstWord),
                    "Column " + (column + 1) + " holds text, such as " + Lines.quote(example) + ", and is not read.",
                    ""));
            return;
        }
        unitsInCells.put(column, unit.get());
        for (int at = 0; at < rows.length; at++) {
            Row row = sheet.row(rows[at]);
            if (row.words().get(column)) {
                String number = row.cell(column).replace(unit.get(), "").strip();
                values[at] = sheet.dialect().mark().parse(number);
                if (Double.isNaN(values[at])) {
                    throw blocks.badCell(rows[at], column);
                }
            }
        }
    }

    /** Where spaces separate the cells, nothing shows which value a row lacks. */
    private void reportShortRow(int index, boolean amongFullRows) {
        String message = "This row has fewer values than others.";
        if (amongFullRows && sheet.dialect().separator() == Separator.SPACES) {
            throw new InputException(
                    lines.place(index), message, "Write NaN for the value that is missing, or delete this line.");
        }
        findings.add(Finding.warning(lines.place(index), message + " Its last cells were taken as empty.", ""));
    }

    private void warnOfMark(String number) {
        findings.add(Finding.warning(
                Place.of(lines.source()),
                "The mark in " + Lines.quote(number) + " could be for decimals or for thousands. It was read as "
                        + sheet.dialect().mark().parse(number) + ".",
                "If that is wrong, export the file without thousands marks."));
    }
}
