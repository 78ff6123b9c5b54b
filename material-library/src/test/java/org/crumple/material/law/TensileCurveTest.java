package org.crumple.material.law;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;

class TensileCurveTest {
    private static final double MODULUS = 200e9;
    private static final double POISSON = 0.3;

    @Test
    void anElasticLawFollowsHookeInLogarithmicStrain() {
        TensileCurve curve = TensileCurve.of(Hencky.of(MODULUS, POISSON), 0.5);
        for (int k = 1; k < curve.strains().length; k++) {
            assertThat(curve.stresses()[k]).isCloseTo(trueStress(MODULUS * curve.strains()[k]), withinPercentage(1e-6));
        }
    }

    @Test
    void linearHardeningGivesTwoLinesThatMeetAtYield() {
        double yieldStress = 250e6;
        double slope = 1e9;
        TensileCurve curve =
                TensileCurve.of(new VonMises(Hencky.of(MODULUS, POISSON), Hardening.linear(yieldStress, slope)), 1);
        assertThat(curve.strains()).isSorted().startsWith(0);
        assertThat(curve.strains()[1]).isCloseTo(yieldStress / MODULUS, withinPercentage(1e-6));
        for (int k = 1; k < curve.strains().length; k++) {
            double kirchhoff = (yieldStress + slope * curve.strains()[k]) / (1 + slope / MODULUS);
            assertThat(curve.stresses()[k]).isCloseTo(trueStress(kirchhoff), withinPercentage(1e-6));
        }
    }

    private static double trueStress(double kirchhoff) {
        return kirchhoff / Math.exp((1 - 2 * POISSON) * kirchhoff / MODULUS);
    }
}
