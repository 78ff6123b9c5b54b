package org.crumple.render;

import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Bounds;

/**
 * The patch of a plane that is drawn for it: a disc under parts about as long as they are wide, else a rectangle.
 *
 * @param first from the centre to the edge, at right angles to {@code second}
 */
record Footprint(Vec3 centre, Vec3 first, Vec3 second, boolean round) {
    static Footprint of(Vec3 point, Vec3 normal, double[] partNodes) {
        Vec3 first = Camera.across(normal);
        Vec3 second = normal.cross(first);
        double[] local = new double[partNodes.length];
        for (int node = 0; node < local.length / 3; node++) {
            Vec3 offset = Vec3.at(partNodes, node).minus(point);
            new Vec3(offset.dot(first), offset.dot(second), 0).store(local, node);
        }
        Bounds shadow = Bounds.of(local);
        Vec3 half = shadow.size().times(0.5);
        Vec3 middle = shadow.min().plus(half);
        Vec3 centre = point.plus(first.times(middle.x())).plus(second.times(middle.y()));
        if (Math.abs(half.x() - half.y()) > 0.25 * half.length()) {
            double margin = 0.15 * half.length();
            return new Footprint(centre, first.times(half.x() + margin), second.times(half.y() + margin), false);
        }
        double radius = 1.25
                * IntStream.range(0, local.length / 3)
                        .mapToDouble(node -> Vec3.at(local, node).minus(middle).length())
                        .max()
                        .orElse(0);
        return new Footprint(centre, first.times(radius), second.times(radius), true);
    }

    /** The point at two coordinates that run from -1 to 1. */
    Vec3 at(double along, double across) {
        double x = round ? along * Math.sqrt(1 - across * across / 2) : along;
        double y = round ? across * Math.sqrt(1 - along * along / 2) : across;
        return centre.plus(first.times(x)).plus(second.times(y));
    }
}
