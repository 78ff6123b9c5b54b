package org.crumple.cases.schema;

import java.util.List;
import java.util.Optional;
import org.crumple.cases.model.Setup.Action;
import org.crumple.cases.model.Setup.Load;
import org.crumple.core.math.Vec3;
import org.crumple.core.parameters.Literal;
import org.crumple.core.parameters.Numeric;
import org.crumple.core.parameters.Parameter;
import org.crumple.core.parameters.Schema;
import org.crumple.core.parameters.Variants;
import org.crumple.core.units.Dimension;

/** Declares the loads. */
final class LoadKeys {
    private static final Parameter<Vec3> FORCE =
            Parameter.of("force", Numeric.vector(Dimension.FORCE), "The total on the whole specimen.");
    private static final Parameter<String> SPREAD = Parameter.of(
                    "spread",
                    Literal.Choice.of("by-area", "equally"),
                    "How the nodes share it. Those that span no face share it equally.")
            .byDefault("by-area");
    private static final Parameter<Vec3> MOMENT =
            Parameter.of("moment", Numeric.vector(Dimension.MOMENT), "The total on the whole specimen.");
    private static final Parameter<List<Vec3>> EXCEPT =
            Keys.points("except", "The middle of each face to leave out.").emptyByDefault();
    private static final Parameter<Double> PRESSURE =
            Parameter.of("pressure", Numeric.any(Dimension.STRESS), "Positive pushes on the surface.");
    private static final Parameter<Vec3> ACCELERATION = Parameter.of(
                    "acceleration", Numeric.vector(Dimension.ACCELERATION), "The acceleration of free fall.")
            .byDefault("0 0 -1 g");

    private static final Schema<Action> PUSH = new Schema<>(
            "force",
            "A force of fixed direction.",
            List.of(Keys.TARGET, FORCE, SPREAD),
            values -> new Action.Force(
                    values.get(Keys.TARGET),
                    values.get(FORCE),
                    values.get(SPREAD).equals("equally")));
    private static final Schema<Action> TWIST = new Schema<>(
            "moment",
            "A moment about fixed axes, on a rigid body or a coupling, or shared equally among nodes of shells.",
            List.of(Keys.TARGET, MOMENT),
            values -> new Action.Moment(values.get(Keys.TARGET), values.get(MOMENT)));
    private static final Schema<Action> PRESS = new Schema<>(
            "pressure",
            "A pressure on the set's faces, which follows them as they move.",
            List.of(Keys.SET, PRESSURE, EXCEPT),
            values -> new Action.Pressure(values.get(Keys.SET), values.get(PRESSURE), values.get(EXCEPT)));
    private static final Schema<Action> WEIGHT = new Schema<>(
            "gravity",
            "The weight of every part and mass.",
            List.of(ACCELERATION),
            values -> new Action.Gravity(values.get(ACCELERATION)));

    static final Variants<Load> LOAD =
            new Variants<>("Load", "type", List.of(timed(PUSH), timed(PRESS), timed(WEIGHT), timed(TWIST)));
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
