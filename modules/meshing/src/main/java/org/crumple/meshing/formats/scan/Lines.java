package org.crumple.meshing.formats.scan;

import java.nio.file.Path;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;

/**
 * Steps through the lines of a file, whatever its encoding and line ends, and allocates nothing. Columns count bytes
 * from 0, a range leaves out its end, and whatever lies beyond the line is blank.
 */
public final class Lines {
    private final String file;
    private final byte[] bytes;
    private int start;
    private int end;
    private int following;
    private int number;

    /** Takes the file's name, for messages, and its content as saved. */
    public Lines(String file, byte[] content) {
        this.file = file;
        bytes = FileBytes.narrow(content);
    }

    private Lines(Lines other) {
        file = other.file;
        bytes = other.bytes;
        start = other.start;
        end = other.end;
        following = other.following;
        number = other.number;
    }

    /** Another cursor at the same line, which moves on its own. */
    public Lines copy() {
        return new Lines(this);
    }

    public static Lines of(Path file) {
        return new Lines(file.toString(), FileBytes.read(file));
    }

    /** Moves to the next line, or to the first; false if there is none. */
    public boolean next() {
        start = following;
        end = start;
        if (start >= bytes.length) {
            return false;
        }
        while (end < bytes.length && bytes[end] != '\n' && bytes[end] != '\r') {
            end++;
        }
        boolean pair = end + 1 < bytes.length && bytes[end] == '\r' && bytes[end + 1] == '\n';
        following = Math.min(bytes.length, end + (pair ? 2 : 1));
        number++;
        return true;
    }

    public int byteCount() {
        return bytes.length;
    }

    /** From 1. */
    public int number() {
        return number;
    }

    public Place place() {
        return Place.of(file, number);
    }

    public int length() {
        return end - start;
    }

    public char charAt(int column) {
        return column < length() ? (char) Byte.toUnsignedInt(bytes[start + column]) : ' ';
    }

    /** The next column that holds a character, or the line's length. */
    public int find(char character, int from) {
        int at = offset(from);
        while (at < end && bytes[at] != character) {
            at++;
        }
        return at - start;
    }

    /** The next column that is not blank, or the line's length. */
    public int skipSpace(int from) {
        return Numbers.skipSpace(bytes, offset(from), end) - start;
    }

    /** The next column that is blank. */
    public int skipWord(int from) {
        int at = offset(from);
        while (at < end && !Numbers.isSpace(bytes[at])) {
            at++;
        }
        return at - start;
    }

    public boolean isBlank(int from, int to) {
        return Numbers.skipSpace(bytes, offset(from), offset(to)) >= offset(to);
    }

    /** Whether a word stands at a column, in any letter case. */
    public boolean matches(int column, String word) {
        return column + word.length() <= length() && FileBytes.matches(bytes, start + column, word);
    }

    /** The line without the blanks around it. */
    public String text() {
        return text(0, length());
    }

    public String text(int from, int to) {
        return FileBytes.text(bytes, offset(from), offset(to));
    }

    /** As {@link Numbers#real}: NaN for a blank, or for anything but a number. */
    public double realOrNaN(int from, int to) {
        return Numbers.real(bytes, offset(from), offset(to));
    }

    /** Refuses anything but a number. */
    public double real(int from, int to) {
        double value = realOrNaN(from, to);
        if (Double.isNaN(value)) {
            throw unexpected(from, to, "a number");
        }
        return value;
    }

    /** Refuses anything but a whole number that fits an int. It may be written as 12. or 1.2e1. */
    public int integer(int from, int to) {
        double value = realOrNaN(from, to);
        if (value != (int) value) {
            throw unexpected(from, to, "a whole number of at most 2,147,483,647");
        }
        return (int) value;
    }

    /** A refusal at this line. */
    public InputException refusal(String message, String remedy) {
        return new InputException(place(), message, remedy);
    }

    private InputException unexpected(int from, int to, String wanted) {
        String found = isBlank(from, to) ? "Nothing" : FileBytes.quoted(bytes, offset(from), offset(to));
        return refusal(found + " stands where " + wanted + " should.", "Correct the line, or save the file again.");
    }

    private int offset(int column) {
        return start + Math.min(column, length());
    }
}
