package org.crumple.cases.schema;

import java.util.List;
import java.util.function.Function;
import org.crumple.cases.model.Geometry.Source;
import org.crumple.core.parameters.ListOf;
import org.crumple.core.parameters.Numeric;
import org.crumple.core.parameters.Parameter;
import org.crumple.core.parameters.Schema;
import org.crumple.core.parameters.Values;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.meshing.Hole;
import org.crumple.meshing.Section;
import org.crumple.meshing.Shape;
import org.crumple.meshing.Trigger;
import org.jspecify.annotations.Nullable;

/** Declares the profiles, the cone and the plate. */
final class WallShapeKeys {
    private static final String ENDS = " Groups: `bottom`, `top`.";

    private static final Parameter<List<double[]>> LINES = Parameter.of(
            "lines",
            new ListOf<>(new Numeric.Series(Numeric.any(Dimension.LENGTH))),
            "The middles of the walls. Each line lists x and y of its points in turn, as in `\"0 0 40 0 40 20 mm\"`.");
    private static final Parameter<Double> OUTER_WIDTH = Keys.length("outerWidth", "Along x, across the outside.");
    private static final Parameter<Double> OUTER_DEPTH =
            Keys.length("outerDepth", "Along y, across the outside.").optional("the width");
    private static final Parameter<Integer> COLUMNS =
            Parameter.of("columns", new Numeric.Count(1, 25), "Cells along x.").byDefault(2);
    private static final Parameter<Integer> ROWS =
            Parameter.of("rows", new Numeric.Count(1, 25), "Cells along y.").byDefault(2);
    private static final Parameter<Double> FLANGE = Keys.length("flange", "How far each flange stands out.");
    private static final Parameter<Double> CELL_SIZE = Keys.length("cellSize", "Across a cell's flats, at mid-wall.");
    private static final Parameter<Double> BOTTOM_DIAMETER = Keys.length("bottomDiameter", "Across the outside.");
    private static final Parameter<Double> TOP_DIAMETER = Keys.length("topDiameter", "Across the outside.");
    private static final Parameter<Double> CONE_WALL = Keys.length("wall", "The wall's thickness, square to it.");
    private static final Parameter<Double> PLATE_WIDTH = Keys.length("width", "Along x.");
    private static final Parameter<Double> PLATE_THICKNESS = Keys.length("thickness", "Along y.");
    private static final Parameter<List<Hole>> PLATE_HOLES = ShapeKeys.holes(
            "Hole in a plate",
            Parameter.of("offset", Numeric.any(Dimension.LENGTH), "The x of its centre.")
                    .byDefault("0 mm"));

    private WallShapeKeys() {}

    static List<Schema<Source>> shapes() {
        return List.of(
                profile(
                        "multi-cell",
                        "A rectangular tube, divided into equal cells.",
                        WallShapeKeys::multiCell,
                        OUTER_WIDTH,
                        OUTER_DEPTH,
                        COLUMNS,
                        ROWS),
                profile(
                        "top-hat",
                        "A hat section closed by a plate on its -y side. The flanges are bonded to the plate, as walls twice as thick.",
                        WallShapeKeys::topHat,
                        OUTER_WIDTH,
                        OUTER_DEPTH,
                        FLANGE),
                profile(
                        "honeycomb",
                        "Regular hexagonal cells along z. Every other row has one cell fewer.",
                        WallShapeKeys::honeycomb,
                        CELL_SIZE,
                        COLUMNS,
                        ROWS),
                profile(
                        "profile",
                        "Any section of straight walls, where its lines put it. Lines are joined where they touch or cross.",
                        WallShapeKeys::drawn,
                        LINES),
                ShapeKeys.drawn(
                        "cone",
                        "A solid cone with its tip cut off. Groups: `bottom`, `top`, `side`.",
                        values -> cone(values, null, null),
                        BOTTOM_DIAMETER,
                        TOP_DIAMETER,
                        ShapeKeys.LENGTH),
                ShapeKeys.drawn(
                        "conical-tube",
                        "Groups: `bottom`, `top`, `inner`, `outer`.",
                        values -> cone(
                                values,
                                values.get(CONE_WALL),
                                values.find(ShapeKeys.TRIGGER).orElse(null)),
                        BOTTOM_DIAMETER,
                        TOP_DIAMETER,
                        CONE_WALL,
                        ShapeKeys.LENGTH,
                        ShapeKeys.TRIGGER),
                ShapeKeys.drawn(
                        "plate",
                        "An upright plate. Groups: `bottom`, `top`, `x-min`, `x-max`, `y-min`, `y-max`.",
                        values -> new Shape.Plate(
                                values.get(PLATE_WIDTH),
                                values.get(PLATE_THICKNESS),
                                values.get(ShapeKeys.LENGTH),
                                values.find(PLATE_HOLES).orElse(List.of())),
                        PLATE_WIDTH,
                        PLATE_THICKNESS,
                        ShapeKeys.LENGTH,
                        PLATE_HOLES));
    }

    private static Schema<Source> profile(
            String name, String help, Function<Values, Section> section, Parameter<?>... keys) {
        return ShapeKeys.drawn(
                name,
                help + ENDS,
                values -> new Shape.Profile(
                        section.apply(values),
                        values.get(ShapeKeys.LENGTH),
                        values.find(ShapeKeys.TRIGGER).orElse(null)),
                Keys.joined(List.of(keys), List.of(ShapeKeys.WALL, ShapeKeys.LENGTH, ShapeKeys.TRIGGER))
                        .toArray(Parameter<?>[]::new));
    }

    private static Shape cone(Values values, @Nullable Double wall, @Nullable Trigger trigger) {
        return new Shape.Cone(
                values.get(BOTTOM_DIAMETER), values.get(TOP_DIAMETER), values.get(ShapeKeys.LENGTH), wall, trigger);
    }

    private static Section multiCell(Values values) {
        double wall = wall(
                values,
                Math.min(values.get(OUTER_WIDTH) / (values.get(COLUMNS) + 1), depth(values) / (values.get(ROWS) + 1)));
        return Section.multiCell(values.get(OUTER_WIDTH), depth(values), values.get(COLUMNS), values.get(ROWS), wall);
    }

    private static Section topHat(Values values) {
        double wall = wall(values, Math.min(values.get(OUTER_WIDTH), depth(values)) / 2);
        return Section.topHat(values.get(OUTER_WIDTH), depth(values), values.get(FLANGE), wall);
    }

    private static Section honeycomb(Values values) {
        if (values.get(COLUMNS) == 1 && values.get(ROWS) > 1) {
            throw values.refuse(
                    COLUMNS, "One column leaves every other row empty.", "Use at least 2 columns, or 1 row.");
        }
        return Section.honeycomb(
                values.get(CELL_SIZE), values.get(COLUMNS), values.get(ROWS), wall(values, values.get(CELL_SIZE)));
    }

    private static Section drawn(Values values) {
        List<double[]> lines = values.get(LINES);
        Section section = Section.ofLines(lines, values.get(ShapeKeys.WALL));
        if (section.walls().isEmpty() || lines.stream().anyMatch(line -> line.length < 4 || line.length % 2 == 1)) {
            throw values.refuse(
                    LINES,
                    "Each line needs x and y of two or more different points.",
                    "Write one as \"0 0 40 0 40 20 mm\".");
        }
        return section;
    }

    private static double depth(Values values) {
        return values.find(OUTER_DEPTH).orElse(values.get(OUTER_WIDTH));
    }

    /** The wall, if it is thinner than one that would fill the cells. */
    private static double wall(Values values, double filling) {
        if (values.get(ShapeKeys.WALL) >= filling) {
            throw values.refuse(
                    ShapeKeys.WALL,
                    "So thick a wall leaves no room inside.",
                    "Make it much thinner than " + Display.format(filling, Dimension.LENGTH) + ".");
        }
        return values.get(ShapeKeys.WALL);
    }
}
