package org.crumple.material.spec;

import java.util.List;
import org.crumple.core.parameters.Numeric;
import org.crumple.core.parameters.Parameter;
import org.crumple.core.parameters.Range;
import org.crumple.core.parameters.Values;
import org.crumple.core.units.Dimension;
import org.crumple.material.law.Failure;
import org.crumple.material.law.Hardening;
import org.crumple.material.law.Heating;
import org.crumple.material.law.Hencky;
import org.crumple.material.law.Isotropic;
import org.crumple.material.law.Liquid;
import org.crumple.material.law.MaterialLaw;
import org.crumple.material.law.NeoHookean;
import org.crumple.material.law.OldroydB;
import org.crumple.material.law.RateEffect;
import org.crumple.material.law.SideBySide;
import org.crumple.material.law.Strength;
import org.crumple.material.law.VonMises;

/** Declares pastes and liquids. */
final class FluidModels {
    private static final Parameter<Double> YIELD_STRESS = Parameter.of(
            "yieldStress", Numeric.positive(Dimension.STRESS), "The uniaxial stress at which it starts to flow.");
    private static final Parameter<Double> PLASTIC_VISCOSITY = Parameter.of(
            "viscosity",
            Numeric.positive(Dimension.VISCOSITY),
            "The shear stress beyond yield, over the rate of shear.");
    private static final Parameter<Double> SHEAR_YIELD = Parameter.of(
            "shearYieldStress",
            Numeric.positive(Dimension.STRESS),
            "The shear stress at which it starts to flow, as a rheometer gives it.");
    private static final Parameter<Double> CONSISTENCY = Parameter.of(
            "consistency",
            Numeric.positive(Dimension.VISCOSITY),
            "K: the shear stress beyond yield at a rate of 1/s, times 1 s.");
    private static final Parameter<Double> FLOW_INDEX =
            Declaration.number("flowIndex", Range.closed(0.05, 2), "n: under 1 if it thins with shear.");
    private static final Parameter<Double> VISCOSITY = Parameter.of(
                    "viscosity",
                    Numeric.notNegative(Dimension.VISCOSITY),
                    "The dynamic viscosity: 0.001 Pa s for water.")
            .byDefault("0 Pa s");

    static final List<MaterialModel> ALL = List.of(
            Declaration.solid(
                    "viscoplastic",
                    "A paste that is elastic up to a yield stress, and viscous beyond it.",
                    List.of(YIELD_STRESS, PLASTIC_VISCOSITY),
                    (moduli, values) ->
                            paste(moduli, values.get(YIELD_STRESS) / Math.sqrt(3), values.get(PLASTIC_VISCOSITY), 1)),
            Declaration.solid(
                    "herschel-bulkley",
                    "A paste whose shear stress in flow is its yield stress plus K rate^n.",
                    List.of(SHEAR_YIELD, CONSISTENCY, FLOW_INDEX),
                    (moduli, values) ->
                            paste(moduli, values.get(SHEAR_YIELD), values.get(CONSISTENCY), values.get(FLOW_INDEX))),
            Declaration.solid(
                    "oldroyd-b",
                    "An elastic liquid, such as a polymer solution, whose flow keeps its volume. Steps must be short against its relaxation time.",
                    List.of(ElasticModels.RELAXATION_TIME, VISCOSITY),
                    FluidModels::oldroyd),
            new Declaration(
                    "liquid",
                    "A viscous, compressible liquid.",
                    List.of(ElasticModels.BULK_MODULUS, VISCOSITY),
                    values ->
                            new Isotropic(new Liquid(values.get(ElasticModels.BULK_MODULUS), values.get(VISCOSITY)))));

    private FluidModels() {}

    /** τ = τy + K γ̇ⁿ is Cowper and Symonds's law, as σ = √3 τ and γ̇ = √3 ṗ. */
    private static MaterialLaw paste(Hencky moduli, double shearYield, double consistency, double index) {
        RateEffect rate = new RateEffect.CowperSymonds(
                StrictMath.pow(shearYield / consistency, 1 / index) / Math.sqrt(3), 1 / index);
        return new VonMises(
                moduli,
                new Strength(Hardening.linear(Math.sqrt(3) * shearYield, 0), rate, Heating.NONE, Failure.NEVER));
    }

    private static MaterialLaw oldroyd(Hencky moduli, Values values) {
        MaterialLaw polymer = new Isotropic(new OldroydB(
                new NeoHookean(moduli.bulkModulus(), moduli.shearModulus()),
                values.get(ElasticModels.RELAXATION_TIME)));
        return values.get(VISCOSITY) > 0
                ? new SideBySide(polymer, List.of(new Isotropic(new Liquid(0, values.get(VISCOSITY)))))
                : polymer;
    }
}
