package org.crumple.material.spec;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.crumple.core.parameters.Numeric;
import org.crumple.core.parameters.Parameter;
import org.crumple.core.parameters.Range;
import org.crumple.core.parameters.Values;
import org.crumple.core.units.Dimension;
import org.crumple.material.law.Hencky;
import org.crumple.material.law.MaterialLaw;

/** A model that needs no class of its own. */
record Declaration(String name, String help, List<Parameter<?>> parameters, Function<Values, MaterialLaw> build)
        implements MaterialModel {
    /** One that starts with Young's modulus and Poisson's ratio. */
    static Declaration solid(
            String name, String help, List<Parameter<?>> more, BiFunction<Hencky, Values, MaterialLaw> build) {
        return new Declaration(
                name,
                help,
                Stream.concat(Stream.of(HenckyModel.YOUNGS_MODULUS, HenckyModel.POISSONS_RATIO), more.stream())
                        .toList(),
                values -> build.apply(new HenckyModel().law(values), values));
    }

    static Parameter<Double> number(String key, Range range, String help) {
        return Parameter.of(key, new Numeric.Quantity(Dimension.NONE, range), help);
    }

    @Override
    public MaterialLaw law(Values values) {
        return build.apply(values);
    }
}
