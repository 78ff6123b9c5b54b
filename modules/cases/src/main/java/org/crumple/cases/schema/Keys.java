package org.crumple.cases.schema;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.crumple.core.math.Vec3;
import org.crumple.core.parameters.Kind;
import org.crumple.core.parameters.ListOf;
import org.crumple.core.parameters.Literal;
import org.crumple.core.parameters.Named;
import org.crumple.core.parameters.Numeric;
import org.crumple.core.parameters.Parameter;
import org.crumple.core.parameters.Range;
import org.crumple.core.parameters.Values;
import org.crumple.core.units.Dimension;

/** Declarations that several objects share. */
final class Keys {
    static final List<String> AXES = List.of("x", "y", "z");
    static final List<Vec3> UNITS = List.of(Vec3.X, Vec3.Y, Vec3.Z);
    static final Kind<Double> COEFFICIENT = new Numeric.Quantity(Dimension.NONE, Range.closed(0, 10));

    static final Parameter<Double> FRICTION = Parameter.of(
                    "friction", COEFFICIENT, "The Coulomb coefficient, on tools, between parts and in self-contact.")
            .byDefault(0.2);
    static final Parameter<Vec3> POINT = Parameter.of(
                    "point", Numeric.vector(Dimension.LENGTH), "Any point in the plane.")
            .byDefault("0 0 0 mm");
    static final Parameter<String> SET = Parameter.of(
            "set", new Literal.Reference(List.of("test.sets"), List.of("parts")), "The nodes that it applies to.");
    /** Some nodes, or something that moves as a whole. */
    static final Parameter<String> TARGET = Parameter.of(
            "set",
            new Literal.Reference(
                    List.of("test.sets", "parts", "test.tools", "test.masses", "test.joints"), List.of("parts")),
            "The nodes, rigid body or coupling that it applies to.");
    /** A set, a whole part or a part's group. */
    static final Literal.Reference NODES = new Literal.Reference(List.of("test.sets", "parts"), List.of("parts"));

    static final Parameter<String> CURVE = Parameter.of(
                    "curve", Literal.Reference.to("test.curves"), "The factor on it at each time.")
            .optional("a ramp");
    static final Parameter<List<String>> STEPS = Parameter.of(
                    "steps", new ListOf<>(Literal.Reference.to("test.steps")), "The steps in which it acts.")
            .optional("all");

    private Keys() {}

    /** The steps in which something acts; empty for all. */
    static List<String> steps(Values values) {
        if (values.find(STEPS).filter(List::isEmpty).isPresent()) {
            throw values.refuse(STEPS, "It acts in no step.", "Name some steps, or leave the key out to mean all.");
        }
        return values.find(STEPS).orElse(List.of());
    }

    static <T> Parameter<Map<String, T>> named(String key, Kind<T> each, String help) {
        return Parameter.of(key, new Named<>(each), help).emptyByDefault();
    }

    /** The two names in a list, or a refusal. */
    static List<String> pair(Values values, Parameter<List<String>> between, String subject) {
        List<String> names = values.get(between);
        if (names.size() != 2) {
            throw values.refuse(between, subject + " needs two names.", "Write them as [\"first\", \"second\"].");
        }
        return names;
    }

    /** Some parameters, and then some that are shared. */
    static List<Parameter<?>> joined(List<Parameter<?>> own, List<Parameter<?>> shared) {
        return Stream.concat(own.stream(), shared.stream()).toList();
    }

    static Parameter<Double> length(String key, String help) {
        return Parameter.of(key, Numeric.positive(Dimension.LENGTH), help);
    }

    static Parameter<Vec3> position(String key, String help) {
        return Parameter.of(key, Numeric.vector(Dimension.LENGTH), help);
    }

    static Parameter<List<Vec3>> points(String key, String help) {
        return Parameter.of(key, new ListOf<>(Numeric.vector(Dimension.LENGTH)), help);
    }

    static Parameter<Vec3> direction(String key, String help) {
        return Parameter.of(key, new Numeric.Direction(), help);
    }
}
