package org.crumple.cases.schema;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.crumple.cases.model.Case;
import org.crumple.core.parameters.Literal;
import org.crumple.core.parameters.Numeric;
import org.crumple.core.parameters.Parameter;
import org.crumple.core.parameters.Range;
import org.crumple.core.parameters.Schema;
import org.crumple.core.units.Dimension;

/** Declares how a test is solved. */
final class SolverKeys {
    private static final Parameter<String> SCHEME = Parameter.of(
                    "scheme", choice(Case.Scheme.values()), "How time is stepped. Shells need `explicit`.")
            .optional("the cheaper sound one");
    private static final Parameter<String> INTEGRATOR = Parameter.of(
                    "integrator",
                    choice(Case.Integrator.values()),
                    "The implicit scheme's rule for inertia. All are of second order but `backward-euler`.")
            .optional("`bdf2`");
    private static final Parameter<Double> STEP_SCALE = Parameter.of(
                    "stepScale",
                    new Numeric.Quantity(Dimension.NONE, Range.closed(0.001, 100)),
                    "Multiplies every automatic limit on the step. Halve it to see whether a result has settled.")
            .byDefault(1);
    private static final Parameter<Double> MAX_TIME_STEP =
            time("maxTimeStep", "The longest step to take.").optional("no limit");
    private static final Parameter<Double> MASS_SCALING = time(
                    "massScaling", "The least explicit step. Mass is added to elements that would need a shorter one.")
            .optional("no added mass");
    private static final Parameter<Double> OUTPUT_INTERVAL = time(
                    "outputInterval", "The longest time between rows of the history.")
            .optional("chosen");

    private static final Parameter<Boolean> SMALL_STRAIN = Parameter.of(
                    "smallStrain",
                    new Literal.Flag(),
                    "Whether to ignore the change of shape, as a geometrically linear analysis does.")
            .byDefault(false);

    static final Schema<Case.Solver> SOLVER = new Schema<>(
            "Solver",
            "Controls that are rarely needed.",
            List.of(SCHEME, INTEGRATOR, STEP_SCALE, MAX_TIME_STEP, MASS_SCALING, OUTPUT_INTERVAL, SMALL_STRAIN),
            values -> new Case.Solver(
                    values.find(SCHEME).map(word -> Case.Scheme.valueOf(constant(word))),
                    values.find(INTEGRATOR).map(word -> Case.Integrator.valueOf(constant(word))),
                    values.get(STEP_SCALE),
                    values.find(MAX_TIME_STEP).orElse(Double.POSITIVE_INFINITY),
                    values.find(MASS_SCALING),
                    values.find(OUTPUT_INTERVAL),
                    values.get(SMALL_STRAIN)));

    private SolverKeys() {}

    private static Parameter<Double> time(String key, String help) {
        return Parameter.of(key, Numeric.positive(Dimension.TIME), help);
    }

    private static Literal.Choice choice(Enum<?>[] constants) {
        return new Literal.Choice(Stream.of(constants)
                .map(constant -> constant.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .toList());
    }

    private static String constant(String word) {
        return word.toUpperCase(Locale.ROOT).replace('-', '_');
    }
}
