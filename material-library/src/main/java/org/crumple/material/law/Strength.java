package org.crumple.material.law;

/**
 * A metal's flow stress σ(p) R(ṗ) θ(T), and when it fails. A step takes its temperature from its start and its rate
 * from its own plastic increment, so that the stress is the derivative of a potential.
 */
public record Strength(Hardening hardening, RateEffect rate, Heating heating, Failure failure) {
    private static final int MOST_ITERATIONS = 100;

    /** Newton's method converges quadratically, so a last change this small leaves only round-off. */
    private static final double SETTLED = 1e-7;

    public static Strength of(Hardening hardening) {
        return new Strength(hardening, RateEffect.NONE, Heating.NONE, Failure.NEVER);
    }

    /** The stress at which flow first starts, in Pa. */
    public double firstYield() {
        return hardening.yieldStress(0) * heating.softening(heating.start());
    }

    public boolean feelsRate(double timeStep) {
        return timeStep < Double.POSITIVE_INFINITY && timeStep > 0 && !RateEffect.NONE.equals(rate);
    }

    public boolean heats() {
        return !heating.equals(Heating.NONE);
    }

    public boolean canFail() {
        return !failure.equals(Failure.NEVER);
    }

    /**
     * Solves q − k Δp = θ σ(p + Δp) R(Δp/Δt) for Δp, which is zero if the trial stress q does not pass θ σ(p).
     *
     * @param stiffness k, by which flow lowers the von Mises stress: 3μ in a solid
     * @param softening θ
     * @param timeStep infinite in slow loading
     */
    public void solve(
            double trial, double stiffness, double plasticStrain, double softening, double timeStep, Flow flow) {
        hardening.solve(trial / softening, stiffness / softening, plasticStrain, flow);
        if (flow.increment > 0 && feelsRate(timeStep)) {
            solveAtRate(trial / softening, stiffness / softening, plasticStrain, timeStep, flow);
        }
        flow.slope *= softening;
        flow.work *= softening;
    }

    /** Newton's method in ln Δp, in which the residual is close to concave, from an upper bound and within a bracket. */
    private void solveAtRate(double trial, double stiffness, double plasticStrain, double timeStep, Flow flow) {
        double low = 0;
        double high = Math.min(flow.increment, timeStep * rate.rateAt(hardening, plasticStrain, trial));
        double increment = high;
        for (int iteration = 0; iteration < MOST_ITERATIONS && increment > 0; iteration++) {
            double excess =
                    trial - stiffness * increment - rate.stress(hardening, plasticStrain, increment, timeStep, flow);
            double change = excess / ((stiffness + flow.slope) * increment);
            low = excess > 0 ? increment : low;
            high = excess > 0 ? high : increment;
            double next = increment * Math.exp(change);
            if (Math.abs(change) < SETTLED) {
                increment = next;
                break;
            }
            increment = next > low && next < high ? next : (low + high) / 2;
        }
        flow.increment = increment;
        flow.work = rate.work(hardening, plasticStrain, increment, timeStep);
    }

    /** ∫ θ σ(p + s) R(s/Δt) ds over a solved step: the plastic part of its potential, in J/m³. */
    double potential(double plasticStrain, double softening, double timeStep, Flow flow) {
        return flow.increment > 0 && feelsRate(timeStep)
                ? softening * rate.potential(hardening, plasticStrain, flow.increment, timeStep)
                : flow.work;
    }

    /** The damage that a step's plastic increment adds. */
    public double damage(double increment, double triaxiality, double temperature, double timeStep) {
        return increment / failure.strain(triaxiality, increment / timeStep, heating.homologous(temperature));
    }
}
