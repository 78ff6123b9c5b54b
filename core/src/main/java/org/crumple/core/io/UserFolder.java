package org.crumple.core.io;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Where a user's own things are kept. The command line, the desktop and its solver agree on it. */
public final class UserFolder {
    /** The system property by which one process hands the folder to another. */
    public static final String PROPERTY = "crumple.user";

    private UserFolder() {}

    /** It may not exist yet. */
    public static Path path() {
        return given(System.getProperty(PROPERTY, System.getProperty("netbeans.user", "")))
                .or(() -> variable("CRUMPLE_USER_DIR"))
                .orElseGet(UserFolder::usual)
                .toAbsolutePath();
    }

    /** A folder inside the user's, and then the paths that an environment variable lists, in the way of {@code PATH}. */
    public static List<Path> searchPath(String folder, String variable) {
        Stream<Path> listed = Stream.of(
                        System.getenv().getOrDefault(variable, "").split(File.pathSeparator, -1))
                .flatMap(entry -> given(entry).stream());
        return Stream.concat(Stream.of(path().resolve(folder)), listed).toList();
    }

    /** The files of a folder that have an ending, in any case, by name. Hidden ones are left out. */
    public static List<Path> filesIn(Path folder, String ending) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> {
                        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
                        return name.endsWith(ending) && !name.startsWith(".") && Files.isRegularFile(file);
                    })
                    .sorted()
                    .toList();
        }
    }

    private static Path usual() {
        Path home = variable("HOME").orElse(Path.of(System.getProperty("user.home")));
        return System.getProperty("os.name").startsWith("Mac")
                ? home.resolve("Library/Application Support/Crumple")
                : variable("XDG_CONFIG_HOME").orElse(home.resolve(".config")).resolve("crumple");
    }

    private static Optional<Path> variable(String name) {
        return given(System.getenv().getOrDefault(name, ""));
    }

    private static Optional<Path> given(String text) {
        return text.isBlank() ? Optional.empty() : Optional.of(Path.of(text));
    }
}
