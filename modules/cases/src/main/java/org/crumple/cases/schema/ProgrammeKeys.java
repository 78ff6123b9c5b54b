package org.crumple.cases.schema;

import java.util.List;
import org.crumple.cases.model.Programme;
import org.crumple.core.parameters.Literal;
import org.crumple.core.parameters.Numeric;
import org.crumple.core.parameters.Parameter;
import org.crumple.core.parameters.Values;
import org.crumple.core.units.Dimension;

/** Declares what the crosshead does, in every test that has one. */
final class ProgrammeKeys {
    static final Parameter<Double> SPEED = Parameter.of(
                    "speed",
                    Numeric.positive(Dimension.SPEED),
                    "The crosshead's speed. With it, inertia acts and time is real.")
            .optional("no inertia; 1 s each way");
    static final Parameter<Double> DWELL = Parameter.of(
                    "dwell",
                    Numeric.notNegative(Dimension.TIME),
                    "How long the full stroke is held, so that a viscous material relaxes. It needs a `speed`.")
            .byDefault("0 s");
    static final Parameter<Double> RECOVERY = Parameter.of(
                    "recovery",
                    Numeric.notNegative(Dimension.TIME),
                    "How long the test goes on after unloading. It needs a `speed`.")
            .byDefault("0 s");

    private ProgrammeKeys() {}

    static Parameter<Boolean> unload(String help) {
        return Parameter.of("unload", new Literal.Flag(), help).optional("true if there is a `recovery`");
    }

    static Programme programme(Values values, Parameter<Double> stroke, Parameter<Boolean> unload, int cycles) {
        for (Parameter<Double> wait : List.of(DWELL, RECOVERY)) {
            if (values.get(wait) > 0 && values.find(SPEED).isEmpty()) {
                throw values.refuse(
                        wait,
                        "Without a speed, no time passes for the material.",
                        "Add \"speed\", or remove this key.");
            }
        }
        boolean recovers = values.get(RECOVERY) > 0;
        boolean unloads = values.find(unload).orElse(cycles > 1 || recovers);
        if (recovers && !unloads) {
            throw values.refuse(
                    RECOVERY,
                    "The specimen is never unloaded, so it cannot recover.",
                    "Set \"unload\" to true, or use \"dwell\" to wait under load.");
        }
        return new Programme(
                values.get(stroke), values.find(SPEED), cycles, values.get(DWELL), unloads, values.get(RECOVERY));
    }
}
