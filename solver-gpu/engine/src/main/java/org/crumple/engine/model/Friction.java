package org.crumple.engine.model;

import java.util.List;

/** Coulomb coefficients, and where there is contact at all. */
public record Friction(double standard, List<Pair> exceptions, ContactScope scope) {
    public Friction(double standard, List<Pair> exceptions) {
        this(standard, exceptions, ContactScope.EVERYWHERE);
    }

    /** The coefficient between two named bodies or tools, in either order. Equal names mean self-contact. */
    public record Pair(String first, String second, double coefficient) {}

    public static Friction everywhere(double coefficient) {
        return new Friction(coefficient, List.of());
    }

    public double between(String first, String second) {
        for (Pair pair : exceptions) {
            if ((pair.first.equals(first) && pair.second.equals(second))
                    || (pair.first.equals(second) && pair.second.equals(first))) {
                return pair.coefficient;
            }
        }
        return standard;
    }
}
