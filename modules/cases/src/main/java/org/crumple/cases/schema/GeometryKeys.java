package org.crumple.cases.schema;

import java.util.List;
import java.util.OptionalInt;
import org.crumple.cases.model.Geometry;
import org.crumple.core.math.Vec3;
import org.crumple.core.parameters.Literal;
import org.crumple.core.parameters.Numeric;
import org.crumple.core.parameters.Parameter;
import org.crumple.core.parameters.Schema;
import org.crumple.core.parameters.Values;
import org.crumple.core.units.Dimension;
import org.crumple.meshing.ElementChoice;
import org.crumple.meshing.MeshOptions;
import org.crumple.meshing.MeshSource;
import org.crumple.meshing.Refinement;

/** Declares the keys that place and mesh a part or a solid tool. */
final class GeometryKeys {
    private static final Parameter<Double> SIZE =
            Keys.length("size", "The length of an element.").optional("chosen");
    private static final Parameter<Integer> LAYERS = Parameter.of(
                    "layers",
                    new Numeric.Count(1, 1000),
                    "Elements through a wall, through a box's thinnest side or along a cylinder.")
            .optional("chosen");
    private static final Parameter<String> ELEMENT = Parameter.of(
                    "element",
                    Literal.Choice.of("auto", "shell", "solid-shell", "solid"),
                    "`auto` puts solid-shells in walls and plates, or shells if they are thin and the run is explicit.")
            .byDefault("auto");
    private static final Parameter<Double> IMPERFECTION = Parameter.of(
                    "imperfection",
                    Numeric.notNegative(Dimension.LENGTH),
                    "The largest stress-free waviness of a wall, or the depth of a dog-bone's waist.")
            .optional("chosen");

    private static final Parameter<Double> FINE_SIZE = Keys.length("size", "The length of the small elements.");
    private static final Parameter<Double> FINE_RADIUS = Keys.length(
            "radius", "How far they reach sideways; they go half as deep. In a wall, how far they reach down.");
    private static final Parameter<Refinement> REFINE = Parameter.of(
                    "refine",
                    new Schema<>(
                            "Refinement",
                            "Small elements round the middle of a box's or cylinder's top, or along the top of a tube, a profile or a plate. Beyond them, elements grow to the mesh's `size`.",
                            List.of(FINE_SIZE, FINE_RADIUS),
                            values -> new Refinement(values.get(FINE_SIZE), values.get(FINE_RADIUS))),
                    "Where the mesh is finer.")
            .optional("chosen in an `indent` test; else none");

    private static final Parameter<Geometry.Source> SHAPE =
            Parameter.of("shape", ShapeKeys.SHAPE, "It stands on z = 0, centred on the z axis, until it is moved.");
    private static final Parameter<String> MIRROR = Parameter.of(
                    "mirror",
                    Literal.Choice.of("none", "x", "y", "z"),
                    "Changes the sign of this coordinate, before it is turned.")
            .byDefault("none");
    private static final Parameter<Vec3> ROTATION = Parameter.of(
                    "rotation", Numeric.vector(Dimension.ANGLE), "Turns it about the x axis, then y, then z.")
            .byDefault("0 0 0 deg");
    private static final Parameter<Vec3> POSITION =
            Keys.position("position", "Moves it, after it is turned.").byDefault("0 0 0 mm");
    private static final Parameter<MeshOptions> MESH = Parameter.of(
                    "mesh",
                    new Schema<>(
                            "Mesh",
                            "A shape from a file takes only `element`, and `size` if it is a CAD file or a surface to fill.",
                            List.of(SIZE, LAYERS, ELEMENT, IMPERFECTION, REFINE),
                            GeometryKeys::options),
                    "How it is meshed.")
            .emptyByDefault();

    static final List<Parameter<?>> PARAMETERS = List.of(SHAPE, MIRROR, ROTATION, POSITION, MESH);

    private GeometryKeys() {}

    static Geometry geometry(Values values) {
        MeshOptions mesh = values.get(MESH);
        if (values.get(SHAPE) instanceof Geometry.Source.Imported file
                && ((mesh.size() != null && !MeshSource.takesSize(file.path(), file.thickness()))
                        || mesh.layers() != null
                        || mesh.imperfection() != null
                        || mesh.refinement() != null)) {
            throw values.refuse(
                    MESH,
                    "A mesh from a file is used as it is.",
                    "Remove size, layers, imperfection and refine, or mesh the part again in the program that made it.");
        }
        return new Geometry(values.get(SHAPE), values.get(POSITION), values.get(ROTATION), mirror(values), mesh);
    }

    private static OptionalInt mirror(Values values) {
        int axis = "xyz".indexOf(values.get(MIRROR));
        return axis < 0 ? OptionalInt.empty() : OptionalInt.of(axis);
    }

    private static MeshOptions options(Values values) {
        ElementChoice element = switch (values.get(ELEMENT)) {
            case "shell" -> ElementChoice.SHELL;
            case "solid-shell" -> ElementChoice.SOLID_SHELL;
            case "solid" -> ElementChoice.SOLID;
            default -> ElementChoice.AUTO;
        };
        return new MeshOptions(
                        values.find(SIZE).orElse(null),
                        values.find(LAYERS).orElse(null),
                        element,
                        values.find(IMPERFECTION).orElse(null),
                        false)
                .refined(values.find(REFINE).orElse(null));
    }
}
