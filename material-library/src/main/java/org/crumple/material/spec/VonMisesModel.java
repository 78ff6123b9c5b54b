package org.crumple.material.spec;

import java.util.List;
import java.util.function.DoubleFunction;
import org.crumple.core.math.Vec3;
import org.crumple.core.parameters.Numeric;
import org.crumple.core.parameters.Parameter;
import org.crumple.core.parameters.Range;
import org.crumple.core.parameters.Schema;
import org.crumple.core.parameters.Values;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.material.law.Anisotropy;
import org.crumple.material.law.Failure;
import org.crumple.material.law.Hardening;
import org.crumple.material.law.Heating;
import org.crumple.material.law.MaterialLaw;
import org.crumple.material.law.Maxwell;
import org.crumple.material.law.NeoHookeanPlasticity;
import org.crumple.material.law.RateEffect;
import org.crumple.material.law.SheetMetal;
import org.crumple.material.law.Strength;
import org.crumple.material.law.VonMises;

/** Declares {@link VonMises}, and {@link SheetMetal} where it has a back stress or a direction. */
final class VonMisesModel implements MaterialModel {
    private static final Parameter<Double> KINEMATIC = Parameter.of(
                    "kinematicModulus",
                    Numeric.notNegative(Dimension.STRESS),
                    "Hardening that moves the yield surface, as a slope against plastic strain. It adds to the hardening curve, so"
                            + " a level curve gives purely kinematic hardening, and a rising one mixed.")
            .optional("none");

    private static final Range LANKFORD = Range.closed(0.1, 10);
    private static final Parameter<Double> R0 = Declaration.number(
            "r0", LANKFORD, "Width strain over thickness strain in tension along the rolling direction.");
    private static final Parameter<Double> R45 = Declaration.number("r45", LANKFORD, "That at 45 deg to it.");
    private static final Parameter<Double> R90 = Declaration.number("r90", LANKFORD, "That across it.");
    private static final Parameter<Vec3> ROLLING = Parameter.of(
                    "rollingDirection",
                    new Numeric.Direction(),
                    "In the axes of the case, once the part is placed. In a wall it is laid into the wall.")
            .byDefault("z");
    private static final Parameter<Vec3> NORMAL = Parameter.of(
                    "normalDirection",
                    new Numeric.Direction(),
                    "Through the sheet, in a part of bulk elements. Shells and solid-shells use their own.")
            .byDefault("y");
    private static final Parameter<Anisotropy> ANISOTROPY = Parameter.of(
                    "anisotropy",
                    new Schema<>(
                            "Anisotropy",
                            "Hill's 1948 yield surface, from Lankford's ratios. The hardening curve is that along the rolling direction.",
                            List.of(R0, R45, R90, ROLLING, NORMAL),
                            VonMisesModel::anisotropy),
                    "How the strength of a rolled sheet depends on direction.")
            .optional("none");

    private static final Parameter<List<DoubleFunction<Maxwell>>> RELAXATION =
            ElasticModels.RELAXATION.optional("none");

    static final MaterialModel OVER_NEO_HOOKEAN = Declaration.solid(
            "von-mises-neo-hookean",
            "Plasticity over neo-Hookean elasticity, for soft solids whose elastic strain is large.",
            List.of(HardeningLaws.HARDENING, StrengthKeys.RATE_FACTOR),
            (moduli, values) -> new NeoHookeanPlasticity(
                    moduli,
                    new Strength(
                            values.get(HardeningLaws.HARDENING).curve(),
                            values.find(StrengthKeys.RATE_FACTOR).orElse(RateEffect.NONE),
                            Heating.NONE,
                            Failure.NEVER)));

    // Metals yield at strains from 1e-4 to 0.02, and plastics and foams at up to about 0.1.
    private static final double LEAST_YIELD_STRAIN = 2e-5;
    private static final double MOST_YIELD_STRAIN = 0.2;

    @Override
    public String name() {
        return "von-mises";
    }

    @Override
    public String help() {
        return "Metal plasticity at finite strain.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                HenckyModel.YOUNGS_MODULUS,
                HenckyModel.POISSONS_RATIO,
                HardeningLaws.HARDENING,
                StrengthKeys.RATE,
                StrengthKeys.HEATING,
                StrengthKeys.FAILURE,
                KINEMATIC,
                ANISOTROPY,
                RELAXATION);
    }

    @Override
    public MaterialLaw law(Values values) {
        Hardening curve = values.get(HardeningLaws.HARDENING).curve();
        VonMises metal = metal(
                curve,
                values.find(StrengthKeys.RATE).map(rate -> rate.apply(curve)).orElse(RateEffect.NONE),
                values);
        double kinematic = values.find(KINEMATIC).orElse(0.0);
        MaterialLaw law = kinematic > 0 || values.find(ANISOTROPY).isPresent()
                ? new SheetMetal(
                        metal.elasticity(),
                        metal.strength(),
                        values.find(ANISOTROPY).orElse(Anisotropy.NONE),
                        kinematic)
                : metal;
        return ElasticModels.withBranches(law, values.find(RELAXATION).orElse(List.of()), values);
    }

    static VonMises metal(Hardening hardening, RateEffect rate, Values values) {
        VonMises law = new VonMises(new HenckyModel().law(values), StrengthKeys.strength(hardening, rate, values));
        double modulus = values.get(HenckyModel.YOUNGS_MODULUS);
        double yieldStrain = law.yieldStress() / modulus;
        if (yieldStrain < LEAST_YIELD_STRAIN || yieldStrain > MOST_YIELD_STRAIN) {
            values.warn(
                    HenckyModel.YOUNGS_MODULUS,
                    "A modulus of %s and a yield stress of %s give yield at a strain of %s; metals yield near 0.002."
                            .formatted(
                                    Display.format(modulus, Dimension.STRESS),
                                    Display.format(law.yieldStress(), Dimension.STRESS),
                                    Display.number(yieldStrain)),
                    "Check for MPa in place of GPa, or the reverse.");
        }
        return law;
    }

    private static Anisotropy anisotropy(Values values) {
        return Anisotropy.of(values.get(R0), values.get(R45), values.get(R90), values.get(ROLLING), values.get(NORMAL));
    }

    @Override
    public double strainLimit(Values values) {
        return values.get(HardeningLaws.HARDENING).strainLimit();
    }
}
