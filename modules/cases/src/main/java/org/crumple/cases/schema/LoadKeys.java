package org.crumple.cases.schema;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.crumple.cases.model.Setup.Action;
import org.crumple.cases.model.Setup.Load;
import org.crumple.core.math.Vec3;
import org.crumple.core.parameters.Numeric;
import org.crumple.core.parameters.Parameter;
import org.crumple.core.parameters.Schema;
import org.crumple.core.parameters.Values;
import org.crumple.core.parameters.Variants;
import org.crumple.core.units.Dimension;

/** Declares the loads. */
final class LoadKeys {
    private static final Parameter<Vec3> FORCE =
            Parameter.of("force", Numeric.vector(Dimension.FORCE), "The total on the whole specimen.");
    private static final Parameter<Double> PRESSURE =
            Parameter.of("pressure", Numeric.any(Dimension.STRESS), "Positive pushes on the surface.");
    private static final Parameter<Vec3> ACCELERATION = Parameter.of(
                    "acceleration", Numeric.vector(Dimension.ACCELERATION), "The acceleration of free fall.")
            .byDefault("0 0 -1 g");

    static final Variants<Load> LOAD = new Variants<>(
            "Load",
            "type",
            List.of(
                    load(
                            "force",
                            "A force of fixed direction, spread by area over the set's faces, or equally over its nodes if it has none.",
                            values -> new Action.Force(values.get(Keys.SET), values.get(FORCE)),
                            Keys.SET,
                            FORCE),
                    load(
                            "pressure",
                            "A pressure on the set's faces, which follows them as they move.",
                            values -> new Action.Pressure(values.get(Keys.SET), values.get(PRESSURE)),
                            Keys.SET,
                            PRESSURE),
                    load(
                            "gravity",
                            "The weight of every part.",
                            values -> new Action.Gravity(values.get(ACCELERATION)),
                            ACCELERATION)));

    private LoadKeys() {}

    private static Schema<Load> load(String name, String help, Function<Values, Action> action, Parameter<?>... own) {
        List<Parameter<?>> parameters =
                Stream.concat(Stream.of(own), Stream.of(Keys.CURVE, Keys.STEPS)).toList();
        return new Schema<>(name, help, parameters, values -> {
            if (values.find(Keys.CURVE).isPresent() && values.find(Keys.STEPS).isPresent()) {
                throw values.refuse(
                        Keys.STEPS,
                        "A load follows either a curve or a list of steps.",
                        "Remove one. A curve can be zero in the steps where the load does not act.");
            }
            return new Load(action.apply(values), values.find(Keys.CURVE), Keys.steps(values));
        });
    }
}
