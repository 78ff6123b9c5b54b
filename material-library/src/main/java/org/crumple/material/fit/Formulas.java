package org.crumple.material.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.crumple.core.units.Dimension;
import org.crumple.material.fit.LeastSquares.Unknown;

/** Fits the hardening formulas to a flow curve, past its knee and any yield plateau, with equal weight for equal strain. */
final class Formulas {
    private static final int SAMPLES = 100;
    private static final int DRAWN_POINTS = 200;

    // Stresses are in units of the curve's mean.
    private static final Unknown YIELD_STRESS = new Unknown(0.7, 0.01, 10);
    private static final Unknown RISE = new Unknown(0.5, 1e-6, 1000);
    private static final Unknown EXPONENT = new Unknown(0.3, 0.001, 2);

    /** A formula with values for its constants. */
    private record Trial(DoubleUnaryOperator stress, List<Constant> constants) {}

    private final double[] strains;
    private final double[] stresses;
    private final double mean;
    private final double reach;

    private Formulas(StressStrain flow, double from) {
        double span = flow.lastStrain() - from;
        strains = IntStream.range(0, SAMPLES)
                .mapToDouble(k -> from + span * (k + 0.5) / SAMPLES)
                .toArray();
        stresses = Arrays.stream(strains).map(flow::at).toArray();
        mean = Arrays.stream(stresses).average().orElseThrow();
        reach = flow.lastStrain() + 1;
    }

    /** Best first; none if the curve is a single point. */
    static List<LawFit> ranked(Evaluation test) {
        StressStrain flow = test.flow();
        if (flow.size() < 2) {
            return List.of();
        }
        double knee =
                test.plateauEnd().isPresent() ? Math.log1p(test.plateauEnd().getAsDouble()) : ElasticLine.PROOF_OFFSET;
        return new Formulas(flow, Math.min(knee, flow.lastStrain() / 2))
                .all().stream()
                        .sorted(Comparator.comparingDouble(LawFit::error))
                        .toList();
    }

    /** Constants that span decades are sought as logarithms. */
    private List<LawFit> all() {
        double last = strains[SAMPLES - 1];
        return List.of(
                fit(Law.LINEAR, x -> linear(mean * x[0], mean * x[1]), YIELD_STRESS, RISE),
                fit(Law.POWER, x -> power(mean * x[0], mean * x[1], x[2]), YIELD_STRESS, RISE, EXPONENT),
                fit(
                        Law.SWIFT,
                        x -> swift(mean * StrictMath.exp(x[0]), StrictMath.exp(x[1]), x[2]),
                        new Unknown(0.5, -10, 10),
                        logarithm(0.1 * last, 1e-6, 9),
                        EXPONENT),
                fit(
                        Law.VOCE,
                        x -> voce(mean * x[0], mean * x[1], StrictMath.exp(x[2])),
                        YIELD_STRESS,
                        RISE,
                        logarithm(2 / last, 0.01, 1e4)));
    }

    static Unknown logarithm(double start, double least, double most) {
        return new Unknown(StrictMath.log(start), StrictMath.log(least), StrictMath.log(most));
    }

    private LawFit fit(Law law, Function<double[], Trial> formula, Unknown... unknowns) {
        UnaryOperator<double[]> residuals = values -> {
            DoubleUnaryOperator stress = formula.apply(values).stress;
            return IntStream.range(0, SAMPLES)
                    .mapToDouble(k -> (stress.applyAsDouble(strains[k]) - stresses[k]) / mean)
                    .toArray();
        };
        double[] solution = LeastSquares.solve(residuals, unknowns);
        Trial best = formula.apply(solution);
        double[] drawn = IntStream.rangeClosed(0, DRAWN_POINTS)
                .mapToDouble(k -> reach * k * k / (DRAWN_POINTS * DRAWN_POINTS))
                .toArray();
        return new LawFit(
                law,
                best.constants,
                Math.sqrt(LeastSquares.sumOfSquares(residuals.apply(solution)) / SAMPLES),
                StressStrain.sampling(drawn, best.stress));
    }

    private static Trial linear(double yieldStress, double modulus) {
        return new Trial(
                strain -> yieldStress + modulus * strain,
                List.of(stress("yieldStress", yieldStress), stress("modulus", modulus)));
    }

    private static Trial power(double yieldStress, double coefficient, double exponent) {
        return new Trial(
                strain -> yieldStress + coefficient * StrictMath.pow(strain, exponent),
                List.of(
                        stress("yieldStress", yieldStress),
                        stress("coefficient", coefficient),
                        number("exponent", exponent)));
    }

    private static Trial swift(double coefficient, double offset, double exponent) {
        return new Trial(
                strain -> coefficient * StrictMath.pow(offset + strain, exponent),
                List.of(
                        stress("coefficient", coefficient),
                        number("offsetStrain", offset),
                        number("exponent", exponent)));
    }

    private static Trial voce(double yieldStress, double gain, double decay) {
        return new Trial(
                strain -> yieldStress - gain * StrictMath.expm1(-decay * strain),
                List.of(stress("yieldStress", yieldStress), stress("gain", gain), number("decay", decay)));
    }

    private static Constant stress(String key, double value) {
        return new Constant(key, value, Dimension.STRESS);
    }

    private static Constant number(String key, double value) {
        return new Constant(key, value, Dimension.NONE);
    }
}
