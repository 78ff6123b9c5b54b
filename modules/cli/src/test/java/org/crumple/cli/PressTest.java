package org.crumple.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.crumple.cli.Bench.at;
import static org.crumple.cli.Bench.last;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.crumple.core.mesh.Mesh;
import org.crumple.meshing.Meshes;
import org.crumple.results.History;
import org.crumple.results.RunReader;
import org.crumple.results.Summary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PressTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "test.axis=z",
                "test={\"type\": \"press\", \"stroke\": \"0.95163 mm\", \"friction\": 0, \"axis\": \"x\", \"symmetry\": [\"y\", \"z\"]}"
            })
    void aCubeFollowsTheClosedFormWholeOrQuartered(String setting) throws IOException {
        RunReader run = new Bench(folder).run(setting);
        // At a logarithmic strain of 0.1, τ = (σy + 0.1 H) / (1 + H / E), and the force is τ V / height.
        double stress = (250e6 + 0.1 * 1e9) / (1 + 1e9 / Bench.MODULUS);
        double force = stress * Bench.AREA / Math.exp(-0.1);
        double plasticWork = (250e6 + stress) / 2 * (0.1 - stress / Bench.MODULUS) * Bench.AREA * Bench.SIDE;
        History history = run.history();
        assertThat(last(history, "force")).isCloseTo(force, withinPercentage(0.2));
        assertThat(last(history, "base force")).isCloseTo(force, withinPercentage(0.2));
        assertThat(last(history, "plastic work")).isCloseTo(plasticWork, withinPercentage(0.5));
        assertThat(history.rows().getFirst()).containsOnly(0);

        Summary.Part cube = run.summary().parts().get("cube");
        assertThat(cube.mass()).isCloseTo(Bench.MASS, withinPercentage(1e-9));
        assertThat(cube.bounds().size().y()).isCloseTo(Bench.SIDE * Math.exp(0.05), withinPercentage(0.1));
        Mesh shown = run.lastFrame().orElseThrow().parts().getFirst().mesh();
        assertThat(shown.nodeCount()).isEqualTo(27);
        assertThat(Meshes.volume(shown)).isCloseTo(Bench.AREA * Bench.SIDE, withinPercentage(0.1));
        assertThat(run.frames()).hasSizeBetween(10, 41);
        assertThat(Files.readString(run.folder().resolve("run.log")))
                .contains("part cube: 8", "unverified", "finished after");
    }

    @Test
    void grippedEndsPullOnTheWayBack() throws IOException {
        History history = new Bench(folder)
                .run(
                        "test.ends=gripped",
                        "test.unload=true",
                        "test.stroke=0.02 mm",
                        "materials.steel.poissonsRatio=0",
                        "parts.cube.shape.size=2 2 10 mm",
                        "materials.steel.hardening.modulus=0 MPa")
                .history();
        // It yields, and then comes back elastically by a strain of 0.002.
        double pressed = at(history, "force", 1);
        assertThat(pressed).isBetween(250e6 * 4e-6, 1.1 * 250e6 * 4e-6);
        assertThat(last(history, "force")).isCloseTo(pressed - 0.002 * Bench.MODULUS * 4e-6, withinPercentage(1));
        assertThat(last(history, "base force")).isCloseTo(last(history, "force"), withinPercentage(0.1));
        assertThat(last(history, "stroke")).isZero();
    }

    @Test
    void theBedAlsoCarriesTheWeight() throws IOException {
        History history =
                new Bench(folder).run("test.stroke=1 um", "test.gravity=1000 g").history();
        assertThat(last(history, "base force") - last(history, "force"))
                .isCloseTo(Bench.MASS * 9806.65, withinPercentage(0.5));
    }

    @Test
    void aShorterPartJoinsInWhenTheRamReachesIt() throws IOException {
        History history = new Bench(folder)
                .run("test.stroke=0.01 mm", "materials.steel.poissonsRatio=0", """
                        parts.other={"shape": {"type": "box", "size": "10 10 9.995 mm"}, "position": "20 0 0 mm",
                            "material": "steel", "mesh": {"size": "5 mm"}}""")
                .history();
        assertThat(last(history, "force"))
                .isCloseTo(Bench.MODULUS * Bench.AREA * (0.01 / 10 + 0.005 / 9.995), withinPercentage(1));
    }
}
