package org.crumple.results;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;

/** Reads the whole lines that have been added to a UTF-8 file, and starts again if the file is rewritten. */
public final class GrowingFile {
    /** If this much of what was last read is still in place, the file is taken to have only grown. */
    private static final int ANCHOR_BYTES = 512;

    private static final int MOST_BYTES_AT_ONCE = 16 << 20;

    private final Path file;
    private long position;
    private byte[] anchor = {};

    /**
     * New lines, each with its ending.
     *
     * @param fromStart whether they begin the file, and so replace any that were read before
     */
    public record Addition(boolean fromStart, String text) {}

    GrowingFile(Path file) {
        this.file = file;
    }

    /** Follows a run folder's log. */
    public static GrowingFile logOf(Path folder) {
        return new GrowingFile(folder.resolve(RunFiles.LOG));
    }

    /** A file that is missing, or cannot be read just now, has nothing new. */
    public Addition read() {
        try (FileChannel channel = FileChannel.open(file)) {
            if (!Arrays.equals(anchor, bytes(channel, position - anchor.length, anchor.length))) {
                position = 0;
                anchor = new byte[0];
            }
            boolean fromStart = position == 0;
            byte[] added = bytes(channel, position, Math.clamp(channel.size() - position, 0, MOST_BYTES_AT_ONCE));
            int end = added.length;
            while (end > 0 && added[end - 1] != '\n') {
                end--;
            }
            position += end;
            int kept = (int) Math.min(position, ANCHOR_BYTES);
            anchor = bytes(channel, position - kept, kept);
            return new Addition(fromStart, new String(added, 0, end, StandardCharsets.UTF_8));
        } catch (IOException unreadable) {
            return new Addition(false, "");
        }
    }

    /** Fewer than asked for, if the file ends first. */
    private static byte[] bytes(FileChannel channel, long from, int count) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(count);
        int read = 0;
        while (read >= 0 && buffer.hasRemaining()) {
            read = channel.read(buffer, from + buffer.position());
        }
        return Arrays.copyOf(buffer.array(), buffer.position());
    }
}
