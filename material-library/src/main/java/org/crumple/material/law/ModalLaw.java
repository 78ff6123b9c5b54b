package org.crumple.material.law;

import org.crumple.material.spi.PrincipalPoint;

/**
 * An isotropic law with a quadratic yield surface, solved in three orthonormal modes of the principal strains. The
 * history is the basis times the inverse plastic deformation, by rows, and then the equivalent plastic strain.
 */
abstract class ModalLaw implements Plastic {
    private static final int PLASTIC_STRAIN = 9;

    final Hencky elasticity;
    final Strength strength;

    ModalLaw(Hencky elasticity, Strength strength) {
        this.elasticity = elasticity;
        this.strength = strength;
    }

    /** Sets the stress, moduli, stored energy and elastic strain, without the volume term, and leaves its flow in {@code modal}. */
    abstract void returnToYield(PrincipalPoint point, QuadraticFlow modal);

    /** Entry i of a mode: two deviatoric ones, turned by an angle in their plane, and then the dilatation. */
    static double mode(int mode, int i, double cosine, double sine) {
        double first = (i == 2 ? 0 : 1 - 2 * i) / Math.sqrt(2);
        double second = (i == 2 ? -2 : 1) / Math.sqrt(6);
        return mode == 0
                ? cosine * first + sine * second
                : mode == 1 ? cosine * second - sine * first : 1 / Math.sqrt(3);
    }

    static double along(int mode, double[] values, double cosine, double sine) {
        return mode(mode, 0, cosine, sine) * values[0]
                + mode(mode, 1, cosine, sine) * values[1]
                + mode(mode, 2, cosine, sine) * values[2];
    }

    /** Sets the stress, moduli and elastic strain from a solved flow. */
    static void fromModes(int modes, QuadraticFlow modal, double cosine, double sine, PrincipalPoint point) {
        Principal.clear(point);
        System.arraycopy(point.strain, 0, point.elasticStrain, 0, 3);
        for (int a = 0; a < modes; a++) {
            for (int i = 0; i < 3; i++) {
                point.elasticStrain[i] -= modal.plastic[a] * mode(a, i, cosine, sine);
                point.stress[i] +=
                        (modal.trial[a] - modal.stiffnesses[a] * modal.plastic[a]) * mode(a, i, cosine, sine);
            }
            for (int b = 0; b < modes; b++) {
                double modulus =
                        modal.stiffnesses[a] * ((a == b ? 1 : 0) - modal.compliance(a, b) * modal.stiffnesses[b]);
                for (int k = 0; k < 9; k++) {
                    point.moduli[k] += modulus * mode(a, k / 3, cosine, sine) * mode(b, k % 3, cosine, sine);
                }
            }
        }
    }

    @Override
    public int historySize() {
        return PLASTIC_STRAIN + MetalHistory.size(strength);
    }

    @Override
    public Hencky elasticity() {
        return elasticity;
    }

    @Override
    public Strength strength() {
        return strength;
    }

    @Override
    public void initialise(double[] basis, double[] history, int offset) {
        elasticity.initialise(basis, history, offset);
        MetalHistory.initialise(strength, history, offset + PLASTIC_STRAIN);
    }

    @Override
    public void evaluate(MaterialPoint point, double[] history, int offset, boolean withTangent) {
        PrincipalPoint principal = solve(point, history, offset);
        point.energy = principal.storedEnergy
                + strength.potential(principal.plasticStrain, 1, point.timeStep, point.modal.flow);
        point.stretches.stress(point, principal.stress, point.meanStress);
        if (withTangent) {
            point.stretches.tangent(point, principal.moduli, point.bulkStiffness);
        }
    }

    @Override
    public void commit(MaterialPoint point, double[] history, int offset) {
        PrincipalPoint principal = solve(point, history, offset);
        if (point.modal.flow.increment > 0) {
            point.stretches.relax(principal.strain, principal.elasticStrain, history, offset);
        }
        point.elasticEnergy = principal.storedEnergy;
        point.vonMises = Math.sqrt(1.5 * Principal.deviatorSquared(principal.stress));
        MetalHistory.commit(strength, point, point.modal.flow, history, offset + PLASTIC_STRAIN);
    }

    private PrincipalPoint solve(MaterialPoint point, double[] history, int offset) {
        PrincipalPoint principal = point.principal;
        point.stretches.decompose(point.metric, history, offset);
        point.stretches.strains(principal.strain);
        principal.timeStep = point.timeStep;
        principal.plasticStrain = history[offset + PLASTIC_STRAIN];
        returnToYield(principal, point.modal);
        return principal;
    }
}
