package org.crumple.cases.schema;

import java.util.List;
import org.crumple.cases.model.Plane;
import org.crumple.cases.model.Setup;
import org.crumple.core.math.Vec3;
import org.crumple.core.parameters.Numeric;
import org.crumple.core.parameters.Parameter;
import org.crumple.core.parameters.Range;
import org.crumple.core.parameters.Schema;
import org.crumple.core.parameters.Values;
import org.crumple.core.parameters.Variants;
import org.crumple.core.units.Dimension;
import org.crumple.meshing.Tip;

/** Declares rollers and indenters. */
final class RoundToolKeys {
    /** An edge or a point is rounded to this share of the diameter, unless the case says otherwise. */
    private static final double ROUNDING = 0.02;

    private static final Parameter<Double> DIAMETER = Keys.length("diameter", "Across the outside.");
    private static final Parameter<Double> EDGE_RADIUS =
            Keys.length("edgeRadius", "The rounding of its edge.").optional("2% of the diameter");
    private static final Parameter<Double> TIP_RADIUS =
            Keys.length("tipRadius", "The rounding of its point.").optional("2% of the diameter");
    private static final Parameter<Double> ANGLE = Parameter.of(
                    "angle",
                    new Numeric.Quantity(Dimension.ANGLE, Range.closed(Math.toRadians(20), Math.toRadians(175))),
                    "Between opposite sides.")
            .byDefault("120 deg");

    static final Parameter<Tip> TIP = Parameter.of(
            "tip",
            new Variants<Tip>(
                    "Tip",
                    "type",
                    List.of(
                            new Schema<>(
                                    "sphere",
                                    "A ball.",
                                    List.of(DIAMETER),
                                    values -> new Tip.Sphere(values.get(DIAMETER))),
                            new Schema<>(
                                    "flat",
                                    "A round punch with a flat end.",
                                    List.of(DIAMETER, EDGE_RADIUS),
                                    values -> new Tip.Flat(values.get(DIAMETER), rounding(values, EDGE_RADIUS))),
                            new Schema<>(
                                    "cone",
                                    "A cone that widens to its diameter, on a shank.",
                                    List.of(DIAMETER, ANGLE, TIP_RADIUS),
                                    values -> new Tip.Cone(
                                            values.get(DIAMETER), values.get(ANGLE), rounding(values, TIP_RADIUS))))),
            "The form of the indenter.");

    private static final Parameter<Vec3> CENTRE = Keys.position("centre", "The middle of its axis.");
    private static final Parameter<Vec3> ALONG = Keys.direction("along", "Its axis.");
    private static final Parameter<Double> LENGTH = Keys.length("length", "From end to end.");
    private static final Parameter<Vec3> POINT = Keys.position("point", "Its foremost point.");
    private static final Parameter<Vec3> NORMAL = Keys.direction("normal", "The way that it faces.");

    static final List<Parameter<?>> ROLLER = List.of(CENTRE, ALONG, DIAMETER, LENGTH);
    static final List<Parameter<?>> INDENTER = List.of(TIP, POINT, NORMAL);

    private RoundToolKeys() {}

    static Setup.Form roller(Values values) {
        return new Setup.Form.Roller(values.get(CENTRE), values.get(ALONG), values.get(DIAMETER), values.get(LENGTH));
    }

    static Setup.Form indenter(Values values) {
        return new Setup.Form.Indenter(new Plane(values.get(POINT), values.get(NORMAL)), values.get(TIP));
    }

    private static double rounding(Values values, Parameter<Double> key) {
        double diameter = values.get(DIAMETER);
        double radius = values.find(key).orElse(ROUNDING * diameter);
        if (radius >= diameter / 2) {
            throw values.refuse(key, "This rounds off the whole tip.", "Use less than half the diameter, or a sphere.");
        }
        return radius;
    }
}
