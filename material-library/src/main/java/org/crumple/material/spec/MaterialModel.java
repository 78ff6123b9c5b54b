package org.crumple.material.spec;

import java.util.List;
import org.crumple.core.parameters.Parameter;
import org.crumple.core.parameters.Values;
import org.crumple.material.law.MaterialLaw;

/** Declares a law to case files. */
interface MaterialModel {
    /** The value of a material's {@code model} key. */
    String name();

    String help();

    /** Its own parameters, without the density and provenance that every material has. */
    List<Parameter<?>> parameters();

    MaterialLaw law(Values values);

    /** The plastic strain at which the data end, and past which the law only extrapolates. */
    default double strainLimit(Values values) {
        return Double.POSITIVE_INFINITY;
    }
}
