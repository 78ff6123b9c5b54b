package org.crumple.material.spec;

import java.util.List;
import org.crumple.core.parameters.Parameter;
import org.crumple.core.parameters.Values;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.material.law.Hardening;
import org.crumple.material.law.RateEffect;
import org.crumple.material.law.VonMises;

/** Declares {@link VonMises}. */
public final class VonMisesModel implements MaterialModel {
    private static final Parameter<HardeningLaws.Declared> HARDENING =
            Parameter.of("hardening", HardeningLaws.ALL, "The yield stress against plastic strain.");

    // Metals yield at strains from 1e-4 to 0.02, and plastics and foams at up to about 0.1.
    private static final double LEAST_YIELD_STRAIN = 2e-5;
    private static final double MOST_YIELD_STRAIN = 0.2;

    @Override
    public String name() {
        return "von-mises";
    }

    @Override
    public String help() {
        return "Metal plasticity at finite strain, with isotropic hardening.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                HenckyModel.YOUNGS_MODULUS,
                HenckyModel.POISSONS_RATIO,
                HARDENING,
                StrengthKeys.RATE,
                StrengthKeys.HEATING,
                StrengthKeys.FAILURE);
    }

    @Override
    public VonMises law(Values values) {
        return metal(
                values.get(HARDENING).curve(), values.find(StrengthKeys.RATE).orElse(RateEffect.NONE), values);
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

    @Override
    public double strainLimit(Values values) {
        return values.get(HARDENING).strainLimit();
    }
}
