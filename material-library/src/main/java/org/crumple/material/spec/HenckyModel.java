package org.crumple.material.spec;

import java.util.List;
import org.crumple.core.parameters.Numeric;
import org.crumple.core.parameters.Parameter;
import org.crumple.core.parameters.Range;
import org.crumple.core.parameters.Values;
import org.crumple.core.units.Dimension;
import org.crumple.material.law.Hencky;

/** Declares {@link Hencky}. */
final class HenckyModel implements MaterialModel {
    static final Parameter<Double> YOUNGS_MODULUS =
            Parameter.of("youngsModulus", Numeric.positive(Dimension.STRESS), "The stiffness at small strain.");
    static final Parameter<Double> POISSONS_RATIO = Parameter.of(
            "poissonsRatio",
            new Numeric.Quantity(Dimension.NONE, Range.open(-1, 0.5)),
            "About 0.3 for metals and 0.499 for rubber.");

    @Override
    public String name() {
        return "hencky";
    }

    @Override
    public String help() {
        return "Elastic at any strain, with stress linear in logarithmic strain.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(YOUNGS_MODULUS, POISSONS_RATIO);
    }

    @Override
    public Hencky law(Values values) {
        return Hencky.of(values.get(YOUNGS_MODULUS), values.get(POISSONS_RATIO));
    }
}
