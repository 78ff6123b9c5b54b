package org.crumple.results;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.zip.Deflater;
import java.util.zip.InflaterInputStream;

/**
 * A data array of a VTK XML file: little-endian, in blocks compressed with zlib. Its text is two base-64 strings: a
 * header (the count of blocks, their size, the last one's size if it is shorter, each compressed size), then the blocks.
 */
final class VtkArray {
    private static final int BLOCK_BYTES = 1 << 18;
    private static final int HEADER_START = 3;

    /** The types in use, named as in the file. */
    enum Type {
        Float64(8),
        Float32(4),
        Int32(4),
        UInt8(1);

        private final int bytes;

        Type(int bytes) {
            this.bytes = bytes;
        }
    }

    private VtkArray() {}

    static String write(String name, Type type, int components, double[] values) {
        byte[] bytes = new byte[type.bytes * values.length];
        ByteBuffer raw = littleEndian(bytes);
        for (double value : values) {
            if (!Double.isFinite(type == Type.Float32 ? (float) value : value)) {
                throw new NotFiniteException(name);
            }
            switch (type) {
                case Float64 -> raw.putDouble(value);
                case Float32 -> raw.putFloat((float) value);
                case Int32 -> raw.putInt((int) value);
                case UInt8 -> raw.put((byte) value);
            }
        }
        return "        <DataArray Name=\"" + name + "\" type=\"" + type + "\""
                + (components > 1 ? " NumberOfComponents=\"" + components + "\"" : "") + " NumberOfTuples=\""
                + values.length / components + "\" format=\"binary\">" + compress(bytes) + "</DataArray>\n";
    }

    static double[] read(XmlTag tag) throws IOException {
        Type type = Type.valueOf(tag.attribute("type"));
        ByteBuffer raw = littleEndian(expand(tag.text()));
        double[] values = new double[raw.remaining() / type.bytes];
        Arrays.setAll(values, _ -> switch (type) {
            case Float64 -> raw.getDouble();
            case Float32 -> raw.getFloat();
            case Int32 -> raw.getInt();
            case UInt8 -> Byte.toUnsignedInt(raw.get());
        });
        return values;
    }

    private static String compress(byte[] raw) {
        int blocks = Math.ceilDiv(raw.length, BLOCK_BYTES);
        byte[] headerBytes = new byte[Integer.BYTES * (HEADER_START + blocks)];
        ByteBuffer header = littleEndian(headerBytes);
        header.putInt(blocks).putInt(BLOCK_BYTES).putInt(raw.length % BLOCK_BYTES);
        ByteArrayOutputStream compressed = new ByteArrayOutputStream();
        byte[] chunk = new byte[1 << 14];
        for (int start = 0; start < raw.length; start += BLOCK_BYTES) {
            try (Deflater deflater = new Deflater(Deflater.BEST_SPEED)) {
                deflater.setInput(raw, start, Math.min(BLOCK_BYTES, raw.length - start));
                deflater.finish();
                while (!deflater.finished()) {
                    compressed.write(chunk, 0, deflater.deflate(chunk));
                }
                header.putInt((int) deflater.getBytesWritten());
            }
        }
        Base64.Encoder encoder = Base64.getEncoder();
        return encoder.encodeToString(headerBytes) + encoder.encodeToString(compressed.toByteArray());
    }

    private static byte[] expand(String text) throws IOException {
        Base64.Decoder decoder = Base64.getDecoder();
        int blocks = littleEndian(decoder.decode(text.substring(0, 8))).getInt();
        if (blocks < 0 || blocks > RunFiles.MAX_BYTES / BLOCK_BYTES) {
            throw new IOException("The array is too large");
        }
        int headerLength = 4 * Math.ceilDiv(Integer.BYTES * (HEADER_START + blocks), 3);
        ByteBuffer header = littleEndian(decoder.decode(text.substring(0, headerLength)));
        byte[] compressed = decoder.decode(text.substring(headerLength));
        ByteArrayOutputStream raw = new ByteArrayOutputStream();
        int start = 0;
        for (int block = 0; block < blocks; block++) {
            int length = header.getInt(Integer.BYTES * (HEADER_START + block));
            try (InputStream stream = new InflaterInputStream(new ByteArrayInputStream(compressed, start, length))) {
                raw.writeBytes(stream.readNBytes(BLOCK_BYTES + 1));
            }
            start += length;
        }
        return raw.toByteArray();
    }

    private static ByteBuffer littleEndian(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
