package org.crumple.meshing;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.core.io.TextFiles;

/** The bytes of a Gmsh file, read as text or, where a binary file holds numbers, as those. */
final class MshInput {
    private static final int LONGEST_WORD = 64;

    private final String file;
    private final ByteBuffer bytes;
    private boolean binary;
    private int sizeBytes = Long.BYTES;
    private String section = "$MeshFormat";

    MshInput(String file, byte[] content) {
        this.file = file;
        boolean asGmshWrote = content.length > 1 && content[0] == '$' && content[1] == 'M';
        bytes = ByteBuffer.wrap(
                asGmshWrote ? content : TextFiles.decode(content).getBytes(StandardCharsets.UTF_8));
    }

    /** Reads the integer 1, which shows the byte order of what follows. */
    void startBinary(int sizeBytes) {
        this.sizeBytes = sizeBytes;
        binary = true;
        int one = integer();
        if (one != 1) {
            bytes.order(ByteOrder.LITTLE_ENDIAN);
            if (Integer.reverseBytes(one) != 1) {
                throw damaged("its byte order cannot be read");
            }
        }
    }

    boolean binary() {
        return binary;
    }

    /** The next line that is not blank, which should open a section; empty at the end of the file. */
    String nextSection() {
        skipSpace();
        section = bytes.hasRemaining() ? line() : "";
        return section;
    }

    void endSection() {
        if (!word().equals(endMark())) {
            throw damaged("there is more data than its counts announce");
        }
    }

    void skipSection() {
        byte[] mark = endMark().getBytes(StandardCharsets.UTF_8);
        for (int at = bytes.position(); at + mark.length <= bytes.limit(); at++) {
            if (bytes.get(at) == '$' && Arrays.equals(bytes.array(), at, at + mark.length, mark, 0, mark.length)) {
                bytes.position(at + mark.length);
                return;
            }
        }
        throw truncated();
    }

    /** The rest of the line, without its ending. */
    String line() {
        int start = bytes.position();
        int end = start;
        while (end < bytes.limit() && bytes.get(end) != '\n' && (binary || bytes.get(end) != '\r')) {
            end++;
        }
        boolean twoByteEnding = end + 1 < bytes.limit() && bytes.get(end) == '\r' && bytes.get(end + 1) == '\n';
        bytes.position(Math.min(bytes.limit(), end + (twoByteEnding ? 2 : 1)));
        return TextFiles.decode(Arrays.copyOfRange(bytes.array(), start, end)).strip();
    }

    String word() {
        skipSpace();
        int start = bytes.position();
        int end = start;
        while (end < bytes.limit() && end - start < LONGEST_WORD && !isSpace(bytes.get(end))) {
            end++;
        }
        if (end == start) {
            throw truncated();
        }
        bytes.position(end);
        return new String(bytes.array(), start, end - start, StandardCharsets.ISO_8859_1);
    }

    /** A whole number that is text even in a binary file. */
    long textInteger() {
        String word = word();
        try {
            return Long.parseLong(word);
        } catch (NumberFormatException e) {
            throw unexpected(word, "a whole number");
        }
    }

    int integer() {
        return binary ? holding(Integer.BYTES).getInt() : (int) textInteger();
    }

    /** What the format calls size_t. */
    long size() {
        if (!binary) {
            return textInteger();
        }
        return sizeBytes == Long.BYTES ? holding(Long.BYTES).getLong() : Integer.toUnsignedLong(integer());
    }

    double real() {
        if (binary) {
            return holding(Double.BYTES).getDouble();
        }
        String word = word();
        try {
            return Double.parseDouble(word);
        } catch (NumberFormatException e) {
            throw unexpected(word, "a number");
        }
    }

    void skipReals(int count) {
        for (int i = 0; i < count; i++) {
            real();
        }
    }

    /** Checks a count of things that each take at least a byte of what is left. */
    int count(long announced) {
        if (announced < 0 || announced > bytes.remaining()) {
            throw damaged("it announces " + announced + " entries, which the rest of the file cannot hold");
        }
        return (int) announced;
    }

    InputException damaged(String reason) {
        return refusal(
                "The file is damaged or cut short in " + section + ": " + reason + ".",
                "Save the mesh from Gmsh again, or copy it again.");
    }

    InputException refusal(String message, String remedy) {
        int line = 1;
        for (int at = 0; at < bytes.position() - 1; at++) {
            line += bytes.get(at) == '\n' ? 1 : 0;
        }
        return new InputException(Place.of(file, binary ? 0 : line), message, remedy);
    }

    private InputException unexpected(String word, String wanted) {
        return damaged("\"" + word.replaceAll("[^ -~]", "?") + "\" stands where " + wanted + " should");
    }

    private InputException truncated() {
        return damaged("it ends before " + endMark());
    }

    private String endMark() {
        return "$End" + section.substring(1);
    }

    private ByteBuffer holding(int count) {
        if (bytes.remaining() < count) {
            throw truncated();
        }
        return bytes;
    }

    private void skipSpace() {
        while (bytes.hasRemaining() && isSpace(bytes.get(bytes.position()))) {
            bytes.position(bytes.position() + 1);
        }
    }

    /** Control characters count, for the end-of-file mark and the padding that some editors leave. */
    private static boolean isSpace(byte character) {
        return character >= 0 && character <= ' ';
    }
}
