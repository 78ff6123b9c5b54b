package org.crumple.cases.schema;

import java.util.List;
import org.crumple.cases.model.Bench;
import org.crumple.core.parameters.ListOf;
import org.crumple.core.parameters.Literal;
import org.crumple.core.parameters.Numeric;
import org.crumple.core.parameters.Parameter;
import org.crumple.core.parameters.Values;
import org.crumple.core.units.Dimension;

/** Declares the keys that the templates share. */
final class BenchKeys {
    static final Parameter<String> AXIS = Parameter.of(
                    "axis", new Literal.Choice(Keys.AXES), "The test acts along it, from the high side to the low.")
            .byDefault("z");
    static final Parameter<Double> GRAVITY = Parameter.of(
                    "gravity", Numeric.notNegative(Dimension.ACCELERATION), "Acts towards the low side of the axis.")
            .byDefault("0 m/s^2");
    static final Parameter<List<String>> SYMMETRY = Parameter.of(
                    "symmetry",
                    new ListOf<>(new Literal.Choice(Keys.AXES)),
                    "The normals of the specimen's mid-planes of symmetry. Each halves the mesh.")
            .emptyByDefault();

    static final Parameter<String> BASE = Parameter.of(
                    "base",
                    Literal.Choice.of("resting", "clamped"),
                    "Whether the specimen stands free on the bed, or is clamped where it touches it.")
            .byDefault("resting");

    private BenchKeys() {}

    static Bench bench(Values values) {
        return new Bench(
                Keys.AXES.indexOf(values.get(AXIS)),
                values.get(Keys.FRICTION),
                values.get(GRAVITY),
                values.get(SYMMETRY).stream()
                        .map(Keys.AXES::indexOf)
                        .distinct()
                        .sorted()
                        .toList(),
                FittingKeys.fittings(values));
    }

    /** For a test whose two ends differ, because of what is named. */
    static Bench oneSided(Values values, String cause) {
        String axis = values.get(AXIS);
        if (values.get(SYMMETRY).contains(axis)) {
            throw values.refuse(
                    SYMMETRY, cause + " acts along " + axis + ", so its ends differ.", "Use the other two axes only.");
        }
        return bench(values);
    }
}
