package org.crumple.core.table;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;

/** The lines of a text, by index from 0. A line break inside a quoted cell does not end a line. */
final class Lines {
    private static final int MOST_LINES = 5_000_000;
    private static final int LONGEST_LINE = 50_000;
    private static final int LONGEST_QUOTED_CELL = 500;
    private static final int LONGEST_EXCERPT = 60;
    private static final int SAMPLED = 500;
    private static final String SEPARATORS = ",;\t|\n";
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cf}]");

    private final String source;
    private final String text;
    private final int[] starts;
    private final int[] numbers;

    Lines(String source, String saved) {
        this.source = source;
        text = withoutPadding(saved).replace("\r\n", "\n").replace('\r', '\n') + "\n";
        if (text.indexOf('\0') >= 0) {
            throw new InputException(
                    Place.of(source),
                    "This is not a text file.",
                    "Export the curve as text, or save the spreadsheet as CSV.");
        }
        IntStream.Builder foundStarts = IntStream.builder();
        IntStream.Builder foundNumbers = IntStream.builder();
        int number = 1;
        for (int start = 0; start < text.length(); ) {
            int end = endOfLine(start);
            if (number > MOST_LINES) {
                throw tooLarge(Place.of(source), "The file", MOST_LINES, "lines");
            }
            if (end - start > LONGEST_LINE) {
                throw tooLarge(Place.of(source, number), "The line", LONGEST_LINE, "characters");
            }
            foundStarts.add(start);
            foundNumbers.add(number);
            for (; start <= end; start = text.indexOf('\n', start) + 1) {
                number++;
            }
        }
        starts = foundStarts.add(text.length()).build().toArray();
        numbers = foundNumbers.build().toArray();
    }

    static InputException tooLarge(Place place, String what, int limit, String things) {
        return new InputException(
                place,
                String.format(Locale.ROOT, "%s has more than the limit of %,d %s.", what, limit, things),
                "Export fewer rows or columns.");
    }

    /** Text fit for a message: short, in quotes and with no control characters. */
    static String quote(String text) {
        String cut = text.length() > LONGEST_EXCERPT ? text.substring(0, LONGEST_EXCERPT) + "..." : text;
        return "\"" + UNPRINTABLE.matcher(cut).replaceAll(" ").strip() + "\"";
    }

    String source() {
        return source;
    }

    int count() {
        return numbers.length;
    }

    String get(int index) {
        return text.substring(starts[index], starts[index + 1] - 1).replace('\n', ' ');
    }

    /** The line's number in an editor. */
    int number(int index) {
        return numbers[index];
    }

    Place place(int index) {
        return Place.of(source, numbers[index]);
    }

    /** Lines from all over the text. The step is odd, because some files have every other line empty. */
    List<String> sample() {
        int step = (count() / SAMPLED) | 1;
        return IntStream.iterate(0, index -> index < count(), index -> index + step)
                .mapToObj(this::get)
                .toList();
    }

    private int endOfLine(int start) {
        int at = start;
        for (; text.charAt(at) != '\n' && at - start <= LONGEST_LINE; at++) {
            if (text.charAt(at) == '"' && (at == start || SEPARATORS.indexOf(text.charAt(at - 1)) >= 0)) {
                int close = text.indexOf('"', at + 1, Math.min(text.length(), at + LONGEST_QUOTED_CELL));
                boolean endsCell = close > 0 && SEPARATORS.indexOf(text.charAt(close + 1)) >= 0;
                at = endsCell ? close : at;
            }
        }
        return at;
    }

    /** Loggers and DOS programs end a file with zero bytes or Ctrl-Z. */
    private static String withoutPadding(String text) {
        int end = text.length();
        while (end > 0 && text.charAt(end - 1) <= ' ' && text.charAt(end - 1) != '\t') {
            end--;
        }
        return text.substring(0, end);
    }
}
