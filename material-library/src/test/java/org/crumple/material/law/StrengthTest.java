package org.crumple.material.law;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class StrengthTest {
    private static final Hencky ELASTIC = Hencky.of(206.9e9, 0.3);
    private static final Hardening POWER = Hardening.following(strain -> 806e6 + 614e6 * Math.pow(strain, 0.168));
    private static final double[] IDENTITY = {1, 0, 0, 0, 1, 0, 0, 0, 1};

    @Property(seed = "1")
    void chordsFollowAPowerLaw(@ForAll long seed) {
        double strain = Math.pow(10, new SplittableRandom(seed).nextDouble(-6, 1));
        assertThat(POWER.yieldStress(strain))
                .isCloseTo(806e6 + 614e6 * Math.pow(strain, 0.168), withinPercentage(0.01));
    }

    @Property(seed = "2")
    void theReturnEndsOnTheRateDependentFlowStress(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        RateEffect.Factor rate =
                random.nextBoolean() ? new RateEffect.CowperSymonds(40.4, 5) : new RateEffect.JohnsonCook(0.03, 1);
        Strength strength = new Strength(POWER, rate, Heating.NONE, Failure.NEVER);
        double strain = random.nextBoolean() ? 0 : random.nextDouble();
        double trial = 0.8 * POWER.yieldStress(strain) * (1 + Math.pow(10, random.nextDouble(-5, 2)));
        double step = Math.pow(10, random.nextDouble(-9, 0));
        Flow flow = new Flow();
        strength.solve(trial, 2.4e11, strain, 0.8, step, flow);
        assertThat(trial - 2.4e11 * flow.increment)
                .isCloseTo(
                        0.8 * POWER.yieldStress(strain + flow.increment) * rate.factor(flow.increment / step),
                        withinPercentage(1e-6));
    }

    @Test
    void cowperSymondsDoublesTheStressAtItsReferenceRate() {
        Strength strength = new Strength(
                Hardening.linear(250e6, 0), new RateEffect.CowperSymonds(40, 5), Heating.NONE, Failure.NEVER);
        assertThat(stretch(strength, 0.2, 40).vonMises).isCloseTo(500e6, withinPercentage(1e-6));
        assertThat(stretch(strength, 0.2, 0).vonMises).isCloseTo(250e6, withinPercentage(1e-6));
    }

    /** With m = 1 and no hardening, 1 − T* = exp(−σ₀ p · rise/(melt − room)). */
    @Test
    void heatingSoftensAsItsClosedFormSays() {
        double rise = 0.9 / (7830 * 460);
        Strength strength = new Strength(
                Hardening.linear(1e9, 0), RateEffect.NONE, new Heating(293, 293, 1793, 1, rise), Failure.NEVER);
        MaterialPoint point = stretch(strength, 1, 1000);
        double left = Math.exp(-1e9 * point.plasticStrain * rise / 1500);
        assertThat(point.vonMises).isCloseTo(1e9 * left, withinPercentage(0.05));
        assertThat(point.temperature).isCloseTo(1793 - 1500 * left, within(0.1));
    }

    @Test
    void damageIsPlasticStrainOverTheStrainAtFailure() {
        Failure copper = new Failure.JohnsonCook(0.54, 4.89, -3.03, 0.014, 1.12, 1, 1e-3);
        MaterialPoint point =
                stretch(new Strength(Hardening.linear(300e6, 0), RateEffect.NONE, Heating.NONE, copper), 0.5, 100);
        double atFailure = (0.54 + 4.89 * Math.exp(-3.03 / 3)) * (1 + 0.014 * Math.log(100));
        assertThat(point.damage).isCloseTo(point.plasticStrain / atFailure, withinPercentage(0.01));
    }

    /** At constant volume and a steady rate, under a mean stress of 100 MPa. */
    private static MaterialPoint stretch(Strength strength, double strain, double rate) {
        VonMises law = new VonMises(ELASTIC, strength);
        double[] history = new double[law.historySize()];
        law.initialise(IDENTITY, history, 0);
        MaterialPoint point = new MaterialPoint();
        int steps = 1000;
        point.timeStep = strain / steps / rate;
        point.meanStress = 100e6;
        for (int step = 1; step <= steps; step++) {
            point.metric[0] = Math.exp(2 * strain * step / steps);
            point.metric[1] = Math.exp(-strain * step / steps);
            point.metric[2] = point.metric[1];
            law.commit(point, history, 0);
        }
        return point;
    }
}
