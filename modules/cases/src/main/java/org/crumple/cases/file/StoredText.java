package org.crumple.cases.file;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.crumple.core.io.AtomicFiles;
import org.crumple.core.io.TextFiles;

/** A case file as it was last read or written, so that a save keeps its encoding, byte-order mark and line ends. */
public final class StoredText {
    /** Stands for a file that is yet to be written. */
    public static final StoredText NONE = new StoredText(new byte[0]);

    private static final String MARK = "\uFEFF";
    private static final Pattern LINE = Pattern.compile("([^\\r\\n]*+)(\\r\\n|\\r|\\n)");

    private final byte[] bytes;
    private final String text;

    private StoredText(byte[] bytes) {
        this.bytes = bytes;
        text = TextFiles.decode(bytes);
    }

    /** The exception's message tells a user the reason, without the file's name. */
    public static StoredText read(Path file) throws IOException {
        return new StoredText(TextFiles.readBytes(file, CaseFile.MAX_BYTES));
    }

    /** With line feeds, and without a byte-order mark. */
    public String text() {
        return text;
    }

    /** Writes a text in this one's form, whole or not at all. The exception's message is as for {@link #read}. */
    public StoredText write(Path file, String edited) throws IOException {
        byte[] encoded = encode(edited);
        if (encoded.length > CaseFile.MAX_BYTES) {
            throw new IOException("The case is larger than the limit of " + (CaseFile.MAX_BYTES >> 20) + " MB.");
        }
        boolean exists = Files.exists(file);
        Path target = exists ? file.toRealPath() : file.toAbsolutePath();
        Path folder = target.resolveSibling("");
        if (!Files.isDirectory(folder)) {
            throw new IOException("Its folder does not exist.");
        }
        // Replacing a file by a move would ignore its protection.
        if (exists && isReadOnly(target)) {
            throw new IOException("The file is read-only.");
        }
        if (isReadOnly(folder)) {
            throw new IOException("Its folder is read-only.");
        }
        Optional<Set<PosixFilePermission>> permissions = exists ? permissionsOf(target) : Optional.empty();
        try {
            AtomicFiles.write(target, encoded);
        } catch (FileSystemException refusal) {
            throw new IOException(
                    Objects.requireNonNullElse(refusal.getReason(), "The system refused to write it") + ".", refusal);
        }
        if (permissions.isPresent() && !permissions.equals(permissionsOf(target))) {
            Files.setPosixFilePermissions(target, permissions.get());
        }
        return new StoredText(encoded);
    }

    /** A text that the file's code page cannot hold is written in UTF-8. */
    private byte[] encode(String edited) {
        Charset found = TextFiles.charsetOf(bytes);
        Charset charset = found.newEncoder().canEncode(edited) ? found : StandardCharsets.UTF_8;
        byte[] mark = MARK.getBytes(found);
        boolean marked = Arrays.equals(mark, Arrays.copyOf(bytes, mark.length))
                && found.newEncoder().canEncode(MARK);
        return ((marked ? MARK : "") + withLineEnds(edited)).getBytes(charset);
    }

    /** A line that the file already has keeps its end, and a new one takes that of the line before. */
    private String withLineEnds(String edited) {
        List<MatchResult> lines = LINE.matcher(TextFiles.decodeAsSaved(bytes).replace(MARK, "") + "\n")
                .results()
                .toList();
        Map<String, Deque<String>> ends = new HashMap<>();
        // The last match holds only the line feed that was added to find the text after the last line end.
        lines.subList(0, lines.size() - 1)
                .forEach(line -> ends.computeIfAbsent(line.group(1), _ -> new ArrayDeque<>())
                        .add(line.group(2)));
        StringBuilder result = new StringBuilder();
        String end = lines.getFirst().group(2);
        String[] wanted = edited.split("\n", -1);
        for (int index = 0; index < wanted.length - 1; index++) {
            Deque<String> known = ends.get(wanted[index]);
            end = known == null || known.isEmpty() ? end : known.remove();
            result.append(wanted[index]).append(end);
        }
        return result + wanted[wanted.length - 1];
    }

    private static boolean isReadOnly(Path path) throws IOException {
        return !Files.isWritable(path)
                || permissionsOf(path)
                        .filter(given -> !PosixFilePermissions.toString(given).contains("w"))
                        .isPresent();
    }

    private static Optional<Set<PosixFilePermission>> permissionsOf(Path path) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(path, PosixFileAttributeView.class);
        return view == null
                ? Optional.empty()
                : Optional.of(view.readAttributes().permissions());
    }
}
