package org.crumple.meshing;

/** The form of an indenter, which is round about its axis. */
public sealed interface Tip {
    double diameter();

    /** The radius of the circle that it touches on an elastic half-space, when pressed this deep. */
    default double contactRadius(double depth) {
        double radius = diameter() / 2;
        return Math.min(
                radius,
                switch (this) {
                    case Sphere _ -> Math.sqrt(radius * depth); // Hertz
                    case Flat _ -> radius;
                    // Sneddon's cone, or the sphere at its point while that is wider.
                    case Cone cone ->
                        Math.max(
                                2 / Math.PI * depth * StrictMath.tan(cone.angle / 2),
                                Math.min(cone.tipRadius, Math.sqrt(cone.tipRadius * depth)));
                });
    }

    record Sphere(double diameter) implements Tip {}

    record Flat(double diameter, double edgeRadius) implements Tip {}

    /**
     * A cone with a rounded point, on a shank of the given diameter.
     *
     * @param angle between opposite sides, in radians
     */
    record Cone(double diameter, double angle, double tipRadius) implements Tip {}
}
