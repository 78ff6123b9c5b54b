package org.crumple.cases.schema;

import java.util.List;
import java.util.Optional;
import org.crumple.cases.model.Setup.Action;
import org.crumple.cases.model.Setup.Load;
import org.crumple.core.math.Vec3;
import org.crumple.core.parameters.Numeric;
import org.crumple.core.parameters.Parameter;
import org.crumple.core.parameters.Schema;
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

    private static final Schema<Action> PUSH = new Schema<>(
            "force",
            "A force of fixed direction, spread by area over the set's faces, or equally over its nodes if it has none.",
            List.of(Keys.SET, FORCE),
            values -> new Action.Force(values.get(Keys.SET), values.get(FORCE)));
    private static final Schema<Action> PRESS = new Schema<>(
            "pressure",
            "A pressure on the set's faces, which follows them as they move.",
            List.of(Keys.SET, PRESSURE),
            values -> new Action.Pressure(values.get(Keys.SET), values.get(PRESSURE)));
    private static final Schema<Action> WEIGHT = new Schema<>(
            "gravity",
            "The weight of every part and mass.",
            List.of(ACCELERATION),
            values -> new Action.Gravity(values.get(ACCELERATION)));

    static final Variants<Load> LOAD =
            new Variants<>("Load", "type", List.of(timed(PUSH), timed(PRESS), timed(WEIGHT)));
    static final Variants<Load> STANDING =
            new Variants<>("Standing load", "type", List.of(standing(PUSH), standing(PRESS)));

    private LoadKeys() {}

    private static Schema<Load> standing(Schema<Action> action) {
        return new Schema<>(
                action.name(),
                action.help(),
                action.parameters(),
                values -> new Load(action.build().apply(values), Optional.empty(), List.of()));
    }

    private static Schema<Load> timed(Schema<Action> action) {
        List<Parameter<?>> parameters = Keys.joined(action.parameters(), List.of(Keys.CURVE, Keys.STEPS));
        return new Schema<>(action.name(), action.help(), parameters, values -> {
            if (values.find(Keys.CURVE).isPresent() && values.find(Keys.STEPS).isPresent()) {
                throw values.refuse(
                        Keys.STEPS,
                        "A load follows either a curve or a list of steps.",
                        "Remove one. A curve can be zero in the steps where the load does not act.");
            }
            return new Load(action.build().apply(values), values.find(Keys.CURVE), Keys.steps(values));
        });
    }
}
