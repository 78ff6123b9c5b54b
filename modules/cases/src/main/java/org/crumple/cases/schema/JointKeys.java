package org.crumple.cases.schema;

import java.util.List;
import java.util.stream.IntStream;
import org.crumple.cases.model.Fittings.Joint;
import org.crumple.core.math.Vec3;
import org.crumple.core.parameters.ListOf;
import org.crumple.core.parameters.Literal;
import org.crumple.core.parameters.Numeric;
import org.crumple.core.parameters.Parameter;
import org.crumple.core.parameters.Schema;
import org.crumple.core.parameters.Values;
import org.crumple.core.parameters.Variants;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;

/** Declares ties, spot welds, couplings and equations. */
final class JointKeys {
    private static final Parameter<List<String>> TIED = Parameter.of(
            "between",
            new ListOf<>(Keys.NODES),
            "Two sets or parts. The first's nodes are glued to the second's faces, so put the finer mesh first.");
    private static final Parameter<List<String>> WELDED = Parameter.of(
            "between",
            new ListOf<>(Literal.Reference.to("parts")),
            "Two parts. Name a part twice to weld two of its sheets.");
    private static final Parameter<Vec3> POINT = Keys.position("point", "Where the weld is.");
    private static final Parameter<Vec3> FROM = Keys.position("from", "Where the first weld is.");
    private static final Parameter<Vec3> TO = Keys.position("to", "Where the last weld is.");
    private static final Parameter<Integer> COUNT =
            Parameter.of("count", new Numeric.Count(2, 1000), "The number of welds.");
    private static final Parameter<Double> DIAMETER = Keys.length("diameter", "The nugget's diameter.");
    private static final Parameter<Double> NORMAL_STRENGTH =
            strength("normalStrength", "The pull that breaks one weld.");
    private static final Parameter<Double> SHEAR_STRENGTH =
            strength("shearStrength", "The shear force that breaks one weld.");

    private static final Parameter<Vec3> REFERENCE = Keys.position("point", "Where it starts.");

    private static final Parameter<String> OF = Parameter.of(
            "of",
            new Literal.Reference(List.of("test.sets", "parts", "test.tools"), List.of("parts")),
            "The nodes, or a tool without a body.");
    private static final Parameter<List<Vec3>> NEAR =
            Keys.points("near", "A point at each of those nodes that is meant.").optional("all, in the mesh's order");
    private static final Parameter<Vec3> DIRECTION = Keys.direction("direction", "The displacement along it counts.");
    private static final Parameter<Double> WEIGHT = Parameter.of(
                    "weight", Numeric.any(Dimension.NONE), "Multiplies that displacement.")
            .byDefault(1);
    private static final Parameter<List<Joint.Term>> TERMS = Parameter.of(
            "terms",
            new ListOf<>(new Schema<>(
                    "Term",
                    "One displacement in an equation.",
                    List.of(OF, NEAR, DIRECTION, WEIGHT),
                    values -> new Joint.Term(
                            values.get(OF),
                            values.find(NEAR).orElse(List.of()),
                            values.get(DIRECTION).times(values.get(WEIGHT))))),
            "What adds up to zero.");

    static final Variants<Joint> JOINT = new Variants<>(
            "Joint",
            "type",
            List.of(
                    new Schema<>(
                            "tie",
                            "Glues two surfaces wherever they touch. Their meshes need not match.",
                            List.of(TIED),
                            JointKeys::tie),
                    new Schema<>(
                            "spot-weld",
                            "Joins the two surfaces nearest to a point. It breaks once the squares of its pull and"
                                    + " its shear, each over its strength, add up to 1.",
                            List.of(WELDED, POINT, DIAMETER, NORMAL_STRENGTH, SHEAR_STRENGTH),
                            values -> welds(values, List.of(values.get(POINT)))),
                    new Schema<>(
                            "weld-row",
                            "Spot welds, evenly spaced along a straight line. They are reported as `NAME 1` onwards.",
                            List.of(WELDED, FROM, TO, COUNT, DIAMETER, NORMAL_STRENGTH, SHEAR_STRENGTH),
                            values -> welds(values, row(values))),
                    new Schema<>(
                            "coupling",
                            "A point that moves as the mean of a set, and spreads its loads over it. It stiffens nothing.",
                            List.of(Keys.SET, REFERENCE),
                            values -> new Joint.Coupling(values.get(Keys.SET), values.get(REFERENCE))),
                    new Schema<>(
                            "equation",
                            "Holds a sum of displacements at zero, for the first node of each term, for the second, and so on. A term with one node is in every sum.",
                            List.of(TERMS),
                            JointKeys::equation)));

    private JointKeys() {}

    private static Parameter<Double> strength(String key, String help) {
        return Parameter.of(key, Numeric.positive(Dimension.FORCE), help).optional("no limit");
    }

    private static Joint tie(Values values) {
        List<String> names = Keys.pair(values, TIED, "A tie");
        if (names.getFirst().equals(names.getLast())) {
            throw values.refuse(TIED, "This ties a surface to itself.", "Name two different sets or parts.");
        }
        return new Joint.Tie(names.getFirst(), names.getLast());
    }

    private static Joint equation(Values values) {
        if (values.get(TERMS).stream().noneMatch(term -> term.weight().length() > 0)) {
            throw values.refuse(TERMS, "This equation holds nothing.", "Give it a term with a weight other than 0.");
        }
        return new Joint.Equation(values.get(TERMS));
    }

    private static List<Vec3> row(Values values) {
        int count = values.get(COUNT);
        Vec3 pitch = values.get(TO).minus(values.get(FROM)).times(1.0 / (count - 1));
        if (pitch.length() < values.get(DIAMETER)) {
            throw values.refuse(
                    COUNT,
                    "The welds are " + Display.format(pitch.length(), Dimension.LENGTH) + " apart, so they overlap.",
                    "Use fewer welds or a longer row. For a seam, use a tie.");
        }
        return IntStream.range(0, count)
                .mapToObj(index -> values.get(FROM).plus(pitch.times(index)))
                .toList();
    }

    private static Joint welds(Values values, List<Vec3> points) {
        List<String> parts = Keys.pair(values, WELDED, "A weld");
        return new Joint.Welds(
                parts.getFirst(),
                parts.getLast(),
                points,
                values.get(DIAMETER),
                values.find(NORMAL_STRENGTH).orElse(Double.POSITIVE_INFINITY),
                values.find(SHEAR_STRENGTH).orElse(Double.POSITIVE_INFINITY));
    }
}
