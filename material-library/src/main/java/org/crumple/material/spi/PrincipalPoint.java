package org.crumple.material.spi;

/**
 * What passes between Crumple and an {@link IsotropicLaw} at one point. Outputs start at zero, but for the elastic
 * strain, which starts as the trial strain. Energies are per volume at rest, in J/m³.
 */
public final class PrincipalPoint {
    /** Input: the principal logarithmic strains that would be elastic if nothing flowed in this step. */
    public final double[] strain = new double[3];

    /** Input: the length of the step, in s; infinite in slow loading. */
    public double timeStep;

    /** Input: the sum of {@link #plasticIncrement} over the steps before. */
    public double plasticStrain;

    /** Input and output: a copy of the point's history, which is kept if the step is accepted. It may be longer than the law needs. */
    public double[] history = new double[0];

    /** Output: the principal Kirchhoff stresses, which are the true stresses times the volume ratio, in Pa. */
    public final double[] stress = new double[3];

    /** Output: the derivatives of those with respect to the strains, 3x3 and symmetric. A law with no potential gives its elastic ones. */
    public final double[] moduli = new double[9];

    /** Output: the step's potential, whose derivative is the stress. For an elastic law it is the stored energy. */
    public double energy;

    /** Output: the part of the work that can be recovered at the end of the step. */
    public double storedEnergy;

    /** Output: the work lost in this step. */
    public double dissipation;

    /** Output: the elastic strain that is left after flow. */
    public final double[] elasticStrain = new double[3];

    /** Output: the growth of the equivalent plastic strain. */
    public double plasticIncrement;
}
