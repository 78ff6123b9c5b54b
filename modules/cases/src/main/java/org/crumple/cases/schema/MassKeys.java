package org.crumple.cases.schema;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.crumple.cases.model.Fittings;
import org.crumple.cases.model.Rigid;
import org.crumple.cases.model.Setup;
import org.crumple.core.math.Vec3;
import org.crumple.core.parameters.ListOf;
import org.crumple.core.parameters.Literal;
import org.crumple.core.parameters.Numeric;
import org.crumple.core.parameters.Parameter;
import org.crumple.core.parameters.Schema;
import org.crumple.core.parameters.Values;
import org.crumple.core.parameters.Variants;
import org.crumple.core.units.Dimension;

/** Declares initial velocities, and the masses that are not meshed. */
final class MassKeys {
    private static final Parameter<Vec3> VELOCITY = Parameter.of(
                    "velocity", Numeric.vector(Dimension.SPEED), "The velocity of the centre.")
            .byDefault("0 0 0 m/s");
    static final Parameter<Vec3> SPIN = Parameter.of(
                    "spin", Numeric.vector(Dimension.ANGULAR_SPEED), "The angular velocity about the centre.")
            .byDefault("0 0 0 rad/s");
    private static final Parameter<String> STEP = Parameter.of(
                    "step", Literal.Reference.to("test.steps"), "It is thrown at the start of this step.")
            .optional("the first with inertia");
    private static final Parameter<List<String>> OF = Parameter.of(
                    "of", new ListOf<>(Keys.NODES), "The parts or sets that are thrown together.")
            .optional("all the parts");
    private static final Parameter<Vec3> SPIN_CENTRE =
            Keys.position("centre", "The point that they spin about.").optional("their centre of mass");

    private static final Parameter<Vec3> FIELD_POINT = Keys.position("point", "Where it holds.");
    private static final Parameter<Vec3> FIELD_VELOCITY =
            Parameter.of("velocity", Numeric.vector(Dimension.SPEED), "It adds to the velocity and spin of the whole.");
    private static final Parameter<List<Setup.PointVelocity>> FIELD = Parameter.of(
                    "field",
                    new ListOf<>(new Schema<>(
                            "Velocity at a point",
                            "Each node takes that of the nearest point.",
                            List.of(FIELD_POINT, FIELD_VELOCITY),
                            values -> new Setup.PointVelocity(values.get(FIELD_POINT), values.get(FIELD_VELOCITY)))),
                    "Velocities that differ from node to node.")
            .emptyByDefault();
    static final Parameter<Map<String, Setup.InitialVelocity>> VELOCITIES = Keys.named(
            "velocities",
            new Schema<>(
                    "Velocity",
                    "An initial velocity. Where two reach the same node, the later governs.",
                    List.of(OF, VELOCITY, SPIN, SPIN_CENTRE, FIELD, STEP),
                    MassKeys::initialVelocity),
            "Initial velocities. Whatever has none starts at rest.");

    private static final Parameter<Double> MASS =
            Parameter.of("mass", Numeric.positive(Dimension.MASS), "The whole mass, with any mirror image of it.");
    private static final Parameter<Double> OWN_MASS = Parameter.of(
            "mass",
            Numeric.notNegative(Dimension.MASS),
            "Its whole mass, with any mirror image of it. It may be 0 if it carries nodes.");
    private static final Parameter<Vec3> CENTRE =
            Keys.position("centre", "Its centre of mass.").optional("the middle of its shape or nodes");
    private static final Parameter<Vec3> INERTIA = Parameter.of(
                    "inertia",
                    new Numeric.Vector(Numeric.positive(Dimension.MOMENT_OF_INERTIA)),
                    "Its moments of inertia about axes through its centre.")
            .optional("those of its shape, if any");
    private static final Parameter<Vec3> PRODUCTS = Parameter.of(
                    "products",
                    Numeric.vector(Dimension.MOMENT_OF_INERTIA),
                    "The xy, yz and xz entries of the inertia tensor, where xy is minus the integral of x y dm.")
            .optional("zero");
    private static final Parameter<List<Vec3>> SLIDES = Parameter.of(
                    "slides", new ListOf<>(new Numeric.Direction()), "The directions in which it is free to move.")
            .optional("all; for a plane, its normal");
    private static final Parameter<List<Vec3>> TURNS = Parameter.of(
                    "turns", new ListOf<>(new Numeric.Direction()), "The axes about which it is free to turn.")
            .optional("all; none for a plane, or with `slides`");
    private static final Parameter<List<String>> CARRIES =
            Parameter.of("carries", new ListOf<>(Keys.NODES), "The sets or parts whose nodes move with it.");
    private static final Parameter<Vec3> OWN_VELOCITY = VELOCITY.optional("that of what it carries, or rest");
    private static final Parameter<Vec3> OWN_SPIN = SPIN.optional("likewise");

    static final Schema<Rigid> BODY = new Schema<>(
            "Rigid body",
            "Gives a tool a mass, so that it moves as the forces on it dictate. It stands still until it is thrown.",
            rigidParameters(CARRIES.emptyByDefault()),
            MassKeys::rigid);

    static final Variants<Fittings.Mass> EXTRA_MASS = new Variants<>(
            "Mass",
            "type",
            List.of(
                    new Schema<>(
                            "point",
                            "A mass shared equally among a set's nodes. It stiffens nothing.",
                            List.of(Keys.SET, MASS),
                            values -> new Fittings.Mass.Point(values.get(Keys.SET), values.get(MASS))),
                    new Schema<>(
                            "rigid",
                            "A rigid body without a surface. The nodes that it carries keep their distances.",
                            rigidParameters(CARRIES),
                            MassKeys::carried)));

    private MassKeys() {}

    private static List<Parameter<?>> rigidParameters(Parameter<?> carries) {
        return List.of(OWN_MASS, carries, CENTRE, INERTIA, PRODUCTS, SLIDES, TURNS, OWN_VELOCITY, OWN_SPIN, STEP);
    }

    private static Setup.InitialVelocity initialVelocity(Values values) {
        if (values.find(OF).filter(List::isEmpty).isPresent()) {
            throw values.refuse(OF, "It throws nothing.", "Name some parts or sets, or leave the key out to mean all.");
        }
        return new Setup.InitialVelocity(
                values.find(OF).orElse(List.of()), launch(values), values.find(SPIN_CENTRE), values.get(FIELD));
    }

    private static Setup.Launch launch(Values values) {
        return new Setup.Launch(
                values.find(VELOCITY).orElse(Vec3.ZERO), values.find(SPIN).orElse(Vec3.ZERO), values.find(STEP));
    }

    private static Fittings.Mass carried(Values values) {
        if (values.get(CARRIES).isEmpty()) {
            throw values.refuse(CARRIES, "This mass is fixed to nothing.", "Name a set or a part.");
        }
        return new Fittings.Mass.Carried(rigid(values));
    }

    private static Rigid rigid(Values values) {
        boolean thrown =
                Stream.of(VELOCITY, SPIN, STEP).anyMatch(key -> values.find(key).isPresent());
        if (values.get(OWN_MASS) == 0 && values.get(CARRIES).isEmpty()) {
            throw values.refuse(OWN_MASS, "A body that carries no nodes needs a mass.", "Give it one above 0.");
        }
        return new Rigid(
                values.get(OWN_MASS),
                values.find(CENTRE),
                inertia(values),
                values.find(SLIDES),
                values.find(TURNS),
                values.get(CARRIES),
                thrown ? Optional.of(launch(values)) : Optional.empty());
    }

    private static Optional<List<Double>> inertia(Values values) {
        if (values.find(INERTIA).isEmpty()) {
            if (values.find(PRODUCTS).isPresent()) {
                throw values.refuse(PRODUCTS, "Products of inertia need the moments too.", "Add \"inertia\".");
            }
            return Optional.empty();
        }
        Vec3 moments = values.get(INERTIA);
        Vec3 products = values.find(PRODUCTS).orElse(Vec3.ZERO);
        Vec3 first = new Vec3(moments.x(), products.x(), products.z());
        Vec3 second = new Vec3(products.x(), moments.y(), products.y());
        Vec3 third = new Vec3(products.z(), products.y(), moments.z());
        // Sylvester's criterion: the leading minors of a positive definite matrix are positive.
        if (!(first.cross(second).z() > 0 && first.cross(second).dot(third) > 0)) {
            throw values.refuse(
                    PRODUCTS,
                    "No body has products this large beside its moments of inertia.",
                    "Check their order, which is xy, yz and xz, and their unit.");
        }
        return Optional.of(List.of(moments.x(), moments.y(), moments.z(), products.x(), products.y(), products.z()));
    }
}
