package org.crumple.material.law;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.crumple.core.math.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MaterialLawTest {
    private static final double[] IDENTITY = {1, 0, 0, 0, 1, 0, 0, 0, 1};
    private static final Hencky STEEL = Hencky.of(200e9, 0.3);
    private static final VonMises LINEAR = new VonMises(STEEL, Hardening.linear(250e6, 1e9));
    private static final VonMises TABLE = new VonMises(
            STEEL, Hardening.table(new double[] {0, 0.02, 0.1, 0.3}, new double[] {250e6, 300e6, 400e6, 450e6}));

    static Stream<MaterialLaw> laws() {
        return Stream.of(
                STEEL,
                LINEAR,
                TABLE,
                new VonMises(STEEL, Hardening.linear(250e6, 0)),
                atRate(new RateEffect.CowperSymonds(40.4, 5)),
                atRate(new RateEffect.JohnsonCook(0.03, 1)));
    }

    private static VonMises atRate(RateEffect rate) {
        return new VonMises(
                STEEL,
                new Strength(
                        TABLE.strength().hardening(), rate, new Heating(400, 293, 1793, 1.1, 2.5e-7), Failure.NEVER));
    }

    @ParameterizedTest
    @MethodSource("laws")
    void stressAndTangentAreTheDerivativesOfTheEnergy(MaterialLaw law) {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 200; trial++) {
            double[] history = unstrained(law);
            double[] metric = {1, 1, 1, 0, 0, 0};
            law.commit(point(law, perturbed(metric, 0.2, random)), history, 0);
            perturbed(metric, trial % 2 == 0 ? 0.1 : 1e-3, random);
            MaterialPoint centre = evaluated(law, metric, history);
            for (int k = 0; k < 6; k++) {
                double step = 1e-8;
                MaterialPoint above = evaluated(law, shifted(metric, k, step), history);
                MaterialPoint below = evaluated(law, shifted(metric, k, -step), history);
                assertThat(centre.stress[k])
                        .isCloseTo((totalEnergy(above) - totalEnergy(below)) / (2 * step), within(1e4));
                for (int j = 0; j < 6; j++) {
                    assertThat(centre.tangent[6 * k + j])
                            .isCloseTo((above.stress[j] - below.stress[j]) / (2 * step), within(1e5));
                }
            }
        }
    }

    @Test
    void theTangentAtRestIsLinearElasticity() {
        double[] tangent = evaluated(LINEAR, new double[] {1, 1, 1, 0, 0, 0}, unstrained(LINEAR)).tangent;
        double mu = 200e9 / 2.6;
        double lambda = 200e9 * 0.3 / (1.3 * 0.4);
        assertThat(4 * tangent[0]).isCloseTo(lambda + 2 * mu, withinPercentage(1e-9));
        assertThat(4 * tangent[1]).isCloseTo(lambda, withinPercentage(1e-9));
        assertThat(tangent[21]).isCloseTo(mu, withinPercentage(1e-9));
    }

    /** τ = (σ + Hε)/(1 + H/E) on the way out; the way back yields again at the stress reached. */
    @ParameterizedTest
    @ValueSource(ints = {1, 10, 1000})
    void uniaxialStressDoesNotDependOnTheSteps(int steps) {
        double[] history = unstrained(LINEAR);
        assertThat(pull(LINEAR, history, 0, 0.1, steps)).isCloseTo(348.2587e6, within(100.0));
        assertThat(history[9]).isCloseTo(0.0982587, within(1e-7));
        assertThat(pull(LINEAR, history, 0.1, 0, steps)).isCloseTo(-444.2959e6, within(100.0));
        assertThat(pull(TABLE, unstrained(TABLE), 0, 0.2, steps)).isCloseTo(424.4694e6, within(100.0));
    }

    @Test
    void aTableStaysLevelPastItsEndAndItsAreaIsThePlasticWork() {
        MaterialPoint point = point(TABLE, new double[] {Math.exp(1), Math.exp(-0.5), Math.exp(-0.5), 0, 0, 0});
        TABLE.commit(point, unstrained(TABLE), 0);
        assertThat(point.vonMises).isCloseTo(450e6, within(1.0));
        double area = 0.02 * 275e6 + 0.08 * 350e6 + 0.2 * 425e6 + (point.plasticStrain - 0.3) * 450e6;
        assertThat(point.plasticWork).isCloseTo(area, withinPercentage(1e-9));
    }

    @Property(seed = "1", tries = 50)
    void flowKeepsVolumeEndsOnTheYieldSurfaceAndThenRests(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] history = unstrained(TABLE);
        for (int step = 0; step < 20; step++) {
            MaterialPoint point = point(TABLE, perturbed(new double[] {1, 1, 1, 0, 0, 0}, 0.2, random));
            TABLE.commit(point, history, 0);
            assertThat(point.plasticWork).isPositive();
            assertThat(point.vonMises)
                    .isCloseTo(TABLE.strength().hardening().yieldStress(point.plasticStrain), within(1.0));
            TABLE.commit(point, history, 0);
            assertThat(point.plasticIncrement).isLessThan(1e-13);
        }
        assertThat(Vec3.at(history, 0).cross(Vec3.at(history, 1)).dot(Vec3.at(history, 2)))
                .isCloseTo(1, within(1e-12));
    }

    /** Uniaxial stress, with the lateral strain found by bisection. Returns the last Kirchhoff stress. */
    private static double pull(MaterialLaw law, double[] history, double from, double to, int steps) {
        double stress = 0;
        for (int step = 1; step <= steps; step++) {
            double[] metric = {Math.exp(2 * (from + (to - from) * step / steps)), 1, 1, 0, 0, 0};
            double low = 0.5;
            double high = 2;
            for (int halving = 0; halving < 55; halving++) {
                metric[1] = (low + high) / 2;
                metric[2] = metric[1];
                MaterialPoint point = evaluated(law, metric, history);
                low = point.stress[1] > 0 ? low : metric[1];
                high = point.stress[1] > 0 ? metric[1] : high;
                stress = 2 * metric[0] * point.stress[0];
            }
            law.commit(point(law, metric), history, 0);
        }
        return stress;
    }

    private static double[] unstrained(MaterialLaw law) {
        double[] history = new double[law.historySize()];
        law.initialise(IDENTITY, history, 0);
        return history;
    }

    /** A point with the volume term taken where it stands. */
    private static MaterialPoint point(MaterialLaw law, double[] c) {
        MaterialPoint point = new MaterialPoint();
        System.arraycopy(c, 0, point.metric, 0, 6);
        double determinant =
                new Vec3(c[0], c[3], c[5]).cross(new Vec3(c[3], c[1], c[4])).dot(new Vec3(c[5], c[4], c[2]));
        point.timeStep = 1e-4;
        point.bulkStiffness = law.bulkModulus();
        point.meanStress = law.bulkModulus() * Math.log(determinant) / 2;
        return point;
    }

    private static MaterialPoint evaluated(MaterialLaw law, double[] metric, double[] history) {
        MaterialPoint point = point(law, metric);
        law.evaluate(point, history, 0, true);
        return point;
    }

    private static double totalEnergy(MaterialPoint point) {
        return point.energy + point.meanStress * point.meanStress / (2 * point.bulkStiffness);
    }

    private static double[] perturbed(double[] metric, double size, SplittableRandom random) {
        Arrays.setAll(metric, k -> metric[k] + random.nextDouble(-size, size));
        return metric;
    }

    private static double[] shifted(double[] metric, int component, double step) {
        double[] copy = metric.clone();
        copy[component] += step;
        return copy;
    }
}
