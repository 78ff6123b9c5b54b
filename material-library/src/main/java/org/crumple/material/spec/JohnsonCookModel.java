package org.crumple.material.spec;

import java.util.List;
import org.crumple.core.parameters.Numeric;
import org.crumple.core.parameters.Parameter;
import org.crumple.core.parameters.Range;
import org.crumple.core.parameters.Values;
import org.crumple.core.units.Dimension;
import org.crumple.material.law.Hardening;
import org.crumple.material.law.RateEffect;
import org.crumple.material.law.VonMises;

/** Declares {@link VonMises} in Johnson and Cook's terms. */
final class JohnsonCookModel implements MaterialModel {
    private static final Parameter<Double> YIELD_STRESS =
            Parameter.of("yieldStress", Numeric.positive(Dimension.STRESS), "A.");
    private static final Parameter<Double> MODULUS =
            Parameter.of("hardeningModulus", Numeric.notNegative(Dimension.STRESS), "B.");
    private static final Parameter<Double> EXPONENT =
            Parameter.of("hardeningExponent", new Numeric.Quantity(Dimension.NONE, Range.closed(0.01, 2)), "n.");
    private static final Parameter<Double> RATE_COEFFICIENT = Parameter.of(
                    "rateCoefficient",
                    new Numeric.Quantity(Dimension.NONE, Range.closed(0, 1)),
                    "C. A step without inertia feels no rate.")
            .byDefault(0);

    @Override
    public String name() {
        return "johnson-cook";
    }

    @Override
    public String help() {
        return "A metal at speed, whose flow stress is (A + B p^n) (1 + C ln(rate/referenceRate)) (1 - T*^m).";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                HenckyModel.YOUNGS_MODULUS,
                HenckyModel.POISSONS_RATIO,
                YIELD_STRESS,
                MODULUS,
                EXPONENT,
                RATE_COEFFICIENT,
                StrengthKeys.REFERENCE_RATE,
                StrengthKeys.HEATING,
                StrengthKeys.FAILURE);
    }

    @Override
    public VonMises law(Values values) {
        Hardening hardening = Hardening.following(strain ->
                values.get(YIELD_STRESS) + values.get(MODULUS) * StrictMath.pow(strain, values.get(EXPONENT)));
        RateEffect rate =
                StrengthKeys.logarithmic(values.get(RATE_COEFFICIENT), values.get(StrengthKeys.REFERENCE_RATE));
        return VonMisesModel.metal(hardening, rate, values);
    }
}
