package org.crumple.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crumple.cli.Bench.crumple;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.crumple.cli.Bench.Reply;
import org.crumple.results.RunReader;
import org.crumple.results.Summary;
import org.crumple.runs.RunOptions.Start;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunFolderTest {
    private static final String CUBE_MESH = """
            $MeshFormat
            2.2 0 8
            $EndMeshFormat
            $Nodes
            8
            1 0 0 0
            2 10 0 0
            3 10 10 0
            4 0 10 0
            5 0 0 10
            6 10 0 10
            7 10 10 10
            8 0 10 10
            $EndNodes
            $Elements
            1
            1 5 0 1 2 3 4 5 6 7 8
            $EndElements
            """;

    @TempDir
    Path folder;

    @Test
    void aCancelledRunResumesOnOtherThreadsAsIfUnbroken() throws IOException {
        Bench bench = new Bench(folder);
        RunReader unbroken = bench.run("test.friction=0.2");
        RunReader broken = new RunReader(folder.resolve("broken"));
        Reply stopped = crumple(
                () -> broken.history().rows().size() > 14,
                "run",
                bench.cube(),
                "--out",
                broken.folder(),
                "--set",
                "test.friction=0.2",
                "--threads",
                2);
        assertThat(stopped.status()).isEqualTo(130);
        assertThat(broken.summary().status()).isEqualTo(Summary.Status.CANCELLED);
        assertThat(broken.frames().getLast().time()).isEqualTo(Bench.last(broken.history(), "time"));
        assertThat(broken.checkpoint().orElseThrow().time()).isPositive();
        assertThat(broken.folder().resolve("shape.png")).exists();

        Reply other = crumple("run", bench.cube(), "--out", broken.folder(), "--resume");
        assertThat(other.status()).isEqualTo(2);
        assertThat(other.err()).contains("different case");

        assertThat(crumple("run", broken.folder().resolve("case.json"), "--resume", "--threads", 3)
                        .status())
                .isZero();
        assertThat(broken.folder().resolve("history.csv"))
                .hasSameBinaryContentAs(unbroken.folder().resolve("history.csv"));
        assertThat(broken.frames()).isEqualTo(unbroken.frames());
        assertThat(broken.summary().iterations()).isEqualTo(unbroken.summary().iterations());
    }

    @Test
    void aFolderRepeatsItsRunAloneButIsNeverReplacedSilently() throws IOException {
        Path mesh = Files.writeString(folder.resolve("my cube.msh"), CUBE_MESH);
        Path run = new Bench(folder)
                .run(
                        "parts.cube.shape={\"type\": \"file\", \"path\": \"my cube.msh\", \"unit\": \"mm\"}",
                        "parts.cube.mesh=null",
                        "test.stroke=1 um")
                .folder();
        Files.delete(mesh);
        String history = Files.readString(run.resolve("history.csv"));
        assertThat(run.resolve("case.json"))
                .content()
                .contains("// A comment to keep.", "\"1 um\"", "meshes/my cube.msh");

        Reply refused = crumple("run", run.resolve("case.json"), "--out", run);
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("already holds a run", "--overwrite");

        Reply again = crumple("run", run.resolve("case.json"), "--out", run, "--overwrite", "--json");
        JsonObject json = JsonParser.parseString(again.out()).getAsJsonObject();
        assertThat(json.get("status").getAsString()).isEqualTo("finished");
        assertThat(run.resolve("history.csv")).hasContent(history);
        assertThat(run.resolve("meshes/my cube.msh")).hasContent(CUBE_MESH);
    }

    @Test
    void aFailedSolveKeepsWhatItReached() throws IOException {
        RunReader run = new RunReader(folder.resolve("run"));
        Reply reply = crumple("run", new Bench(folder).cube(), "--out", run.folder(), "--set", """
                test={"type": "custom", "loads": {"push": {"type": "force", "set": "cube.top", "force": "0 0 1 kN"}}}""");
        assertThat(reply.status()).isEqualTo(1);
        assertThat(reply.err()).contains("nothing holds this part", "error: ").doesNotContain("\tat ");
        assertThat(run.summary().status()).isEqualTo(Summary.Status.FAILED);
        assertThat(run.frames()).isNotEmpty();
    }

    @Test
    void strainPastTheTableIsPointedOut() throws IOException {
        RunReader run = new Bench(folder)
                .run(
                        "solver.stepScale=4",
                        "materials.steel.hardening={\"law\": \"table\", \"plasticStrain\": [0, 0.05], \"stress\": \"250 300 MPa\"}");
        assertThat(run.folder().resolve("run.log")).content().contains("past the table's end at 0.05");
    }

    @Test
    void defaultFoldersAreNumbered() throws IOException {
        Path file = folder.resolve("cases/tube.v2.json");
        Files.createDirectory(folder.resolve("tube.v2.run"));
        Files.createDirectory(folder.resolve("tube.v2-2.run"));
        assertThat(RunCommand.defaultFolder(file, folder, Start.FRESH)).hasFileName("tube.v2-3.run");
        assertThat(RunCommand.defaultFolder(file, folder, Start.RESUME)).hasFileName("tube.v2-2.run");
        assertThat(RunCommand.defaultFolder(file, folder, Start.OVERWRITE)).hasFileName("tube.v2.run");
    }
}
