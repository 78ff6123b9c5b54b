package org.crumple.post;

import java.util.List;

/**
 * A classical estimate of the mean force that folds a tube. Every one is recalled, in whole or in part, and must be shown
 * as unverified.
 *
 * @param expression in the mean diameter D or side c, the wall t, the flow stress σ₀ and the proof stress σ₀.₂
 */
public record TubeFormula(String name, String expression, double meanForce) {
    /** For a round tube, by its mean diameter. */
    public static List<TubeFormula> round(double diameter, double wall, double flowStress, double proofStress) {
        double root = Math.sqrt(diameter * wall);
        double usable = 0.86 - 0.568 * Math.sqrt(wall / diameter);
        return List.of(
                new TubeFormula("Alexander, ring folds", "6 σ₀ t √(D t)", 6 * flowStress * wall * root),
                new TubeFormula(
                        "Abramowicz and Jones, ring folds",
                        "σ₀ t (6 √(D t) + 3.44 t) / (0.86 − 0.568 √(t/D))",
                        flowStress * wall * (6 * root + 3.44 * wall) / usable),
                new TubeFormula(
                        "Abramowicz and Jones, diamond folds",
                        "21.5 σ₀ t² (D/t)^0.33",
                        21.5 * flowStress * wall * wall * StrictMath.pow(diameter / wall, 0.33)),
                new TubeFormula(
                        "Guillow, Lu and Grzebieta, a fit to tests on 6060-T5",
                        "72.3 (σ₀.₂ t²/4) (D/t)^0.32",
                        72.3 * proofStress * wall * wall / 4 * StrictMath.pow(diameter / wall, 0.32)));
    }

    /** For a square tube, by its side at mid-wall. */
    public static List<TubeFormula> square(double side, double wall, double flowStress) {
        double scale = flowStress * wall * StrictMath.cbrt(wall * wall * side);
        return List.of(
                new TubeFormula("Wierzbicki and Abramowicz", "9.56 σ₀ t^(5/3) c^(1/3)", 9.56 * scale),
                new TubeFormula("Abramowicz and Jones", "13.06 σ₀ t^(5/3) c^(1/3)", 13.06 * scale));
    }
}
