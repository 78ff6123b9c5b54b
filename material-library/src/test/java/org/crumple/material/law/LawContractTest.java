package org.crumple.material.law;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.crumple.material.spec.Written.fields;
import static org.crumple.material.spec.Written.list;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.crumple.core.math.Vec3;
import org.crumple.core.parameters.Node;
import org.crumple.material.plugins.PlugIns;
import org.crumple.material.spec.Materials;
import org.crumple.material.spec.Written;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every law must do. Each has E = 10 MPa and ν = 0.3 in a sudden small strain, unless it is a liquid. */
class LawContractTest {
    private static final double MODULUS = 10e6;
    private static final Node VOCE = fields("law", "voce", "yieldStress", "0.2 MPa", "gain", "0.2 MPa", "decay", 10);
    private static final Node LINEAR = fields("law", "linear", "yieldStress", "0.2 MPa", "modulus", "0.5 MPa");
    private static final Node BRANCH =
            list(fields("youngsModulus", "4 MPa", "relaxationTime", "3 ms", "volumeRelaxationTime", "5 ms"));

    /** {@code rests} is whether a second step to the same strain must change nothing. */
    record Entry(String model, String variant, boolean rests, MaterialLaw law) {
        static Entry of(String model, String variant, boolean rests, Object... keys) {
            return new Entry(model, variant, rests, Written.solid(model, "10 MPa", 0.3, keys));
        }

        @Override
        public String toString() {
            return model + " " + variant;
        }
    }

    static Stream<Entry> laws() {
        return Stream.of(
                Entry.of("hencky", "", true),
                Entry.of("neo-hookean", "", true),
                Entry.of("fixed-corotated", "", true),
                new Entry(
                        "mooney-rivlin",
                        "",
                        true,
                        Written.law(
                                "mooney-rivlin",
                                "c10",
                                (10 / 5.2 - 0.5) + " MPa",
                                "c01",
                                "0.5 MPa",
                                "bulkModulus",
                                10 / 1.2 + " MPa")),
                new Entry("viscoelastic", "", false, Written.solid("viscoelastic", "6 MPa", 0.3, "relaxation", BRANCH)),
                new Entry(
                        "von-mises",
                        "viscous",
                        false,
                        Written.solid("von-mises", "6 MPa", 0.3, "hardening", LINEAR, "relaxation", BRANCH)),
                Entry.of("von-mises", "voce", true, "hardening", VOCE),
                Entry.of(
                        "von-mises",
                        "swift",
                        true,
                        "hardening",
                        fields("law", "swift", "coefficient", "0.5 MPa", "offsetStrain", 0.01, "exponent", 0.2)),
                Entry.of(
                        "von-mises",
                        "power",
                        true,
                        "hardening",
                        fields("law", "power", "yieldStress", "0.2 MPa", "coefficient", "0.3 MPa", "exponent", 0.4)),
                Entry.of("von-mises", "mixed", true, "hardening", LINEAR, "kinematicModulus", "0.7 MPa"),
                Entry.of(
                        "von-mises",
                        "hill",
                        true,
                        "hardening",
                        VOCE,
                        "anisotropy",
                        fields("r0", 1.8, "r45", 0.7, "r90", 2.4)),
                Entry.of(
                        "von-mises",
                        "hill at rate",
                        false,
                        "hardening",
                        LINEAR,
                        "kinematicModulus",
                        "0.7 MPa",
                        "anisotropy",
                        fields("r0", 0.6, "r45", 1, "r90", 0.8),
                        "rate",
                        fields("law", "cowper-symonds", "referenceRate", "40 1/s", "exponent", 5)),
                Entry.of(
                        "von-mises",
                        "curves",
                        false,
                        "hardening",
                        LINEAR,
                        "rate",
                        fields(
                                "law",
                                "curves",
                                "referenceRate",
                                "0.01 1/s",
                                "curves",
                                list(
                                        fields(
                                                "rate",
                                                "1 1/s",
                                                "hardening",
                                                fields(
                                                        "law",
                                                        "linear",
                                                        "yieldStress",
                                                        "0.25 MPa",
                                                        "modulus",
                                                        "0.6 MPa")),
                                        fields(
                                                "rate",
                                                "50 1/s",
                                                "hardening",
                                                fields(
                                                        "law",
                                                        "linear",
                                                        "yieldStress",
                                                        "0.4 MPa",
                                                        "modulus",
                                                        "0.6 MPa"))))),
                Entry.of(
                        "johnson-cook",
                        "",
                        false,
                        "yieldStress",
                        "0.2 MPa",
                        "hardeningModulus",
                        "0.3 MPa",
                        "hardeningExponent",
                        0.3,
                        "rateCoefficient",
                        0.03,
                        "heating",
                        fields("specificHeat", "1 J/kg K", "meltingTemperature", "2000 K")),
                Entry.of(
                        "von-mises-neo-hookean",
                        "",
                        true,
                        "hardening",
                        fields("law", "linear", "yieldStress", "1 MPa", "modulus", "0.5 MPa")),
                Entry.of(
                        "crushable-foam",
                        "",
                        true,
                        "strain",
                        "0.03 0.5 0.8",
                        "stress",
                        "0.3 0.4 3 MPa",
                        "plasticPoissonsRatio",
                        0.1),
                Entry.of("drucker-prager", "", true, "frictionAngle", "30 deg", "cohesion", "50 kPa"),
                Entry.of(
                        "cam-clay",
                        "",
                        true,
                        "frictionAngle",
                        "30 deg",
                        "consolidationPressure",
                        "0.8 MPa",
                        "tensileShare",
                        0.3,
                        "hardeningFactor",
                        0),
                Entry.of("snow", "", true),
                Entry.of("viscoplastic", "", false, "yieldStress", "0.2 MPa", "viscosity", "1000 Pa s"),
                Entry.of(
                        "herschel-bulkley",
                        "",
                        false,
                        "shearYieldStress",
                        "0.1 MPa",
                        "consistency",
                        "10000 Pa s",
                        "flowIndex",
                        0.4),
                Entry.of("oldroyd-b", "", false, "relaxationTime", "5 ms"),
                new Entry(
                        "liquid",
                        "",
                        false,
                        Written.law("liquid", "bulkModulus", 10 / 1.2 + " MPa", "viscosity", "500 Pa s")));
    }

    @Test
    void everyModelIsCovered() {
        assertThat(laws().map(Entry::model).distinct())
                .containsExactlyInAnyOrderElementsOf(
                        Materials.declaration(PlugIns.NONE).names());
    }

    @ParameterizedTest
    @MethodSource("laws")
    void stressAndTangentAreTheDerivativesOfThePotential(Entry entry) {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 100; trial++) {
            Specimen specimen = new Specimen(entry.law);
            // Without a potential this holds where nothing flows. Every fourth trial has two equal stretches.
            double size = entry.law.hasPotential() ? 0.1 : 5e-4;
            double[] gradient = trial % 4 == 0
                    ? Specimen.stretch(size, -size / 2, -size / 2)
                    : disturbed(Specimen.IDENTITY, size, random);
            specimen.commit(gradient);
            gradient = trial % 4 == 0
                    ? Specimen.product(gradient, gradient)
                    : disturbed(gradient, trial % 2 == 0 ? size : size / 20, random);
            double[] metric = Specimen.metric(gradient);
            entry.law.refresh(specimen.point(metric), specimen.history, 0);
            MaterialPoint centre = frozen(specimen, metric, 0, 0);
            for (int k = 0; k < 6; k++) {
                double step = 1e-7;
                MaterialPoint above = frozen(specimen, metric, k, step);
                MaterialPoint below = frozen(specimen, metric, k, -step);
                double gain = above.energy + Specimen.volumeEnergy(above) - below.energy - Specimen.volumeEnergy(below);
                assertThat(centre.stress[k]).isCloseTo(gain / (2 * step), within(1e-7 * MODULUS));
                for (int j = 0; j < 6; j++) {
                    assertThat(centre.tangent[6 * k + j])
                            .isCloseTo((above.stress[j] - below.stress[j]) / (2 * step), within(1e-5 * MODULUS));
                }
            }
        }
    }

    /** Turning the body turns the stress, and the axes in which the metric is measured do not matter. */
    @ParameterizedTest
    @MethodSource("laws")
    void itIsIndifferentToFrames(Entry entry) {
        SplittableRandom random = new SplittableRandom(2);
        double[] measured = rotation(random);
        Specimen plain = new Specimen(entry.law);
        Specimen turned = new Specimen(entry.law, Specimen.transpose(measured));
        double[] gradient = Specimen.IDENTITY;
        for (int step = 0; step < 20; step++) {
            gradient = disturbed(gradient, 0.04, random);
            double[] spin = rotation(random);
            double[] expected =
                    Specimen.product(Specimen.product(spin, plain.step(gradient)), Specimen.transpose(spin));
            assertThat(turned.step(Specimen.product(Specimen.product(spin, gradient), measured)))
                    .containsExactly(expected, within(1e-8 * MODULUS));
        }
    }

    @ParameterizedTest
    @MethodSource("laws")
    void smallStrainsGiveItsModuli(Entry entry) {
        Specimen specimen = new Specimen(entry.law);
        specimen.timeStep = entry.model.equals("liquid") ? 500 * 2.6 / MODULUS : 1e-12;
        assertThat(specimen.stress(Specimen.IDENTITY)).containsExactly(new double[9], within(1e-12 * MODULUS));
        double[] stress = specimen.stress(Specimen.stretch(-1e-7, 0, 0));
        assertThat((stress[0] + 2 * stress[4]) / -3e-7).isCloseTo(MODULUS / 1.2, withinPercentage(1e-3));
        assertThat((stress[0] - stress[4]) / -2e-7).isCloseTo(MODULUS / 2.6, withinPercentage(1e-3));
        assertThat(entry.law.bulkModulus()).isCloseTo(MODULUS / 1.2, withinPercentage(1e-9));
    }

    /** A state that is not admissible would flow again, so one that rests is admissible. */
    @ParameterizedTest
    @MethodSource("laws")
    void theReturnIsAdmissibleAndIdempotentAndNeverGivesBackWork(Entry entry) {
        SplittableRandom random = new SplittableRandom(3);
        for (int path = 0; path < 500; path++) {
            Specimen specimen = new Specimen(entry.law);
            double[] gradient = Specimen.IDENTITY;
            for (int step = 0; step < 20; step++) {
                gradient = disturbed(gradient, 0.05, random);
                double[] stress = entry.rests ? specimen.stress(gradient) : null;
                MaterialPoint first = specimen.commit(gradient);
                assertThat(first.plasticWork).isGreaterThan(-1e-14 * MODULUS);
                if (entry.rests) {
                    assertThat(specimen.stress(gradient)).containsExactly(stress, within(1e-8 * MODULUS));
                    assertThat(specimen.commit(gradient).plasticIncrement).isLessThan(1e-8);
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("laws")
    void workIsStoredOrDissipated(Entry entry) {
        Specimen specimen = new Specimen(entry.law);
        int steps = 4000;
        specimen.timeStep = 0.02 / steps;
        double[] metric = Specimen.metric(Specimen.IDENTITY);
        double[] stress = new double[6];
        double work = 0;
        double held = 0;
        double dissipated = 0;
        for (int step = 1; step <= steps; step++) {
            double phase = 4.0 * step / steps;
            double[] gradient = Specimen.stretch(-0.05 * phase, 0.02 * Math.sin(phase), 0.02 * phase);
            gradient[1] = 0.2 * Math.sin(phase);
            MaterialPoint point = specimen.point(Specimen.metric(gradient));
            entry.law.evaluate(point, specimen.history, 0, false);
            for (int k = 0; k < 6; k++) {
                work += (stress[k] + point.stress[k]) / 2 * (point.metric[k] - metric[k]);
            }
            stress = point.stress.clone();
            metric = point.metric;
            entry.law.commit(point, specimen.history, 0);
            dissipated += point.plasticWork;
            held = point.elasticEnergy + Specimen.volumeEnergy(point);
        }
        assertThat(held + dissipated).isCloseTo(work, withinPercentage(0.3));
    }

    private static MaterialPoint frozen(Specimen specimen, double[] metric, int component, double shift) {
        double[] shifted = metric.clone();
        shifted[component] += shift;
        MaterialPoint point = specimen.point(shifted);
        point.frozen = true;
        specimen.law.evaluate(point, specimen.history, 0, true);
        return point;
    }

    private static double[] disturbed(double[] gradient, double size, SplittableRandom random) {
        return Specimen.product(
                Arrays.stream(Specimen.IDENTITY)
                        .map(entry -> entry + random.nextDouble(-size, size))
                        .toArray(),
                gradient);
    }

    private static double[] rotation(SplittableRandom random) {
        Vec3 first = new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).unit();
        Vec3 second = first.cross(new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()))
                .unit();
        double[] rotation = new double[9];
        first.store(rotation, 0);
        second.store(rotation, 1);
        first.cross(second).store(rotation, 2);
        return rotation;
    }
}
