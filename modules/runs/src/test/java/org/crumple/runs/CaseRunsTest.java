package org.crumple.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.crumple.results.RunState;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CaseRunsTest {
    private static final String CASE = """
            {
              "format": 1,
              "materials": {"steel": {"model": "von-mises", "density": "7850 kg/m^3", "youngsModulus": "200 GPa",
                "poissonsRatio": 0.3, "hardening": {"law": "linear", "yieldStress": "250 MPa", "modulus": "1 GPa"}}},
              "parts": {"block": {"shape": {"type": "file", "path": "block.msh", "unit": "mm"}, "material": "steel"}},
              "test": {"type": "press", "stroke": "1 mm"}
            }
            """;

    @TempDir
    Path folder;

    private CaseRuns runs;

    @BeforeEach
    void writeMesh() throws IOException {
        Files.writeString(folder.resolve("block.msh"), "a mesh");
        runs = new CaseRuns(folder.resolve("tube (v.2).json"));
    }

    @Test
    void runsAreNumberedAfterTheLastAndListedLastFirst() throws IOException {
        Path first = runs.stage(CASE);
        Path second = runs.stage(CASE);
        Files.writeString(folder.resolve("tube (v.2)-3.json"), CASE);
        Path others = new CaseRuns(folder.resolve("tube (v.2)-3.json")).stage(CASE);
        CaseRuns.discardIfNotStarted(first);
        Path fourth = runs.stage(CASE);
        assertThat(first).hasFileName("tube (v.2).run").doesNotExist();
        assertThat(others).hasFileName("tube (v.2)-3.run");
        assertThat(fourth).hasFileName("tube (v.2)-4.run");
        assertThat(runs.list(CASE)).extracting(PastRun::folder).containsExactly(fourth, second);
        assertThat(runs.list(CASE).getFirst().status().state()).isEqualTo(RunState.NOT_STARTED);
    }

    @Test
    void aLaterCaseDoesNotTakeTheRunOfItsName() throws IOException {
        Files.writeString(folder.resolve("tube (v.2).json"), CASE);
        runs.stage(CASE);
        runs.stage(CASE);
        CaseRuns later = new CaseRuns(Files.writeString(folder.resolve("tube (v.2)-2.json"), CASE));
        assertThat(later.list(CASE)).isEmpty();
        assertThat(later.stage(CASE)).hasFileName("tube (v.2)-2-2.run");
        assertThat(runs.list(CASE)).extracting(PastRun::number).containsExactly(2, 1);
    }

    @Test
    void valuesAndMeshesCountAsChangesButCommentsDoNot() throws IOException {
        runs.stage(CASE);
        assertThat(changed("// A note.\n" + CASE.replace(": ", ":  "))).isFalse();
        assertThat(changed(CASE.replace("1 mm", "2 mm"))).isTrue();
        assertThat(changed("{ damaged")).isTrue();
        assertThat(changed(CASE)).isFalse();
        Files.writeString(folder.resolve("block.msh"), "another mesh");
        assertThat(changed(CASE)).isTrue();
    }

    @Test
    void theTimeLeftFollowsTheRecentPace() {
        Pace pace = new Pace();
        assertThat(pace.secondsLeft(0, 0)).isEmpty();
        pace.secondsLeft(1, 0.4);
        pace.secondsLeft(21, 0.6);
        assertThat(pace.secondsLeft(41, 0.8).orElseThrow()).isCloseTo(20, within(1e-9));
    }

    private boolean changed(String text) {
        return runs.list(text).getFirst().caseChanged();
    }
}
