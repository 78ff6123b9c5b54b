package org.crumple.material.law;

import org.crumple.core.math.Vec3;
import org.jspecify.annotations.Nullable;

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

    /** The small-strain bulk modulus, in Pa. */
    double bulkModulus();

    /** κ, in Pa: the whole bulk modulus, or as much of it as stays in that form whatever flows. */
    default double volumeModulus() {
        return bulkModulus();
    }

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

    /**
     * Tells a point that has just been initialised how it lies, which matters to an anisotropic law.
     *
     * @param axes the direction in space of each of its orthonormal axes in turn
     * @param wallNormal of unit length, if the point is in a shell or solid-shell
     */
    default void orient(double[] axes, @Nullable Vec3 wallNormal, double[] history, int offset) {}

    /** Sets the point's energy and gradients, and its tangent if asked. Leaves the history alone. */
    void evaluate(MaterialPoint point, double[] history, int offset, boolean withTangent);

    /** Accepts the point's metric as the end of a step: updates the history, and sets the point's measures. */
    void commit(MaterialPoint point, double[] history, int offset);

    /** If not, the gradients are only the stress and the elastic tangent, and the law needs the explicit scheme. */
    default boolean hasPotential() {
        return true;
    }

    /** Whether the potential holds only for a point that is {@link MaterialPoint#frozen}, and needs {@link #refresh}. */
    default boolean iterates() {
        return false;
    }

    /** Brings what is frozen up to date with the point's metric. The rest of the history stays. */
    default void refresh(MaterialPoint point, double[] history, int offset) {}

    /** Whether the law is viscous, and so has no meaning in a step that has no time scale. */
    default boolean needsTime() {
        return false;
    }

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
