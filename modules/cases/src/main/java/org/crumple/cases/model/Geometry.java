package org.crumple.cases.model;

import org.crumple.core.math.Vec3;
import org.crumple.meshing.MeshOptions;
import org.crumple.meshing.Shape;
import org.jspecify.annotations.Nullable;

/**
 * A solid, turned and then moved.
 *
 * @param rotation angles about the fixed x, y and z axes, in that order
 */
public record Geometry(Source source, Vec3 position, Vec3 rotation, MeshOptions mesh) {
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
