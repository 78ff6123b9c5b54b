package org.crumple.cases.schema;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.crumple.cases.model.Plane;
import org.crumple.cases.model.Selector;
import org.crumple.cases.model.Selector.Region;
import org.crumple.core.math.Vec3;
import org.crumple.core.parameters.ListOf;
import org.crumple.core.parameters.Literal;
import org.crumple.core.parameters.Numeric;
import org.crumple.core.parameters.Parameter;
import org.crumple.core.parameters.Schema;
import org.crumple.core.parameters.Values;
import org.crumple.core.parameters.Variants;
import org.crumple.core.units.Dimension;

/** Declares the geometric selectors. */
final class SetKeys {
    private static final Parameter<String> PART = Parameter.of(
                    "part", Literal.Reference.to("parts"), "The part to pick from.")
            .optional("the only part");
    private static final Parameter<Vec3> MIN = Keys.position("min", "The low corner.");
    private static final Parameter<Vec3> MAX = Keys.position("max", "The high corner.");
    private static final Parameter<Vec3> NORMAL = Keys.direction("normal", "Across the plane.");
    private static final Parameter<Double> TOLERANCE = Parameter.of(
                    "tolerance", Numeric.notNegative(Dimension.LENGTH), "How far from the plane a node may lie.")
            .byDefault("0 mm");
    private static final Parameter<Vec3> CENTRE = Keys.position("centre", "The sphere's centre.");
    private static final Parameter<Double> RADIUS = Keys.length("radius", "The sphere's radius.");
    private static final Parameter<Vec3> NEAR = Keys.position("point", "Where to look.");
    private static final Parameter<List<Vec3>> ON_FACES = Keys.points("near", "A point on or near each face.");

    private static final Parameter<List<String>> OF =
            Parameter.of("of", new ListOf<>(Keys.NODES), "Sets, parts and groups. None may be a union itself.");

    static final Variants<Selector> SET = new Variants<>(
            "Set",
            "type",
            List.of(
                    selector(
                            "box",
                            "The nodes in or on a box.",
                            values -> new Region.Box(values.get(MIN), values.get(MAX)),
                            MIN,
                            MAX),
                    selector(
                            "plane",
                            "The nodes in a plane.",
                            values -> new Region.Slab(
                                    new Plane(values.get(Keys.POINT), values.get(NORMAL)), values.get(TOLERANCE)),
                            Keys.POINT,
                            NORMAL,
                            TOLERANCE),
                    selector(
                            "sphere",
                            "The nodes in or on a sphere.",
                            values -> new Region.Ball(values.get(CENTRE), values.get(RADIUS)),
                            CENTRE,
                            RADIUS),
                    selector(
                            "nearest",
                            "The one node nearest to a point.",
                            values -> new Region.Nearest(values.get(NEAR)),
                            NEAR),
                    selector(
                            "faces",
                            "The nodes of the smooth faces nearest to some points. A face ends where the surface turns by more than 37 degrees.",
                            SetKeys::faces,
                            ON_FACES),
                    new Schema<>(
                            "union",
                            "The nodes of several sets together. They may belong to different parts.",
                            List.of(OF),
                            SetKeys::union)));

    private SetKeys() {}

    private static Selector union(Values values) {
        if (values.get(OF).isEmpty()) {
            throw values.refuse(OF, "This set holds nothing.", "Name some sets, parts or groups.");
        }
        return new Selector(Optional.empty(), new Region.Union(values.get(OF)));
    }

    private static Region faces(Values values) {
        if (values.get(ON_FACES).isEmpty()) {
            throw values.refuse(ON_FACES, "There are no points.", "Give one on each face, as in [\"0 0 10 mm\"].");
        }
        return new Region.Faces(values.get(ON_FACES));
    }

    private static Schema<Selector> selector(
            String name, String help, Function<Values, Region> region, Parameter<?>... own) {
        return new Schema<>(
                name,
                help,
                Stream.concat(Stream.of(own), Stream.of(PART)).toList(),
                values -> new Selector(values.find(PART), region.apply(values)));
    }
}
