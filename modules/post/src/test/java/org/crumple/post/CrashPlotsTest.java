package org.crumple.post;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.crumple.core.units.Dimension;
import org.crumple.post.HistoryPlot.Kind;
import org.crumple.results.Channel;
import org.crumple.results.History;
import org.crumple.results.Summary;
import org.junit.jupiter.api.Test;

/** A hammer of 1 kg strikes a spring of 1 N/m at 1 m/s, and leaves it after π seconds. */
class CrashPlotsTest {
    private static final double INTERVAL = Math.PI / 1000;

    private final Map<Channel, DoubleUnaryOperator> laws = new LinkedHashMap<>();

    CrashPlotsTest() {
        DoubleUnaryOperator force = time -> Math.sin(Math.min(time, Math.PI));
        DoubleUnaryOperator speed = time -> Math.cos(Math.min(time, Math.PI));
        law("time", Dimension.TIME, time -> time);
        law("stroke", Dimension.LENGTH, time -> force.applyAsDouble(time) - Math.max(time - Math.PI, 0));
        law("force", Dimension.FORCE, force);
        law("section force waist z", Dimension.FORCE, force);
        law("speed", Dimension.SPEED, speed);
        law("impulse", Dimension.MOMENTUM, time -> 1 - speed.applyAsDouble(time));
        law("external work", Dimension.ENERGY, _ -> 0);
        law("kinetic energy of spring", Dimension.ENERGY, _ -> 0);
        for (String owner : List.of("", " of hammer")) {
            law("kinetic energy" + owner, Dimension.ENERGY, time -> Math.pow(speed.applyAsDouble(time), 2) / 2);
            law("momentum x" + owner, Dimension.MOMENTUM, _ -> 0);
            law("momentum y" + owner, Dimension.MOMENTUM, _ -> 1e-9);
            law("momentum z" + owner, Dimension.MOMENTUM, time -> -speed.applyAsDouble(time));
        }
        for (String owner : List.of("", " of spring")) {
            law("elastic energy" + owner, Dimension.ENERGY, time -> Math.pow(force.applyAsDouble(time), 2) / 2);
        }
    }

    private void law(String name, Dimension dimension, DoubleUnaryOperator value) {
        laws.put(new Channel(name, dimension), value);
    }

    private History until(double end) {
        return new History(
                List.copyOf(laws.keySet()),
                IntStream.rangeClosed(0, (int) Math.round(end / INTERVAL))
                        .mapToObj(row -> laws.values().stream()
                                .mapToDouble(law -> law.applyAsDouble(row * INTERVAL))
                                .toArray())
                        .toList());
    }

    private List<String> lines(Kind kind) {
        return HistoryPlot.of(kind, until(10)).orElseThrow().graph().lines().stream()
                .map(Graph.Line::name)
                .toList();
    }

    @Test
    void theReboundTakesNothingFromTheFigures() {
        History history = until(10);
        Summary.Crush crush = Figures.crush(history).orElseThrow();
        assertThat(new double[] {crush.peakForce(), crush.maxStroke(), crush.absorbedEnergy(), crush.meanForce()})
                .containsExactly(new double[] {1, 1, 0.5, 0.5}, within(1e-9));
        assertThat(Figures.reboundSpeed(history)).hasValue(1);
        assertThat(Figures.momentumGained(history, "hammer").z()).isEqualTo(2);
        assertThat(new Books(history).residual()).isLessThan(1e-15);
    }

    @Test
    void aRunThatEndsEarlyHasSpeedLeft() {
        assertThat(Figures.speedLeft(until(Math.PI / 4))).hasValueCloseTo(Math.sqrt(0.5), within(1e-12));
        assertThat(Figures.reboundSpeed(until(2))).isEmpty();
    }

    @Test
    void theFlightAfterAReboundIsLeftOffTheCurve() {
        HistoryPlot plot = HistoryPlot.allOf(until(10)).getFirst();
        assertThat(plot.graph().width()).isCloseTo(1, within(0.01));
        assertThat(plot.track(plot.graph()).at(10).getX()).isCloseTo(0, within(0.01));
    }

    @Test
    void eachPlotHasItsOwnLines() {
        assertThat(lines(Kind.FORCE)).containsExactly("force");
        assertThat(lines(Kind.SECTION_FORCE)).containsExactly("section force waist z");
        assertThat(lines(Kind.ENERGY)).containsExactly("starting energy", "total", "elastic energy", "kinetic energy");
        assertThat(lines(Kind.PART_ENERGY)).containsExactly("internal energy of spring", "kinetic energy of hammer");
        assertThat(lines(Kind.MOMENTUM)).containsExactly("momentum z of hammer", "impulse", "momentum z");
    }

    @Test
    void aTotalOfZeroIsDrawnBesideItsParts() {
        law("momentum z", Dimension.MOMENTUM, _ -> 0);
        assertThat(lines(Kind.MOMENTUM)).contains("momentum z");
    }
}
