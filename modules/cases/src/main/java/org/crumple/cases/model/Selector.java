package org.crumple.cases.model;

import java.util.List;
import java.util.Optional;
import org.crumple.core.math.Vec3;

/**
 * Picks nodes by where they lie at the start, so that it outlives any one mesh.
 *
 * @param part absent if the case has only one
 */
public record Selector(Optional<String> part, Region region) {
    public sealed interface Region {
        record Box(Vec3 min, Vec3 max) implements Region {}

        record Slab(Plane middle, double tolerance) implements Region {}

        record Ball(Vec3 centre, double radius) implements Region {}

        record Nearest(Vec3 point) implements Region {}

        /** The nodes of some other sets, parts and groups, which may belong to several parts. */
        record Union(List<String> of) implements Region {}

        /** The smooth patches of the boundary that are nearest to some points. */
        record Faces(List<Vec3> near) implements Region {}
    }
}
