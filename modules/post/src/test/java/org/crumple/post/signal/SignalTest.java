package org.crumple.post.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.crumple.core.findings.Place;
import org.junit.jupiter.api.Test;

class SignalTest {
    private static final double G = 9.80665;

    private static Signal sampled(double step, int steps, DoubleUnaryOperator function) {
        double[] time = IntStream.rangeClosed(0, steps)
                .mapToDouble(sample -> sample * step)
                .toArray();
        return Signal.of("a", time, DoubleStream.of(time).map(function).toArray());
    }

    @Test
    void aSineKeepsItsPhaseAndHasButterworthsGain() {
        for (int number : new int[] {60, 180, 600, 1000}) {
            for (double ratio : new double[] {0.2, 1, 1.667, 4}) {
                double step = 1e-3 / number;
                Signal sine = sampled(step, 20_000, time -> Math.sin(Math.TAU * ratio * number * time + 1));
                Signal filtered = new Cfc(number).apply(sine);
                double gain = 1 / (1 + Math.pow(ratio / 2.0775, 4));
                for (int sample = 5000; sample < 15_000; sample += 97) {
                    assertThat(filtered.values()[sample]).isCloseTo(gain * sine.values()[sample], within(1e-4));
                }
                assertThat(filtered.name()).isEqualTo("a, CFC " + number);
            }
        }
    }

    @Test
    void anUnevenOrSlowRampPassesTheFilterUnchanged() {
        double[] time = IntStream.range(0, 200)
                .mapToDouble(sample -> 1e-5 * sample * sample)
                .toArray();
        Signal ramp = Signal.of("a", time, time);
        for (Cfc cfc : List.of(new Cfc(60), new Cfc(1000))) {
            Signal filtered = cfc.apply(ramp);
            assertThat(filtered.isEven()).isTrue();
            assertThat(filtered.values()).containsExactly(filtered.time(), within(1e-6));
        }
        assertThat(new Cfc(1000).doubt(ramp, Place.NOWHERE)).isPresent();
        assertThat(new Cfc(1000).doubt(sampled(1e-4, 10, _ -> 0), Place.NOWHERE))
                .isEmpty();
    }

    @Test
    void injuryCriteriaMatchClosedForms() {
        Injury steady = Injury.of(sampled(1e-6, 100_000, _ -> -50 * G)).orElseThrow();
        assertThat(steady.hic15().value()).isCloseTo(0.015 * Math.pow(50, 2.5), withinPercentage(1e-6));
        assertThat(steady.hic36().value()).isCloseTo(0.036 * Math.pow(50, 2.5), withinPercentage(1e-6));
        // A triangle's best window is 4/7 of its base, over which the mean is 5/7 of its peak.
        Injury triangle = Injury.of(sampled(1e-5, 1400, time -> 100 * G * (1 - Math.abs(time / 0.007 - 1))))
                .orElseThrow();
        assertThat(triangle.hic15().value()).isCloseTo(0.008 * Math.pow(500.0 / 7, 2.5), withinPercentage(1e-6));
        assertThat(triangle.clip3ms()).isCloseTo(100 * 11.0 / 14, within(1e-6));
    }

    @Test
    void hicIsTheBestOfEveryWindow() {
        SplittableRandom random = new SplittableRandom(7);
        for (int trial = 0; trial < 30; trial++) {
            int spikiness = 1 + 3 * trial;
            Signal signal = sampled(2e-4, 300, _ -> 100 * G * Math.pow(random.nextDouble(), spikiness));
            double best = 0;
            for (int first = 0; first < 300; first++) {
                double sum = 0;
                for (int last = first + 1; last <= Math.min(300, first + 75); last++) {
                    sum += (signal.values()[last] + signal.values()[last - 1]) / 2 / G;
                    best = Math.max(best, 2e-4 * (last - first) * Math.pow(sum / (last - first), 2.5));
                }
            }
            assertThat(Injury.of(signal).orElseThrow().hic15().value()).isCloseTo(best, withinPercentage(1e-8));
        }
    }

    @Test
    void calculusCarriesTheUnit() {
        Measured fall = new Measured(sampled(0.01, 100, _ -> 1), "g").integral().integral();
        assertThat(fall.unit()).isEqualTo("m");
        assertThat(fall.signal().at(1)).isCloseTo(G / 2, within(1e-9));
        assertThat(fall.derivative().derivative().in("g").orElseThrow().signal().at(0.5))
                .isCloseTo(1, within(1e-9));
    }

    @Test
    void aResultantJoinsComponentsOnDifferentGrids() {
        Signal both = Signal.resultant(
                "r", List.of(sampled(0.1, 10, time -> 3 * time), sampled(0.01, 200, time -> -4 * time)));
        assertThat(both.end()).isCloseTo(1, within(1e-9));
        assertThat(both.at(0.55)).isCloseTo(5 * 0.55, within(1e-9));
    }

    @Test
    void theSpectrumFindsASine() {
        Spectrum spectrum = Spectrum.of(sampled(1e-4, 3000, time -> 7 + 2 * Math.sin(Math.TAU * 440 * time)));
        assertThat(spectrum.strongest()).isCloseTo(440, within(0.5));
        assertThat(spectrum.amplitude()[0]).isCloseTo(7, within(0.01));
        assertThat(DoubleStream.of(spectrum.amplitude()).skip(1).max().orElseThrow())
                .isCloseTo(2, withinPercentage(3));
    }
}
