package org.crumple.material.spi;

/**
 * An isotropic material, as a function of its three principal elastic strains. Crumple does the rest: the principal
 * axes, the plastic deformation, and the history of each point.
 *
 * <p>Many threads call one law at once, so it must hold nothing that changes.
 */
public interface IsotropicLaw {
    /** At small strain, in Pa. */
    double bulkModulus();

    /** At small strain, in Pa. */
    double shearModulus();

    /** Answers one trial strain. It is called many times for a step, each time with the history from the step's start. */
    void respond(PrincipalPoint point);

    /** The history of an unstrained point, which sets the length of {@link PrincipalPoint#history}. */
    default double[] startingHistory() {
        return new double[0];
    }

    /** The uniaxial stress at first yield, in Pa. It only sets the pace of slow explicit tests. */
    default double yieldStress() {
        return Double.POSITIVE_INFINITY;
    }

    /** Whether the stress is the derivative of the energy, and the moduli of the stress. If not, only the explicit scheme can run it. */
    default boolean hasPotential() {
        return true;
    }

    /** Whether the law has no meaning without a time scale, as a viscous one has not. */
    default boolean needsTime() {
        return false;
    }

    /**
     * A κ in Pa such that the energy holds ½ κ (ε₁ + ε₂ + ε₃)². Elements average that term, so that a nearly
     * incompressible material does not lock. It must be zero if flow can change the volume.
     */
    default double volumeModulus() {
        return 0;
    }
}
