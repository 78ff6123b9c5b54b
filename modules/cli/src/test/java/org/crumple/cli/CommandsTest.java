package org.crumple.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crumple.cli.Bench.crumple;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.crumple.cli.Bench.Reply;
import org.crumple.runs.RunListener;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --set=test.strok=1mm    | Did you mean "stroke"
            --set=test.stroke=11mm  | leaves nothing
            --set=test.stroke=5 mm  | "mm" is one word too many
            --device=cuda           | cannot solve on "cuda"
            --threads=0             | Use 1 to
            --threads=many          | --threads
            --thread=2              | Did you mean "--threads"
            --resume                | no run here to resume
            --resume --overwrite    | Choose one
            """)
    void badInputExitsWithTwoAndWritesNothing(String flags, String said) throws IOException {
        Path out = folder.resolve("run");
        Reply reply = crumple(Stream.concat(
                        Stream.<Object>of("run", new Bench(folder).cube(), "--out", out),
                        Stream.of(flags.split(" ", -1)))
                .toArray());
        assertThat(reply.status()).isEqualTo(2);
        assertThat(reply.err()).contains(said).doesNotContain("\tat ");
        assertThat(reply.out()).isEmpty();
        assertThat(out).doesNotExist();
    }

    @Test
    void aStackTraceComesOnlyWhenAskedFor() {
        assertThat(crumple("check", folder.resolve("absent.json")).err())
                .contains("absent.json", "no such file")
                .doesNotContain("\tat ");
        assertThat(crumple("check", folder.resolve("absent.json"), "--debug").err())
                .contains("\tat ");
    }

    @Test
    void findingsComeAsJson() throws IOException {
        Path broken = Files.writeString(folder.resolve("broken.json"), "{\n  \"format\" 1}");
        JsonObject json =
                JsonParser.parseString(crumple("check", broken, "--json").out()).getAsJsonObject();
        assertThat(json.get("status").getAsString()).isEqualTo("refused");
        assertThat(json.getAsJsonArray("findings")
                        .get(0)
                        .getAsJsonObject()
                        .get("line")
                        .getAsInt())
                .isEqualTo(2);
    }

    @Test
    void newWritesACaseOnce() {
        Path file = folder.resolve("mine.json");
        assertThat(crumple("new", "press", "--out", file).status()).isZero();
        assertThat(crumple("new", "custom", "--out", file).err()).contains("already exists");
        assertThat(crumple("check", file).out()).contains("Steel ring", "unverified", "ready to run");
    }

    @Test
    void helpIsOfferedToTheLost() {
        assertThat(crumple().out()).contains("Usage: crumple", "check");
        assertThat(crumple("chek").err()).contains("Did you mean \"check\"");
    }

    @Test
    void progressOffATerminalIsSparseAndTellsTheTimeLeft() {
        StringWriter err = new StringWriter();
        AtomicLong nanos = new AtomicLong();
        Terminal terminal = new Terminal(new PrintWriter(err), new PrintWriter(err), false, () -> () -> false);
        try (ProgressBar bar = new ProgressBar(terminal, () -> false, nanos::get)) {
            for (int second = 0; second <= 20; second++) {
                nanos.set(second * 1_000_000_000L);
                bar.progressed(new RunListener.Progress(
                        second / 60.0, second, "press", 0, Optional.of(new RunListener.Ram(0.012, 24100))));
            }
        }
        assertThat(err.toString().lines()).containsExactly(" 25%  stroke 12 mm, force 24.1 kN, 45 s left");
    }

    @TestFactory
    List<DynamicTest> everySamplePassesItsChecks() throws IOException {
        try (Stream<Path> files = Files.find(
                Path.of(System.getProperty("crumple.root")),
                2,
                (file, _) ->
                        file.toString().endsWith(".json") && file.getParent().endsWith("samples"))) {
            return files.sorted()
                    .map(file -> DynamicTest.dynamicTest(file.getFileName().toString(), () -> {
                        Reply reply = crumple("check", file);
                        assertThat(reply.status()).as(reply.err()).isZero();
                    }))
                    .toList();
        }
    }
}
