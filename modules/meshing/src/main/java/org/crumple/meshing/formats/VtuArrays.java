package org.crumple.meshing.formats;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Locale;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.crumple.core.findings.InputException;
import org.crumple.meshing.formats.XmlTags.Tag;
import org.crumple.meshing.formats.scan.FileBytes;
import org.crumple.meshing.formats.scan.Numbers;
import org.crumple.meshing.formats.scan.Scalar;
import org.crumple.meshing.raw.DoubleList;
import org.crumple.meshing.raw.MeshLimits;

/** Decodes the data arrays of a VTK XML file: text, base 64 or raw, in place or appended, plain or in zlib blocks. */
final class VtuArrays {
    /** In place of a count of values. */
    static final long ANY = -1;

    /** No deflated stream expands more than this many times. */
    private static final int GREATEST_RATIO = 1032;

    private static final byte[] SEXTETS = sextets();

    private final byte[] content;
    private final ByteOrder order;
    private final Scalar headerType;
    private final String compressor;
    private final int appended;
    private final boolean appendedRaw;
    private long decodedBytes;

    // Where the present array is read, and the bits of base 64 that are not yet used.
    private int at;
    private boolean raw;
    private int bits;
    private int bitCount;

    /** Takes the file's first tag, and its last, which may open appended data. */
    VtuArrays(byte[] content, Tag file, Tag last) {
        this.content = content;
        order = file.attribute("byte_order").equalsIgnoreCase("BigEndian")
                ? ByteOrder.BIG_ENDIAN
                : ByteOrder.LITTLE_ENDIAN;
        headerType = file.attribute("header_type").equalsIgnoreCase("UInt64") ? Scalar.UINT64 : Scalar.UINT32;
        compressor = file.attribute("compressor").toLowerCase(Locale.ROOT);
        appended = XmlTags.find(content, last.end(), '_') + 1;
        appendedRaw = last.attribute("encoding").equalsIgnoreCase("raw");
    }

    double[] read(Tag array, long expected) {
        Scalar type = Scalar.named(array.attribute("type"))
                .orElseThrow(() -> VtkGrid.damaged("an array is of an unknown type"));
        String format = array.attribute("format").toLowerCase(Locale.ROOT);
        boolean inPlace = !format.equals("appended");
        if (inPlace && !format.equals("binary")) {
            double[] values = text(array.end());
            checkLength(values.length, expected);
            return values;
        }
        at = inPlace ? array.end() : (int) Math.min(content.length, appended + array.count("offset"));
        raw = !inPlace && appendedRaw;
        bitCount = 0;
        byte[] bytes = compressor.isEmpty() ? take(claim(header(), type, expected)) : inflate(type, expected);
        ByteBuffer data = ByteBuffer.wrap(bytes).order(order);
        double[] values = new double[bytes.length / type.bytes()];
        for (int i = 0; i < values.length; i++) {
            values[i] = type.read(data);
        }
        return values;
    }

    private double[] text(int from) {
        int to = XmlTags.find(content, from, '<');
        DoubleList values = new DoubleList();
        for (int start = Numbers.skipSpace(content, from, to); start < to; ) {
            int end = start;
            while (end < to && !Numbers.isSpace(content[end])) {
                end++;
            }
            double value = Numbers.real(content, start, content[end - 1] == ',' ? end - 1 : end);
            if (Double.isNaN(value) && !FileBytes.matches(content, start, "nan")) {
                throw VtkGrid.damaged(FileBytes.quoted(content, start, end) + " stands where a number should");
            }
            values.add(value);
            start = Numbers.skipSpace(content, end, to);
        }
        return values.toArray();
    }

    /** The header holds the count of blocks, their size, the last one's size if it is shorter, and each one's length. */
    private byte[] inflate(Scalar type, long expected) {
        if (!compressor.contains("zlib")) {
            throw new InputException(
                    "The file is compressed with something other than zlib.", "Save it with zlib, or uncompressed.");
        }
        int[] lengths = new int[available(header())];
        long blockSize = header();
        long lastSize = header();
        Arrays.setAll(lengths, _ -> available(header()));
        long total = lengths.length == 0 ? 0 : (lengths.length - 1) * blockSize + (lastSize > 0 ? lastSize : blockSize);
        int size = claim(total, type, expected);
        if (size > GREATEST_RATIO * Arrays.stream(lengths).asLongStream().sum()) {
            throw VtkGrid.damaged("an array announces more than its compressed data can hold");
        }
        byte[] bytes = new byte[size];
        int filled = 0;
        try (Inflater inflater = new Inflater()) {
            for (int length : lengths) {
                inflater.reset();
                inflater.setInput(take(length));
                filled += inflater.inflate(bytes, filled, (int) Math.min(blockSize, size - filled));
                if (inflater.inflate(new byte[1]) > 0 || !inflater.finished()) {
                    throw VtkGrid.damaged("a compressed block is not of the size that it announces");
                }
            }
        } catch (DataFormatException e) {
            throw VtkGrid.damaged("its compressed data cannot be expanded");
        }
        checkLength(filled / type.bytes(), size / type.bytes());
        return bytes;
    }

    /** Checks a count of bytes before room is made for them. */
    private int claim(long bytes, Scalar type, long expected) {
        checkLength(bytes / type.bytes(), expected);
        decodedBytes += bytes;
        MeshLimits.check(decodedBytes, MeshLimits.MAX_BYTES, "bytes of data once it is expanded");
        return (int) bytes;
    }

    private static void checkLength(long found, long expected) {
        if (expected != ANY && found != expected) {
            throw VtkGrid.damaged("an array has " + found + " values where there should be " + expected);
        }
    }

    private long header() {
        double value = headerType.read(ByteBuffer.wrap(take(headerType.bytes())).order(order));
        if (value < 0 || value > Integer.MAX_VALUE) {
            throw VtkGrid.damaged("an array announces a size of " + (long) value);
        }
        return (long) value;
    }

    private int available(long count) {
        if (count > content.length - at) {
            throw VtkGrid.damaged("an array announces more than the rest of the file can hold");
        }
        return (int) count;
    }

    /** A header may be encoded apart from its data, so padding can come in the middle. */
    private byte[] take(int count) {
        byte[] bytes = new byte[available(count)];
        if (raw) {
            System.arraycopy(content, at, bytes, 0, count);
            at += count;
            return bytes;
        }
        for (int filled = 0; filled < count; at++) {
            byte character = at < content.length ? content[at] : (byte) '<';
            int sextet = SEXTETS[Byte.toUnsignedInt(character)];
            if (sextet >= 0) {
                bits = (bits << 6) | sextet;
                bitCount += 6;
                if (bitCount >= Byte.SIZE) {
                    bitCount -= Byte.SIZE;
                    bytes[filled++] = (byte) (bits >> bitCount);
                }
            } else if (character == '=') {
                bitCount = 0;
            } else if (!Numbers.isSpace(character)) {
                throw VtkGrid.damaged("an array ends too soon");
            }
        }
        return bytes;
    }

    private static byte[] sextets() {
        String alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
        byte[] values = new byte[256];
        for (int character = 0; character < values.length; character++) {
            values[character] = (byte) alphabet.indexOf(character);
        }
        return values;
    }
}
