package org.crumple.cases.schema;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.crumple.cases.model.Bench;
import org.crumple.cases.model.Crash;
import org.crumple.cases.model.Setup;
import org.crumple.core.math.Vec3;
import org.crumple.core.parameters.Literal;
import org.crumple.core.parameters.Numeric;
import org.crumple.core.parameters.Parameter;
import org.crumple.core.parameters.Range;
import org.crumple.core.parameters.Schema;
import org.crumple.core.parameters.Values;
import org.crumple.core.units.Dimension;

/** Declares the drop, impact and collision tests. */
final class CrashKeys {
    /** In m/s². */
    private static final double STANDARD_GRAVITY = 9.80665;

    private static final Parameter<Double> MASS =
            Parameter.of("mass", Numeric.positive(Dimension.MASS), "The hammer's mass.");
    private static final Parameter<Double> SPEED = Parameter.of(
                    "speed", Numeric.positive(Dimension.SPEED), "The speed at first touch.")
            .optional("from `height`");
    private static final Parameter<Double> HEIGHT = Keys.length(
                    "height", "The free fall that gives the speed, under the test's gravity or else the Earth's.")
            .optional("`speed` is given");
    private static final Parameter<Double> DURATION =
            Parameter.of("duration", Numeric.positive(Dimension.TIME), "How long it lasts, after any preload.");
    private static final Parameter<Double> ESTIMATED_DURATION = DURATION.optional("estimated");
    private static final Parameter<Double> ANGLE = Parameter.of(
                    "angle",
                    new Numeric.Quantity(Dimension.ANGLE, Range.open(-Math.PI / 2, Math.PI / 2)),
                    "How far the wall is turned from square to the flight, right-handed.")
            .byDefault("0 deg");
    private static final Parameter<String> ABOUT = Parameter.of(
                    "about", new Literal.Choice(Keys.AXES), "The axis about which the wall is turned.")
            .optional("`z`, or `y` for a flight along z");
    private static final Parameter<Boolean> FLOOR = Parameter.of(
                    "floor", new Literal.Flag(), "Whether a rigid floor touches the parts' low side.")
            .byDefault(false);

    private static final Parameter<Map<String, Setup.Load>> STANDING_LOADS =
            Keys.named("loads", LoadKeys.STANDING, "They rise over the step, as weight does, and then stay.");
    private static final Parameter<Double> PRELOAD_DURATION = Parameter.of(
                    "duration", Numeric.positive(Dimension.TIME), "The time that it takes up in the history.")
            .optional("a tenth of the test's");
    private static final Parameter<Crash.Preload> PRELOAD = Parameter.of(
                    "preload",
                    new Schema<>(
                            "Preload",
                            "A step without inertia before the blow. With no loads, the parts settle under their weight.",
                            List.of(STANDING_LOADS, PRELOAD_DURATION),
                            values -> new Crash.Preload(values.get(STANDING_LOADS), values.find(PRELOAD_DURATION))),
                    "What is applied slowly before the blow.")
            .optional("none");

    static final Schema<Crash.Drop> DROP = test(
            "drop",
            "A flat, guided hammer strikes the parts, which stand on a flat bed. It starts touching them.",
            List.of(MASS, SPEED, HEIGHT, BenchKeys.BASE, ESTIMATED_DURATION, BenchKeys.GRAVITY.byDefault("1 g")),
            values -> new Crash.Drop(
                    BenchKeys.oneSided(values, "The hammer"),
                    values.get(MASS),
                    speed(values),
                    values.get(BenchKeys.BASE).equals("clamped"),
                    values.find(ESTIMATED_DURATION),
                    values.find(PRELOAD)));

    static final Schema<Crash.Impact> IMPACT = test(
            "impact",
            "The parts fly along the axis into a flat, rigid wall. They start touching it.",
            List.of(SPEED, HEIGHT, ANGLE, ABOUT, MassKeys.SPIN, ESTIMATED_DURATION, BenchKeys.GRAVITY),
            CrashKeys::impact);

    static final Schema<Crash.Collision> COLLISION = test(
            "collision",
            "The parts start where they are drawn, each with its own velocity, and run into each other.",
            List.of(
                    MassKeys.VELOCITIES,
                    DURATION,
                    FLOOR,
                    RestraintKeys.TOOLS,
                    RestraintKeys.SUPPORTS,
                    BenchKeys.GRAVITY),
            CrashKeys::collision);

    private CrashKeys() {}

    private static <T> Schema<T> test(String name, String help, List<Parameter<?>> own, Function<Values, T> build) {
        List<Parameter<?>> shared = List.of(Keys.FRICTION, BenchKeys.AXIS, BenchKeys.SYMMETRY, PRELOAD);
        return new Schema<>(name, help, Keys.joined(own, Keys.joined(shared, FittingKeys.PARAMETERS)), build);
    }

    private static double speed(Values values) {
        Optional<Double> height = values.find(HEIGHT);
        if (height.isPresent() && values.find(SPEED).isPresent()) {
            throw values.refuse(HEIGHT, "Both a speed and a height are given.", "Keep one: each sets the other.");
        }
        double gravity = values.get(BenchKeys.GRAVITY) > 0 ? values.get(BenchKeys.GRAVITY) : STANDARD_GRAVITY;
        return height.map(fall -> Math.sqrt(2 * gravity * fall))
                .or(() -> values.find(SPEED))
                .orElseThrow(() -> values.refuse(
                        SPEED, "The test has no speed.", "Add \"speed\", or the \"height\" of a free fall."));
    }

    private static Crash.Impact impact(Values values) {
        Bench bench = BenchKeys.oneSided(values, "The impact");
        Vec3 normal = wallNormal(values, bench.axis());
        Vec3 spin = values.get(MassKeys.SPIN);
        for (int mirrored : bench.symmetry()) {
            String plane = "the plane of symmetry normal to " + Keys.AXES.get(mirrored);
            if (normal.component(mirrored) != 0) {
                throw values.refuse(
                        ANGLE,
                        "The wall leans across " + plane + ", so the halves differ.",
                        "Remove that plane, or turn the wall about its normal.");
            }
            if (spin.cross(Keys.UNITS.get(mirrored)).length() > 0) {
                throw values.refuse(
                        MassKeys.SPIN,
                        "The spin carries the specimen through " + plane + ".",
                        "Remove that plane, or spin about its normal only.");
            }
        }
        return new Crash.Impact(
                bench, speed(values), normal, spin, values.find(ESTIMATED_DURATION), values.find(PRELOAD));
    }

    private static Vec3 wallNormal(Values values, int axis) {
        int about = values.find(ABOUT).map(Keys.AXES::indexOf).orElse(axis == 2 ? 1 : 2);
        if (about == axis) {
            throw values.refuse(
                    ABOUT, "Turning the wall about the line of flight changes nothing.", "Use one of the other axes.");
        }
        Vec3 up = Keys.UNITS.get(axis);
        double angle = values.get(ANGLE);
        return up.times(StrictMath.cos(angle))
                .plus(Keys.UNITS.get(about).cross(up).times(StrictMath.sin(angle)));
    }

    private static Crash.Collision collision(Values values) {
        boolean floor = values.get(FLOOR);
        Map<String, Setup.Tool> tools = values.get(RestraintKeys.TOOLS);
        if (floor && tools.containsKey("floor")) {
            throw values.refuse(FLOOR, "A tool is also called \"floor\".", "Rename the tool, or remove this key.");
        }
        return new Crash.Collision(
                floor || values.get(BenchKeys.GRAVITY) > 0
                        ? BenchKeys.oneSided(values, floor ? "The floor" : "Gravity")
                        : BenchKeys.bench(values),
                values.get(MassKeys.VELOCITIES),
                values.get(DURATION),
                floor,
                tools,
                values.get(RestraintKeys.SUPPORTS),
                values.find(PRELOAD));
    }
}
