package org.crumple.cases.model;

import java.util.List;
import java.util.OptionalInt;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Mesh;
import org.crumple.meshing.MeshOptions;
import org.crumple.meshing.Meshes;
import org.crumple.meshing.Shape;
import org.jspecify.annotations.Nullable;

/**
 * A solid, mirrored, turned and then moved.
 *
 * @param rotation angles about the fixed x, y and z axes, in that order
 * @param mirror the axis along which it is reflected, from 0 to 2
 */
public record Geometry(Source source, Vec3 position, Vec3 rotation, OptionalInt mirror, MeshOptions mesh) {
    private static final List<Vec3> AXES = List.of(Vec3.X, Vec3.Y, Vec3.Z);

    /** Puts a mesh of the source in its place. */
    public Mesh place(Mesh drawn) {
        Mesh placed = mirror.isPresent() ? Meshes.mirror(drawn, AXES.get(mirror.getAsInt())) : drawn;
        for (int axis = 0; axis < 3; axis++) {
            double angle = rotation.component(axis);
            placed = angle == 0 ? placed : Meshes.rotate(placed, AXES.get(axis), angle);
        }
        return Meshes.translate(placed, position);
    }

    public sealed interface Source {
        record Drawn(Shape shape) implements Source {}

        /**
         * A mesh file, by its path from the case file.
         *
         * @param unit its unit of length, in metres
         * @param thickness of the shells that its surfaces become
         */
        record Imported(String path, double unit, @Nullable Double thickness) implements Source {}
    }
}
