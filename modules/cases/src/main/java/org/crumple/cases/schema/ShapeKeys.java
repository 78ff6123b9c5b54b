package org.crumple.cases.schema;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.crumple.cases.model.Geometry.Source;
import org.crumple.core.math.Vec3;
import org.crumple.core.parameters.ListOf;
import org.crumple.core.parameters.Literal;
import org.crumple.core.parameters.Numeric;
import org.crumple.core.parameters.Parameter;
import org.crumple.core.parameters.Schema;
import org.crumple.core.parameters.Values;
import org.crumple.core.parameters.Variants;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Unit;
import org.crumple.meshing.Hole;
import org.crumple.meshing.Shape;
import org.crumple.meshing.Trigger;
import org.jspecify.annotations.Nullable;

/** Declares the shapes. */
final class ShapeKeys {
    private static final Parameter<Double> HEIGHT =
            Parameter.of("height", Numeric.notNegative(Dimension.LENGTH), "Of its centre, above the bottom.");
    private static final Parameter<Double> DEPTH =
            Parameter.of("depth", Numeric.any(Dimension.LENGTH), "How far the wall moves; negative reverses it.");
    private static final Parameter<Double> HALF_LENGTH =
            Keys.length("halfLength", "From its centre to where it has faded.");
    static final Parameter<Trigger> TRIGGER = Parameter.of(
                    "trigger",
                    new Schema<>(
                            "Trigger",
                            "A stress-free cosine bump. A round wall moves out; a square tube's x faces move in and its y faces out.",
                            List.of(HEIGHT, DEPTH, HALF_LENGTH),
                            values -> new Trigger(values.get(HEIGHT), values.get(DEPTH), values.get(HALF_LENGTH))),
                    "Decides where folding starts.")
            .optional("none");

    private static final Parameter<List<Hole>> HOLES = holes(
            "Hole in a tube",
            Parameter.of("angle", Numeric.any(Dimension.ANGLE), "Round the perimeter, from +x towards +y.")
                    .byDefault("0 deg"));
    private static final Parameter<Vec3> SIZE =
            Parameter.of("size", new Numeric.Vector(Numeric.positive(Dimension.LENGTH)), "Its edges.");
    private static final Parameter<Double> DIAMETER = Keys.length("diameter", "Across the outside.");
    private static final Parameter<Double> OUTER_DIAMETER = Keys.length("outerDiameter", "Across the outside.");
    private static final Parameter<Double> OUTER_WIDTH = Keys.length("outerWidth", "Across the outside of the flats.");
    static final Parameter<Double> WALL = Keys.length("wall", "The wall's thickness.");
    static final Parameter<Double> LENGTH = Keys.length("length", "Along z.");
    private static final Parameter<Double> CORNER_RADIUS = Parameter.of(
                    "cornerRadius", Numeric.notNegative(Dimension.LENGTH), "At mid-wall; 0 gives sharp corners.")
            .byDefault("0 mm");
    private static final Parameter<Double> END_WALL =
            Keys.length("endWall", "The thickness of the ends.").optional("that of the wall");
    private static final Parameter<Double> NECK_DIAMETER =
            Keys.length("neckDiameter", "The diameter of the ends.").optional("82% of the can's");
    private static final Parameter<Double> VEHICLE_LENGTH =
            Keys.length("length", "Along x, from tail to nose.").byDefault("4400 mm");
    private static final Parameter<Double> VEHICLE_WIDTH =
            Keys.length("width", "Along y.").byDefault("1800 mm");
    private static final Parameter<Double> VEHICLE_HEIGHT =
            Keys.length("height", "From the ground to the roof.").byDefault("1450 mm");
    private static final Parameter<Double> VEHICLE_WALL = Keys.length(
                    "wall", "The thickness of the panels. The frame and the wheels are twice as thick.")
            .byDefault("1 mm");
    private static final Parameter<Double> BONE_WIDTH = Keys.length("width", "Of the parallel length, along x.");
    private static final Parameter<Double> BONE_THICKNESS = Keys.length("thickness", "Along y.");
    private static final Parameter<Double> BONE_DIAMETER = Keys.length("diameter", "Of the parallel length.");
    private static final Parameter<Double> PARALLEL_LENGTH =
            Keys.length("parallelLength", "Between the shoulders, along z.");
    private static final Parameter<Double> GRIP_WIDTH =
            Keys.length("gripWidth", "Of the ends.").optional("1.5 widths");
    private static final Parameter<Double> GRIP_DIAMETER =
            Keys.length("gripDiameter", "Of the ends.").optional("1.5 diameters");
    private static final Parameter<Double> GRIP_LENGTH =
            Keys.length("gripLength", "Of each end, beyond its shoulder.").optional("as long as it is wide");
    private static final Parameter<Double> SHOULDER_RADIUS =
            Keys.length("shoulderRadius", "Of the arcs that lead to the ends.").optional("four times the step");

    private static final Parameter<String> PATH = Parameter.of(
            "path", new Literal.FilePath(), "A [mesh, surface or CAD file](meshes.md), from the case file's folder.");
    private static final Parameter<String> UNIT = Parameter.of(
            "unit",
            Literal.Choice.of("nm", "um", "µm", "mm", "cm", "m", "in", "ft"),
            "The file's unit of length. A CAD file's own is used instead.");
    private static final Parameter<Double> THICKNESS = Keys.length(
                    "thickness", "Makes shells of the file's triangles and quadrilaterals, which lie at mid-wall.")
            .optional("any that the file gives");

    static final Variants<Source> SHAPE = new Variants<>(
            "Shape",
            "type",
            withWalls(List.of(
                    drawn(
                            "box",
                            "Groups: `bottom`, `top`, `x-min`, `x-max`, `y-min`, `y-max`.",
                            values -> new Shape.Box(values.get(SIZE)),
                            SIZE),
                    drawn(
                            "cylinder",
                            "Groups: `bottom`, `top`, `side`.",
                            values -> new Shape.Cylinder(values.get(DIAMETER), values.get(LENGTH)),
                            DIAMETER,
                            LENGTH),
                    drawn(
                            "sphere",
                            "Groups: `outer`, and the poles `bottom` and `top`.",
                            values -> new Shape.Sphere(values.get(DIAMETER)),
                            DIAMETER),
                    drawn(
                            "round-tube",
                            "Groups: `bottom`, `top`, `inner`, `outer`.",
                            ShapeKeys::roundTube,
                            OUTER_DIAMETER,
                            WALL,
                            LENGTH,
                            TRIGGER,
                            HOLES),
                    drawn(
                            "square-tube",
                            "Groups: `bottom`, `top`, `inner`, `outer`.",
                            ShapeKeys::squareTube,
                            OUTER_WIDTH,
                            WALL,
                            LENGTH,
                            CORNER_RADIUS,
                            TRIGGER,
                            HOLES),
                    drawn(
                            "can",
                            "A tube with conical shoulders and flat ends. Groups: `bottom`, `top`, `inner`, `outer`, `side`.",
                            ShapeKeys::can,
                            OUTER_DIAMETER,
                            WALL,
                            LENGTH,
                            END_WALL,
                            NECK_DIAMETER,
                            TRIGGER),
                    drawn(
                            "flat-dog-bone",
                            "A tensile specimen cut from sheet or plate, with a slight waist so that it necks in the middle. Groups: `bottom`, `top`.",
                            values -> dogBone(values, BONE_WIDTH, values.get(BONE_THICKNESS), GRIP_WIDTH),
                            BONE_WIDTH,
                            BONE_THICKNESS,
                            PARALLEL_LENGTH,
                            GRIP_WIDTH,
                            GRIP_LENGTH,
                            SHOULDER_RADIUS),
                    drawn(
                            "round-dog-bone",
                            "A turned tensile specimen, with the same waist. Groups: `bottom`, `top`, `side`.",
                            values -> dogBone(values, BONE_DIAMETER, null, GRIP_DIAMETER),
                            BONE_DIAMETER,
                            PARALLEL_LENGTH,
                            GRIP_DIAMETER,
                            GRIP_LENGTH,
                            SHOULDER_RADIUS),
                    drawn(
                            "vehicle",
                            "A simple car of shells, facing +x. Groups: `front`, `rear`, `left`, `right`, `top`, `bottom`, `floor`, `rails`, `wheels`, `centre`.",
                            ShapeKeys::vehicle,
                            VEHICLE_LENGTH,
                            VEHICLE_WIDTH,
                            VEHICLE_HEIGHT,
                            VEHICLE_WALL),
                    new Schema<>(
                            "file",
                            "A mesh made elsewhere, where its file puts it. Its parts and sets are its groups.",
                            List.of(PATH, UNIT, THICKNESS),
                            values -> new Source.Imported(
                                    values.get(PATH),
                                    Unit.parse(values.get(UNIT)).factor(),
                                    values.find(THICKNESS).orElse(null))))));

    private ShapeKeys() {}

    /** Puts the shapes that are declared elsewhere before the last. */
    private static List<Schema<? extends Source>> withWalls(List<Schema<Source>> own) {
        List<Schema<? extends Source>> all = new ArrayList<>(own);
        all.addAll(all.size() - 1, WallShapeKeys.shapes());
        return List.copyOf(all);
    }

    /** Holes that a key of their own places across the wall. */
    static Parameter<List<Hole>> holes(String name, Parameter<Double> across) {
        Parameter<Double> diameter = Keys.length("diameter", "In a tube, measured round the middle of the wall.");
        Schema<Hole> hole = new Schema<>(
                name,
                "A round hole, with rings of smaller elements round it.",
                List.of(diameter, HEIGHT, across),
                values -> new Hole(values.get(diameter), values.get(HEIGHT), values.get(across)));
        return Parameter.of("holes", new ListOf<>(hole), "Through the wall. Their rims are the group `holes`.")
                .optional("none");
    }

    static Schema<Source> drawn(String name, String help, Function<Values, Shape> shape, Parameter<?>... keys) {
        return new Schema<>(name, help, List.of(keys), values -> new Source.Drawn(shape.apply(values)));
    }

    private static Shape roundTube(Values values) {
        return new Shape.RoundTube(
                values.get(OUTER_DIAMETER),
                values.get(WALL),
                values.get(LENGTH),
                values.find(TRIGGER).orElse(null),
                values.find(HOLES).orElse(List.of()));
    }

    private static Shape squareTube(Values values) {
        return new Shape.SquareTube(
                values.get(OUTER_WIDTH),
                values.get(WALL),
                values.get(LENGTH),
                values.get(CORNER_RADIUS),
                values.find(TRIGGER).orElse(null),
                values.find(HOLES).orElse(List.of()));
    }

    private static Shape dogBone(
            Values values, Parameter<Double> across, @Nullable Double thickness, Parameter<Double> acrossEnds) {
        double width = values.get(across);
        double ends = values.find(acrossEnds).orElse(1.5 * width);
        return new Shape.DogBone(
                width,
                thickness,
                values.get(PARALLEL_LENGTH),
                ends,
                values.find(GRIP_LENGTH).orElse(ends),
                values.find(SHOULDER_RADIUS).orElse(ends > width ? 2 * (ends - width) : width));
    }

    private static Shape vehicle(Values values) {
        return new Shape.Vehicle(
                values.get(VEHICLE_LENGTH),
                values.get(VEHICLE_WIDTH),
                values.get(VEHICLE_HEIGHT),
                values.get(VEHICLE_WALL));
    }

    private static Shape can(Values values) {
        return new Shape.Can(
                values.get(OUTER_DIAMETER),
                values.get(WALL),
                values.get(LENGTH),
                values.find(END_WALL).orElse(null),
                values.find(NECK_DIAMETER).orElse(null),
                values.find(TRIGGER).orElse(null));
    }
}
