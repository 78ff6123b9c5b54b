package org.crumple.material.law;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.crumple.material.catalogue.Catalogue;
import org.junit.jupiter.api.Test;

class TensileCurveAtRateTest {
    private static final VonMises STEEL =
            (VonMises) Catalogue.named("mild steel").material().law();

    @Test
    void theRateRaisesTheCurveByItsFactor() {
        MaterialLaw law = steel(new RateEffect.CowperSymonds(40, 5), Failure.NEVER);
        assertThat(last(TensileCurve.of(law, 0.5, 40).stresses()))
                .isCloseTo(2 * last(TensileCurve.of(law, 0.5).stresses()), withinPercentage(1));
    }

    @Test
    void theCurveEndsWhereTheMetalFailsInTension() {
        MaterialLaw law = steel(RateEffect.NONE, new Failure.JohnsonCook(0, 1, -3, 0, 0, 1, 0));
        assertThat(last(TensileCurve.of(law, 0.5).strains())).isCloseTo(Math.exp(-1), withinPercentage(3));
    }

    private static MaterialLaw steel(RateEffect rate, Failure failure) {
        return new VonMises(
                STEEL.elasticity(), new Strength(STEEL.strength().hardening(), rate, Heating.NONE, failure));
    }

    private static double last(double[] values) {
        return values[values.length - 1];
    }
}
