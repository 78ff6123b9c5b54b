package org.crumple.material.spec;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.crumple.core.parameters.Numeric;
import org.crumple.core.parameters.Parameter;
import org.crumple.core.parameters.Range;
import org.crumple.core.parameters.Schema;
import org.crumple.core.parameters.Values;
import org.crumple.core.parameters.Variants;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.material.law.Hardening;

/** Declares the ways to write a {@link Hardening}. */
final class HardeningLaws {
    /** A curve, and the plastic strain at which its data end. */
    record Declared(Hardening curve, double strainLimit) {}

    private static final Parameter<Double> YIELD_STRESS =
            Parameter.of("yieldStress", Numeric.positive(Dimension.STRESS), "The true stress at first yield.");
    private static final Parameter<Double> MODULUS = Parameter.of(
                    "modulus",
                    Numeric.notNegative(Dimension.STRESS),
                    "The slope of true stress against plastic strain.")
            .byDefault("0 MPa");
    private static final Parameter<double[]> STRAINS = Parameter.of(
            "plasticStrain",
            new Numeric.Series(Numeric.notNegative(Dimension.NONE)),
            "True plastic strains, rising from 0.");
    private static final Parameter<double[]> STRESSES = Parameter.of(
            "stress",
            new Numeric.Series(Numeric.positive(Dimension.STRESS)),
            "The true stress at each strain. It must not fall.");

    private static final Parameter<Double> COEFFICIENT =
            Parameter.of("coefficient", Numeric.notNegative(Dimension.STRESS), "B.");
    private static final Parameter<Double> STRENGTH_COEFFICIENT =
            Parameter.of("coefficient", Numeric.positive(Dimension.STRESS), "K.");
    private static final Parameter<Double> EXPONENT = Declaration.number("exponent", Range.closed(0.001, 2), "n.");
    private static final Parameter<Double> OFFSET =
            Declaration.number("offsetStrain", Range.open(0, 10), "p0, which sets the stress at first yield.");
    private static final Parameter<Double> GAIN = Parameter.of(
            "gain", Numeric.notNegative(Dimension.STRESS), "Q, the rise of the stress until it levels out.");
    private static final Parameter<Double> DECAY =
            Declaration.number("decay", Range.open(0, 1e5), "b, how quickly it levels out.");

    private static final Variants<Declared> ALL = new Variants<>(
            "Hardening",
            "law",
            List.of(
                    new Schema<>(
                            "linear",
                            "The yield stress rises at a steady rate.",
                            List.of(YIELD_STRESS, MODULUS),
                            values -> new Declared(
                                    Hardening.linear(values.get(YIELD_STRESS), values.get(MODULUS)),
                                    Double.POSITIVE_INFINITY)),
                    new Schema<>(
                            "table",
                            "Straight lines between points. Past the last point the stress stays level.",
                            List.of(STRAINS, STRESSES),
                            HardeningLaws::table),
                    smooth(
                            "power",
                            "yieldStress + B p^n, at a plastic strain p.",
                            List.of(YIELD_STRESS, COEFFICIENT, EXPONENT),
                            values -> strain -> values.get(YIELD_STRESS)
                                    + values.get(COEFFICIENT) * StrictMath.pow(strain, values.get(EXPONENT))),
                    smooth(
                            "swift",
                            "K (p0 + p)^n, which never levels out: most steels.",
                            List.of(STRENGTH_COEFFICIENT, OFFSET, EXPONENT),
                            values -> strain -> values.get(STRENGTH_COEFFICIENT)
                                    * StrictMath.pow(values.get(OFFSET) + strain, values.get(EXPONENT))),
                    smooth(
                            "voce",
                            "yieldStress + Q (1 - exp(-b p)) + modulus p, which levels out: most aluminium alloys.",
                            List.of(YIELD_STRESS, GAIN, DECAY, MODULUS),
                            values -> strain -> values.get(YIELD_STRESS)
                                    - values.get(GAIN) * StrictMath.expm1(-values.get(DECAY) * strain)
                                    + values.get(MODULUS) * strain)));

    static final Parameter<Declared> HARDENING =
            Parameter.of("hardening", ALL, "The yield stress against plastic strain.");

    private HardeningLaws() {}

    private static Schema<Declared> smooth(
            String name, String help, List<Parameter<?>> parameters, Function<Values, DoubleUnaryOperator> curve) {
        return new Schema<>(
                name,
                help,
                parameters,
                values -> new Declared(Hardening.following(curve.apply(values)), Double.POSITIVE_INFINITY));
    }

    /** Refuses a curve unless it has a stress for each strain, its strains rise, and its stresses do not fall. */
    static void checkTable(
            Values values, Parameter<double[]> strainKey, Parameter<double[]> stressKey, String ifFalling) {
        double[] strains = values.get(strainKey);
        double[] stresses = values.get(stressKey);
        if (strains.length != stresses.length || strains.length == 0) {
            throw values.refuse(
                    stressKey,
                    "There are " + stresses.length + " stresses for " + strains.length + " strains.",
                    "Give one stress for each strain.");
        }
        for (int k = 1; k < strains.length; k++) {
            if (!(strains[k] > strains[k - 1])) {
                throw values.refuse(
                        strainKey,
                        "Point " + (k + 1) + ", " + Display.number(strains[k]) + ", is not above the one before.",
                        "Sort the points by strain and remove repeats.");
            }
        }
        for (int k = 1; k < strains.length; k++) {
            if (stresses[k] < stresses[k - 1]) {
                throw values.refuse(
                        stressKey,
                        "The stress falls to " + Display.format(stresses[k], Dimension.STRESS) + " at point " + (k + 1)
                                + ".",
                        ifFalling);
            }
        }
    }

    private static Declared table(Values values) {
        checkTable(values, STRAINS, STRESSES, "Use true stress, which goes on rising where engineering stress falls.");
        double[] strains = values.get(STRAINS);
        double[] stresses = values.get(STRESSES);
        if (strains[0] != 0) {
            throw values.refuse(
                    STRAINS,
                    "The table does not start at a plastic strain of 0.",
                    "Start it at first yield, and take the elastic part, stress over modulus, from each strain.");
        }
        double last = strains[strains.length - 1];
        if (last > 10) {
            values.warn(
                    STRAINS,
                    "A plastic strain of " + Display.number(last) + " looks like a percentage.",
                    "Write fractions, or add the unit, as in \"0 2 10 %\".");
        }
        return new Declared(Hardening.table(strains, stresses), last);
    }
}
