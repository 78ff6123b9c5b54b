package org.crumple.runs.launch;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.crumple.core.io.UserFolder;
import org.crumple.runs.CaseRuns;
import org.crumple.runs.RunOptions;

/**
 * Starts the command line on this computer, with the Java that is running now.
 *
 * @param patience how long a solver has to stop by itself before it is killed
 */
public record LocalLauncher(String classPath, String mainClass, Duration patience) {
    /** The option that makes a run stop when its standard input closes. Unlike a signal, that works on Windows. */
    public static final String STOP_WITH_INPUT = "--stop-with-input";

    /** Uses the class path in the system property {@code crumple.solver.classpath}. */
    public static LocalLauncher installed() {
        return of(System.getProperty("crumple.solver.classpath", ""));
    }

    public static LocalLauncher of(String classPath) {
        // A large model takes a while to write its last frame, its checkpoint and its pictures.
        return new LocalLauncher(classPath, "org.crumple.cli.Main", Duration.ofSeconds(30));
    }

    /** Solves the folder's own copy of its case. */
    SolverProcess start(RunOptions options) throws IOException {
        if (classPath.isBlank()) {
            throw new IOException("this installation does not say where its solver is");
        }
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(javaFlags());
        command.add("-Dstderr.encoding=UTF-8");
        command.add("-D" + UserFolder.PROPERTY + "=" + UserFolder.path());
        Stream.of(System.getenv().getOrDefault("CRUMPLE_JAVA_OPTS", "").split("\\s+", -1))
                .filter(flag -> !flag.isEmpty())
                .forEach(command::add);
        Path folder = options.folder().toAbsolutePath();
        command.addAll(List.of(
                "-cp", classPath, mainClass, "run", CaseRuns.caseIn(folder).toString(), STOP_WITH_INPUT));
        command.addAll(List.of("--out", folder.toString()));
        command.add(options.start() == RunOptions.Start.RESUME ? "--resume" : "--overwrite");
        if (options.threads() > 0) {
            command.add("--threads=" + options.threads());
        }
        return new SolverProcess(
                new ProcessBuilder(command)
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .start(),
                patience);
    }

    static List<String> javaFlags() throws IOException {
        try (InputStream flags = Objects.requireNonNull(LocalLauncher.class.getResourceAsStream("solver.flags"))) {
            return new String(flags.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> line.startsWith("-"))
                    .toList();
        }
    }
}
