package org.crumple.engine.explicit.metal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.crumple.material.law.Failure;
import org.crumple.material.law.Flow;
import org.crumple.material.law.Hardening;
import org.crumple.material.law.Heating;
import org.crumple.material.law.RateEffect;
import org.crumple.material.law.Strength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class YieldPointsTest {
    private static final Hardening POWER = Hardening.following(strain -> 300e6 + 500e6 * Math.pow(strain, 0.3));
    private static final double STIFFNESS = 2.4e11;
    private static final int COUNT = 8;

    static Stream<Strength> strengths() {
        Heating heating = new Heating(293, 293, 1793, 1.1, 2.5e-7);
        return Stream.of(
                Strength.of(POWER),
                new Strength(POWER, new RateEffect.CowperSymonds(40.4, 5), Heating.NONE, Failure.NEVER),
                new Strength(POWER, new RateEffect.JohnsonCook(0.02, 1), heating, Failure.NEVER),
                new Strength(POWER, RateEffect.NONE, heating, Failure.NEVER));
    }

    /** Each point is strained at a rate of its own that wanders, and now and then unloads. */
    @ParameterizedTest
    @MethodSource("strengths")
    void everyStepEndsWhereTheFullSolveDoes(Strength strength) {
        SplittableRandom random = new SplittableRandom(1);
        YieldPoints points = new YieldPoints(strength, COUNT);
        double[] stress = new double[COUNT];
        double[] stiffness = new double[COUNT];
        double[] increment = new double[COUNT];
        double[] expected = new double[COUNT];
        Arrays.fill(stiffness, STIFFNESS);
        Flow flow = new Flow();
        for (int step = 0; step < 3000; step++) {
            for (int k = 0; k < COUNT; k++) {
                stress[k] = Math.abs(stress[k]
                        + STIFFNESS
                                * 1e-3
                                * Math.pow(0.3, k)
                                * (0.8 + Math.sin(step / 40.0) + 0.2 * random.nextGaussian()));
                strength.solve(
                        stress[k],
                        STIFFNESS,
                        points.plasticStrain[k],
                        strength.heating().softening(points.temperature[k]),
                        1e-6,
                        flow);
                expected[k] = stress[k] - STIFFNESS * flow.increment;
            }
            points.flow(0, COUNT, stress, stiffness, 1e-6, increment);
            for (int k = 0; k < COUNT; k++) {
                stress[k] -= STIFFNESS * increment[k];
                assertThat(stress[k]).isCloseTo(expected[k], withinPercentage(0.03));
            }
        }
        assertThat(points.plasticStrain[0]).isGreaterThan(1);
    }
}
