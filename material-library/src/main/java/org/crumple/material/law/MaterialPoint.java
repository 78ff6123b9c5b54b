package org.crumple.material.law;

import org.crumple.material.spi.PrincipalPoint;
import org.jspecify.annotations.Nullable;

/**
 * What passes between an element and its law at one integration point. Each thread keeps one and reuses it.
 *
 * <p>Symmetric tensors are listed as 11, 22, 33, 12, 23, 13. Derivatives are taken with respect to those six numbers,
 * so an off-diagonal one counts for both of its places.
 */
public final class MaterialPoint {
    /** Input: the metric C of the deformed material. */
    public final double[] metric = new double[6];

    /** Input: the first derivative of the element's volume term with respect to this point's ln J, in Pa. */
    public double meanStress;

    /** Input: its second derivative, in Pa. */
    public double bulkStiffness;

    /** Input: the length of the step, in s; infinite in slow loading, where no rate is felt. */
    public double timeStep = Double.POSITIVE_INFINITY;

    /** Input: whether a law that iterates answers with its frozen potential, as minimisation needs, or exactly. */
    public boolean frozen;

    /** Output: W, without the volume term, in J/m³. */
    public double energy;

    /** Output: the derivative of W and the volume term with respect to C; half the second Piola-Kirchhoff stress. */
    public final double[] stress = new double[6];

    /** Output: the second derivative, 6x6 by rows. */
    public final double[] tangent = new double[36];

    /** Output: the derivative of ln J with respect to C. */
    public final double[] dilatationGradient = new double[6];

    /** Measure: the recoverable part of W, in J/m³. */
    public double elasticEnergy;

    /** Measure: the plastic work of the step, in J/m³. */
    public double plasticWork;

    /** Measure: the equivalent plastic strain. */
    public double plasticStrain;

    /** Measure: its growth in the step. */
    public double plasticIncrement;

    /** Measure: the von Mises value of the Kirchhoff stress, in Pa. */
    public double vonMises;

    /** Measure: the temperature in K, if the law heats. */
    public double temperature;

    /** Measure: the damage, if the law can fail. The point has failed at 1. */
    public double damage;

    final PrincipalStretches stretches = new PrincipalStretches();
    final Flow flow = new Flow();
    final PrincipalPoint principal = new PrincipalPoint();
    final QuadraticFlow modal = new QuadraticFlow();
    final SheetMetal.Scratch sheet = new SheetMetal.Scratch(stretches);
    private final double[] mixed = new double[9];
    private @Nullable MaterialPoint companion;

    /** A second point with this one's metric and step, and no volume term. */
    MaterialPoint companion() {
        if (companion == null) {
            companion = new MaterialPoint();
        }
        System.arraycopy(metric, 0, companion.metric, 0, 6);
        companion.timeStep = timeStep;
        return companion;
    }

    /** The von Mises value of {@link #stress}, from the invariants of 2 (∂W/∂C) C, which are the Kirchhoff stress's. */
    double vonMisesOfStress() {
        for (int entry = 0; entry < 9; entry++) {
            mixed[entry] = 0;
            for (int k = 0; k < 3; k++) {
                mixed[entry] += (k == entry / 3 ? 2 : 1) * stress[place(entry / 3, k)] * metric[place(k, entry % 3)];
            }
        }
        double mean = (mixed[0] + mixed[4] + mixed[8]) / 3;
        double squared = 2 * (mixed[1] * mixed[3] + mixed[2] * mixed[6] + mixed[5] * mixed[7]);
        for (int i = 0; i < 3; i++) {
            squared += (mixed[4 * i] - mean) * (mixed[4 * i] - mean);
        }
        return Math.sqrt(1.5 * Math.max(0, squared));
    }

    /** Where a row and column of a symmetric tensor are listed. */
    public static int place(int row, int column) {
        return row == column ? row : row + column == 1 ? 3 : row + column == 3 ? 4 : 5;
    }
}
