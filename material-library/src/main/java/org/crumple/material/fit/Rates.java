package org.crumple.material.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.material.fit.LeastSquares.Unknown;

/** Fits rate laws to the flow curves of tests at different rates, over the strains that all of them reach. */
final class Rates {
    /** Tests whose rates are within this factor are repeats. */
    private static final double SAME_RATE = 1.5;

    private static final int SAMPLES = 40;

    /** Cowper and Symonds' q where two rates leave it open. */
    private static final double USUAL_EXPONENT = 5;

    /** A formula is preferred to the curves if it misses by less than this. */
    private static final double CLOSE = 0.015;

    private final List<Evaluation> tests;
    private final double[] strains;

    /** @param tests one for each rate, slowest first */
    Rates(List<Evaluation> tests) {
        this.tests = tests;
        double from = tests.stream()
                .mapToDouble(test -> test.flow().strains()[0])
                .max()
                .orElseThrow();
        double to = tests.stream()
                .mapToDouble(test -> test.flow().lastStrain())
                .min()
                .orElseThrow();
        strains = IntStream.range(0, SAMPLES)
                .mapToDouble(k -> from + (to - from) * (k + 0.5) / SAMPLES)
                .toArray();
    }

    static double of(Evaluation test) {
        return test.rate().orElseThrow();
    }

    /** One test for each rate, slowest first. Of repeats, that with the median strength stands for all. */
    static List<Evaluation> distinct(List<Evaluation> tests, Notes notes) {
        if (tests.size() == 1) {
            return tests;
        }
        for (Evaluation test : tests) {
            if (test.flow().size() == 0) {
                throw notes.refuse(
                        "The specimen of " + test.name() + " did not yield, so it shows no effect of rate.",
                        "Fit it alone, or leave it out.");
            }
            if (test.rate().isEmpty()) {
                throw notes.refuse(
                        test.name() + " has no time column, so its strain rate is unknown.",
                        "Give each file's rate, as in --rates \"0.001 0.1 1/s\", with the same rate for repeats; or name the column with --time-column.");
            }
        }
        List<Evaluation> left =
                tests.stream().sorted(Comparator.comparingDouble(Rates::of)).toList();
        List<Evaluation> chosen = new ArrayList<>();
        while (!left.isEmpty()) {
            double limit = SAME_RATE * of(left.getFirst());
            List<Evaluation> repeats = left.stream()
                    .filter(test -> of(test) <= limit)
                    .sorted(Comparator.comparingDouble(Evaluation::strength))
                    .toList();
            chosen.add(repeats.get((repeats.size() - 1) / 2));
            if (repeats.size() > 1) {
                notes.note(
                        repeats.size() + " tests at about " + Display.format(of(chosen.getLast()), Dimension.RATE)
                                + " are repeats, with strengths from "
                                + Notes.stress(repeats.getFirst().strength()) + " to "
                                + Notes.stress(repeats.getLast().strength()) + ". "
                                + chosen.getLast().name() + " stands for them.",
                        "");
            }
            left = left.subList(repeats.size(), left.size());
        }
        return chosen;
    }

    /** Best first; none, with a warning, if the faster tests are not the stronger. */
    List<RateFit> ranked(boolean withCurves, Notes notes) {
        double slowest = of(tests.getFirst());
        Function<double[], DoubleUnaryOperator> logarithmic = x -> rate -> 1 + x[0] * StrictMath.log(rate / slowest);
        double[] coefficient = LeastSquares.solve(x -> misfit(logarithmic.apply(x)), new Unknown(0.01, 0, 1));
        if (coefficient[0] < 1e-5) {
            notes.warn(
                    "The faster tests are no stronger than the slowest, so the material has no rate law.",
                    "Check the rates and the areas.");
            return List.of();
        }
        List<RateFit> fits = new ArrayList<>();
        fits.add(fit(
                RateLaw.LOGARITHMIC,
                logarithmic.apply(coefficient),
                new Constant("coefficient", coefficient[0], Dimension.NONE),
                new Constant("referenceRate", slowest, Dimension.RATE)));
        fits.add(cowperSymonds());
        if (withCurves) {
            fits.add(curves());
        }
        fits.sort(Comparator.comparingDouble(fit -> Math.rint(1e6 * fit.error())));
        return List.copyOf(fits);
    }

    /** The best formula if it is close, since it has few constants and goes on past the fastest test. */
    static Optional<RateFit> preferred(List<RateFit> ranked) {
        return ranked.stream()
                .filter(fit -> fit.law() != RateLaw.CURVES && fit.error() < CLOSE)
                .findFirst()
                .or(() -> ranked.stream().findFirst());
    }

    /** The unknowns are the logarithms of the excess at the fastest rate and of q, which are far less entangled than D and q. */
    private RateFit cowperSymonds() {
        double fastest = of(tests.getLast());
        Function<double[], DoubleUnaryOperator> factor =
                x -> rate -> 1 + StrictMath.exp(x[0]) * StrictMath.pow(rate / fastest, StrictMath.exp(-x[1]));
        Unknown exponent = tests.size() > 2
                ? Formulas.logarithm(USUAL_EXPONENT, 0.5, 50)
                : Formulas.logarithm(USUAL_EXPONENT, USUAL_EXPONENT, USUAL_EXPONENT);
        double[] best = LeastSquares.solve(x -> misfit(factor.apply(x)), Formulas.logarithm(0.2, 1e-5, 100), exponent);
        double q = StrictMath.exp(best[1]);
        return fit(
                RateLaw.COWPER_SYMONDS,
                factor.apply(best),
                new Constant("referenceRate", fastest * StrictMath.exp(-q * best[0]), Dimension.RATE),
                new Constant("exponent", q, Dimension.NONE));
    }

    private RateFit fit(RateLaw law, DoubleUnaryOperator factor, Constant... constants) {
        return new RateFit(
                law, List.of(constants), rootMeanSquare(misfit(factor)), factor.applyAsDouble(of(tests.getFirst())));
    }

    /** They miss only where a faster curve had to be lifted onto a slower one. */
    private RateFit curves() {
        List<StressStrain> tables = tables();
        return new RateFit(RateLaw.CURVES, List.of(), rootMeanSquare(misfit(tables)), 1);
    }

    /** A table for each test, on the same strains, each lifted where it would lie under a slower one. */
    List<StressStrain> tables() {
        List<StressStrain> own = tests.stream().map(FlowCurves::wholeTable).toList();
        double[] shared = own.stream()
                .flatMapToDouble(table -> Arrays.stream(table.strains()))
                .sorted()
                .distinct()
                .toArray();
        return IntStream.rangeClosed(1, own.size())
                .mapToObj(count -> StressStrain.sampling(
                        shared,
                        strain -> own.stream()
                                .limit(count)
                                .mapToDouble(table -> table.at(strain))
                                .max()
                                .orElseThrow()))
                .toList();
    }

    private double[] misfit(DoubleUnaryOperator factor) {
        Evaluation slowest = tests.getFirst();
        return misfit(tests.stream()
                .map(test -> slowest.flow().scaled(factor.applyAsDouble(of(test)) / factor.applyAsDouble(of(slowest))))
                .toList());
    }

    private double[] misfit(List<StressStrain> modelled) {
        return IntStream.range(1, tests.size())
                .boxed()
                .flatMapToDouble(k -> Arrays.stream(strains)
                        .map(strain ->
                                modelled.get(k).at(strain) / tests.get(k).flow().at(strain) - 1))
                .toArray();
    }

    private static double rootMeanSquare(double[] misfit) {
        return Math.sqrt(LeastSquares.sumOfSquares(misfit) / misfit.length);
    }
}
