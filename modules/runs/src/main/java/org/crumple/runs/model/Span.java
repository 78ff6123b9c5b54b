package org.crumple.runs.model;

import java.util.ArrayList;
import java.util.List;
import org.crumple.core.math.Vec3;

/** The directions that some supports hold, built up by Gram-Schmidt, and the movement that they dictate. */
final class Span {
    private static final double DEPENDENT = 1e-6;

    private final List<Vec3> basis = new ArrayList<>();
    private Vec3 movement = Vec3.ZERO;

    static Span of(List<Vec3> directions) {
        Span span = new Span();
        directions.forEach(direction -> span.demand(direction, 0));
        return span;
    }

    /** Unit vectors at right angles to each other. */
    List<Vec3> basis() {
        return List.copyOf(basis);
    }

    boolean contains(Vec3 vector) {
        return outside(vector).length() <= DEPENDENT * vector.length();
    }

    /** The part of a vector that lies outside the span. */
    Vec3 outside(Vec3 vector) {
        Vec3 rest = vector;
        for (Vec3 axis : basis) {
            rest = rest.minus(axis.times(rest.dot(axis)));
        }
        return rest;
    }

    /** Asks for a travel along a unit direction. Returns by how much the earlier demands rule that out. */
    double demand(Vec3 direction, double travel) {
        double unmet = travel - movement.dot(direction);
        Vec3 rest = outside(direction);
        if (rest.length() < DEPENDENT) {
            return Math.abs(unmet);
        }
        basis.add(rest.unit());
        movement = movement.plus(rest.times(unmet / rest.dot(rest)));
        return 0;
    }
}
