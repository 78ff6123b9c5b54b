package org.crumple.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.crumple.runs.Histories.last;
import static org.crumple.runs.Histories.solve;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.crumple.engine.model.SolverFailure;
import org.crumple.results.History;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An elastic bar of 8 g, with a wave speed of 5000 m/s, against closed forms; whole, and as a quarter. */
class CrashChannelsTest {
    private static final String BAR = """
            materials.steel={"model": "hencky", "density": "8000 kg/m^3", "youngsModulus": "200 GPa", "poissonsRatio": 0};
            parts={"bar": {"shape": {"type": "box", "size": "4 4 62.5 mm"}, "material": "steel",
                "mesh": {"size": "2 mm", "element": "solid"}}};
            test.friction=0; test.gravity=0 g; test.height=null; test.speed=1 m/s; solver.scheme=explicit;
            test.probes={"middle": {"type": "section", "point": "0 0 30 mm", "normal": "z"},
                "whole": {"type": "accelerometer", "of": "bar"}};
            test.symmetry=""";

    private static double largest(History history, String channel) {
        return DoubleStream.of(history.column(channel)).max().orElseThrow();
    }

    private static double integral(History history, String channel) {
        double[] times = history.column("time");
        double[] means = history.column(channel);
        return IntStream.range(1, times.length)
                .mapToDouble(row -> means[row] * (times[row] - times[row - 1]))
                .sum();
    }

    @ParameterizedTest
    @ValueSource(strings = {"[]", "[\"x\", \"y\"]"})
    void aBarLeavesAWallAtTheSpeedItCame(String symmetry) throws SolverFailure {
        History history = solve("impact", BAR + symmetry + "; test.duration=40 us");
        assertThat(history.column("speed")[0]).isCloseTo(1, withinPercentage(1e-6));
        assertThat(last(history, "speed")).isCloseTo(-1, withinPercentage(4));
        assertThat(last(history, "impulse")).isCloseTo(0.008 * (1 - last(history, "speed")), withinPercentage(0.5));
        assertThat(integral(history, "force")).isCloseTo(last(history, "impulse"), withinPercentage(0.5));
        // The centre of mass slows evenly, and stops after L/c.
        assertThat(largest(history, "stroke")).isCloseTo(12.5e-6 / 2, withinPercentage(15));
        assertThat(0.008 * integral(history, "acceleration whole z"))
                .isCloseTo(last(history, "impulse"), withinPercentage(1));
        // The section turns back the half above it.
        assertThat(-integral(history, "section force middle z")).isCloseTo(0.008, withinPercentage(15));
    }

    @ParameterizedTest
    @ValueSource(strings = {"[]", "[\"x\", \"y\"]"})
    void aHeavyHammerBouncesAsOnASpring(String symmetry) throws SolverFailure {
        History history = solve("drop", BAR + symmetry + "; test.mass=1 kg; test.duration=0.5 ms");
        double stiffness = 200e9 * 16e-6 / 0.0625;
        assertThat(largest(history, "stroke")).isCloseTo(Math.sqrt(1 / stiffness), withinPercentage(5));
        assertThat(history.column("kinetic energy of hammer")[0]).isCloseTo(0.5, withinPercentage(1e-6));
        assertThat(last(history, "impulse")).isCloseTo(1 - last(history, "speed"), withinPercentage(0.1));
        assertThat(integral(history, "base force")).isCloseTo(last(history, "impulse"), withinPercentage(2));
        assertThat(last(history, "momentum z of hammer") + last(history, "momentum z of bar"))
                .isCloseTo(last(history, "momentum z"), withinPercentage(1e-6));
    }
}
