package org.crumple.cases.edit;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import org.crumple.cases.json.JsonText;
import org.crumple.cases.model.Case;
import org.crumple.cases.model.Geometry;
import org.crumple.cases.model.Setup;
import org.crumple.core.findings.InputException;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Bounds;
import org.crumple.core.mesh.Mesh;
import org.crumple.core.units.Dimension;
import org.crumple.meshing.Meshes;

/**
 * Moves a part or a solid tool along the fixed axes, by rewriting its mirror, rotation and position. Each method throws
 * an {@link InputException} if its keys have a fault.
 *
 * @param path that of the part or tool
 * @param bounds the box round it where it now lies
 */
public record Placing(JsonText json, String path, Bounds bounds) {
    private static final List<Vec3> AXES = List.of(Vec3.X, Vec3.Y, Vec3.Z);
    private static final String AXIS_NAMES = "xyz";

    /** Below this cosine of the angle about y, turns about x and z cannot be told apart. */
    private static final double GIMBAL_LOCK = 1e-9;

    public JsonText moved(Vec3 shift) {
        return withPosition(json, geometry().position().plus(shift));
    }

    /** On z = 0, centred on the z axis. */
    public JsonText stood() {
        Vec3 middle = bounds.min().plus(bounds.max()).times(0.5);
        return moved(new Vec3(-middle.x(), -middle.y(), -bounds.min().z()));
    }

    /** About its centre, right-handed, by an angle in radians. */
    public JsonText turned(int axis, double angle) {
        return changed(
                mesh -> Meshes.rotate(mesh, AXES.get(axis), angle), geometry().mirror());
    }

    /** In the plane through its centre. Two reflections make a turn. */
    public JsonText mirrored(int axis) {
        return changed(
                mesh -> Meshes.mirror(mesh, AXES.get(axis)),
                geometry().mirror().isPresent() ? OptionalInt.empty() : OptionalInt.of(axis));
    }

    /** Follows the drawn origin and axes through the present placing and the change. */
    private JsonText changed(UnaryOperator<Mesh> aboutOrigin, OptionalInt mirror) {
        Mesh triad = new Mesh(new double[] {0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1}, List.of(), Map.of());
        Mesh placed = aboutOrigin.apply(Meshes.translate(geometry().place(triad), centre().times(-1)));
        Vec3[] columns = new Vec3[3];
        for (int axis = 0; axis < 3; axis++) {
            columns[axis] = placed.node(axis + 1).minus(placed.node(0)).times(mirror.orElse(-1) == axis ? -1 : 1);
        }
        Vec3 angles = angles(columns);
        String mirrorKey = path + ".mirror";
        JsonText mirrored = mirror.isEmpty()
                ? json.without(mirrorKey)
                : json.with(mirrorKey, JsonText.quote(String.valueOf(AXIS_NAMES.charAt(mirror.getAsInt()))));
        return withPosition(
                withVector(mirrored, "rotation", Dimension.ANGLE, angles),
                placed.node(0).plus(centre()));
    }

    /** Of the rotation Rz Ry Rx that has these columns, to a billionth of a degree. */
    private static Vec3 angles(Vec3[] columns) {
        double cosine = Math.hypot(columns[0].x(), columns[0].y());
        double aboutY = Math.atan2(-columns[0].z(), cosine);
        Vec3 radians = cosine < GIMBAL_LOCK
                ? new Vec3(Math.atan2(-columns[2].y(), columns[1].y()), aboutY, 0)
                : new Vec3(
                        Math.atan2(columns[1].z(), columns[2].z()), aboutY, Math.atan2(columns[0].y(), columns[0].x()));
        return rounded(radians, Math.toRadians(1e-9));
    }

    /** To a picometre, which drops what a quarter turn leaves of zero. */
    private JsonText withPosition(JsonText text, Vec3 position) {
        return withVector(text, "position", Dimension.LENGTH, rounded(position, 1e-12));
    }

    private JsonText withVector(JsonText text, String key, Dimension dimension, Vec3 value) {
        return value.length() == 0
                ? text.without(path + "." + key)
                : text.with(path + "." + key, Amounts.json(dimension, value));
    }

    /** To about a hundredth of its size, so that a wavy or faceted wall still gives round positions. */
    private Vec3 centre() {
        double step = Math.pow(10, Math.floor(Math.log10(bounds.size().length())) - 2);
        return rounded(bounds.min().plus(bounds.max()).times(0.5), step);
    }

    private static Vec3 rounded(Vec3 value, double step) {
        return new Vec3(Math.rint(value.x() / step), Math.rint(value.y() / step), Math.rint(value.z() / step))
                .times(step);
    }

    private Geometry geometry() {
        Object meaning = CaseEdits.slot(json, path).meaning().orElse(null);
        if (meaning instanceof Case.Part part) {
            return part.geometry();
        }
        if (meaning instanceof Setup.Tool tool && tool.form() instanceof Setup.Form.Solid solid) {
            return solid.geometry();
        }
        throw new InputException("It cannot be moved while its values have a fault.", "Mend that first.");
    }
}
