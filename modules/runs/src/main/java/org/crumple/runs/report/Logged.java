package org.crumple.runs.report;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crumple.results.GrowingFile;
import org.crumple.runs.LoggedWarnings;

/**
 * What a run's log says. The log is the record of what was checked and chosen then, which a later version might do
 * otherwise.
 *
 * @param choices what was chosen for the user
 * @param warnings those of the case's check, and then those of the solve that still stand
 */
record Logged(List<String> choices, List<String> warnings) {
    private static final String WARNING = "warning: ";

    /** Empty if the folder has no log. */
    static Optional<Logged> in(Path folder) {
        GrowingFile log = GrowingFile.logOf(folder);
        GrowingFile.Addition piece = log.read();
        if (piece.text().isEmpty()) {
            return Optional.empty();
        }
        List<String> opening = piece.text()
                .lines()
                .skip(1)
                .takeWhile(line -> !line.startsWith("threads: "))
                .toList();
        LoggedWarnings follower = new LoggedWarnings();
        List<String> standing = List.of();
        for (; !piece.text().isEmpty(); piece = log.read()) {
            standing = follower.after(piece);
        }
        return Optional.of(new Logged(
                opening.stream()
                        .filter(line -> !line.startsWith(WARNING) && !line.startsWith("note: "))
                        .toList(),
                Stream.concat(
                                opening.stream().flatMap(line -> LoggedWarnings.messageOf(line).stream()),
                                standing.stream())
                        .distinct()
                        .toList()));
    }
}
