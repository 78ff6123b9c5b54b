package org.crumple.material.law;

/**
 * A metal's flow stress σ(p) R(ṗ) θ(T), and when it fails. A step takes its temperature from its start and its rate
 * from its own plastic increment, so that the stress is the derivative of a potential.
 */
public record Strength(Hardening hardening, RateEffect rate, Heating heating, Failure failure) {
    private static final int MOST_ITERATIONS = 50;

    /** Newton's method converges quadratically, so a last change this small leaves only round-off. */
    private static final double SETTLED = 1e-7;

    public static Strength of(Hardening hardening) {
        return new Strength(hardening, RateEffect.NONE, Heating.NONE, Failure.NEVER);
    }

    public boolean feelsRate(double timeStep) {
        return timeStep < Double.POSITIVE_INFINITY && timeStep > 0 && !rate.equals(RateEffect.NONE);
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

    /** Newton's method in ln Δp, in which the residual is close to concave, from an upper bound. */
    private void solveAtRate(double trial, double stiffness, double plasticStrain, double timeStep, Flow flow) {
        double bound = Math.min(flow.increment, timeStep * rate.rateAt(trial / hardening.yieldStress(plasticStrain)));
        double increment = bound;
        double factor = 1;
        for (int iteration = 0; iteration < MOST_ITERATIONS && increment > 0; iteration++) {
            int segment = hardening.segmentOf(plasticStrain + increment);
            double stress = hardening.stressOn(segment, plasticStrain + increment);
            factor = rate.factor(increment / timeStep);
            flow.slope = hardening.slopeOn(segment) * factor + stress * rate.logSlope(factor) / increment;
            double change = (trial - stiffness * increment - stress * factor) / ((stiffness + flow.slope) * increment);
            increment = Math.min(bound, increment * Math.exp(change));
            if (Math.abs(change) < SETTLED) {
                break;
            }
        }
        flow.increment = increment;
        flow.work = factor * hardening.area(plasticStrain, increment);
    }

    /** ∫ θ σ(p + s) R(s/Δt) ds over a solved step: the plastic part of its potential, in J/m³. */
    double potential(double plasticStrain, double softening, double timeStep, Flow flow) {
        if (!(flow.increment > 0) || !feelsRate(timeStep)) {
            return flow.work;
        }
        double sum = 0;
        double from = 0;
        for (int segment = hardening.segmentOf(plasticStrain); from < flow.increment; segment++) {
            double to = Math.min(flow.increment, hardening.endOf(segment) - plasticStrain);
            double level = rate.moment(0, to / timeStep) - rate.moment(0, from / timeStep);
            double rise = rate.moment(1, to / timeStep) - rate.moment(1, from / timeStep);
            sum += hardening.stressOn(segment, plasticStrain) * level + hardening.slopeOn(segment) * timeStep * rise;
            from = to;
        }
        return softening * timeStep * sum;
    }

    /** The damage that a step's plastic increment adds. */
    public double damage(double increment, double triaxiality, double temperature, double timeStep) {
        return increment / failure.strain(triaxiality, increment / timeStep, heating.homologous(temperature));
    }
}
