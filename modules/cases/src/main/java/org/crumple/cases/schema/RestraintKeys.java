package org.crumple.cases.schema;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.crumple.cases.model.Plane;
import org.crumple.cases.model.Rigid;
import org.crumple.cases.model.Setup;
import org.crumple.cases.model.Setup.Form;
import org.crumple.cases.model.Setup.Motion;
import org.crumple.cases.model.Setup.Support;
import org.crumple.cases.model.Setup.Tool;
import org.crumple.core.math.Vec3;
import org.crumple.core.parameters.ListOf;
import org.crumple.core.parameters.Literal;
import org.crumple.core.parameters.Numeric;
import org.crumple.core.parameters.Parameter;
import org.crumple.core.parameters.Schema;
import org.crumple.core.parameters.Values;
import org.crumple.core.parameters.Variants;
import org.crumple.core.units.Dimension;

/** Declares what holds and moves the parts: tools and supports. */
final class RestraintKeys {
    private static final Parameter<Vec3> DIRECTION = Keys.direction("direction", "The way that it moves.");
    private static final Parameter<Double> TRAVEL =
            Parameter.of("travel", Numeric.any(Dimension.LENGTH), "How far it moves.");
    private static final Parameter<Motion> MOTION = Parameter.of(
                    "motion",
                    new Schema<>(
                            "Motion",
                            "A tool's movement along a straight line.",
                            List.of(DIRECTION, TRAVEL, Keys.CURVE),
                            RestraintKeys::motion),
                    "How it moves.")
            .optional("stands still");
    private static final Parameter<Vec3> NORMAL = Keys.direction("normal", "Out of the tool, towards the parts.");
    private static final Parameter<Double> FRICTION = Parameter.of(
                    "friction", Keys.COEFFICIENT, "The Coulomb coefficient on this tool.")
            .optional("the test's");
    private static final Parameter<List<Vec3>> ALONG = Parameter.of(
                    "along", new ListOf<>(new Numeric.Direction()), "The directions in which the set cannot move.")
            .optional("x, y and z");
    private static final Parameter<String> ACROSS = Parameter.of(
                    "across",
                    Literal.Choice.of("free", "fixed"),
                    "Whether the set is held across its direction, as in a grip.")
            .byDefault("free");

    private static final Parameter<List<Vec3>> ABOUT = Parameter.of(
                    "about",
                    new ListOf<>(new Numeric.Direction()),
                    "The axes about which a rigid body, a coupling or the nodes of shells cannot turn.")
            .optional("all if the set is held in every direction");
    private static final Parameter<Rigid> BODY = Parameter.of("body", MassKeys.BODY, "Its mass, in place of a motion.")
            .optional("none");

    private static final Parameter<Vec3> AXIS =
            Keys.direction("axis", "The fixed direction that it turns about, right-handed.");
    private static final Parameter<Double> ANGLE =
            Parameter.of("angle", Numeric.any(Dimension.ANGLE), "How far it turns.");
    private static final Parameter<String> SURFACE = Parameter.of(
                    "surface",
                    Literal.Choice.of("middle", "front", "back"),
                    "Where a mesh of shells lies in the tool's wall. Its normals point to the front.")
            .byDefault("middle");

    private static final Variants<Tool> TOOL = new Variants<>(
            "Tool",
            "type",
            List.of(
                    tool(
                            "plane",
                            "A rigid flat face without edges.",
                            List.of(Keys.POINT, NORMAL),
                            values -> new Form.HalfSpace(new Plane(values.get(Keys.POINT), values.get(NORMAL)))),
                    tool(
                            "solid",
                            "A rigid body of any shape. Its surface is that of its mesh, and shells become a wall of their thickness.",
                            Keys.joined(GeometryKeys.PARAMETERS, List.of(SURFACE)),
                            values -> new Form.Solid(
                                    GeometryKeys.geometry(values),
                                    Setup.Side.valueOf(values.get(SURFACE).toUpperCase(Locale.ROOT)))),
                    tool("roller", "A smooth, rigid cylinder.", RoundToolKeys.ROLLER, RoundToolKeys::roller),
                    tool(
                            "indenter",
                            "A smooth, rigid ball, punch or cone.",
                            RoundToolKeys.INDENTER,
                            RoundToolKeys::indenter)));

    private static final Variants<Support> SUPPORT = new Variants<>(
            "Support",
            "type",
            List.of(
                    new Schema<>(
                            "fixed",
                            "Holds a set where it is.",
                            List.of(Keys.TARGET, ALONG, ABOUT, Keys.STEPS),
                            RestraintKeys::fixed),
                    new Schema<>(
                            "moved",
                            "Moves a set along a straight line.",
                            List.of(Keys.TARGET, DIRECTION, TRAVEL, Keys.CURVE, ACROSS, ABOUT, Keys.STEPS),
                            RestraintKeys::moved),
                    new Schema<>(
                            "turned",
                            "Turns a rigid body about its centre, or a coupling about its point. It holds nothing else.",
                            List.of(Keys.TARGET, AXIS, ANGLE, Keys.CURVE, Keys.STEPS),
                            RestraintKeys::turned)));

    static final Parameter<Map<String, Tool>> TOOLS =
            Keys.named("tools", TOOL, "Rigid obstacles that the parts can touch.");
    static final Parameter<Map<String, Support>> SUPPORTS =
            Keys.named("supports", SUPPORT, "Sets that are held or moved.");

    private RestraintKeys() {}

    private static Schema<Tool> tool(String name, String help, List<Parameter<?>> own, Function<Values, Form> form) {
        return new Schema<>(name, help, Keys.joined(own, List.of(MOTION, BODY, FRICTION)), values -> {
            if (values.find(MOTION).isPresent() && values.find(BODY).isPresent()) {
                throw values.refuse(
                        BODY, "A tool either follows a motion or moves freely as a body.", "Remove one of the two.");
            }
            return new Tool(form.apply(values), values.find(MOTION), values.find(BODY), values.find(FRICTION));
        });
    }

    private static Motion motion(Values values) {
        return new Motion(values.get(DIRECTION), values.get(TRAVEL), values.find(Keys.CURVE));
    }

    private static Support fixed(Values values) {
        List<Vec3> along = values.find(ALONG).orElse(Keys.UNITS);
        if (along.isEmpty() && turnsHeld(values, false).isEmpty()) {
            throw values.refuse(ALONG, "This support holds no direction.", "List some, or remove the support.");
        }
        return new Support(
                values.get(Keys.TARGET),
                Optional.empty(),
                along,
                Optional.empty(),
                turnsHeld(values, along.size() >= 3),
                Keys.steps(values));
    }

    private static Support moved(Values values) {
        Motion motion = motion(values);
        List<Vec3> held = values.get(ACROSS).equals("fixed") ? motion.across() : List.of();
        return new Support(
                values.get(Keys.TARGET),
                Optional.of(motion),
                held,
                Optional.empty(),
                turnsHeld(values, !held.isEmpty()),
                Keys.steps(values));
    }

    private static Support turned(Values values) {
        Motion turn = new Motion(values.get(AXIS), values.get(ANGLE), values.find(Keys.CURVE));
        return new Support(
                values.get(Keys.TARGET), Optional.empty(), List.of(), Optional.of(turn), List.of(), Keys.steps(values));
    }

    private static List<Vec3> turnsHeld(Values values, boolean clamped) {
        return values.find(ABOUT).orElse(clamped ? Keys.UNITS : List.of());
    }
}
