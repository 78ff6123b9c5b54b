package org.crumple.meshing.cad;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.crumple.core.findings.InputException;

/** One run of Gmsh, in a folder of its own that closing removes. */
final class GmshRun implements AutoCloseable {
    private static final String REMEDY =
            "Check that the part is sound in your CAD program, try another element size, or save it as an STL file.";

    private final Path program;
    private final Duration limit;
    private final Path folder;

    GmshRun(Path program, Duration limit) throws IOException {
        this.program = program;
        this.limit = limit;
        folder = Files.createTempDirectory("crumple-gmsh");
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    /** Runs a script, and returns the mesh file. */
    Path mesh(String script) throws IOException {
        Files.writeString(file("part.geo"), script);
        Process process = new ProcessBuilder(
                        program.toString(), "part.geo", "-3", "-nt", "1", "-v", "2", "-o", "part.msh")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(file("log").toFile())
                .start();
        try {
            process.getOutputStream().close();
            if (!process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS)) {
                throw new InputException(
                        "Gmsh had not finished after " + limit.toSeconds() + " s.",
                        "Use a larger element size, or simplify the part.");
            }
        } catch (InterruptedException _) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().onExit().join();
        }
        if (process.exitValue() != 0 || !Files.exists(file("part.msh"))) {
            throw new InputException("Gmsh failed with exit code " + process.exitValue() + firstError() + ".", REMEDY);
        }
        return file("part.msh");
    }

    private String firstError() throws IOException {
        try (Stream<String> lines = Files.lines(file("log"), StandardCharsets.ISO_8859_1)) {
            return lines.filter(line -> line.startsWith("Error"))
                    .findFirst()
                    .map(line -> line.replaceFirst("Error\\s*", ""))
                    .orElse("");
        }
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
