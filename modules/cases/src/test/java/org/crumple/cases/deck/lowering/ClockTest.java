package org.crumple.cases.deck.lowering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.crumple.cases.deck.Amplitude;
import org.crumple.cases.deck.Condition;
import org.crumple.cases.deck.DeckReport;
import org.crumple.cases.deck.Region;
import org.crumple.cases.deck.Step;
import org.crumple.core.findings.Place;
import org.crumple.core.math.Curve;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Three static steps of 2 units each. */
class ClockTest {
    private static final Curve RISE = Curve.ramp(4, 1);

    private final Clock clock = new Clock(
            Collections.nCopies(3, new Step(Place.NOWHERE, "", Step.Procedure.STATIC, 2, true, true, 0, List.of())),
            new DeckReport());

    private static Optional<Condition.Motion> motion(
            Condition.Measure measure, double value, @Nullable Amplitude amplitude) {
        return Optional.of(new Condition.Motion(Place.NOWHERE, Region.ofNodes("", 0), 0, measure, value, amplitude));
    }

    private static void passes(Clock.Course course, double... atWholeTimes) {
        Curve curve = new Curve(
                course.times().stream().mapToDouble(time -> time).toArray(),
                course.values().stream().mapToDouble(value -> value).toArray());
        assertThat(IntStream.rangeClosed(0, 6).mapToDouble(curve::at).toArray())
                .containsExactly(atWholeTimes, within(1e-9));
    }

    @Test
    void aDisplacementGoesFromItsOldValueToItsNew() {
        Optional<Condition.Motion> first = motion(Condition.Measure.DISPLACEMENT, 4, null);
        passes(
                clock.travel(List.of(first, first, motion(Condition.Measure.DISPLACEMENT, -2, null)))
                        .course(),
                0,
                2,
                4,
                4,
                4,
                1,
                -2);
    }

    @Test
    void onlyAnAmplitudeInTotalTimeGoesOnAfterItsStep() {
        Clock.End never = new Clock.End(3, false);
        passes(clock.factor(0, new Amplitude("", RISE, false), never), 0, 0.25, 0.5, 0.5, 0.5, 0.5, 0.5);
        passes(clock.factor(0, new Amplitude("", RISE, true), never), 0, 0.25, 0.5, 0.75, 1, 1, 1);
        passes(clock.factor(1, new Amplitude("", RISE, false), new Clock.End(2, true)), 0, 0, 0, 0.25, 0.5, 0.25, 0);
    }

    @Test
    void velocitiesAndAccelerationsAreIntegrated() {
        Optional<Condition.Motion> rising = motion(Condition.Measure.VELOCITY, 8, new Amplitude("", RISE, true));
        passes(clock.travel(Collections.nCopies(3, rising)).course(), 0, 1, 4, 9, 16, 24, 32);
        Optional<Condition.Motion> braking = motion(Condition.Measure.ACCELERATION, -2, null);
        passes(
                clock.travel(List.of(motion(Condition.Measure.VELOCITY, 3, null), braking, braking))
                        .course(),
                0,
                3,
                6,
                8,
                8,
                6,
                2);
    }
}
