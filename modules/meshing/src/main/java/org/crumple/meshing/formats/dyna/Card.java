package org.crumple.meshing.formats.dyna;

import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.meshing.formats.scan.Lines;

/** A line of fields, which count from 0: fixed in width, or parted by commas. A blank field is zero. */
public final class Card {
    private final Lines line;
    private final Keyword keyword;

    /** The first column of each field, and the one after its last. */
    private final int[] bounds;

    private final boolean absent;

    Card(Lines line, Keyword keyword, int[] widths, boolean absent) {
        this.line = line;
        this.keyword = keyword;
        this.absent = absent;
        bounds = new int[2 * widths.length];
        int end = absent ? 0 : line.length();
        while (end > 0 && (line.charAt(end - 1) <= ' ' || line.charAt(end - 1) == ',')) {
            end--;
        }
        boolean free = hasCommas(end, keyword.layout().width(widths[0]));
        int column = 0;
        for (int field = 0; field < widths.length; field++) {
            int next = free ? line.find(',', column) : column + keyword.layout().width(widths[field]);
            bounds[2 * field] = Math.min(column, end);
            bounds[2 * field + 1] = Math.min(next, end);
            column = free ? next + 1 : next;
        }
    }

    /** Commas that only trail a line of several fixed fields leave it fixed. */
    private boolean hasCommas(int end, int firstWidth) {
        int comma = line.find(',', 0);
        if (comma < end || comma == line.length()) {
            return comma < end;
        }
        int first = line.skipSpace(0);
        return first == 0 && line.skipWord(first) >= end && end <= 2 * firstWidth;
    }

    public Keyword keyword() {
        return keyword;
    }

    public Place place() {
        return line.place();
    }

    public int size() {
        return bounds.length / 2;
    }

    public boolean isBlank() {
        return isBlankFrom(0);
    }

    public boolean isBlankFrom(int field) {
        return line.isBlank(bounds[2 * field], bounds[bounds.length - 1]);
    }

    public boolean isBlank(int field) {
        return line.isBlank(bounds[2 * field], bounds[2 * field + 1]);
    }

    public double real(int field) {
        int from = bounds[2 * field];
        int to = bounds[2 * field + 1];
        double value = line.realOrNaN(from, to);
        if (!Double.isNaN(value)) {
            return value;
        }
        String text = written(field);
        if (text.isEmpty()) {
            return 0;
        }
        boolean inline = text.startsWith("<") && text.endsWith(">");
        if (!inline && !text.startsWith("&") && !text.startsWith("-&")) {
            return line.real(from, to);
        }
        String formula = inline ? text.substring(1, text.length() - 1) : text;
        return Expression.evaluate(formula, keyword.scope(), place()).number();
    }

    /** A field for which zero, like a blank, stands for a default. */
    public double real(int field, double usual) {
        double value = real(field);
        return value == 0 ? usual : value;
    }

    public int integer(int field) {
        double value = real(field);
        if (value != (int) value) {
            throw refusal(
                    written(field) + " stands where a whole number of at most 2,147,483,647 should.",
                    "Correct the card.");
        }
        return (int) value;
    }

    /** A field as text, or the text of the parameter that it names. */
    public String text(int field) {
        return keyword.scope().expand(written(field), place());
    }

    /** What a material or section goes by: a word, or a number written in one way only. */
    public String label(int field) {
        String text = text(field);
        return !text.isEmpty() && Character.isLetter(text.charAt(0)) ? text : String.valueOf(integer(field));
    }

    /** The whole line, as for a title. */
    public String line() {
        return absent ? "" : line.text();
    }

    public InputException refusal(String message, String remedy) {
        return new InputException(place(), keyword + ": " + message, remedy);
    }

    String written(int field) {
        return line.text(bounds[2 * field], bounds[2 * field + 1]);
    }

    /** The line from a column on, whatever commas it has. */
    String from(int column) {
        return absent ? "" : line.text(column, line.length());
    }

    String before(int column) {
        return absent ? "" : line.text(0, column);
    }

    int firstComma() {
        return line.find(',', 0);
    }
}
