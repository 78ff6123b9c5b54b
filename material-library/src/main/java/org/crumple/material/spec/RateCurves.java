package org.crumple.material.spec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.crumple.core.parameters.ListOf;
import org.crumple.core.parameters.Numeric;
import org.crumple.core.parameters.Parameter;
import org.crumple.core.parameters.Schema;
import org.crumple.core.parameters.Values;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.material.law.Hardening;
import org.crumple.material.law.RateEffect;

/** Declares hardening curves measured at several rates. */
final class RateCurves {
    private record Measured(double rate, Hardening curve) {}

    /** Fitted laws may cross far beyond their data; only crossings before this plastic strain are refused. */
    private static final double CHECKED_STRAIN = 1;

    private static final Parameter<Double> SLOWEST = Parameter.of(
                    "referenceRate",
                    Numeric.positive(Dimension.RATE),
                    "The plastic strain rate of the material's own hardening curve.")
            .byDefault("0.001 1/s");
    private static final Parameter<Double> RATE =
            Parameter.of("rate", Numeric.positive(Dimension.RATE), "Its plastic strain rate.");
    private static final Parameter<List<Measured>> CURVES = Parameter.of(
            "curves",
            new ListOf<>(new Schema<>(
                    "Curve at a rate",
                    "The hardening in a faster test.",
                    List.of(RATE, HardeningLaws.HARDENING),
                    values -> new Measured(
                            values.get(RATE),
                            values.get(HardeningLaws.HARDENING).curve()))),
            "In order of rising rate.");

    static final Schema<Function<Hardening, RateEffect>> SCHEMA = new Schema<>(
            "curves",
            "The stress runs straight from curve to curve in the logarithm of the rate, and rises no further past the last.",
            List.of(SLOWEST, CURVES),
            values -> own -> effect(own, values));

    private RateCurves() {}

    private static RateEffect effect(Hardening own, Values values) {
        List<Measured> all = new ArrayList<>(List.of(new Measured(values.get(SLOWEST), own)));
        for (Measured next : values.get(CURVES)) {
            Measured before = all.getLast();
            String named = "The curve at " + Display.format(next.rate, Dimension.RATE);
            if (!(next.rate > before.rate)) {
                throw values.refuse(
                        CURVES,
                        named + " is no faster than the one before.",
                        "Sort the curves by rate, above the reference rate.");
            }
            double[] strains = DoubleStream.concat(
                            Arrays.stream(next.curve.corners()), Arrays.stream(before.curve.corners()))
                    .filter(strain -> strain <= CHECKED_STRAIN)
                    .sorted()
                    .toArray();
            for (double strain : strains) {
                if (next.curve.yieldStress(strain) < before.curve.yieldStress(strain)) {
                    throw values.refuse(
                            CURVES,
                            named + " is under the slower one at a plastic strain of " + Display.number(strain) + ".",
                            "A metal that weakens with rate flows unstably. Extend or lift the faster curve.");
                }
            }
            all.add(next);
        }
        return new RateEffect.Curves(
                all.stream().mapToDouble(Measured::rate).toArray(),
                all.stream().map(Measured::curve).toList());
    }
}
