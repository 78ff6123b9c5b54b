package org.crumple.material.law;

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
}
