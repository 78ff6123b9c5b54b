package org.crumple.material.spec;

import java.util.List;
import java.util.function.Function;
import org.crumple.core.parameters.Numeric;
import org.crumple.core.parameters.Parameter;
import org.crumple.core.parameters.Range;
import org.crumple.core.parameters.Schema;
import org.crumple.core.parameters.Values;
import org.crumple.core.parameters.Variants;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.material.law.Failure;
import org.crumple.material.law.Hardening;
import org.crumple.material.law.Heating;
import org.crumple.material.law.RateEffect;
import org.crumple.material.law.Strength;

/** Declares what rate, heat and damage do to a metal. */
final class StrengthKeys {
    /** Heating as it is written, before the density is known. */
    record Thermal(double start, double room, double melt, double exponent, double risePerSpecificWork) {}

    static final Parameter<Double> REFERENCE_RATE = Parameter.of(
                    "referenceRate",
                    Numeric.positive(Dimension.RATE),
                    "The plastic strain rate below which rate has no effect.")
            .byDefault("1 1/s");

    private static final Parameter<Double> DOUBLING_RATE = Parameter.of(
            "referenceRate",
            Numeric.positive(Dimension.RATE),
            "D, the plastic strain rate at which the stress is doubled.");
    private static final Parameter<Double> RATE_EXPONENT = Parameter.of(
            "exponent", new Numeric.Quantity(Dimension.NONE, Range.closed(0.5, 50)), "q, about 5 for mild steel.");
    private static final Parameter<Double> RATE_COEFFICIENT = Parameter.of(
            "coefficient", new Numeric.Quantity(Dimension.NONE, Range.closed(0, 1)), "C, about 0.02 for steel.");

    private static final List<Schema<RateEffect>> FACTORS = List.of(
            new Schema<>(
                    "cowper-symonds",
                    "The stress is multiplied by 1 + (rate/D)^(1/q).",
                    List.of(DOUBLING_RATE, RATE_EXPONENT),
                    values -> new RateEffect.CowperSymonds(values.get(DOUBLING_RATE), values.get(RATE_EXPONENT))),
            new Schema<>(
                    "logarithmic",
                    "The stress is multiplied by Johnson and Cook's 1 + C ln(rate/referenceRate).",
                    List.of(RATE_COEFFICIENT, REFERENCE_RATE),
                    values -> logarithmic(values.get(RATE_COEFFICIENT), values.get(REFERENCE_RATE))));

    private static final String RATE_HELP =
            "How the plastic strain rate raises the stress. A step without inertia feels no rate.";

    static final Parameter<RateEffect> RATE_FACTOR = Parameter.of(
                    "rate", new Variants<RateEffect>("Rate factor", "law", List.copyOf(FACTORS)), RATE_HELP)
            .optional("none");

    /** Each makes the effect from the metal's own hardening curve. */
    static final Parameter<Function<Hardening, RateEffect>> RATE = Parameter.of(
                    "rate",
                    new Variants<Function<Hardening, RateEffect>>(
                            "Rate effect",
                            "law",
                            List.of(onAnyCurve(FACTORS.get(0)), onAnyCurve(FACTORS.get(1)), RateCurves.SCHEMA)),
                    RATE_HELP)
            .optional("none");

    private static final Parameter<Double> SPECIFIC_HEAT =
            Parameter.of("specificHeat", Numeric.positive(Dimension.SPECIFIC_HEAT), "About 460 J/kg K for steel.");
    private static final Parameter<Double> MELT =
            Parameter.of("meltingTemperature", Numeric.positive(Dimension.TEMPERATURE), "Where the strength is gone.");
    private static final Parameter<Double> SOFTENING_EXPONENT = Parameter.of(
                    "exponent",
                    new Numeric.Quantity(Dimension.NONE, Range.closed(0.1, 10)),
                    "m in the factor 1 - T*^m, with T* from 0 in the room to 1 on melting.")
            .byDefault(1);
    private static final Parameter<Double> ROOM = Parameter.of(
                    "roomTemperature",
                    Numeric.positive(Dimension.TEMPERATURE),
                    "Where the hardening curve was measured.")
            .byDefault("293.15 K");
    private static final Parameter<Double> START = Parameter.of(
                    "startTemperature", Numeric.positive(Dimension.TEMPERATURE), "That of the part before the test.")
            .optional("the room's");
    private static final Parameter<Double> HEAT_FRACTION = Parameter.of(
                    "heatFraction",
                    new Numeric.Quantity(Dimension.NONE, Range.closed(0, 1)),
                    "The share of plastic work that becomes heat.")
            .byDefault(0.9);

    static final Parameter<Thermal> HEATING = Parameter.of(
                    "heating",
                    new Schema<>(
                            "Heating",
                            "Plastic work heats the metal where it is done, and softens it. No heat flows, so it suits fast tests.",
                            List.of(SPECIFIC_HEAT, MELT, SOFTENING_EXPONENT, ROOM, START, HEAT_FRACTION),
                            StrengthKeys::thermal),
                    "Adiabatic heating and softening.")
            .optional("none");

    private static final Parameter<Double> FAILURE_STRAIN = Parameter.of(
            "plasticStrain",
            Numeric.positive(Dimension.NONE),
            "The equivalent plastic strain at failure, in tension and compression alike.");
    private static final Parameter<Double> D1 = Parameter.of("d1", Numeric.any(Dimension.NONE), "The constant term.");
    private static final Parameter<Double> D2 = Parameter.of(
                    "d2", Numeric.any(Dimension.NONE), "The factor of the exponential.")
            .byDefault(0);
    private static final Parameter<Double> D3 = Parameter.of(
                    "d3",
                    Numeric.any(Dimension.NONE),
                    "The factor of the triaxiality, which is positive in tension; so this is negative.")
            .byDefault(0);
    private static final Parameter<Double> D4 = Parameter.of("d4", Numeric.any(Dimension.NONE), "The effect of rate.")
            .byDefault(0);
    private static final Parameter<Double> D5 = Parameter.of(
                    "d5", Numeric.any(Dimension.NONE), "The effect of heating.")
            .byDefault(0);
    private static final Parameter<Double> LEAST_STRAIN = Parameter.of(
                    "leastStrain",
                    Numeric.positive(Dimension.NONE),
                    "A floor under the formula, which can fall below zero in strong tension.")
            .byDefault(0.001);

    static final Parameter<Failure> FAILURE = Parameter.of(
                    "failure",
                    new Variants<Failure>(
                            "Failure",
                            "law",
                            List.of(
                                    new Schema<>(
                                            "plastic-strain",
                                            "It fails at one plastic strain.",
                                            List.of(FAILURE_STRAIN),
                                            values -> new Failure.AtStrain(values.get(FAILURE_STRAIN))),
                                    new Schema<>(
                                            "johnson-cook",
                                            "Damage grows by plastic strain over (d1 + d2 exp(d3 triaxiality)) (1 + d4 ln(rate/referenceRate)) (1 + d5 T*), and it fails at 1.",
                                            List.of(D1, D2, D3, D4, D5, REFERENCE_RATE, LEAST_STRAIN),
                                            StrengthKeys::johnsonCookFailure))),
                    "When an element is deleted. The result depends on the mesh size.")
            .optional("never");

    private StrengthKeys() {}

    /** With the {@link #HEATING} and {@link #FAILURE} among the values. */
    static Strength strength(Hardening hardening, RateEffect rate, Values values) {
        Heating heating = values.find(HEATING)
                .map(thermal -> new Heating(
                        thermal.start,
                        thermal.room,
                        thermal.melt,
                        thermal.exponent,
                        thermal.risePerSpecificWork / values.get(Materials.DENSITY)))
                .orElse(Heating.NONE);
        return new Strength(hardening, rate, heating, values.find(FAILURE).orElse(Failure.NEVER));
    }

    private static Schema<Function<Hardening, RateEffect>> onAnyCurve(Schema<RateEffect> factor) {
        return new Schema<>(
                factor.name(),
                factor.help(),
                factor.parameters(),
                factor.build().andThen(effect -> _ -> effect));
    }

    static RateEffect logarithmic(double coefficient, double referenceRate) {
        return coefficient > 0 ? new RateEffect.JohnsonCook(coefficient, referenceRate) : RateEffect.NONE;
    }

    private static Thermal thermal(Values values) {
        double room = values.get(ROOM);
        double start = values.find(START).orElse(room);
        if (values.get(MELT) <= Math.max(room, start)) {
            throw values.refuse(
                    MELT,
                    "The metal would be molten at " + Display.format(Math.max(room, start), Dimension.TEMPERATURE)
                            + ", before the test.",
                    "Check the temperatures and their units.");
        }
        return new Thermal(
                start,
                room,
                values.get(MELT),
                values.get(SOFTENING_EXPONENT),
                values.get(HEAT_FRACTION) / values.get(SPECIFIC_HEAT));
    }

    private static Failure johnsonCookFailure(Values values) {
        if (values.get(D2) * values.get(D3) > 0) {
            values.warn(
                    D3,
                    "With this sign the metal is more ductile in tension than in compression.",
                    "Triaxiality is positive in tension here. Some programs use pressure instead: change the sign.");
        }
        return new Failure.JohnsonCook(
                values.get(D1),
                values.get(D2),
                values.get(D3),
                values.get(D4),
                values.get(D5),
                values.get(REFERENCE_RATE),
                values.get(LEAST_STRAIN));
    }
}
