package org.crumple.cases.file;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import org.crumple.core.io.AtomicFiles;
import org.crumple.core.io.TextFiles;

/** The unsaved text of each case, kept in a folder so that it outlives a crash. */
public record RecoveryCopies(Path folder) {
    /** A text in memory may be longer than a file that can be saved. */
    private static final int MAX_BYTES = 16 * CaseFile.MAX_BYTES;

    public void keep(Path caseFile, String text) throws IOException {
        Files.createDirectories(folder);
        AtomicFiles.writeString(copyOf(caseFile), text);
    }

    public Optional<String> find(Path caseFile) throws IOException {
        Path copy = copyOf(caseFile);
        return Files.exists(copy) ? Optional.of(TextFiles.read(copy, MAX_BYTES)) : Optional.empty();
    }

    public void discard(Path caseFile) throws IOException {
        Files.deleteIfExists(copyOf(caseFile));
    }

    private Path copyOf(Path caseFile) {
        return folder.resolve(UUID.nameUUIDFromBytes(caseFile.toString().getBytes(StandardCharsets.UTF_8)) + ".json");
    }
}
