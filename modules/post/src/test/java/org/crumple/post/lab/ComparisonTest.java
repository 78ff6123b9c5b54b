package org.crumple.post.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.crumple.core.findings.InputException;
import org.crumple.core.units.Dimension;
import org.crumple.post.signal.Cfc;
import org.crumple.results.Channel;
import org.crumple.results.History;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ComparisonTest {
    @TempDir
    Path folder;

    /** In N, at a stroke in mm. */
    private static double force(double stroke) {
        return stroke <= 0 ? 0 : 1000 * Math.tanh(stroke / 2) + 10 * stroke;
    }

    private static History press(int rows) {
        return press(rows, ComparisonTest::force);
    }

    private static History press(int rows, DoubleUnaryOperator force) {
        return new History(
                List.of(
                        new Channel("time", Dimension.TIME),
                        new Channel("stroke", Dimension.LENGTH),
                        new Channel("force", Dimension.FORCE)),
                IntStream.rangeClosed(0, rows)
                        .mapToObj(row -> new double[] {row, row * 1e-4, force.applyAsDouble(row / 10.0)})
                        .toList());
    }

    private Path file(String heading, int first, DoubleFunction<String> row) throws IOException {
        return Files.writeString(
                folder.resolve("lab.txt"),
                IntStream.rangeClosed(first, 400)
                        .mapToObj(step -> row.apply(step / 10.0))
                        .collect(Collectors.joining("\n", heading, "\n")));
    }

    private static void assertErrors(Comparison comparison, double error) {
        assertThat(comparison.figures())
                .hasSize(3)
                .allSatisfy(figure -> assertThat(figure.error()).isCloseTo(error, within(1e-3)));
    }

    @Test
    void columnsUnitsAndSignsAreChosenEvenForAPartOfARun() throws IOException {
        Path file = file("", 0, stroke -> -force(stroke) / 1100 + "\t" + -stroke);
        for (int rows : new int[] {400, 30}) {
            Comparison comparison = Comparison.of(press(rows), file, LabOptions.AUTOMATIC);
            assertErrors(comparison, 0.1);
            assertThat(comparison.to()).isCloseTo(rows * 1e-4, within(1e-9));
            assertThat(String.join(" ", comparison.assumptions()))
                    .contains("1 is taken as the force, in kN", "force is reversed");
            assertThat(comparison.findings()).hasSize(rows == 400 ? 0 : 1);
        }
    }

    @Test
    void slackOffsetAndTheMachinesGiveAreTakenOff() throws IOException {
        Path file = file(
                "Position (mm),Load (N)\n",
                -50,
                stroke -> (80 + stroke + force(stroke) / 500) + "," + (force(stroke) + 30));
        Comparison comparison = Comparison.of(
                press(400),
                file,
                new LabOptions(null, null, null, null, null, null, null, null, null, "0.5 kN/mm", null));
        assertErrors(comparison, 0);
        assertThat(comparison.rating().overall()).isGreaterThan(0.999);
    }

    @Test
    void aSoftStartOrALowPlateauIsNotAlignedAway() throws IOException {
        DoubleUnaryOperator indented = stroke -> Math.pow(stroke, 1.5);
        DoubleUnaryOperator foam = stroke -> 9 * Math.tanh(stroke) + 1000 * Math.pow(stroke / 40, 20);
        for (DoubleUnaryOperator force : List.of(indented, foam)) {
            Path file = file("x (mm),F (N)\n", 0, stroke -> stroke + "," + force.applyAsDouble(stroke) / 1.2);
            assertErrors(Comparison.of(press(400, force), file, LabOptions.AUTOMATIC), 0.2);
        }
    }

    @Test
    void aSledPulseIsComparedInTime() throws IOException {
        History run = new History(
                List.of(new Channel("time", Dimension.TIME), new Channel("deceleration", Dimension.ACCELERATION)),
                IntStream.rangeClosed(0, 400)
                        .mapToObj(row -> new double[] {row * 1e-4, 9.80665 * force(row / 10.0)})
                        .toList());
        Path file = file("t [ms];a [g]\n", -100, time -> time + ";" + (2 - force(time)));
        assertErrors(Comparison.of(run, file, LabOptions.AUTOMATIC), 0);

        Path slow = file("t [s];a [g]\n", 0, time -> time / 100 + ";" + force(10 * time));
        Comparison filtered = Comparison.of(
                run, slow, new LabOptions(null, null, null, null, null, null, null, null, null, null, new Cfc(1000)));
        assertThat(filtered.overlay().y().name()).isEqualTo("deceleration, CFC 1000");
        assertThat(filtered.findings().toString()).contains("1000 Hz, too slowly");
    }

    @Test
    void eachScoreAnswersToItsOwnFault() {
        double[] x = IntStream.rangeClosed(0, 500).asDoubleStream().toArray();
        DoubleFunction<Curve> pulse = middle -> new Curve(
                x,
                DoubleStream.of(x)
                        .map(at -> Math.exp(-Math.pow((at - middle) / 30, 2)))
                        .toArray());
        Rating late = Rating.of(pulse.apply(275), pulse.apply(250));
        assertThat(new double[] {late.phase(), late.magnitude(), late.slope()})
                .containsExactly(new double[] {0.75, 1, 1}, within(1e-9));
        double[] ends = {0, 1};
        Rating high = Rating.of(new Curve(ends, new double[] {1.275, 1.275}), new Curve(ends, new double[] {1, 1}));
        assertThat(new double[] {high.corridor(), high.phase(), high.magnitude(), high.slope()})
                .containsExactly(new double[] {0.25, 1, 0.45, 1}, within(1e-9));
    }

    @Test
    void aRunWithNoCurveIsRefused() throws IOException {
        Path file = file("", 0, stroke -> stroke + " " + force(stroke));
        assertThatThrownBy(() -> Comparison.of(press(0), file, LabOptions.AUTOMATIC))
                .isInstanceOf(InputException.class);
    }
}
