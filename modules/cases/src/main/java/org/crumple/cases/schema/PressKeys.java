package org.crumple.cases.schema;

import java.util.List;
import org.crumple.cases.model.Press;
import org.crumple.core.parameters.ListOf;
import org.crumple.core.parameters.Literal;
import org.crumple.core.parameters.Numeric;
import org.crumple.core.parameters.Parameter;
import org.crumple.core.parameters.Schema;
import org.crumple.core.parameters.Values;
import org.crumple.core.units.Dimension;

/** Declares the press test. */
final class PressKeys {
    private static final Parameter<Double> STROKE =
            Keys.length("stroke", "How far the ram travels after it touches the specimen.");
    private static final Parameter<String> AXIS = Parameter.of(
                    "axis", new Literal.Choice(Keys.AXES), "The ram moves along it, from the high side to the low.")
            .byDefault("z");
    private static final Parameter<Double> SPEED = Parameter.of(
                    "speed",
                    Numeric.positive(Dimension.SPEED),
                    "The ram's speed. With it, inertia acts and time is real.")
            .optional("no inertia; 1 s each way");
    private static final Parameter<Boolean> UNLOAD = Parameter.of(
                    "unload", new Literal.Flag(), "Whether the ram returns to stroke 0 after its last stroke.")
            .optional("true if `cycles` is above 1");
    private static final Parameter<Integer> CYCLES = Parameter.of(
                    "cycles", new Numeric.Count(1, 10_000), "The number of strokes. The ram returns between them.")
            .byDefault(1);
    private static final Parameter<Double> GRAVITY = Parameter.of(
                    "gravity", Numeric.notNegative(Dimension.ACCELERATION), "Acts towards the bed, from the start.")
            .byDefault("0 m/s^2");
    private static final Parameter<String> ENDS = Parameter.of(
                    "ends",
                    Literal.Choice.of("free", "gripped"),
                    "Gripped ends are clamped to the ram and the bed, so the return stroke pulls.")
            .byDefault("free");
    private static final Parameter<List<String>> SYMMETRY = Parameter.of(
                    "symmetry",
                    new ListOf<>(new Literal.Choice(Keys.AXES)),
                    "The normals of the specimen's mid-planes of symmetry. Each halves the mesh.")
            .emptyByDefault();

    static final Schema<Press> PRESS = new Schema<>(
            "press",
            "A flat ram closes on a flat bed, with all the parts between them.",
            List.of(STROKE, Keys.FRICTION, AXIS, SPEED, UNLOAD, CYCLES, GRAVITY, ENDS, SYMMETRY),
            PressKeys::press);

    private PressKeys() {}

    private static Press press(Values values) {
        String axis = values.get(AXIS);
        if (values.get(SYMMETRY).contains(axis)) {
            throw values.refuse(
                    SYMMETRY, "The press acts along " + axis + ", so its ends differ.", "Use the other two axes only.");
        }
        return new Press(
                values.get(STROKE),
                values.get(Keys.FRICTION),
                Keys.AXES.indexOf(axis),
                values.find(SPEED),
                values.find(UNLOAD).orElse(values.get(CYCLES) > 1),
                values.get(CYCLES),
                values.get(GRAVITY),
                values.get(ENDS).equals("gripped"),
                values.get(SYMMETRY).stream()
                        .map(Keys.AXES::indexOf)
                        .distinct()
                        .sorted()
                        .toList());
    }
}
