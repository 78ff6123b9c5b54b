package org.crumple.core.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;

/** Reads text however it was saved: UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or a code page. */
public final class TextFiles {
    private static final int BYTE_ORDER_MARK = 0xFEFF;

    private TextFiles() {}

    /**
     * The text of a file, with no byte-order mark and every line ending as a line feed.
     *
     * @throws IOException whose message tells a user the reason, without the file's name
     */
    public static String read(Path file, int maxBytes) throws IOException {
        return decode(readBytes(file, maxBytes));
    }

    /** The bytes of a file, with the limit and the messages of {@link #read}. */
    public static byte[] readBytes(Path file, int maxBytes) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException("This is a folder, not a file.");
        }
        try (InputStream stream = Files.newInputStream(file)) {
            if (Files.size(file) <= maxBytes) {
                byte[] bytes = stream.readNBytes(maxBytes);
                // A pipe reports no size, so look for more.
                if (stream.read() < 0) {
                    return bytes;
                }
            }
        } catch (NoSuchFileException e) {
            throw new IOException("There is no such file.", e);
        } catch (AccessDeniedException e) {
            throw new IOException("You have no permission to read this file.", e);
        }
        throw new IOException(String.format(Locale.ROOT, "The file is larger than the limit of %s.", size(maxBytes)));
    }

    public static String decode(byte[] bytes) {
        String text = decodeAsSaved(bytes);
        int start = 0;
        while (start < text.length() && text.charAt(start) == BYTE_ORDER_MARK) {
            start++;
        }
        return text.substring(start).replace("\r\n", "\n").replace('\r', '\n');
    }

    /** The text with its own line ends, and perhaps its byte-order mark. */
    public static String decodeAsSaved(byte[] bytes) {
        int start = startsWith(bytes, 0xEF, 0xBB, 0xBF) ? 3 : 0;
        return new String(bytes, start, bytes.length - start, charsetOf(bytes));
    }

    public static Charset charsetOf(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
            return StandardCharsets.UTF_32LE;
        }
        if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return StandardCharsets.UTF_32BE;
        }
        // Without a mark, UTF-16 shows as a zero byte in its first character, which in our formats is ASCII.
        if (startsWith(bytes, 0xFF, 0xFE) || (bytes.length > 1 && bytes[0] != 0 && bytes[1] == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        if (startsWith(bytes, 0xFE, 0xFF) || (bytes.length > 1 && bytes[0] == 0 && bytes[1] != 0)) {
            return StandardCharsets.UTF_16BE;
        }
        try {
            StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            return StandardCharsets.UTF_8;
        } catch (CharacterCodingException notUtf8) {
            return CodePages.of(bytes);
        }
    }

    private static boolean startsWith(byte[] bytes, int... prefix) {
        for (int i = 0; i < prefix.length; i++) {
            if (i >= bytes.length || Byte.toUnsignedInt(bytes[i]) != prefix[i]) {
                return false;
            }
        }
        return true;
    }

    private static String size(int bytes) {
        return bytes >= 1 << 20 ? (bytes >> 20) + " MB" : bytes + " bytes";
    }
}
