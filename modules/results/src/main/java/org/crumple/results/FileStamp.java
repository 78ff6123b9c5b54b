package org.crumple.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;

/** What tells, without reading it, that a file has changed. */
public record FileStamp(long size, FileTime modified) {
    private static final FileStamp ABSENT = new FileStamp(-1, FileTime.fromMillis(0));

    /** All files that cannot be reached share one stamp. */
    public static FileStamp of(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return new FileStamp(attributes.size(), attributes.lastModifiedTime());
        } catch (IOException unreachable) {
            return ABSENT;
        }
    }
}
