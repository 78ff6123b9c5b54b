package org.crumple.engine.explicit.shell;

import java.util.List;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.ElementType;

/**
 * One shell at rest, with its x axis along a. The tangents of a quadrilateral run from its centre to the middles of two
 * sides; those of a triangle are the sides that leave its first corner.
 */
record RestShell(boolean triangle, Vec3 a, Vec3 b, double thickness) {
    static RestShell of(ElementBlock block, int element, double[] coordinates) {
        Vec3 origin = Vec3.at(coordinates, block.node(element, 0));
        Vec3 second = Vec3.at(coordinates, block.node(element, 1)).minus(origin);
        Vec3 third = Vec3.at(coordinates, block.node(element, 2)).minus(origin);
        double thickness = block.thickness()[element];
        if (block.type() == ElementType.TRI3) {
            return new RestShell(true, second, third, thickness);
        }
        Vec3 diagonal =
                Vec3.at(coordinates, block.node(element, 3)).minus(origin).minus(second);
        return new RestShell(
                false, third.minus(diagonal).times(0.25), third.plus(diagonal).times(0.25), thickness);
    }

    int cornerCount() {
        return triangle ? 3 : 4;
    }

    Vec3 xAxis() {
        return a.unit();
    }

    Vec3 yAxis() {
        return normal().cross(xAxis());
    }

    Vec3 normal() {
        return a.cross(b).unit();
    }

    double jacobian() {
        return a.cross(b).length();
    }

    double area() {
        return jacobian() * (triangle ? 0.5 : 4);
    }

    double volume() {
        return area() * thickness;
    }

    /** The sides of a triangle, or the mean of each pair of opposite sides of a quadrilateral, twice. */
    List<Vec3> sides() {
        return triangle ? List.of(a, b, b.minus(a)) : List.of(a.times(2), b.times(2), a.times(2), b.times(2));
    }

    /** u·Λv, where Λ = ½ Σ side ⊗ side holds the squares of a rectangle's lengths. */
    double span(Vec3 u, Vec3 v) {
        return sides().stream().mapToDouble(side -> side.dot(u) * side.dot(v)).sum() / 2;
    }

    /** The mean of the principal values of Λ. */
    double meanSpanSquared() {
        return (span(xAxis(), xAxis()) + span(yAxis(), yAxis())) / 2;
    }

    /** Rotary inertia over mass: more than a wall's t²/12, so that its rotations do not shorten the step. */
    double gyrationSquared() {
        return triangle ? thickness * thickness + area() / 24 : thickness * thickness / 3 + area() / 24;
    }

    /**
     * The greatest transverse shear stress over the flow stress. In a triangle, which would otherwise lock once it
     * flows, it is also held to what the plastic moments at the ends of its span can balance.
     */
    double shearStrength() {
        return 1 / Math.sqrt(3 + (triangle ? 2 * meanSpanSquared() / (thickness * thickness) : 0));
    }
}
