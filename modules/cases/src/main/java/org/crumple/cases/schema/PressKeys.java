package org.crumple.cases.schema;

import java.util.List;
import org.crumple.cases.model.Press;
import org.crumple.core.parameters.Literal;
import org.crumple.core.parameters.Numeric;
import org.crumple.core.parameters.Parameter;
import org.crumple.core.parameters.Schema;
import org.crumple.core.parameters.Values;

/** Declares the press test. */
final class PressKeys {
    private static final Parameter<Double> STROKE =
            Keys.length("stroke", "How far the ram travels after it touches the specimen.");
    private static final Parameter<Boolean> UNLOAD = Parameter.of(
                    "unload", new Literal.Flag(), "Whether the ram returns to stroke 0 after its last stroke.")
            .optional("true if `cycles` is above 1 or there is a `recovery`");
    private static final Parameter<Integer> CYCLES = Parameter.of(
                    "cycles", new Numeric.Count(1, 10_000), "The number of strokes. The ram returns between them.")
            .byDefault(1);
    private static final Parameter<String> ENDS = Parameter.of(
                    "ends",
                    Literal.Choice.of("free", "gripped"),
                    "Gripped ends are clamped to the ram and the bed, so the return stroke pulls.")
            .byDefault("free");

    static final Schema<Press> PRESS = new Schema<>(
            "press",
            "A flat ram closes on a flat bed, with all the parts between them.",
            Keys.joined(
                    List.of(
                            STROKE,
                            Keys.FRICTION,
                            BenchKeys.AXIS,
                            ProgrammeKeys.SPEED,
                            ProgrammeKeys.DWELL,
                            UNLOAD,
                            ProgrammeKeys.RECOVERY,
                            CYCLES,
                            BenchKeys.GRAVITY,
                            ENDS,
                            BenchKeys.SYMMETRY),
                    FittingKeys.PARAMETERS),
            PressKeys::press);

    private PressKeys() {}

    private static Press press(Values values) {
        return new Press(
                BenchKeys.oneSided(values, "The press"),
                ProgrammeKeys.programme(values, STROKE, UNLOAD, values.get(CYCLES)),
                values.get(ENDS).equals("gripped"));
    }
}
