package org.crumple.core.table;

import java.util.List;
import java.util.Optional;

/**
 * How a file writes its rows.
 *
 * @param doubtful a number such as 1,234, if nothing in the file shows whether its mark is the decimal one
 */
record Dialect(Separator separator, DecimalMark mark, Optional<String> doubtful) {
    /** The dialect that turns most of these lines into numbers. */
    static Dialect of(List<String> lines) {
        Separator separator = separatorOf(lines);
        List<List<String>> rows = lines.stream().map(separator::split).toList();
        // A title may use another mark than the rows do.
        double enough = rows.stream().anyMatch(cells -> shareOfNumbers(cells) > 0.5) ? 0.5 : 0;
        List<String> cells = rows.stream()
                .filter(row -> shareOfNumbers(row) > enough)
                .flatMap(List::stream)
                .toList();
        long points = readOnlyBy(DecimalMark.POINT, DecimalMark.COMMA, cells);
        long commas = readOnlyBy(DecimalMark.COMMA, DecimalMark.POINT, cells);
        if (points + commas > 0) {
            return new Dialect(separator, commas > points ? DecimalMark.COMMA : DecimalMark.POINT, Optional.empty());
        }
        Optional<String> withComma = firstNumberWith(",", cells);
        if (withComma.isPresent()) {
            return new Dialect(
                    separator, separator == Separator.COMMA ? DecimalMark.POINT : DecimalMark.COMMA, withComma);
        }
        return new Dialect(
                separator,
                DecimalMark.POINT,
                separator == Separator.SEMICOLON ? firstNumberWith(".", cells) : Optional.empty());
    }

    Row row(String line) {
        return new Row(separator.split(line), mark);
    }

    private static Separator separatorOf(List<String> lines) {
        // A single column of numbers needs no separator, and a tab does it no harm.
        Separator best = Separator.TAB;
        double bestScore = 0.5
                * lines.stream().map(String::strip).filter(Dialect::isNumber).count();
        for (Separator separator : Separator.values()) {
            double score = separator.weight()
                    * lines.stream()
                            .map(separator::split)
                            .filter(cells -> cells.size() > 1)
                            .mapToDouble(Dialect::shareOfNumbers)
                            .map(share -> share * share)
                            .sum();
            if (score > bestScore) {
                best = separator;
                bestScore = score;
            }
        }
        return best;
    }

    private static double shareOfNumbers(List<String> cells) {
        long filled = cells.stream().filter(cell -> !cell.isEmpty()).count();
        return cells.stream().filter(Dialect::isNumber).count() / Math.max(1.0, (double) filled);
    }

    private static boolean isNumber(String cell) {
        return !Double.isNaN(DecimalMark.POINT.parseEither(cell));
    }

    private static long readOnlyBy(DecimalMark mark, DecimalMark other, List<String> cells) {
        return cells.stream()
                .filter(cell -> !Double.isNaN(mark.parse(cell)) && Double.isNaN(other.parse(cell)))
                .count();
    }

    private static Optional<String> firstNumberWith(String mark, List<String> cells) {
        return cells.stream()
                .filter(cell -> cell.contains(mark) && isNumber(cell))
                .findFirst();
    }
}
