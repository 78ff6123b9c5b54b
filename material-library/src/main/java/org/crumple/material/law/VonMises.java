package org.crumple.material.law;

/**
 * Finite-strain J2 plasticity with isotropic hardening on Hencky elasticity, as an energy (Li, Li and Jiang 2022, with
 * the hardening inside the potential).
 *
 * <pre>
 * q = √6 μ ‖dev ε‖                     trial von Mises stress
 * q − 3μ Δp = σ(p + Δp)                plastic increment
 * W = (q − 3μ Δp)²/6μ + ∫ σ dp         over the increment
 * </pre>
 *
 * <p>The history is the basis times the inverse plastic deformation, by rows, and then the {@link MetalHistory}.
 */
public record VonMises(Hencky elasticity, Strength strength) implements Plastic {
    private static final int PLASTIC_STRAIN = 9;

    /** A point that rests on the yield surface gets the elastic tangent, whichever way its last digits fall. */
    static final double ROUND_OFF = 1e-9;

    public VonMises(Hencky elasticity, Hardening hardening) {
        this(elasticity, Strength.of(hardening));
    }

    @Override
    public int historySize() {
        return PLASTIC_STRAIN + MetalHistory.size(strength);
    }

    @Override
    public void initialise(double[] basis, double[] history, int offset) {
        elasticity.initialise(basis, history, offset);
        MetalHistory.initialise(strength, history, offset + PLASTIC_STRAIN);
    }

    @Override
    public void evaluate(MaterialPoint point, double[] history, int offset, boolean withTangent) {
        double mu = shearModulus();
        double softening = softening(history, offset);
        double returned = returnToYield(point, history, offset, softening);
        double secant = 2 * mu * (1 - returned);
        point.energy = point.elasticEnergy
                + strength.potential(history[offset + PLASTIC_STRAIN], softening, point.timeStep, point.flow);
        point.stretches.stress(point, secant);
        if (withTangent) {
            double alongFlow = 2 * mu * point.flow.slope / (3 * mu + point.flow.slope);
            point.stretches.tangent(
                    point, secant, returned > ROUND_OFF ? (secant - alongFlow) / point.stretches.deviatorSquared : 0);
        }
    }

    @Override
    public void commit(MaterialPoint point, double[] history, int offset) {
        double returned = returnToYield(point, history, offset, softening(history, offset));
        if (returned > 0) {
            point.stretches.relax(returned, history, offset);
        }
        MetalHistory.commit(strength, point, point.flow, history, offset + PLASTIC_STRAIN);
    }

    private double softening(double[] history, int offset) {
        return MetalHistory.softening(strength, history, offset + PLASTIC_STRAIN);
    }

    /** Returns 3μ Δp / q, the share of the trial deviator that flows. */
    private double returnToYield(MaterialPoint point, double[] history, int offset, double softening) {
        double mu = shearModulus();
        point.stretches.decompose(point.metric, history, offset);
        double trial = mu * Math.sqrt(6 * point.stretches.deviatorSquared);
        strength.solve(trial, 3 * mu, history[offset + PLASTIC_STRAIN], softening, point.timeStep, point.flow);
        double returned = point.flow.increment > 0 ? 3 * mu * point.flow.increment / trial : 0;
        point.vonMises = trial * (1 - returned);
        point.elasticEnergy = mu * point.stretches.deviatorSquared * (1 - returned) * (1 - returned);
        return returned;
    }
}
