package org.crumple.engine.collision;

import java.util.Arrays;
import org.crumple.core.math.Vec3;
import org.jspecify.annotations.Nullable;

/** Measures between whole triangles that may cross, at the positions that {@code x} holds when asked. */
final class TrianglePairs {
    /** Triangles that share less than this part of an edge's length in plan are only side by side. */
    private static final double RIM = 1e-6;

    private final double[] x;
    private final int[] triangles;
    private final double touching;
    private final ClosestPoints closest = new ClosestPoints();
    private final double[] scratch = new double[12];

    /** A point within the distance {@code touching} of a triangle is on it. */
    TrianglePairs(double[] x, int[] triangles, double touching) {
        this.x = x;
        this.triangles = triangles;
        this.touching = touching;
    }

    /** A distance, and a point of either triangle at which it is found. */
    record Approach(double distance, Vec3 where) {}

    /** The closest approach of two triangles, or null if it is at least {@code range}. */
    @Nullable
    Approach approach(int first, int second, double range) {
        if (beyond(first, second, range) || beyond(second, first, range)) {
            return null;
        }
        Vec3 crossing = crossing(first, second);
        if (crossing != null) {
            return new Approach(0, crossing);
        }
        Approach best = null;
        double bestSquared = range * range;
        // Three corners of each triangle against the other, then the nine pairs of sides.
        for (int test = 0; test < 15; test++) {
            int i = test % 3;
            int j = test / 3;
            int owner = j == 4 ? second : first;
            int other = j == 4 ? first : second;
            double squared = j < 3
                    ? closest.edgeEdgeSquared(
                            x, node(first, i), node(first, i + 1), node(second, j), node(second, j + 1))
                    : closest.pointTriangleSquared(x, node(owner, i), node(other, 0), node(other, 1), node(other, 2));
            if (squared < bestSquared) {
                bestSquared = squared;
                best = new Approach(
                        Math.sqrt(squared),
                        between(corner(owner, i), corner(owner, i + 1), j < 3 ? closest.weights[1] : 0));
            }
        }
        return best;
    }

    /** Whether a triangle lies wholly on one side of the plane of {@code base}, and at least {@code range} from it. */
    private boolean beyond(int triangle, int base, double range) {
        Vec3 normal = Surface.areaVector(x, triangles, base).unit();
        double a = height(triangle, 0, base, normal);
        double b = height(triangle, 1, base, normal);
        double c = height(triangle, 2, base, normal);
        return (a >= range && b >= range && c >= range) || (a <= -range && b <= -range && c <= -range);
    }

    /** Where a side of one triangle passes through the other, if one does. Sides that end on a shared node do not. */
    @Nullable
    Vec3 crossing(int first, int second) {
        Vec3 crossing = piercing(first, second);
        return crossing != null ? crossing : piercing(second, first);
    }

    private @Nullable Vec3 piercing(int triangle, int base) {
        Vec3 normal = Surface.areaVector(x, triangles, base);
        double from = height(triangle, 2, base, normal);
        for (int k = 0; k < 3; k++) {
            double to = height(triangle, k, base, normal);
            if (from * to < 0 && !has(base, node(triangle, k)) && !has(base, node(triangle, k + 2))) {
                Vec3 point = between(corner(triangle, k + 2), corner(triangle, k), from / (from - to));
                point.store(scratch, 3);
                for (int i = 0; i < 3; i++) {
                    corner(base, i).store(scratch, i);
                }
                if (closest.pointTriangleSquared(scratch, 3, 0, 1, 2) <= touching * touching) {
                    return point;
                }
            }
            from = to;
        }
        return null;
    }

    /**
     * The least height of a triangle over the outer side of {@code base}, measured along the unit vector {@code up}. It is
     * negative where the triangle has sunk in, and infinite if no part of it is above or below the base.
     */
    double signedGap(int triangle, int base, Vec3 up) {
        Vec3[] polygon = {corner(triangle, 0), corner(triangle, 1), corner(triangle, 2)};
        for (int k = 0; k < 3 && polygon.length > 0; k++) {
            Vec3 inwards = up.cross(corner(base, k + 1).minus(corner(base, k)));
            polygon = clip(polygon, corner(base, k).plus(inwards.times(RIM)), inwards);
        }
        Vec3 normal = Surface.areaVector(x, triangles, base);
        double gap = Double.POSITIVE_INFINITY;
        for (Vec3 point : polygon) {
            gap = Math.min(gap, point.minus(corner(base, 0)).dot(normal) / up.dot(normal));
        }
        return gap;
    }

    /** The part of a convex polygon in front of a plane (Sutherland and Hodgman 1974). */
    private static Vec3[] clip(Vec3[] polygon, Vec3 origin, Vec3 normal) {
        Vec3[] kept = new Vec3[2 * polygon.length];
        int count = 0;
        Vec3 previous = polygon[polygon.length - 1];
        double from = previous.minus(origin).dot(normal);
        for (Vec3 point : polygon) {
            double to = point.minus(origin).dot(normal);
            if ((from > 0) != (to > 0)) {
                kept[count++] = between(previous, point, from / (from - to));
            }
            if (to > 0) {
                kept[count++] = point;
            }
            previous = point;
            from = to;
        }
        return Arrays.copyOf(kept, count);
    }

    private static Vec3 between(Vec3 from, Vec3 to, double share) {
        return from.plus(to.minus(from).times(share));
    }

    private double height(int triangle, int k, int base, Vec3 normal) {
        return corner(triangle, k).minus(corner(base, 0)).dot(normal);
    }

    private boolean has(int triangle, int node) {
        return node == node(triangle, 0) || node == node(triangle, 1) || node == node(triangle, 2);
    }

    private Vec3 corner(int triangle, int k) {
        return Vec3.at(x, node(triangle, k));
    }

    private int node(int triangle, int k) {
        return triangles[3 * triangle + k % 3];
    }
}
