package org.crumple.results;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.crumple.core.findings.Place;

/**
 * The bytes of a checkpoint, big-endian: a signature, the format, the time, the count of arrays; for each, in order of
 * name, its UTF-8 name and its doubles, both preceded by their counts; and last the CRC-32 of all that.
 */
final class CheckpointFile {
    /** "CRUMPLE" and a line feed. */
    private static final long SIGNATURE = 0x4352554D504C450AL;

    private static final int FORMAT = 1;

    private CheckpointFile() {}

    static void write(Checkpoint checkpoint, OutputStream stream) throws IOException {
        CRC32 checksum = new CRC32();
        DataOutputStream data = new DataOutputStream(new CheckedOutputStream(stream, checksum));
        data.writeLong(SIGNATURE);
        data.writeInt(FORMAT);
        data.writeDouble(checkpoint.time());
        data.writeInt(checkpoint.arrays().size());
        for (Map.Entry<String, double[]> array : new TreeMap<>(checkpoint.arrays()).entrySet()) {
            byte[] name = array.getKey().getBytes(StandardCharsets.UTF_8);
            data.writeInt(name.length);
            data.write(name);
            ByteBuffer values = ByteBuffer.allocate(Double.BYTES * array.getValue().length);
            values.asDoubleBuffer().put(array.getValue());
            data.writeInt(array.getValue().length);
            data.write(values.array());
        }
        data.writeInt((int) checksum.getValue());
    }

    static Checkpoint parse(Place place, byte[] bytes) {
        ByteBuffer data = ByteBuffer.wrap(bytes);
        try {
            require(data.getLong() == SIGNATURE);
            RunFiles.requireFormat(place, data.getInt(), FORMAT);
            int end = bytes.length - Integer.BYTES;
            CRC32 checksum = new CRC32();
            checksum.update(bytes, 0, end);
            require(data.getInt(end) == (int) checksum.getValue());
            double time = data.getDouble();
            Map<String, double[]> arrays = new TreeMap<>();
            for (int left = data.getInt(); left > 0; left--) {
                byte[] name = new byte[count(data, 1)];
                data.get(name);
                double[] values = new double[count(data, Double.BYTES)];
                Arrays.setAll(values, _ -> data.getDouble());
                arrays.put(new String(name, StandardCharsets.UTF_8), values);
            }
            return new Checkpoint(time, arrays);
        } catch (BufferUnderflowException | IllegalArgumentException e) {
            throw RunFiles.damaged(place, "a checkpoint");
        }
    }

    private static int count(ByteBuffer data, int bytesEach) {
        int count = data.getInt();
        require(count >= 0 && count <= data.remaining() / bytesEach);
        return count;
    }

    private static void require(boolean sound) {
        if (!sound) {
            throw new IllegalArgumentException("The checkpoint is damaged");
        }
    }
}
