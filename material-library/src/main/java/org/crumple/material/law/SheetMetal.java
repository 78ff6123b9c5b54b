package org.crumple.material.law;

import java.util.Arrays;
import java.util.List;
import org.crumple.core.math.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * Plasticity with Hill's anisotropy and Prager's kinematic hardening, additive in the logarithmic strain of the
 * material's own axes (Miehe, Apel and Lambrecht 2002). That keeps the step a minimisation. It equals {@link VonMises}
 * while the principal axes do not turn in the material, and is softer in simple shear beyond a strain of about 1.
 *
 * <p>The history is the basis, by rows; the plastic strain along each mode; and the {@link MetalHistory}.
 *
 * @param kinematicModulus Hₖ, in Pa: the back stress is ⅔ Hₖ times the plastic strain, and its energy counts as elastic
 */
public record SheetMetal(Hencky elasticity, Strength strength, Anisotropy anisotropy, double kinematicModulus)
        implements Plastic {
    private static final int MODES = QuadraticFlow.MOST_MODES;
    private static final int PLASTIC = 9;
    private static final int SCALARS = PLASTIC + MODES;

    /** What one thread needs to evaluate it. */
    static final class Scratch {
        private final LogarithmicStrain strain;
        private final double[] stresses = new double[MODES];
        private final double[] moduli = new double[MODES * MODES];

        Scratch(PrincipalStretches stretches) {
            strain = new LogarithmicStrain(stretches);
        }
    }

    @Override
    public int historySize() {
        return SCALARS + MetalHistory.size(strength);
    }

    @Override
    public void initialise(double[] basis, double[] history, int offset) {
        elasticity.initialise(basis, history, offset);
        Arrays.fill(history, offset + PLASTIC, offset + SCALARS, 0);
        MetalHistory.initialise(strength, history, offset + SCALARS);
    }

    @Override
    public void orient(double[] axes, @Nullable Vec3 wallNormal, double[] history, int offset) {
        double[] basis = Arrays.copyOfRange(history, offset, offset + 9);
        List<Vec3> own = anisotropy.axes(wallNormal);
        for (int column = 0; column < 3; column++) {
            Vec3 axis = own.get(column);
            Vec3 local = new Vec3(
                    Vec3.at(axes, 0).dot(axis),
                    Vec3.at(axes, 1).dot(axis),
                    Vec3.at(axes, 2).dot(axis));
            for (int row = 0; row < 3; row++) {
                history[offset + 3 * row + column] = Vec3.at(basis, row).dot(local);
            }
        }
    }

    @Override
    public void evaluate(MaterialPoint point, double[] history, int offset, boolean withTangent) {
        double softening = MetalHistory.softening(strength, history, offset + SCALARS);
        returnToYield(point, history, offset, softening);
        point.energy = point.elasticEnergy
                + strength.potential(history[offset + SCALARS], softening, point.timeStep, point.modal.flow);
        Scratch scratch = point.sheet;
        scratch.strain.stress(point, scratch.stresses);
        if (withTangent) {
            double twoMu = 2 * shearModulus();
            for (int k = 0; k < MODES * MODES; k++) {
                scratch.moduli[k] = twoMu
                        * ((k / MODES == k % MODES ? 1 : 0) - twoMu * point.modal.compliance(k / MODES, k % MODES));
            }
            scratch.strain.tangent(point, scratch.moduli);
        }
    }

    @Override
    public void commit(MaterialPoint point, double[] history, int offset) {
        returnToYield(point, history, offset, MetalHistory.softening(strength, history, offset + SCALARS));
        point.sheet.strain.stress(point, point.sheet.stresses);
        point.vonMises = point.vonMisesOfStress();
        for (int a = 0; a < MODES; a++) {
            history[offset + PLASTIC + a] += point.modal.plastic[a];
        }
        MetalHistory.commit(strength, point, point.modal.flow, history, offset + SCALARS);
    }

    private void returnToYield(MaterialPoint point, double[] history, int offset, double softening) {
        double twoMu = 2 * shearModulus();
        double back = 2 * kinematicModulus / 3;
        QuadraticFlow modal = point.modal;
        LogarithmicStrain strain = point.sheet.strain;
        strain.measure(point.metric, history, offset, anisotropy.modes());
        for (int a = 0; a < MODES; a++) {
            modal.weights[a] = anisotropy.weights()[a];
            modal.stiffnesses[a] = twoMu + back;
            modal.trial[a] = twoMu * strain.strains[a] - (twoMu + back) * history[offset + PLASTIC + a];
        }
        modal.solve(MODES, strength, history[offset + SCALARS], softening, point.timeStep);
        point.elasticEnergy = 0;
        for (int a = 0; a < MODES; a++) {
            double plastic = history[offset + PLASTIC + a] + modal.plastic[a];
            double elastic = strain.strains[a] - plastic;
            point.sheet.stresses[a] = twoMu * elastic;
            point.elasticEnergy += (twoMu * elastic * elastic + back * plastic * plastic) / 2;
        }
    }
}
