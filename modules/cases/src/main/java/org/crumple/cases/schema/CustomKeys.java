package org.crumple.cases.schema;

import java.util.List;
import java.util.Map;
import org.crumple.cases.model.Plane;
import org.crumple.cases.model.Setup;
import org.crumple.cases.model.Setup.Step;
import org.crumple.core.math.Curve;
import org.crumple.core.math.Vec3;
import org.crumple.core.parameters.ListOf;
import org.crumple.core.parameters.Literal;
import org.crumple.core.parameters.Named;
import org.crumple.core.parameters.Numeric;
import org.crumple.core.parameters.Parameter;
import org.crumple.core.parameters.Schema;
import org.crumple.core.parameters.Values;
import org.crumple.core.units.Dimension;

/** Declares the custom test. */
final class CustomKeys {
    private static final Parameter<Double> DURATION = Parameter.of(
                    "duration", Numeric.positive(Dimension.TIME), "How long it lasts.")
            .byDefault("1 s");
    private static final Parameter<Boolean> INERTIA = Parameter.of(
                    "inertia", new Literal.Flag(), "Without it, the parts are in equilibrium at every time.")
            .byDefault(false);
    private static final Parameter<Double> MAX_TIME_STEP = Parameter.of(
                    "maxTimeStep", Numeric.positive(Dimension.TIME), "The longest time step to take in it.")
            .optional("no limit");
    private static final Schema<Step> STEP = new Schema<>(
            "Step",
            "A span of time that starts where the step before it ends.",
            List.of(DURATION, INERTIA, MAX_TIME_STEP),
            values -> new Step(
                    values.get(DURATION),
                    values.get(INERTIA),
                    values.find(MAX_TIME_STEP).orElse(Double.POSITIVE_INFINITY)));

    private static final Parameter<double[]> TIMES = Parameter.of(
            "time",
            new Numeric.Series(Numeric.notNegative(Dimension.TIME)),
            "Rising times, from the start of the test.");
    private static final Parameter<double[]> FACTORS =
            Parameter.of("factor", new Numeric.Series(Numeric.any(Dimension.NONE)), "The factor at each time.");
    private static final Schema<Curve> CURVE = new Schema<>(
            "Curve",
            "Straight lines between points, level before the first and after the last.",
            List.of(TIMES, FACTORS),
            CustomKeys::curve);

    private static final Parameter<Vec3> KEPT_SIDE = Keys.direction("normal", "Towards the half that is modelled.");
    private static final Schema<Plane> MIRROR = new Schema<>(
            "Symmetry plane",
            "A plane in which the parts, tools, supports and loads are all mirrored.",
            List.of(Keys.POINT, KEPT_SIDE),
            values -> new Plane(values.get(Keys.POINT), values.get(KEPT_SIDE)));

    private static final Parameter<Map<String, Step>> STEPS = Parameter.of(
                    "steps", new Named<>(STEP), "They run in the order written.")
            .optional("one step of 1 s");
    private static final Parameter<Map<String, Curve>> CURVES = Keys.named("curves", CURVE, "Factors against time.");
    private static final Parameter<Map<String, Plane>> SYMMETRY =
            Keys.named("symmetry", MIRROR, "Up to three planes, at right angles to each other.");
    private static final Parameter<Map<String, Setup.Load>> LOADS =
            Keys.named("loads", LoadKeys.LOAD, "Forces, moments, pressures and gravity.");
    private static final Parameter<String> CONTACT = Parameter.of(
                    "contact",
                    Literal.Choice.of("everywhere", "listed"),
                    "Whether all parts and tools can touch, or only the pairs in `contacts`.")
            .byDefault("everywhere");
    private static final Parameter<List<String>> DRIVER = Parameter.of(
                    "driver",
                    new ListOf<>(Literal.Reference.to("test.tools", "test.supports", "test.loads")),
                    "What gives the `stroke` and `force` channels. The first gives the stroke, and all add to the force.")
            .optional("what moves, or the wall that is hit");

    static final Schema<Setup> CUSTOM = new Schema<>(
            "custom",
            "Any arrangement of tools, supports and loads.",
            Keys.joined(
                    List.of(
                            STEPS,
                            CURVES,
                            RestraintKeys.TOOLS,
                            RestraintKeys.SUPPORTS,
                            SYMMETRY,
                            LOADS,
                            MassKeys.VELOCITIES,
                            Keys.FRICTION,
                            CONTACT,
                            DRIVER),
                    FittingKeys.PARAMETERS),
            values -> new Setup(
                    values.find(STEPS).filter(steps -> !steps.isEmpty()).orElse(Map.of("load", new Step(1, false))),
                    values.get(CURVES),
                    values.get(RestraintKeys.TOOLS),
                    values.get(RestraintKeys.SUPPORTS),
                    values.get(SYMMETRY),
                    values.get(LOADS),
                    values.get(MassKeys.VELOCITIES),
                    values.get(Keys.FRICTION),
                    values.get(CONTACT).equals("everywhere"),
                    FittingKeys.fittings(values),
                    values.find(DRIVER).orElse(List.of())));

    private CustomKeys() {}

    private static Curve curve(Values values) {
        double[] times = values.get(TIMES);
        double[] factors = values.get(FACTORS);
        if (times.length != factors.length || times.length == 0) {
            throw values.refuse(
                    FACTORS,
                    "There are " + factors.length + " factors for " + times.length + " times.",
                    "Give one factor for each time, and at least one of each.");
        }
        for (int k = 1; k < times.length; k++) {
            if (!(times[k] > times[k - 1])) {
                throw values.refuse(
                        TIMES,
                        "Time " + (k + 1) + " is not after the one before.",
                        "Give a jump a short time to happen in.");
            }
        }
        return new Curve(times, factors);
    }
}
