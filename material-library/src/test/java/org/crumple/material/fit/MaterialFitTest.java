package org.crumple.material.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.crumple.core.findings.InputException;
import org.crumple.core.parameters.Node;
import org.crumple.core.table.Table;
import org.crumple.material.catalogue.CatalogueEntry;
import org.crumple.material.measured.ReadOptions;
import org.crumple.material.measured.Role;
import org.crumple.material.measured.TestRecord;
import org.crumple.material.tester.LoadPath;
import org.crumple.material.tester.Loading;
import org.crumple.material.tester.Measure;
import org.crumple.material.tester.Response;
import org.crumple.material.tester.Tester;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class MaterialFitTest {
    /** It necks where n = p0 + p. */
    private static double swift(double strain) {
        return 800e6 * Math.pow(0.01 + strain, 0.2);
    }

    private static double constant(List<Constant> constants, String key) {
        return constants.stream()
                .filter(each -> each.key().equals(key))
                .findFirst()
                .orElseThrow()
                .value();
    }

    private static void assertFollows(MaterialFit fit, DoubleUnaryOperator truth, double percent) {
        for (double strain = 0.005; strain < fit.table().lastStrain(); strain += 0.005) {
            assertThat(fit.table().at(strain))
                    .as("at %s", strain)
                    .isCloseTo(truth.applyAsDouble(strain), withinPercentage(percent));
        }
    }

    private static TestRecord typed(String text) {
        return TestRecord.of(Table.parse("typed", text), ReadOptions.NONE);
    }

    private static TestRecord sampled(String heading, double reach, DoubleUnaryOperator megapascals) {
        return typed(IntStream.rangeClosed(0, 2000)
                .mapToDouble(row -> reach * row / 2000)
                .mapToObj(strain -> strain + "," + megapascals.applyAsDouble(strain))
                .collect(Collectors.joining("\n", heading + " strain (mm/mm)," + heading + " stress (MPa)\n", "\n")));
    }

    private static MaterialFit fit(TestRecord record) {
        return MaterialFit.of(List.of(record), FitOptions.DEFAULT);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void findsKnownConstantsThroughNoiseAToeAndALoop(long seed) {
        Machine machine = new Machine(MaterialFitTest::swift);
        machine.seed = seed;
        machine.stressNoise = 1.5e6;
        machine.strainNoise = 1e-5;
        machine.slack = 5e-4;
        machine.loopAt = 0.05;
        MaterialFit fit = machine.fit();
        Evaluation test = fit.reference();
        assertThat(test.youngsModulus()).isCloseTo(200e9, withinPercentage(4));
        assertThat(test.proofStress().orElseThrow()).isCloseTo(machine.at(0.002)[1], withinPercentage(1));
        assertThat(test.strength()).isCloseTo(machine.at(0.19)[1], withinPercentage(0.3));
        assertThat(test.uniformElongation()).isCloseTo(machine.at(0.19)[0], within(0.02));
        assertThat(test.totalElongation()).isCloseTo(machine.at(0.3)[0], within(0.001));
        assertThat(test.rate().orElseThrow()).isCloseTo(1e-3, withinPercentage(3));
        assertThat(test.broke()).isTrue();
        assertThat(test.upperYield()).isEmpty();
        assertThat(test.plateauEnd()).isEmpty();
        assertThat(test.extensometerEnd()).isEmpty();
        LawFit best = fit.laws().getFirst();
        assertThat(best.law()).isEqualTo(Law.SWIFT);
        assertThat(constant(best.constants(), "coefficient")).isCloseTo(800e6, withinPercentage(1));
        assertThat(constant(best.constants(), "exponent")).isCloseTo(0.2, within(0.005));
        assertFollows(fit, MaterialFitTest::swift, 1);
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "TABLE")
    void eachFormulaFitsItselfAndComesBackFromItsMaterial(Law law) {
        DoubleUnaryOperator truth = switch (law) {
            case LINEAR -> strain -> 300e6 + 1e9 * strain;
            case POWER -> strain -> 250e6 + 500e6 * Math.pow(strain, 0.45);
            case VOCE -> strain -> 292e6 - 82e6 * Math.expm1(-17 * strain);
            case SWIFT, TABLE -> MaterialFitTest::swift;
        };
        MaterialFit fit = MaterialFit.of(List.of(new Machine(truth).record()), FitOptions.DEFAULT.withLaw(law));
        assertThat(fit.laws().stream()
                        .filter(each -> each.law() == law)
                        .findFirst()
                        .orElseThrow()
                        .error())
                .isLessThan(3e-4);
        Response back = Tester.run(
                new CatalogueEntry("fit", "", fit.material()).material().law(), Loading.of(LoadPath.TENSION, 0.5));
        assertThat(back.last(Measure.TRUE_STRESS))
                .isCloseTo(truth.applyAsDouble(back.last(Measure.PLASTIC_STRAIN)), withinPercentage(0.7));
    }

    @Test
    void keepsAYieldPlateauAndFindsTheUpperYieldPoint() {
        DoubleUnaryOperator lower =
                strain -> Math.max(360e6 * Math.exp(Math.min(strain, 0.025)), 750e6 * Math.pow(strain, 0.2));
        MaterialFit fit = new Machine(strain -> strain == 0 ? 390e6 : lower.applyAsDouble(strain)).fit();
        assertThat(fit.reference().upperYield().orElseThrow()).isCloseTo(390e6, withinPercentage(0.3));
        assertThat(fit.reference().plateauEnd().orElseThrow()).isBetween(0.025, 0.036);
        assertThat(fit.table().stresses()).isSorted().hasSizeLessThan(25);
        assertFollows(fit, lower, 0.6);
        assertThat(constant(fit.laws().getFirst().constants(), "exponent")).isCloseTo(0.2, within(0.01));
    }

    @Test
    void extrapolatesFromConsideresPoint() {
        MaterialFit fit = new Machine(MaterialFitTest::swift).fit();
        StressStrain beyond = fit.extrapolation();
        assertThat(beyond.strains()[0]).isEqualTo(fit.table().lastStrain()).isCloseTo(0.19, within(0.006));
        double slope = (beyond.stresses()[1] - beyond.stresses()[0]) / (beyond.strains()[1] - beyond.strains()[0]);
        assertThat(slope / beyond.stresses()[0]).isBetween(0.94, 1.0);
        assertThat(beyond.at(1)).isCloseTo(swift(1), withinPercentage(2));
        assertThat(fit.material().find("source").orElseThrow().toString())
                .contains("Fitted to test.csv", "density is assumed", "extrapolated");
    }

    @ParameterizedTest
    @EnumSource
    void goesOnFromTheCrossheadWhenTheExtensometerIsOff(Machine.Off off) {
        Machine machine = new Machine(MaterialFitTest::swift);
        machine.offAt = 0.03;
        machine.off = off;
        machine.strainNoise = 2e-6;
        MaterialFit fit = machine.fit();
        assertThat(fit.reference().extensometerEnd().orElseThrow()).isCloseTo(0.03, within(0.001));
        assertThat(fit.reference().totalElongation()).isCloseTo(machine.at(0.3)[0], withinPercentage(1));
        assertFollows(fit, MaterialFitTest::swift, 0.5);
    }

    @Test
    void endsWithTheExtensometerIfThereIsNoTravel() {
        Machine machine = new Machine(MaterialFitTest::swift);
        machine.offAt = 0.03;
        MaterialFit fit = fit(machine.record(ReadOptions.NONE.withColumn(Role.TRAVEL, ReadOptions.NO_COLUMN)));
        assertThat(fit.table().lastStrain()).isLessThan(0.03);
        assertThat(fit.reference().strength()).isCloseTo(machine.at(0.19)[1], withinPercentage(0.1));
        assertThat(fit.notes().toString()).contains("--travel-column");
    }

    @Test
    void distrustsTheCrossheadsModulusAndTakesAGivenOne() {
        TestRecord record = new Machine(MaterialFitTest::swift)
                .record(ReadOptions.NONE
                        .withColumn(Role.STRAIN, ReadOptions.NO_COLUMN)
                        .withGaugeLength(Machine.LENGTH));
        assertThat(fit(record).reference().modulusTrusted()).isFalse();
        assertThat(fit(record).notes().toString()).contains("not to be trusted", "--youngs-modulus");
        assertFollows(
                MaterialFit.of(List.of(record), FitOptions.DEFAULT.withYoungsModulus(200e9)),
                MaterialFitTest::swift,
                0.5);
    }

    @Test
    void readsAFewTypedPoints() {
        Evaluation test = fit(typed("Strain (%),Stress (MPa)\n0,0\n0.2,400\n5,450\n10,480\n15,490\n20,470\n"))
                .reference();
        assertThat(test.youngsModulus()).isCloseTo(200e9, withinPercentage(1e-6));
        assertThat(test.proofStress().orElseThrow()).isCloseTo(402.1e6, withinPercentage(0.1));
        assertThat(test.uniformElongation()).isCloseTo(0.15, within(1e-9));
        assertThat(test.totalElongation()).isCloseTo(0.2, within(1e-9));
    }

    @Test
    void aPolymerNecksAtItsFirstPeak() {
        StressStrain drawn = new StressStrain(
                new double[] {0, 0.015, 0.03, 0.05, 0.12, 0.6, 1}, new double[] {0, 36, 54, 60, 48, 50, 68});
        Evaluation test = fit(sampled("Tensile", 1, drawn::at)).reference();
        assertThat(test.youngsModulus()).isCloseTo(2.4e9, withinPercentage(0.1));
        assertThat(test.uniformElongation()).isCloseTo(0.05, within(0.005));
        assertThat(test.strength()).isCloseTo(68e6, withinPercentage(0.1));
    }

    @Test
    void aBrittleSpecimenGivesAnElasticMaterial() {
        MaterialFit fit = fit(sampled("Tensile", 0.01, strain -> strain < 0.009 ? 70e3 * strain : 0));
        assertThat(fit.reference().proofStress()).isEmpty();
        assertThat(fit.reference().broke()).isTrue();
        assertThat(fit.material().find("model")).contains(new Node.Text("hencky"));
    }

    @Test
    void aSolidInCompressionSpreads() {
        MaterialFit fit = fit(sampled("Compressive", 0.4, strain -> Math.min(70e3 * strain, 200 / (1 - strain))));
        assertFollows(fit, _ -> 200e6, 0.3);
        assertThat(fit.table().lastStrain()).isCloseTo(-Math.log(0.6), within(0.02));
    }

    @Test
    void aFoamKeepsItsPlateauAndDensification() {
        DoubleUnaryOperator foam = strain -> Math.min(10 * strain, 0.3 + 0.05 * Math.pow(strain / (1 - strain), 2.5));
        TestRecord record = sampled("Compressive", 0.82, strain -> foam.applyAsDouble(Math.max(0, strain - 0.02)));
        MaterialFit fit = MaterialFit.of(List.of(record), FitOptions.DEFAULT.withFoam(true));
        assertThat(fit.material().find("model")).contains(new Node.Text("crushable-foam"));
        assertThat(fit.reference().youngsModulus()).isCloseTo(10e6, withinPercentage(0.1));
        assertThat(fit.table().lastStrain()).isCloseTo(0.8, within(0.002));
        DoubleStream.of(0.05, 0.3, 0.6, 0.7, 0.79)
                .forEach(strain -> assertThat(fit.table().at(strain))
                        .isCloseTo(1e6 * foam.applyAsDouble(strain), withinPercentage(1)));
        assertThat(fit(record).notes().toString()).contains("--foam");
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void noiseInAFoamsRoundedKneeDoesNotEndItsTable(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        DoubleUnaryOperator plateau = strain -> 0.3 + 0.03 * Math.pow(strain / (1 - strain), 2.5);
        TestRecord record = sampled(
                "Compressive",
                0.85,
                strain -> Math.pow(Math.pow(8 * strain, -6) + Math.pow(plateau.applyAsDouble(strain), -6), -1.0 / 6)
                        + 0.003 * random.nextGaussian());
        StressStrain table = MaterialFit.of(List.of(record), FitOptions.DEFAULT.withFoam(true))
                .table();
        assertThat(table.lastStrain()).isGreaterThan(0.84);
        assertThat(table.at(0.5)).isCloseTo(0.33e6, withinPercentage(1.5));
    }

    private static List<Constant> chosenRate(MaterialFit fit) {
        return fit.rateLaws().stream()
                .filter(each -> each.law() == fit.rateLaw().orElseThrow())
                .findFirst()
                .orElseThrow()
                .constants();
    }

    private static List<TestRecord> atRates(DoubleUnaryOperator factor, double... rates) {
        return DoubleStream.of(rates)
                .mapToObj(rate -> {
                    Machine machine = new Machine(strain -> factor.applyAsDouble(rate) * swift(strain));
                    machine.rate = rate;
                    machine.stressNoise = 0.5e6;
                    return machine.record();
                })
                .toList();
    }

    @Test
    void findsCowperAndSymondsConstantsAndTheStaticCurve() {
        MaterialFit fit =
                MaterialFit.of(atRates(rate -> 1 + Math.pow(rate / 400, 0.25), 10, 1e-3, 0.1, 200), FitOptions.DEFAULT);
        assertThat(fit.rateLaw()).contains(RateLaw.COWPER_SYMONDS);
        List<Constant> constants = chosenRate(fit);
        assertThat(constant(constants, "referenceRate")).isCloseTo(400, withinPercentage(3));
        assertThat(constant(constants, "exponent")).isCloseTo(4, withinPercentage(2));
        assertThat(new CatalogueEntry("fit", "", fit.material())
                        .material()
                        .law()
                        .yieldStress())
                .isCloseTo(swift(0), withinPercentage(1));
    }

    @Test
    void findsALogarithmicLawOrKeepsTheCurves() {
        List<TestRecord> records = atRates(rate -> 1 + 0.02 * Math.log(rate / 1e-3), 1e-3, 1, 100);
        MaterialFit fit = MaterialFit.of(records, FitOptions.DEFAULT);
        assertThat(fit.rateLaw()).contains(RateLaw.LOGARITHMIC);
        assertThat(constant(chosenRate(fit), "coefficient")).isCloseTo(0.02, withinPercentage(2));
        MaterialFit curves = MaterialFit.of(records, FitOptions.DEFAULT.withRateLaw(RateLaw.CURVES));
        Response fast = Tester.run(
                new CatalogueEntry("fit", "", curves.material()).material().law(),
                Loading.of(LoadPath.TENSION, 0.15).atRate(100));
        assertThat(fast.last(Measure.TRUE_STRESS))
                .isCloseTo(1.23 * swift(fast.last(Measure.PLASTIC_STRAIN)), withinPercentage(0.7));
    }

    @Test
    void repeatsAndWeakerFastTestsGiveNoRateLaw() {
        List<TestRecord> records = atRates(rate -> rate < 1 ? 1 : 0.9, 1e-3, 10);
        assertThat(MaterialFit.of(records, FitOptions.DEFAULT).notes().toString())
                .contains("no stronger");
        MaterialFit repeats = MaterialFit.of(records, FitOptions.DEFAULT.withRates(List.of(1.0, 1.0)));
        assertThat(repeats.rateLaws()).isEmpty();
        assertThat(repeats.notes().toString()).contains("are repeats");
    }

    @Test
    void refusesWhatCannotBeFitted() {
        TestRecord untimed = sampled("Tensile", 0.1, strain -> Math.min(2e5 * strain, 300 + 500 * strain));
        assertThatThrownBy(() -> MaterialFit.of(List.of(untimed, untimed), FitOptions.DEFAULT))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("--rates");
        assertThatThrownBy(() -> fit(sampled("Tensile", 0.1, _ -> 5))).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> MaterialFit.of(
                        List.of(sampled("Compressive", 0.5, strain -> strain)), FitOptions.DEFAULT.withFoam(true)))
                .hasMessageContaining("no collapse");
    }
}
