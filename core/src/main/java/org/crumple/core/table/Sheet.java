package org.crumple.core.table;

import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A file's lines as rows of cells, with the shape that most of its rows of numbers have.
 *
 * @param numericColumns the columns in which those rows have numbers
 * @param width how many cells they have
 */
record Sheet(Lines lines, Dialect dialect, BitSet numericColumns, int width) {
    /** A line with words and one number is more often a title, such as "Width, 12, mm", than a row. */
    private static final double WEIGHT_OF_TITLES = 0.02;

    static Sheet of(Lines lines) {
        List<String> sample = lines.sample();
        Dialect dialect = Dialect.of(sample);
        List<Row> usual = usualRows(
                sample.stream().map(dialect::row).filter(row -> !row.isBlank()).toList());
        // A lone row of another width is a bad row, and says nothing of the table.
        int width = usual.stream()
                .collect(Collectors.groupingBy(row -> row.cells().size(), LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .filter(rows -> rows.getValue() > 1 + usual.size() / 50 || usual.size() < 4)
                .mapToInt(Map.Entry::getKey)
                .max()
                .orElse(usual.isEmpty() ? 0 : usual.getLast().cells().size());
        Map<Integer, Long> numbers = usual.stream()
                .flatMap(row -> row.numbers().stream().boxed())
                .collect(Collectors.groupingBy(column -> column, Collectors.counting()));
        BitSet numeric = new BitSet();
        numbers.forEach((column, count) -> numeric.set(column, column < width && (count > 1 || usual.size() < 3)));
        return new Sheet(lines, dialect, numeric, width);
    }

    Row row(int index) {
        return dialect.row(lines.get(index));
    }

    /** Whether it has numbers, and nothing but numbers, where the table has them. */
    boolean isData(Row row) {
        return row.numbers().intersects(numericColumns) && !row.words().intersects(numericColumns);
    }

    boolean isComment(int index) {
        String line = lines.get(index).stripLeading();
        // Spreadsheets write their errors as #DIV/0! and the like.
        return line.startsWith("//") || (line.startsWith("#") && !line.matches("#(?:[A-Z/0]{3,6}[!?]|#{3,}+[,;\t]).*"));
    }

    /** The longest unbroken run of rows that have their words, if any, in the commonest places. */
    private static List<Row> usualRows(List<Row> sample) {
        BitSet words = sample.stream()
                .filter(row -> !row.numbers().isEmpty())
                .collect(Collectors.groupingBy(Row::words, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .max(Comparator.comparingDouble(Sheet::weight))
                .map(rows -> rows.getFirst().words())
                .orElseGet(BitSet::new);
        List<Row> longest = List.of();
        int start = 0;
        for (int at = 0; at < sample.size(); at++) {
            if (sample.get(at).numbers().isEmpty() || !sample.get(at).words().equals(words)) {
                start = at + 1;
            } else if (at + 1 - start >= longest.size()) {
                longest = sample.subList(start, at + 1);
            }
        }
        return longest;
    }

    private static double weight(List<Row> rows) {
        return rows.stream()
                .mapToDouble(row -> row.words().isEmpty() || row.numbers().cardinality() > 1 ? 1 : WEIGHT_OF_TITLES)
                .sum();
    }
}
