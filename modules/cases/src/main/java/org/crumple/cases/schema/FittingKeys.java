package org.crumple.cases.schema;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crumple.cases.model.Fittings;
import org.crumple.cases.model.Plane;
import org.crumple.cases.model.Selector;
import org.crumple.cases.model.Setup.Contact;
import org.crumple.cases.model.Setup.Probe;
import org.crumple.core.math.Vec3;
import org.crumple.core.parameters.ListOf;
import org.crumple.core.parameters.Literal;
import org.crumple.core.parameters.Numeric;
import org.crumple.core.parameters.Parameter;
import org.crumple.core.parameters.Schema;
import org.crumple.core.parameters.Values;
import org.crumple.core.parameters.Variants;
import org.crumple.core.units.Dimension;

/** Declares what any test may add to its specimen. */
final class FittingKeys {
    private static final Parameter<List<String>> BETWEEN = Parameter.of(
            "between",
            new ListOf<>(Literal.Reference.to("parts", "test.tools")),
            "Two names. Name a part twice for its contact with itself.");
    private static final Parameter<Double> PAIR_FRICTION = Parameter.of(
                    "friction", Keys.COEFFICIENT, "The Coulomb coefficient.")
            .optional("the tool's or the test's");
    private static final Parameter<Boolean> TOUCH = Parameter.of(
                    "touch", new Literal.Flag(), "Without it, the two pass through each other.")
            .byDefault(true);
    private static final Schema<Contact> CONTACT = new Schema<>(
            "Contact", "How one pair meets.", List.of(BETWEEN, PAIR_FRICTION, TOUCH), FittingKeys::contact);

    private static final Parameter<String> SUPPORT =
            Parameter.of("support", Literal.Reference.to("test.supports"), "The support to watch.");
    private static final Parameter<String> TOOL =
            Parameter.of("tool", Literal.Reference.to("test.tools"), "The tool to watch.");
    private static final Parameter<String> CARRIER = Parameter.of(
            "of",
            new Literal.Reference(List.of("test.sets", "parts", "test.tools", "test.masses"), List.of("parts")),
            "The set, part or rigid body that it rides on.");
    private static final Parameter<Vec3> FRONT = Keys.direction("normal", "Towards the front.");
    private static final Parameter<String> CUT_PART = Parameter.of(
                    "part", Literal.Reference.to("parts"), "The part to cut through.")
            .optional("all");
    private static final Parameter<Vec3> FROM = Keys.position("from", "Where one knife edge starts.");
    private static final Parameter<Vec3> TO = Keys.position("to", "Where the other starts.");
    private static final Parameter<String> LABEL = Parameter.of(
                    "label", new Literal.Text(), "The NAME in its channels.")
            .optional("the probe's name");

    private static final Variants<Probe> PROBE = new Variants<>(
            "Probe",
            "type",
            List.of(
                    new Schema<>(
                            "displacement",
                            "The mean over a set's nodes, as `displacement NAME x`, `y` and `z`. It may follow a tool too.",
                            List.of(Keys.TARGET, LABEL),
                            values -> new Probe.Displacement(values.get(Keys.TARGET), label(values))),
                    new Schema<>(
                            "reaction",
                            "The force of a support on its part, as `reaction NAME x`, `y` and `z`.",
                            List.of(SUPPORT),
                            values -> new Probe.Reaction(values.get(SUPPORT))),
                    new Schema<>(
                            "total-reaction",
                            "The force of all supports on a set, or of whatever holds or drives a tool, as `reaction NAME x`, `y` and `z`.",
                            List.of(Keys.TARGET, LABEL),
                            values -> new Probe.TotalReaction(values.get(Keys.TARGET), label(values))),
                    new Schema<>(
                            "force",
                            "The force of the parts on a tool, as `force NAME x`, `y` and `z`.",
                            List.of(TOOL),
                            values -> new Probe.Force(values.get(TOOL))),
                    new Schema<>(
                            "accelerometer",
                            "The acceleration of a centre of mass in the fixed axes, as `acceleration NAME x`, `y` and `z`.",
                            List.of(CARRIER),
                            values -> new Probe.Accelerometer(values.get(CARRIER))),
                    new Schema<>(
                            "section",
                            "The force that the material in front of a plane exerts on that behind it, as"
                                    + " `section force NAME x`, `y` and `z`. Tension points along the normal.",
                            List.of(Keys.POINT, FRONT, CUT_PART),
                            values -> new Probe.Section(
                                    new Plane(values.get(Keys.POINT), values.get(FRONT)), values.find(CUT_PART))),
                    new Schema<>(
                            "extensometer",
                            "How far the cross-sections through two points move apart, as `extension NAME` and, over their first distance, `strain NAME`. The name `extensometer` is left out of these.",
                            List.of(FROM, TO),
                            FittingKeys::extensometer)));

    private static final Parameter<Double> MASS_DAMPING = Parameter.of(
                    "mass", Numeric.notNegative(Dimension.RATE), "α, which damps slow motion, and free flight with it.")
            .byDefault("0 1/s");
    private static final Parameter<Double> STIFFNESS_DAMPING = Parameter.of(
                    "stiffness",
                    Numeric.notNegative(Dimension.TIME),
                    "β, which damps fast vibration, and shortens an explicit step.")
            .byDefault("0 s");
    private static final Parameter<Fittings.Damping> DAMPING = Parameter.of(
                    "damping",
                    new Schema<>(
                            "Damping",
                            "Rayleigh damping. At an angular frequency ω, its share of critical is α/2ω + βω/2.",
                            List.of(MASS_DAMPING, STIFFNESS_DAMPING),
                            values -> new Fittings.Damping(values.get(MASS_DAMPING), values.get(STIFFNESS_DAMPING))),
                    "Acts in steps with inertia.")
            .optional("none");

    private static final Parameter<Map<String, Selector>> SETS =
            Keys.named("sets", SetKeys.SET, "Nodes picked by position.");
    private static final Parameter<Map<String, Fittings.Mass>> MASSES =
            Keys.named("masses", MassKeys.EXTRA_MASS, "Masses that ride on the parts.");
    private static final Parameter<Map<String, Fittings.Joint>> JOINTS =
            Keys.named("joints", JointKeys.JOINT, "Ties, spot welds, couplings and equations.");
    private static final Parameter<Map<String, Contact>> CONTACTS =
            Keys.named("contacts", CONTACT, "Pairs that touch or do not, or have a friction of their own.");
    private static final Parameter<Map<String, Probe>> PROBES =
            Keys.named("probes", PROBE, "Extra channels for the history.");

    static final List<Parameter<?>> PARAMETERS = List.of(SETS, MASSES, JOINTS, CONTACTS, PROBES, DAMPING);

    private FittingKeys() {}

    static Fittings fittings(Values values) {
        return new Fittings(
                values.get(SETS),
                values.get(MASSES),
                values.get(JOINTS),
                values.get(CONTACTS),
                values.get(PROBES),
                values.find(DAMPING).orElse(new Fittings.Damping(0, 0)));
    }

    private static Optional<String> label(Values values) {
        Optional<String> label = values.find(LABEL);
        if (label.filter(text -> !text.equals(text.strip()) || !text.matches("[^\\[\\]\\p{Cc}]{1,200}"))
                .isPresent()) {
            throw values.refuse(
                    LABEL,
                    "This cannot name a channel.",
                    "Use 1 to 200 characters, without square brackets or spaces at the ends.");
        }
        return label;
    }

    private static Probe extensometer(Values values) {
        if (!(values.get(TO).minus(values.get(FROM)).length() > 0)) {
            throw values.refuse(TO, "Both knife edges are at one point.", "Set them a gauge length apart.");
        }
        return new Probe.Extensometer(values.get(FROM), values.get(TO));
    }

    private static Contact contact(Values values) {
        List<String> names = Keys.pair(values, BETWEEN, "A contact");
        return new Contact(names.getFirst(), names.getLast(), values.get(TOUCH), values.find(PAIR_FRICTION));
    }
}
