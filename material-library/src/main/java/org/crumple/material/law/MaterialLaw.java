package org.crumple.material.law;

/**
 * A constitutive law as an incremental potential: an energy per reference volume, plastic dissipation included, whose
 * derivative is the stress at the end of the step.
 *
 * <p>The potential is W(C) + ½ κ (ln J)². The law evaluates W and declares κ, so that an element can average the volume
 * term over whatever region keeps it from locking.
 *
 * <p>A law holds no history. That lives in the caller's flat array, {@link #historySize} numbers to a point.
 */
public interface MaterialLaw {
    int historySize();

    /** κ, in Pa. */
    double bulkModulus();

    /** The small-strain shear modulus, in Pa. */
    double shearModulus();

    /** The uniaxial stress at first yield, in Pa; infinite for an elastic law. */
    double yieldStress();

    /**
     * Writes the history of an unstrained point.
     *
     * @param basis a 3x3 matrix A, by rows, such that AᵀCA is the right Cauchy-Green tensor in orthonormal axes for each
     *     metric C that this point will be given
     */
    void initialise(double[] basis, double[] history, int offset);

    /** Sets the point's energy and gradients, and its tangent if asked. Leaves the history alone. */
    void evaluate(MaterialPoint point, double[] history, int offset, boolean withTangent);

    /** Accepts the point's metric as the end of a step: updates the history, and sets the point's measures. */
    void commit(MaterialPoint point, double[] history, int offset);

    /** Whether {@link #commit} gives a temperature. */
    default boolean heats() {
        return false;
    }

    /** Whether {@link #commit} gives a damage, for which it needs the point's mean stress. */
    default boolean canFail() {
        return false;
    }

    default double youngsModulus() {
        return 9 * bulkModulus() * shearModulus() / (3 * bulkModulus() + shearModulus());
    }
}
