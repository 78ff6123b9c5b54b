package org.crumple.engine.model;

import java.util.List;

/** Coulomb coefficients. Every body makes contact with itself, every other body and every tool. */
public record Friction(double standard, List<Pair> exceptions) {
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
