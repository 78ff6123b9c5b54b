package org.crumple.material.tester;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.crumple.material.tester.Measure.ENGINEERING_STRAIN;
import static org.crumple.material.tester.Measure.ENGINEERING_STRESS;
import static org.crumple.material.tester.Measure.PLASTIC_STRAIN;
import static org.crumple.material.tester.Measure.THICKNESS_STRAIN;
import static org.crumple.material.tester.Measure.TIME;
import static org.crumple.material.tester.Measure.TRUE_STRAIN;
import static org.crumple.material.tester.Measure.TRUE_STRESS;
import static org.crumple.material.tester.Measure.WIDTH_STRAIN;

import java.util.List;
import java.util.Map;
import org.crumple.core.findings.InputException;
import org.crumple.core.math.Vec3;
import org.crumple.material.law.Anisotropy;
import org.crumple.material.law.DruckerPrager;
import org.crumple.material.law.Failure;
import org.crumple.material.law.Hardening;
import org.crumple.material.law.Heating;
import org.crumple.material.law.Hencky;
import org.crumple.material.law.Isotropic;
import org.crumple.material.law.Liquid;
import org.crumple.material.law.MaterialLaw;
import org.crumple.material.law.Maxwell;
import org.crumple.material.law.MooneyRivlin;
import org.crumple.material.law.RateEffect;
import org.crumple.material.law.SheetMetal;
import org.crumple.material.law.SideBySide;
import org.crumple.material.law.Strength;
import org.crumple.material.law.VonMises;
import org.junit.jupiter.api.Test;

class TesterTest {
    private static final double MODULUS = 200e9;
    private static final double POISSON = 0.3;
    private static final double YIELD = 250e6;
    private static final Hencky STEEL = Hencky.of(MODULUS, POISSON);
    private static final Hardening LEVEL = Hardening.linear(YIELD, 0);

    @Test
    void henckyGivesItsClosedFormOnEveryStraightPath() {
        double strain = 0.2;
        double volume = Math.exp((1 - 2 * POISSON) * strain);
        Map.of(
                        LoadPath.TENSION,
                        MODULUS * strain / volume,
                        LoadPath.COMPRESSION,
                        MODULUS * strain * volume,
                        LoadPath.BIAXIAL,
                        MODULUS * strain / (1 - POISSON) / Math.pow(volume, 2 / (1 - POISSON)),
                        LoadPath.HYDROSTATIC,
                        STEEL.bulkModulus() * strain * Math.exp(strain))
                .forEach((path, stress) -> assertThat(run(STEEL, path, strain).last(TRUE_STRESS))
                        .as(path.key())
                        .isCloseTo(stress, withinPercentage(1e-6)));
    }

    @Test
    void rubberGivesMooneysEngineeringCurveAndIsLinearInShear() {
        MaterialLaw rubber = new Isotropic(new MooneyRivlin(0.4e6, 0.1e6, 1e11));
        for (double stretch : List.of(0.5, 3.0)) {
            Response response =
                    run(rubber, stretch > 1 ? LoadPath.TENSION : LoadPath.COMPRESSION, Math.abs(Math.log(stretch)));
            assertThat(response.last(ENGINEERING_STRAIN)).isCloseTo(Math.abs(stretch - 1), within(1e-12));
            assertThat(response.last(ENGINEERING_STRESS))
                    .isCloseTo(
                            2 * (0.4e6 + 0.1e6 / stretch) * Math.abs(stretch - 1 / (stretch * stretch)),
                            withinPercentage(0.02));
        }
        assertThat(run(rubber, LoadPath.SHEAR, 2).last(TRUE_STRESS)).isCloseTo(2e6, withinPercentage(1e-6));
    }

    @Test
    void linearHardeningGivesTwoLines() {
        double slope = 1e9;
        Response response = run(new VonMises(STEEL, Hardening.linear(YIELD, slope)), LoadPath.TENSION, 1);
        double[] strains = response.column(TRUE_STRAIN);
        for (int k = 1; k < strains.length; k++) {
            double kirchhoff = Math.min(MODULUS * strains[k], (YIELD + slope * strains[k]) / (1 + slope / MODULUS));
            assertThat(response.column(TRUE_STRESS)[k])
                    .isCloseTo(kirchhoff / Math.exp((1 - 2 * POISSON) * kirchhoff / MODULUS), withinPercentage(1e-4));
        }
    }

    @Test
    void aSheetGivesBackItsLankfordRatios() {
        MaterialLaw sheet = new SheetMetal(
                Hencky.of(1000 * MODULUS, POISSON),
                Strength.of(LEVEL),
                Anisotropy.of(1.8, 1.3, 2.2, Vec3.Z, Vec3.Y),
                0);
        Map.of(0, 1.8, 45, 1.3, 90, 2.2).forEach((degrees, ratio) -> {
            Response response =
                    Tester.run(sheet, Loading.of(LoadPath.TENSION, 0.02).atAngle(Math.toRadians(degrees)));
            assertThat(response.last(WIDTH_STRAIN) / response.last(THICKNESS_STRAIN))
                    .isCloseTo(ratio, withinPercentage(0.2));
        });
    }

    @Test
    void aKinematicLoopClosesAndAnIsotropicOneGrows() {
        double slope = 2e9;
        Loading cycles = Loading.of(LoadPath.CYCLIC, 0.01).cycled(3);
        MaterialLaw kinematic = new SheetMetal(STEEL, Strength.of(LEVEL), Anisotropy.NONE, slope);
        Response closed = Tester.run(kinematic, cycles);
        assertThat(closed.last(TRUE_STRAIN)).isZero();
        assertThat(closed.last(TRUE_STRESS)).isCloseTo(YIELD / (1 + slope / MODULUS), withinPercentage(0.1));
        Response grown = Tester.run(new VonMises(STEEL, Hardening.linear(YIELD, slope)), cycles);
        assertThat(grown.last(TRUE_STRESS))
                .isCloseTo(YIELD + slope * grown.last(PLASTIC_STRAIN), withinPercentage(0.2));
    }

    @Test
    void aHeldStressFallsAsAnExponential() {
        Hencky spring = Hencky.of(1e6, 0);
        MaterialLaw solid = new SideBySide(
                spring, List.of(new Isotropic(new Maxwell(spring.bulkModulus(), spring.shearModulus(), 2, 2))));
        Response response =
                Tester.run(solid, Loading.of(LoadPath.RELAXATION, 0.001).heldFor(2));
        assertThat(response.last(TIME)).isCloseTo(2.001, within(1e-9));
        assertThat(response.last(ENGINEERING_STRESS)).isCloseTo(1000 * (1 + Math.exp(-1)), withinPercentage(0.2));
    }

    @Test
    void aLiquidHasTroutonsRatio() {
        MaterialLaw oil = new Isotropic(new Liquid(1.5e9, 0.04));
        Map.of(LoadPath.SHEAR, 1, LoadPath.TENSION, 3, LoadPath.BIAXIAL, 6)
                .forEach((path, ratio) -> assertThat(
                                Tester.run(oil, Loading.of(path, 0.5).atRate(10))
                                        .last(TRUE_STRESS))
                        .isCloseTo(ratio * 0.4, withinPercentage(0.01)));
    }

    @Test
    void confinedSandHasMohrCoulombsStrengthAndFreeSandNone() {
        MaterialLaw sand = new Isotropic(DruckerPrager.of(Hencky.of(30e6, 0.3), Math.toRadians(30), 0));
        Loading triaxial = Loading.of(LoadPath.COMPRESSION, 0.2);
        assertThat(Tester.run(sand, triaxial.confinedBy(1e5)).last(TRUE_STRESS)).isCloseTo(2e5, withinPercentage(1e-4));
        assertThat(Tester.run(sand, triaxial).last(TRUE_STRESS)).isCloseTo(0, within(1e-3));
    }

    @Test
    void theRateRaisesTheCurveByItsFactor() {
        MaterialLaw law = steel(new RateEffect.CowperSymonds(40, 5), Failure.NEVER);
        Loading slow = Loading.of(LoadPath.TENSION, 0.5);
        assertThat(Tester.run(law, slow.atRate(40)).last(TRUE_STRESS))
                .isCloseTo(2 * Tester.run(law, slow).last(TRUE_STRESS), withinPercentage(0.1));
    }

    @Test
    void theCurveEndsWhereThePathsTriaxialityBreaksTheMetal() {
        MaterialLaw law = steel(RateEffect.NONE, new Failure.JohnsonCook(0, 1, -3, 0, 0, 1, 0));
        Map.of(LoadPath.TENSION, Math.exp(-1), LoadPath.BIAXIAL, Math.exp(-2)).forEach((path, strain) -> {
            Response response = run(law, path, 0.5);
            assertThat(response.ending()).isEqualTo(Response.Ending.BROKE);
            assertThat(response.last(PLASTIC_STRAIN)).isCloseTo(strain, withinPercentage(2));
        });
    }

    @Test
    void aStrainOutOfRangeIsRefused() {
        assertThatThrownBy(() -> Loading.of(LoadPath.TENSION, 30))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("at most 5");
    }

    private static Response run(MaterialLaw law, LoadPath path, double strain) {
        return Tester.run(law, Loading.of(path, strain));
    }

    private static MaterialLaw steel(RateEffect rate, Failure failure) {
        return new VonMises(STEEL, new Strength(LEVEL, rate, Heating.NONE, failure));
    }
}
