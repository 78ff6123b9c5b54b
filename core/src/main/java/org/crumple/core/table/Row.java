package org.crumple.core.table;

import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;

/** A line as cells, each of which is a number, a word or empty. */
final class Row {
    /** What programs write for no value, and the rules that they draw under headings. */
    private static final Pattern NO_VALUE = Pattern.compile("(?i)[-–—=_*]++|[+-]?nan|#?n/?a|#nv|null|none");

    private final List<String> cells;
    private final double[] values;
    private final BitSet numbers = new BitSet();
    private final BitSet words = new BitSet();

    Row(List<String> cells, DecimalMark mark) {
        this.cells = cells;
        values = new double[cells.size()];
        for (int column = 0; column < values.length; column++) {
            String cell = cells.get(column);
            values[column] = mark.parse(cell);
            if (!Double.isNaN(values[column])) {
                numbers.set(column);
            } else if (!cell.isEmpty() && !NO_VALUE.matcher(cell).matches()) {
                words.set(column);
            }
        }
    }

    List<String> cells() {
        return cells;
    }

    /** Empty past the end of the row. */
    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    double value(int column) {
        return column < values.length ? values[column] : Double.NaN;
    }

    /** The columns that hold numbers. The caller must not change the set. */
    BitSet numbers() {
        return numbers;
    }

    /** The columns that hold something else. The caller must not change the set. */
    BitSet words() {
        return words;
    }

    boolean isBlank() {
        return numbers.isEmpty() && words.isEmpty();
    }

    /** The number of cells up to the last that holds something. */
    int width() {
        return Math.max(numbers.length(), words.length());
    }

    /** Whether it has more words than numbers in these columns, as headings do. */
    boolean isMostlyWords(BitSet columns) {
        return words.stream().filter(columns::get).count()
                > numbers.stream().filter(columns::get).count();
    }
}
