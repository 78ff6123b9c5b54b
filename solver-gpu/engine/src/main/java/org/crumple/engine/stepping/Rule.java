package org.crumple.engine.stepping;

import org.crumple.engine.model.Integrator;

/**
 * One step of an integrator. Forces balance at the end of the step, and all else is linear in the acceleration there, so
 * that inertia is a spring to a known place:
 *
 * <pre>Δx = lag · Δx₋ + coast · v + move,   Δv = velocityChange</pre>
 *
 * @param offset generalised-alpha's auxiliary acceleration, less the true one
 * @param lead with {@code trail}, the rate of anything else at the end of the step: (lead Δy − trail Δy₋)/Δt
 */
record Rule(
        double step, double lag, double coast, Form move, Form velocityChange, Form offset, double lead, double trail) {
    /** Generalised-alpha leaves this share of a vibration far too fast for the step, after each step. */
    private static final double SPECTRAL_RADIUS = 0.5;

    /** The offset grows with the step, but not by more than this after a sliver of one. */
    private static final double LARGEST_STRETCH = 2.5;

    private static final Form NEXT = new Form(0, 0, 0, 1);

    /** A sum of the last step's change of velocity, the acceleration and the offset now, and the next acceleration. */
    record Form(double lastChange, double acceleration, double offset, double next) {
        private Form times(double factor) {
            return new Form(factor * lastChange, factor * acceleration, factor * offset, factor * next);
        }

        private Form plus(double factor, Form other) {
            return new Form(
                    lastChange + factor * other.lastChange,
                    acceleration + factor * other.acceleration,
                    offset + factor * other.offset,
                    next + factor * other.next);
        }
    }

    /** Every integrator starts with backward Euler, as it does when {@code lastStep} is infinite. */
    static Rule of(Integrator integrator, double step, double lastStep) {
        double ratio = step / lastStep;
        return switch (ratio > 0 ? integrator : Integrator.BACKWARD_EULER) {
            case BACKWARD_EULER -> backwardDifference(step, 0);
            case BDF2 -> backwardDifference(step, ratio);
            case NEWMARK -> alpha(step, ratio, 0, 0);
            case GENERALISED_ALPHA ->
                alpha(
                        step,
                        ratio,
                        (2 * SPECTRAL_RADIUS - 1) / (SPECTRAL_RADIUS + 1),
                        SPECTRAL_RADIUS / (SPECTRAL_RADIUS + 1));
            case CENTRAL_DIFFERENCES -> throw new IllegalArgumentException("Central differences are explicit.");
        };
    }

    /** ẏ = (a Δy − b Δy₋)/Δt, with a = (1 + 2ω)/(1 + ω), b = ω²/(1 + ω) and ω = Δt/Δt₋. */
    private static Rule backwardDifference(double step, double ratio) {
        double lead = (1 + 2 * ratio) / (1 + ratio);
        double trail = ratio * ratio / (1 + ratio);
        Form change = new Form(trail / lead, 0, 0, step / lead);
        return new Rule(step, trail / lead, step / lead, change.times(step / lead), change, NEXT.times(0), lead, trail);
    }

    /**
     * Chung and Hulbert's rule in the form of Arnold and Brüls: Newmark's formulas in an auxiliary acceleration a, with
     * (1 − αm) a₁ + αm a₀ = (1 − αf) v̇₁ + αf v̇₀. As a − v̇ is in proportion to the step, it is stretched with the step,
     * which keeps the second order. With both α zero it is the trapezoidal rule.
     */
    private static Rule alpha(double step, double ratio, double alphaM, double alphaF) {
        double gamma = 0.5 + alphaF - alphaM;
        double beta = 0.25 * (gamma + 0.5) * (gamma + 0.5);
        Form start = new Form(0, 1, Math.min(ratio, LARGEST_STRETCH), 0);
        Form end = new Form(0, alphaF, 0, 1 - alphaF).plus(-alphaM, start).times(1 / (1 - alphaM));
        Rule rates = backwardDifference(step, ratio);
        return new Rule(
                step,
                0,
                step,
                start.times(0.5 - beta).plus(beta, end).times(step * step),
                start.times(1 - gamma).plus(gamma, end).times(step),
                end.plus(-1, NEXT),
                rates.lead,
                rates.trail);
    }

    boolean isBackwardEuler() {
        return trail == 0;
    }

    static boolean remembersAccelerations(Integrator integrator) {
        return integrator == Integrator.NEWMARK || integrator == Integrator.GENERALISED_ALPHA;
    }

    static String nameOf(Integrator integrator) {
        return switch (integrator) {
            case BACKWARD_EULER -> "backward Euler";
            case BDF2 -> "BDF2";
            case NEWMARK -> "Newmark";
            case GENERALISED_ALPHA -> "generalised-alpha";
            case CENTRAL_DIFFERENCES -> "central differences";
        };
    }
}
