package org.crumple.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crumple.cli.Bench.crumple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.UnitSystem;
import org.crumple.results.History;
import org.crumple.results.RunReader;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportCommandTest {
    private static Path run = Path.of("");

    @TempDir
    Path folder;

    @BeforeAll
    static void pressTheCube(@TempDir Path bench) throws IOException {
        run = new Bench(bench)
                .run("title=<script> =1+1 Prüfkörper 試験", "materials.steel.source=<b>Mill</b> & co", "test.unload=true")
                .folder();
    }

    @Test
    void aFinishedRunGivesOnePageThatNeedsNothingElse() throws IOException {
        String html = report(run, "--units", "us");
        double peak = new RunReader(run).summary().crush().peakForce();
        assertThat(html)
                .contains("<h1>&lt;script&gt; =1+1 Prüfkörper 試験</h1>", "Source: &lt;b&gt;Mill&lt;/b&gt; &amp; co")
                .contains("steel (unverified)", "The solve passed its checks", "Spring-back", "data:image/png")
                .contains(UnitSystem.US.format(peak, Dimension.FORCE))
                .doesNotContain("<script", "<b>", "href=", run.getParent().toString())
                .doesNotContainPattern("src=\"(?!data:)");
    }

    @Test
    void aKilledRunReportsWhatItHasWithItsDoubts() throws IOException {
        Path killed = copyOf("summary.json", "case.json");
        Files.writeString(
                killed.resolve("summary.json"),
                Files.readString(run.resolve("summary.json")).replace("finished", "running"));
        Files.writeString(killed.resolve("frames.pvd"), "cut short");
        Files.writeString(killed.resolve("import-report.txt"), "ignored: *NODE <PRINT>");
        Files.writeString(killed.resolve("run.log"), """
                Crumple
                warning: a.json:1:2: parts.cube: Elements of 5 mm are too coarse for folds.
                threads: 1
                so far, warning: Numerical damping took a lot.
                """);
        assertThat(report(killed))
                .contains("The run failed before its end", "because of the mesh and the 2 warnings below")
                .contains("Numerical damping", "The list of frames cannot be read", "*NODE &lt;PRINT&gt;")
                .doesNotContain("passed its checks", "Peak force");
    }

    @Test
    void energyThatDoesNotBalanceIsDoubtedWithoutALog() throws IOException {
        Path bare = copyOf("summary.json");
        Files.writeString(bare.resolve("history.csv"), "time [s],external work [J],plastic work [J]\n0,0,0\n1,10,8\n");
        assertThat(report(bare)).contains("because of the energy balance", "Within 20% of the energy put in");
    }

    @Test
    void aLaboratorysCurveIsComparedAndWeighsOnTheVerdict() throws IOException {
        History history = new RunReader(run).history();
        double[] stroke = history.column("stroke");
        double[] force = history.column("force");
        StringBuilder doubled = new StringBuilder("Travel (m),Load (N)\n");
        for (int row = 0; row < stroke.length; row++) {
            doubled.append(-stroke[row]).append(',').append(-2 * force[row]).append('\n');
        }
        Path lab = Files.writeString(folder.resolve("press.csv"), doubled);
        assertThat(report(copyOf("summary.json", "history.csv"), "--lab", lab, "--zero", "0 mm"))
                .contains("<td>-50%</td>", "because of the laboratory comparison", "is reversed");
    }

    @Test
    void badRequestsWriteNothing() throws IOException {
        Path taken = Files.writeString(folder.resolve("taken.html"), "mine");
        Path free = folder.resolve("free.html");
        assertThat(crumple("report", run, "--out", taken).err()).contains("--overwrite");
        assertThat(crumple("report", run, "--out", run.resolve("case.json"), "--overwrite")
                        .err())
                .contains(".html");
        assertThat(crumple("report", folder, "--out", free).err()).contains("There is no run here");
        assertThat(crumple("report", run, "--out", free, "--units", "cgs").status())
                .isEqualTo(2);
        assertThat(crumple("report", run, "--out", free, "--flip").err()).contains("--lab");
        assertThat(crumple("report", run, "--out", free, "--lab", taken).status())
                .isEqualTo(2);
        assertThat(taken).hasContent("mine");
        assertThat(free).doesNotExist();
    }

    private Path copyOf(String... names) throws IOException {
        Path copy = Files.createDirectory(folder.resolve("copy.run"));
        for (String name : names) {
            Files.copy(run.resolve(name), copy.resolve(name));
        }
        return copy;
    }

    private String report(Path of, Object... options) throws IOException {
        Path page = folder.resolve("report.html");
        Bench.Reply reply = crumple(Stream.concat(Stream.of("report", of, "--out", page), Stream.of(options))
                .toArray());
        assertThat(reply.status()).as(reply.err()).isZero();
        return Files.readString(page);
    }
}
