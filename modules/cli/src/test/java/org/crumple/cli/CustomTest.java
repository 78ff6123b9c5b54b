package org.crumple.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.crumple.cli.Bench.AREA;
import static org.crumple.cli.Bench.MASS;
import static org.crumple.cli.Bench.MODULUS;
import static org.crumple.cli.Bench.SIDE;
import static org.crumple.cli.Bench.at;
import static org.crumple.cli.Bench.last;

import java.io.IOException;
import java.nio.file.Path;
import org.crumple.results.History;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Elastic cubes, against hand calculations. */
class CustomTest {
    private static final double STIFFNESS = MODULUS * AREA / SIDE;

    @TempDir
    Path folder;

    private History run(String keys) throws IOException {
        return new Bench(folder)
                .run("solver.stepScale=4", "test={\"type\": \"custom\", " + keys + "}")
                .history();
    }

    @Test
    void aForceAndThenAPressureActOnTheWholeOfAQuarteredCube() throws IOException {
        History history = run("""
                "steps": {"pull": {}, "push": {}},
                "symmetry": {"x": {"normal": "x"}, "y": {"normal": "-y"}},
                "sets": {"lid": {"type": "box", "min": "-1 -1 0.01 m", "max": "1 1 1 m"},
                         "edge": {"type": "nearest", "point": "5 0 5 mm"}},
                "supports": {"foot": {"type": "fixed", "set": "cube.bottom", "along": "z"}},
                "loads": {"pull": {"type": "force", "set": "lid", "force": "0 0 1 kN", "steps": "pull"},
                          "push": {"type": "pressure", "set": "cube.top", "pressure": "20 MPa", "steps": "push"}},
                "probes": {"edge": {"type": "displacement", "set": "edge"}, "foot": {"type": "reaction", "support": "foot"}}
                """);
        assertThat(at(history, "force", 1)).isEqualTo(1000);
        assertThat(at(history, "stroke", 1)).isCloseTo(1000 / STIFFNESS, withinPercentage(0.1));
        assertThat(at(history, "displacement edge x", 1)).isCloseTo(-0.3 * 1000 / STIFFNESS / 2, withinPercentage(0.1));
        assertThat(at(history, "elastic energy", 1)).isCloseTo(1000 * 1000 / STIFFNESS / 2, withinPercentage(0.2));
        assertThat(at(history, "reaction foot z", 1)).isCloseTo(-1000, withinPercentage(0.1));
        assertThat(last(history, "reaction foot z")).isCloseTo(20e6 * AREA, withinPercentage(0.1));
    }

    @Test
    void aSupportFollowsItsCurveAndThenLetsGo() throws IOException {
        History history = run("""
                "steps": {"held": {"duration": "2 s"}, "free": {}},
                "curves": {"overshoot": {"time": "0 0.7 2 s", "factor": [0, 2, 1]}},
                "sets": {"lid": {"type": "plane", "point": "0 0 10 mm", "normal": "z"}},
                "supports": {"foot": {"type": "fixed", "set": "cube.bottom", "along": "z"},
                             "grip": {"type": "moved", "set": "lid", "direction": "z", "travel": "-1 um", "curve": "overshoot", "steps": "held"}}
                """);
        assertThat(at(history, "stroke", 0.7)).isCloseTo(2e-6, withinPercentage(1e-6));
        assertThat(at(history, "force", 0.7)).isCloseTo(2e-6 * STIFFNESS, withinPercentage(0.1));
        assertThat(at(history, "base force", 2)).isCloseTo(1e-6 * STIFFNESS, withinPercentage(0.1));
        assertThat(last(history, "stroke")).isCloseTo(0, within(1e-9));
    }

    @Test
    void aSolidToolClosesOnItsMirrorImage() throws IOException {
        History history = run("""
                "friction": 0,
                "symmetry": {"middle": {"point": "0 0 5 mm", "normal": "z"}},
                "tools": {"die": {"type": "solid", "shape": {"type": "box", "size": "4 30 30 mm"}, "mesh": {"size": "30 mm"},
                                  "rotation": "0 90 0 deg", "position": "-14 0 12 mm", "motion": {"direction": "-z", "travel": "5 um"}}},
                "probes": {"die": {"type": "force", "tool": "die"}}
                """);
        assertThat(last(history, "stroke")).isCloseTo(1e-5, withinPercentage(1e-9));
        assertThat(last(history, "force")).isCloseTo(1e-5 * STIFFNESS, withinPercentage(5));
        assertThat(last(history, "force die z")).isEqualTo(last(history, "force"));
    }

    @Test
    void aCubeFallsFreely() throws IOException {
        History history = run("""
                "steps": {"fall": {"duration": "10 ms", "inertia": true}},
                "symmetry": {"x": {"normal": "x"}},
                "loads": {"weight": {"type": "gravity"}}
                """);
        assertThat(last(history, "momentum z")).isCloseTo(-MASS * 9.80665 * 0.01, withinPercentage(0.1));
        assertThat(history.has("stroke")).isFalse();
    }
}
