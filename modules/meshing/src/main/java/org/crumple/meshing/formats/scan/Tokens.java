package org.crumple.meshing.formats.scan;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;

/** The bytes of a file, read as words or, where a binary file holds numbers, as those. */
public final class Tokens {
    private static final int LONGEST_WORD = 400;

    private final String file;
    private final byte[] content;
    private final ByteBuffer cursor;
    private boolean binary;
    private String section = "";

    /** Takes the file's name, for messages, and its content as saved, which starts with text. */
    public Tokens(String file, byte[] saved) {
        this.file = file;
        content = FileBytes.narrow(saved);
        cursor = ByteBuffer.wrap(content);
    }

    /** From here on, {@link #number} reads binary numbers. */
    public void startBinary(ByteOrder order) {
        binary = true;
        cursor.order(order);
    }

    public boolean binary() {
        return binary;
    }

    /** Names what is being read, for messages. */
    public void enter(String name) {
        section = name;
    }

    /** Passes over blanks, and tells whether anything follows. */
    public boolean hasMore() {
        cursor.position(wordStart());
        return cursor.hasRemaining();
    }

    /** Passes over the next word if it is this one, in any letter case. Otherwise nothing moves. */
    public boolean accept(String word) {
        int start = wordStart();
        int end = start + word.length();
        if (FileBytes.matches(content, start, word) && (end == content.length || separates(content[end]))) {
            cursor.position(end);
            return true;
        }
        return false;
    }

    public void expect(String word) {
        if (!accept(word)) {
            throw unexpected(skipWord(), '"' + word + '"');
        }
    }

    /** Moves to just after the next place where some text stands. */
    public void skipPast(String mark) {
        for (int at = cursor.position(); at < content.length; at++) {
            if (FileBytes.matches(content, at, mark)) {
                cursor.position(at + mark.length());
                return;
            }
        }
        throw damaged("it ends before " + mark);
    }

    /** The rest of the line, without the blanks around it. */
    public String line() {
        int start = cursor.position();
        int end = start;
        while (end < content.length && content[end] != '\n' && content[end] != '\r') {
            end++;
        }
        boolean pair = end + 1 < content.length && content[end] == '\r' && content[end + 1] == '\n';
        cursor.position(Math.min(content.length, end + (pair ? 2 : 1)));
        return FileBytes.text(content, start, end);
    }

    public String word() {
        return FileBytes.text(content, skipWord(), cursor.position());
    }

    /** A whole number that is text even in a binary file. */
    public long integer() {
        int start = skipWord();
        long value = Numbers.integer(content, start, cursor.position());
        if (value == Numbers.NOT_AN_INTEGER) {
            throw unexpected(start, "a whole number");
        }
        return value;
    }

    /** A number that is text even in a binary file. */
    public double real() {
        int start = skipWord();
        double value = Numbers.real(content, start, cursor.position());
        if (Double.isNaN(value)) {
            throw unexpected(start, "a number");
        }
        return value;
    }

    public double number(Scalar type) {
        return binary ? type.read(holding(type.bytes())) : real();
    }

    public long wholeNumber(Scalar type) {
        return binary ? (long) number(type) : integer();
    }

    /** Passes over values that need not be finite. */
    public void skip(Scalar type, long count) {
        int left = count(count);
        if (binary) {
            holding((long) left * type.bytes()).position(cursor.position() + left * type.bytes());
        } else {
            for (; left > 0; left--) {
                skipWord();
            }
        }
    }

    /** Checks a count of things that each take at least a byte of what is left. */
    public int count(long announced) {
        if (announced < 0 || announced > cursor.remaining()) {
            throw damaged("it announces " + announced + " entries, which the rest of the file cannot hold");
        }
        return (int) announced;
    }

    public InputException damaged(String reason) {
        return refusal(
                "The file is damaged or cut short" + (section.isEmpty() ? "" : " in " + section) + ": " + reason + ".",
                "Save the mesh again, or copy it again.");
    }

    public InputException refusal(String message, String remedy) {
        int line = 1;
        for (int at = 0; at < cursor.position() - 1; at++) {
            line += content[at] == '\n' || (content[at] == '\r' && content[at + 1] != '\n') ? 1 : 0;
        }
        return new InputException(Place.of(file, binary ? 0 : line), message, remedy);
    }

    /** Returns where the word starts. */
    private int skipWord() {
        int start = wordStart();
        int end = start;
        while (end < content.length && end - start <= LONGEST_WORD && !separates(content[end])) {
            end++;
        }
        if (end == start) {
            throw damaged("it ends too soon");
        }
        cursor.position(end);
        return start;
    }

    private int wordStart() {
        int start = cursor.position();
        while (start < content.length && separates(content[start])) {
            start++;
        }
        return start;
    }

    private static boolean separates(byte character) {
        return Numbers.isSpace(character) || character == ',';
    }

    private InputException unexpected(int start, String wanted) {
        return damaged(FileBytes.quoted(content, start, cursor.position()) + " stands where " + wanted + " should");
    }

    private ByteBuffer holding(long count) {
        if (cursor.remaining() < count) {
            throw damaged("it ends too soon");
        }
        return cursor;
    }
}
