package org.crumple.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.crumple.cases.library.UserLibrary;
import picocli.CommandLine.Option;

/** The options of every command that looks in the user's library. */
final class LibraryArguments {
    @Option(
            names = "--library",
            paramLabel = "DIR",
            description = "A further folder of material files. May be repeated.",
            order = 90)
    List<Path> folders = new ArrayList<>();

    @Option(names = "--json", description = "Print one JSON object, and nothing else.", order = 91)
    boolean json;

    UserLibrary library() {
        return new UserLibrary(Stream.concat(UserLibrary.installed().folders().stream(), folders.stream())
                .toList());
    }
}
