package org.crumple.cli;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.core.io.AtomicFiles;
import org.crumple.render.Pictures;

/** Single files that a command is asked to write. Each method refuses with an {@link InputException}. */
final class OutputFiles {
    private OutputFiles() {}

    /** Not even {@code overwrite} lets a command replace what it reads. */
    static void requireFree(Path file, List<Path> inputs, boolean overwrite) {
        Place place = Place.of(file.toString());
        if (inputs.stream().anyMatch(input -> isSame(input, file))) {
            throw new InputException(place, "This file is being read.", "Choose another name.");
        }
        if (!overwrite && Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new InputException(place, "This file already exists.", "Choose another name, or add --overwrite.");
        }
    }

    static void write(Path file, AtomicFiles.Content content) {
        try {
            AtomicFiles.write(file, content);
        } catch (IOException e) {
            throw unwritable(file);
        }
    }

    static InputException unwritable(Path file) {
        return new InputException(
                Place.of(file.toString()),
                "This file cannot be written.",
                "Check that its folder exists and is yours to write in.");
    }

    static void draw(Path file, Supplier<BufferedImage> picture) {
        if (!Pictures.canDrawText()) {
            throw new InputException(
                    Place.of(file.toString()),
                    "This system has no fonts to draw with.",
                    "Install some, or leave out --picture.");
        }
        write(file, stream -> stream.write(Pictures.png(picture.get())));
    }

    private static boolean isSame(Path input, Path file) {
        try {
            return Files.isSameFile(input, file);
        } catch (IOException absent) {
            return false;
        }
    }
}
