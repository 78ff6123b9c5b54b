package org.crumple.meshing.formats.abaqus;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.crumple.core.findings.Place;
import org.crumple.meshing.formats.scan.Lines;
import org.crumple.meshing.raw.MeshLimits;

/** The lines of a deck and of the files that it includes, without comments and empty lines. */
final class Source {
    private final Path deck;
    private final Deque<Open> open = new ArrayDeque<>();
    private Lines lines;
    private boolean held;
    private long byteCount;
    private int fileCount;

    private record Open(Path file, Path identity, Lines lines) {}

    Source(Path deck) {
        this.deck = deck;
        lines = push(deck);
    }

    /** Positioned at the current line. */
    Lines lines() {
        return lines;
    }

    /** Moves on a line; false at the end of the deck. */
    boolean next() {
        if (held) {
            held = false;
            return true;
        }
        while (!open.isEmpty()) {
            lines = open.getFirst().lines();
            if (!lines.next()) {
                open.removeFirst();
                continue;
            }
            int start = lines.skipSpace(0);
            if (start == lines.length() || lines.matches(start, "**")) {
                continue;
            }
            if (!isKeyword() || !lines.matches(lines.skipSpace(start + 1), "INCLUDE")) {
                return true;
            }
            String text = lines.text();
            Place place = lines.place();
            include(new Card(text.endsWith(",") && lines.next() ? text + lines.text() : text, place), true);
        }
        return false;
    }

    /** Makes {@link #next} give the current line again. */
    void hold() {
        held = true;
    }

    boolean isKeyword() {
        return lines.charAt(lines.skipSpace(0)) == '*';
    }

    /** Goes on with the file that a card's INPUT names. */
    void include(Card card, boolean alone) {
        if (alone && card.parameters().size() > 1) {
            throw card.refusal("*INCLUDE takes only INPUT=.", "Include the file unencrypted, by INPUT alone.");
        }
        Path file = locate(card);
        if (open.stream().anyMatch(outer -> outer.identity().equals(identity(file)))) {
            throw card.refusal(
                    "The file " + Card.quoted(card.text("INPUT")) + " includes itself, in a loop.",
                    "Remove this line.");
        }
        if (open.size() > MeshLimits.MAX_INCLUDE_DEPTH || ++fileCount > MeshLimits.MAX_INCLUDES) {
            throw card.refusal(
                    "The deck includes files over " + MeshLimits.MAX_INCLUDE_DEPTH + " deep or over "
                            + MeshLimits.MAX_INCLUDES + " times, the limits.",
                    "Join some of the files.");
        }
        push(file);
    }

    private Lines push(Path file) {
        Lines content = Lines.of(file);
        byteCount += content.byteCount();
        MeshLimits.check(byteCount, MeshLimits.MAX_BYTES, "bytes with its includes");
        open.addFirst(new Open(file, identity(file), content));
        return content;
    }

    /** Beside the including file, or else beside the deck, where the solvers look when run there. */
    private Path locate(Card card) {
        String name = card.required("INPUT").replace('\\', '/');
        Path including = open.isEmpty() ? deck : open.getFirst().file();
        try {
            for (Path file : List.of(including.resolveSibling(name), deck.resolveSibling(name))) {
                if (Files.isRegularFile(file)) {
                    return file;
                }
            }
        } catch (InvalidPathException _) {
            throw card.refusal(Card.quoted(name) + " cannot be the name of a file.", "Correct INPUT=.");
        }
        throw card.refusal(
                "The included file \"" + name + "\" is missing.",
                "Put it beside the file that includes it, or correct its name and letter case.");
    }

    private static Path identity(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException _) {
            return file.toAbsolutePath().normalize();
        }
    }
}
