package org.crumple.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import org.crumple.cli.Bench.Reply;
import org.crumple.core.findings.Finding;
import org.crumple.material.plugins.OutsideModel;
import org.crumple.material.plugins.PlugIns;
import org.crumple.results.RunReader;
import org.crumple.results.Summary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds the example as its page says to, and variants of it that are faulty. */
class PlugInTest {
    private static final Path ROOT = Path.of(System.getProperty("crumple.root"));
    private static final Path SOURCES = ROOT.resolve("examples/ogden/src");
    private static final Path CASE = ROOT.resolve("examples/ogden/block.json");

    @TempDir
    Path folder;

    @Test
    void theExampleRunsInAChildSolverWhichRecordsItsJar()
            throws IOException, InterruptedException, NoSuchAlgorithmException {
        Path jar = build("ogden.jar", "", "");
        Path out = folder.resolve("run");
        Reply reply = child(jar, "run", CASE, "--out", out, "--threads", 1);
        assertThat(reply.status()).as(reply.err()).isZero();

        // The nominal stress of an incompressible block is (2μ/α) (λ^α − λ^(−α/2))/λ.
        double stretch = 0.7;
        double force = 2 * 0.6e6 / 4 * (Math.pow(stretch, -2) - Math.pow(stretch, 4)) / stretch * Bench.AREA;
        RunReader run = new RunReader(out);
        assertThat(Bench.last(run.history(), "force")).isCloseTo(force, withinPercentage(0.3));
        String digest =
                HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(jar)));
        assertThat(run.summary().plugIns()).containsExactly(new Summary.PlugIn("ogden", "ogden.jar", digest));
        assertThat(Files.readString(out.resolve("run.log"))).contains("ogden.jar", digest);

        Reply resumed = child(build("other.jar", "soft tissue", "gels"), "run", CASE, "--out", out, "--resume");
        assertThat(resumed.status()).isEqualTo(Crumple.BAD_INPUT);
        assertThat(resumed.err()).contains(digest, "Put that jar back");
    }

    @Test
    void aLawThatThrowsFailsTheRunByName() throws IOException, InterruptedException {
        Path jar = build(
                "brittle.jar",
                "point.storedEnergy = point.energy;",
                "if (point.energy > 1e4) { throw new IllegalStateException(\"snap\"); }");
        Reply reply = child(jar, "run", CASE, "--out", folder.resolve("run"), "--threads", 2);
        assertThat(reply.status()).isEqualTo(Crumple.FAILED);
        assertThat(reply.err()).contains("\"ogden\"", "brittle.jar", "snap").doesNotContain("\tat ", "of its own");
    }

    @Test
    void aCaseWhosePlugInIsMissingSaysWhereToPutIt() {
        Reply reply = Bench.crumple("check", CASE, "--set", "materials.rubber.model=absent-law");
        assertThat(reply.status()).isEqualTo(Crumple.BAD_INPUT);
        assertThat(reply.err()).contains("materials.rubber.model", "plug-ins", PlugIns.VARIABLE);
    }

    @Test
    void faultyJarsAreLeftOutWithTheirReasons() throws IOException {
        Path good = build("good.jar", "", "");
        PlugIns loaded = PlugIns.load(
                List.of(
                        good,
                        Files.copy(good, folder.resolve("copy.jar")),
                        Files.writeString(folder.resolve("text.jar"), "not a jar"),
                        folder.resolve("nowhere"),
                        build("built-in.jar", "\"ogden\"", "\"hencky\""),
                        build("unit.jar", "\"Pa\"", "\"MPa\""),
                        build("nosy.jar", "\"ogden\"", "org.crumple.core.units.Display.number(1)")),
                List.of("hencky"));
        assertThat(loaded.models()).extracting(model -> model.plugIn().jar()).containsExactly(good);
        assertThat(loaded.problems())
                .extracting(Finding::toString)
                .satisfiesExactly(
                        text -> assertThat(text).contains("nowhere", PlugIns.VARIABLE),
                        text -> assertThat(text).contains("text.jar", "not a jar"),
                        text -> assertThat(text).contains("unit.jar", "\"MPa\"", "Pa s"),
                        text -> assertThat(text).contains("nosy.jar", "needs the class"),
                        text -> assertThat(text).contains("built-in.jar", "built-in law"));

        OutsideModel ogden = loaded.models().getFirst();
        assertThatThrownBy(() -> ogden.law(Map.of("shearModulus", 1.0, "bulkModulus", 1.0, "exponent", 0.0)))
                .hasMessageContainingAll("good.jar", "must not be 0");

        PlugIns rivals = PlugIns.load(List.of(good, build("rival.jar", "soft tissue", "gels")), List.of());
        assertThat(rivals.models()).isEmpty();
        assertThat(rivals.problems()).singleElement().asString().contains("good.jar", "rival.jar");
    }

    private Path build(String name, String text, String replacement) throws IOException {
        Path work = Files.createDirectory(folder.resolve(name + "-build"));
        String source = Files.readString(SOURCES.resolve("example/Ogden.java"));
        assertThat(source).contains(text);
        Path file = Files.writeString(work.resolve("Ogden.java"), source.replace(text, replacement));
        Path classes = work.resolve("classes");
        tool("javac", "-proc:none", "-cp", System.getProperty("java.class.path"), "-d", classes, file);
        Path jar = folder.resolve(name);
        tool("jar", "--create", "--file", jar, "-C", classes, ".", "-C", SOURCES, "META-INF");
        return jar;
    }

    private static void tool(String name, Object... words) {
        String[] arguments = List.of(words).stream().map(String::valueOf).toArray(String[]::new);
        assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
                .isZero();
    }

    private Reply child(Path jar, Object... words) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--add-modules=jdk.incubator.vector",
                "-XX:TieredStopAtLevel=1",
                "-Djava.awt.headless=true",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        List.of(words).forEach(word -> command.add(word.toString()));
        Path log = Files.createTempFile(folder, "child", ".txt");
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment().put("CRUMPLE_USER_DIR", folder.resolve("user").toString());
        builder.environment().put(PlugIns.VARIABLE, jar.toString());
        int status = builder.start().waitFor();
        return new Reply(status, "", Files.readString(log));
    }
}
