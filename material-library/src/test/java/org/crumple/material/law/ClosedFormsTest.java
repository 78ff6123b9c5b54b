package org.crumple.material.law;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.crumple.material.spec.Written.fields;
import static org.crumple.material.spec.Written.list;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.core.parameters.Node;
import org.crumple.material.spec.Written;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each law against what it must give on a simple path. */
class ClosedFormsTest {
    private static final Node LEVEL = fields("law", "linear", "yieldStress", "250 MPa");

    private static double[] shear(double amount) {
        return new double[] {1, amount, 0, 0, 1, 0, 0, 0, 1};
    }

    /** The stress after shearing for a time at a rate, in 2000 steps. */
    private static double[] sheared(MaterialLaw law, double rate, double time) {
        Specimen specimen = new Specimen(law);
        specimen.timeStep = time / 2000;
        IntStream.range(1, 2000).forEach(step -> specimen.commit(shear(rate * step * specimen.timeStep)));
        return specimen.stress(shear(rate * time));
    }

    @Test
    void rubberInTensionFollowsMooneysFormula() {
        Specimen specimen = new Specimen(
                Written.law("mooney-rivlin", "c10", "0.4 MPa", "c01", "0.1 MPa", "bulkModulus", "100 GPa"));
        assertThat(specimen.stress(specimen.uniaxial(Math.log(2)))[0])
                .isCloseTo(2 * (0.4e6 + 0.1e6 / 2) * (4 - 0.5), withinPercentage(0.01));
    }

    @Test
    void kinematicHardeningYieldsEarlyInReverse() {
        Specimen specimen = new Specimen(
                Written.solid("von-mises", "200 GPa", 0.3, "hardening", LEVEL, "kinematicModulus", "1 GPa"));
        assertThat(specimen.step(specimen.uniaxial(0.1))[0]).isCloseTo(348.2587e6, within(1e3));
        assertThat(specimen.step(specimen.uniaxial(0))[0]).isCloseTo(-250e6 / 1.005, within(1e3));
    }

    @ParameterizedTest
    @CsvSource({"0, 1.8", "45, 0.7", "90, 2.4"})
    void hillGivesBackItsLankfordRatios(double degrees, double ratio) {
        double angle = Math.toRadians(degrees);
        double[] along = {Math.cos(angle), Math.sin(angle), 0};
        MaterialLaw law = Written.solid(
                "von-mises",
                "200 GPa",
                0.3,
                "hardening",
                LEVEL,
                "anisotropy",
                fields("r0", 1.8, "r45", 0.7, "r90", 2.4, "rollingDirection", along[0] + " " + along[1] + " 5"));
        Specimen specimen = new Specimen(law);
        law.orient(Specimen.IDENTITY, Vec3.Z, specimen.history, 0);
        // At 45° a sheet shears as it is pulled, unless its r0 and r90 are equal; so the shear stress is relaxed too.
        double[] gradient = Specimen.stretch(0.01, -0.005, -0.005);
        double[] stress = specimen.stress(gradient);
        for (int pass = 0; pass < 20_000; pass++) {
            gradient[4] -= stress[4] / 4e11;
            gradient[8] -= stress[8] / 4e11;
            gradient[1] -= stress[1] / 4e11;
            gradient[3] = gradient[1];
            stress = specimen.stress(gradient);
        }
        double elastic = -0.3 * stress[0] / 200e9;
        assertThat((Math.log(gradient[4]) - elastic) / (Math.log(gradient[8]) - elastic))
                .isCloseTo(ratio, withinPercentage(0.1));
        if (degrees == 0) {
            assertThat(stress[0]).isCloseTo(250e6, withinPercentage(1e-4));
        }
    }

    @ParameterizedTest
    @CsvSource({"1e-5, 250", "0.1, 275", "1, 300", "10, 350", "1e4, 400"})
    void curvesByRateAreJoinedInItsLogarithm(double rate, double stress) {
        MaterialLaw law = Written.solid(
                "von-mises",
                "200 GPa",
                0.3,
                "hardening",
                LEVEL,
                "rate",
                fields(
                        "law",
                        "curves",
                        "referenceRate",
                        "0.01 1/s",
                        "curves",
                        list(
                                fields("rate", "1 1/s", "hardening", fields("law", "linear", "yieldStress", "300 MPa")),
                                fields(
                                        "rate",
                                        "100 1/s",
                                        "hardening",
                                        fields("law", "linear", "yieldStress", "400 MPa")))));
        assertThat(Math.sqrt(3) * sheared(law, Math.sqrt(3) * rate, 0.05 / rate)[1])
                .isCloseTo(stress * 1e6, withinPercentage(0.01));
    }

    @Test
    void foamGivesBackItsCurveWithoutSpreading() {
        double[] strains = {0.02, 0.3, 0.6, 0.75, 0.85};
        double[] stresses = {1e6, 1e6, 1.3e6, 3e6, 12e6};
        Specimen specimen = new Specimen(Written.solid(
                "crushable-foam", "50 MPa", 0, "strain", "0 0.02 0.3 0.6 0.75 0.85", "stress", "0 1 1 1.3 3 12 MPa"));
        for (int k = 0; k < strains.length; k++) {
            double[] stress = specimen.step(Specimen.stretch(Math.log(1 - strains[k]), 0, 0));
            assertThat(-stress[0] / (1 - strains[k])).isCloseTo(stresses[k], withinPercentage(0.01));
            assertThat(stress[4]).isCloseTo(0, within(1.0));
        }
    }

    @Test
    void sandMeetsMohrCoulombInTriaxialCompression() {
        Specimen specimen = new Specimen(
                Written.solid("drucker-prager", "10 MPa", 0.3, "frictionAngle", "30 deg", "cohesion", "10 kPa"));
        double[] stress = specimen.step(Specimen.stretch(-0.21, 0.1, 0.1));
        assertThat(-stress[0]).isCloseTo(-3 * stress[4] + 2e4 * Math.sqrt(3), withinPercentage(1e-6));
        assertThat(specimen.step(Specimen.stretch(0.1, 0.1, 0))).containsOnly(0.0);
    }

    @Test
    void camClayReturnsToItsTips() {
        assertThat(CamClay.slopeFor(Math.PI / 4)).isCloseTo(1.850, within(5e-4));
        Specimen specimen = new Specimen(Written.solid(
                "cam-clay",
                "12 MPa",
                0.3,
                "frictionAngle",
                "45 deg",
                "consolidationPressure",
                "0.1 MPa",
                "tensileShare",
                0.3));
        assertThat(specimen.stress(Specimen.stretch(-0.02, -0.01, 0))[0]).isCloseTo(-1e5, within(1e-3));
        assertThat(specimen.stress(Specimen.stretch(0.02, 0.01, 0))[0]).isCloseTo(3e4, within(1e-3));
        specimen.commit(Specimen.stretch(-0.01, -0.01, -0.01));
        assertThat(specimen.stress(Specimen.stretch(-0.1, -0.1, -0.1))[0])
                .isCloseTo(-1e7 * Math.sinh(0.0099998 + 0.03 + Math.log(0.98) / 2), withinPercentage(0.001));
    }

    @Test
    void snowHardensAsItPacks() {
        Specimen specimen = new Specimen(Written.solid("snow", "140 kPa", 0.2));
        assertThat(specimen.step(Specimen.stretch(Math.log(0.9), 0, 0))[0] / 0.9)
                .isCloseTo(-9092, within(1.0));
    }

    @Test
    void aViscousBranchRelaxesByBackwardEuler() {
        Specimen specimen = new Specimen(new Isotropic(new Maxwell(2e6, 1e6, 0.01, 0.01)));
        double[] gradient = Specimen.stretch(0.2, -0.1, -0.1);
        IntStream.range(0, 9).forEach(_ -> specimen.commit(gradient));
        assertThat(specimen.stress(gradient)[0] / 4e5).isCloseTo(0.385543, within(1e-6));
    }

    @Test
    void pastesFollowTheirFlowCurves() {
        assertThat(sheared(
                        Written.solid(
                                "herschel-bulkley",
                                "1 MPa",
                                0.3,
                                "shearYieldStress",
                                "200 Pa",
                                "consistency",
                                "50 Pa s",
                                "flowIndex",
                                0.4),
                        30,
                        0.01)[1])
                .isCloseTo(200 + 50 * Math.pow(30, 0.4), withinPercentage(0.01));
        DoubleUnaryOperator viscoplastic = viscosity -> sheared(
                Written.solid(
                        "viscoplastic", "2.6 MPa", 0.3, "yieldStress", "300 Pa", "viscosity", viscosity + " Pa s"),
                1,
                0.01)[1];
        assertThat(viscoplastic.applyAsDouble(1e-9)).isCloseTo(300 / Math.sqrt(3), withinPercentage(0.01));
        assertThat(viscoplastic.applyAsDouble(100)).isCloseTo(300 / Math.sqrt(3) + 100, withinPercentage(0.01));
        assertThat(viscoplastic.applyAsDouble(1e12)).isCloseTo(1e4, withinPercentage(0.01));
    }

    @Test
    void aLiquidIsNewtonian() {
        assertThat(sheared(Written.law("liquid", "bulkModulus", "1 MPa", "viscosity", "0.5 Pa s"), 20, 0.1)[1])
                .isCloseTo(10, withinPercentage(0.01));
    }

    @Test
    void oldroydShearsSteadilyAndRelaxes() {
        MaterialLaw law = Written.solid("oldroyd-b", "2600 Pa", 0.3, "relaxationTime", "1 s", "viscosity", "100 Pa s");
        double[] stress = sheared(law, 1, 10);
        assertThat(stress[1]).isCloseTo(793.7 + 100, withinPercentage(1));
        assertThat(stress[0] - stress[4]).isCloseTo(1587.4, withinPercentage(1));
        Specimen specimen = new Specimen(law);
        specimen.timeStep = 0.01;
        IntStream.range(0, 100).forEach(_ -> specimen.commit(shear(0.01)));
        assertThat(specimen.stress(shear(0.01))[1]).isCloseTo(10 / Math.E, withinPercentage(1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 0.2 0.1 | 1 2 3 MPa | not above the one before
            0.1 0.2 0.3 | 1 3 2 MPa | falls
            0.001 0.002 | 1 2 MPa | elastic
            """)
    void aWrongFoamCurveIsRefusedPlainly(String strains, String stresses, String words) {
        assertThatThrownBy(() -> Written.solid("crushable-foam", "50 MPa", 0, "strain", strains, "stress", stresses))
                .hasMessageContaining(words);
    }
}
