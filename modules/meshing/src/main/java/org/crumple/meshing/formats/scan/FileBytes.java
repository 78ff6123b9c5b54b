package org.crumple.meshing.formats.scan;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.core.io.TextFiles;
import org.crumple.meshing.raw.MeshLimits;

/** Loads files as bytes in which ASCII is one byte to a character. */
public final class FileBytes {
    private static final int LONGEST_QUOTE = 40;

    private FileBytes() {}

    /** The file as it is, within the limit. */
    public static byte[] read(Path file) {
        try {
            return TextFiles.readBytes(file, MeshLimits.MAX_BYTES);
        } catch (IOException e) {
            throw new InputException(
                    Place.of(file.toString()), String.valueOf(e.getMessage()), "Check the path and the file.");
        }
    }

    /** UTF-16 and UTF-32 become UTF-8, and a byte-order mark goes. Anything else is returned as it is. */
    public static byte[] narrow(byte[] content) {
        if (content.length > 1 && (content[0] == 0 || content[1] == 0 || (content[0] & content[1] & 0xFE) == 0xFE)) {
            return TextFiles.decode(content).getBytes(StandardCharsets.UTF_8);
        }
        int start = 0;
        while (matches(content, start, "\u00EF\u00BB\u00BF")) {
            start += 3;
        }
        return start == 0 ? content : Arrays.copyOfRange(content, start, content.length);
    }

    /** Whether a word stands at an offset, in any letter case. */
    public static boolean matches(byte[] content, int at, String word) {
        if (at + word.length() > content.length) {
            return false;
        }
        for (int i = 0; i < word.length(); i++) {
            if (upper(Byte.toUnsignedInt(content[at + i])) != upper(word.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    /** Some bytes as text, in UTF-8 or a code page, without the blanks around them. */
    public static String text(byte[] content, int from, int to) {
        int start = Numbers.skipSpace(content, from, to);
        int end = Numbers.trimEnd(content, start, to);
        for (int at = start; at < end; at++) {
            if (content[at] < 0) {
                return TextFiles.decode(Arrays.copyOfRange(content, start, end));
            }
        }
        return start >= end ? "" : new String(content, start, end - start, StandardCharsets.ISO_8859_1);
    }

    /** The start of some bytes, in quotes and fit for a message. */
    public static String quoted(byte[] content, int from, int to) {
        int start = Numbers.skipSpace(content, from, to);
        return '"' + text(content, start, Math.min(to, start + LONGEST_QUOTE)).replaceAll("[^ -~]", "?") + '"';
    }

    private static int upper(int character) {
        return character >= 'a' && character <= 'z' ? character - ('a' - 'A') : character;
    }
}
