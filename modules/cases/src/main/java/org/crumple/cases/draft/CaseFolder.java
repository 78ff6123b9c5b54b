package org.crumple.cases.draft;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.crumple.core.findings.InputException;
import org.crumple.core.io.AtomicFiles;

/** A folder that takes new cases. It is made when it is needed, and nothing in it is ever overwritten. */
public record CaseFolder(Path path) {
    private static final String CHOOSE_ANOTHER = "Choose another folder.";

    /** The folder that a user typed, in which {@code ~} and relative paths start at home, or an {@link InputException}. */
    public static CaseFolder parse(String text, Path home) {
        if (text.isBlank()) {
            throw new InputException("No folder is given.", "Choose one for the case and its runs.");
        }
        try {
            return new CaseFolder(home.resolve(text.strip().replaceFirst("^~([/\\\\]+|$)", ""))
                    .normalize());
        } catch (InvalidPathException e) {
            throw new InputException("This is not a usable path: " + e.getReason() + ".", CHOOSE_ANOTHER);
        }
    }

    /** The file that a case of this title would get now, or an {@link InputException} if none can be written. */
    public Path fileFor(String title) {
        return fileFor(title, UnaryOperator.identity());
    }

    /** Likewise, for a case that brings a companion, such as a folder of meshes, whose name must be free too. */
    public Path fileFor(String title, UnaryOperator<Path> companion) {
        Path existing = path.toAbsolutePath();
        while (existing.getParent() != null && !Files.exists(existing)) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing)) {
            throw new InputException(existing + " is not a folder.", CHOOSE_ANOTHER);
        }
        if (!Files.isWritable(existing)) {
            throw new InputException("You have no permission to write in " + existing + ".", CHOOSE_ANOTHER);
        }
        String stem = stem(title);
        for (int copy = 1; ; copy++) {
            Path file = path.resolve(stem + (copy == 1 ? "" : "-" + copy) + ".json");
            if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)
                    && !Files.exists(companion.apply(file), LinkOption.NOFOLLOW_LINKS)) {
                return file;
            }
        }
    }

    /** Writes a new case, or throws an {@link InputException}. */
    public Path create(String title, String text) {
        Path file = fileFor(title);
        try {
            Files.createDirectories(path);
            if (!claim(file)) {
                return create(title, text);
            }
            try {
                AtomicFiles.writeString(file, text);
            } catch (IOException e) {
                Files.deleteIfExists(file);
                throw e;
            }
            return file;
        } catch (IOException e) {
            throw new InputException("The case could not be written: " + e.getMessage() + ".", CHOOSE_ANOTHER);
        }
    }

    /** False if another program took the name first. */
    private static boolean claim(Path file) throws IOException {
        try {
            Files.createFile(file);
            return true;
        } catch (FileAlreadyExistsException _) {
            return false;
        }
    }

    /** The title's first 50 letters and digits, joined by hyphens, in a form that every system accepts. */
    private String stem(String title) {
        String stem = title.replaceAll("[^\\p{L}\\p{M}\\p{N}_]+", "-")
                .replaceFirst("^(.{50}).+", "$1")
                .replaceAll("^-|-$", "")
                .replaceFirst("(?i)^(con|prn|aux|nul|com\\d|lpt\\d)$", "$1-case");
        try {
            return stem.isEmpty() ? "case" : path.getFileSystem().getPath(stem).toString();
        } catch (InvalidPathException _) {
            // In a POSIX locale, names are ASCII.
            return stem(stem.replaceAll("\\P{ASCII}", ""));
        }
    }
}
