package org.crumple.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.crumple.results.History;
import org.crumple.results.RunReader;

/** Drives the command line in a folder that holds a steel cube of 10 mm, with eight elements. */
record Bench(Path folder) {
    static final double MODULUS = 200e9;
    static final double SIDE = 0.01;
    static final double AREA = SIDE * SIDE;
    static final double MASS = 7850 * AREA * SIDE;

    private static final String CUBE = """
            // A comment to keep.
            {
              "format": 1,
              "materials": {
                "steel": {
                  "model": "von-mises", "density": "7850 kg/m^3", "youngsModulus": "200 GPa", "poissonsRatio": 0.3,
                  "hardening": {"law": "linear", "yieldStress": "250 MPa", "modulus": "1000 MPa"}
                }
              },
              "parts": {"cube": {"shape": {"type": "box", "size": "10 10 10 mm"}, "material": "steel", "mesh": {"size": "5 mm"}}},
              "test": {"type": "press", "stroke": "0.95163 mm", "friction": 0}
            }
            """;

    record Reply(int status, String out, String err) {}

    static Reply crumple(BooleanSupplier interrupted, Object... words) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Crumple.execute(
                new Terminal(new PrintWriter(out), new PrintWriter(err), false, () -> interrupted),
                Stream.of(words).map(String::valueOf).toArray(String[]::new));
        return new Reply(status, out.toString(), err.toString());
    }

    static Reply crumple(Object... words) {
        return crumple(() -> false, words);
    }

    static double last(History history, String channel) {
        double[] values = history.column(channel);
        return values[values.length - 1];
    }

    /** The value in the row of a time at which the run must have landed. */
    static double at(History history, String channel, double time) {
        int row = Arrays.binarySearch(history.column("time"), time);
        return history.column(channel)[row];
    }

    Path cube() throws IOException {
        return Files.writeString(folder.resolve("cube.json"), CUBE);
    }

    /** The command that runs the cube with some settings. */
    Object[] words(Path out, int threads, String... settings) throws IOException {
        List<Object> words = new ArrayList<>(List.of("run", cube(), "--out", out, "--threads", threads));
        Stream.of(settings).forEach(setting -> words.addAll(List.of("--set", setting)));
        return words.toArray();
    }

    /** Runs the cube with some settings, and expects it to finish. */
    RunReader run(String... settings) throws IOException {
        Path out = Files.createTempDirectory(folder, "run");
        Reply reply = crumple(words(out, 1, settings));
        assertThat(reply.status()).as(reply.err()).isZero();
        return new RunReader(out);
    }
}
