package org.crumple.core.table;

import java.util.ArrayList;
import java.util.List;

/** What stands between the cells of a row. */
enum Separator {
    TAB('\t', 1),
    SEMICOLON(';', 1),
    BAR('|', 1),
    COMMA(',', 0.9),
    /** Any run of spaces and tabs. */
    SPACES(' ', 0.7);

    private final char mark;
    private final double weight;

    Separator(char mark, double weight) {
        this.mark = mark;
        this.weight = weight;
    }

    /** How much it counts that it splits rows into numbers: commas and spaces also occur inside cells. */
    double weight() {
        return weight;
    }

    /** The cells of a line, without their quotes and the spaces around them. */
    List<String> split(String line) {
        List<String> cells = new ArrayList<>();
        int at = 0;
        while (at <= line.length()) {
            while (at < line.length() && isSpace(line.charAt(at)) && (this == SPACES || line.charAt(at) != mark)) {
                at++;
            }
            if (this == SPACES && at == line.length()) {
                break;
            }
            int close = at < line.length() && line.charAt(at) == '"' ? closingQuote(line, at) : -1;
            int end = Math.max(at, close);
            while (end < line.length() && !separates(line.charAt(end))) {
                end++;
            }
            cells.add(trim(
                    close < 0
                            ? line.substring(at, end)
                            : line.substring(at + 1, close).replace("\"\"", "\"") + line.substring(close + 1, end)));
            at = end + 1;
        }
        return cells;
    }

    private boolean separates(char letter) {
        return letter == mark || (this == SPACES && letter == '\t');
    }

    private static int closingQuote(String line, int open) {
        int close = line.indexOf('"', open + 1);
        while (close >= 0 && line.startsWith("\"\"", close)) {
            close = line.indexOf('"', close + 2);
        }
        return close;
    }

    private static String trim(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isSpace(cell.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(cell.charAt(end - 1))) {
            end--;
        }
        return cell.substring(start, end);
    }

    /** Hard spaces, zero-width spaces and stray byte-order marks count too. */
    private static boolean isSpace(char letter) {
        return letter <= ' '
                || (letter > '~' && (Character.isSpaceChar(letter) || Character.getType(letter) == Character.FORMAT));
    }
}
