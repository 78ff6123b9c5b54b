package org.crumple.material.spec;

import java.util.List;
import org.crumple.core.parameters.Numeric;
import org.crumple.core.parameters.Parameter;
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

    static final Variants<Declared> ALL = new Variants<>(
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
                            HardeningLaws::table)));

    private HardeningLaws() {}

    private static Declared table(Values values) {
        double[] strains = values.get(STRAINS);
        double[] stresses = values.get(STRESSES);
        if (strains.length != stresses.length) {
            throw values.refuse(
                    STRESSES,
                    "There are " + stresses.length + " stresses for " + strains.length + " plastic strains.",
                    "Give one stress for each strain.");
        }
        if (strains.length == 0 || strains[0] != 0) {
            throw values.refuse(
                    STRAINS,
                    "The table does not start at a plastic strain of 0.",
                    "Start it at first yield, and take the elastic part, stress over modulus, from each strain.");
        }
        for (int k = 1; k < strains.length; k++) {
            if (!(strains[k] > strains[k - 1])) {
                throw values.refuse(
                        STRAINS,
                        "Point " + (k + 1) + ", " + Display.number(strains[k]) + ", is not above the one before.",
                        "Sort the points by strain and remove repeats.");
            }
            if (stresses[k] < stresses[k - 1]) {
                throw values.refuse(
                        STRESSES,
                        "The stress falls to " + Display.format(stresses[k], Dimension.STRESS) + " at point " + (k + 1)
                                + ".",
                        "Use true stress, which goes on rising where engineering stress falls.");
            }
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
