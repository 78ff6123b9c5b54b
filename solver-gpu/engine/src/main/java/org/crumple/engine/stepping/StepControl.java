package org.crumple.engine.stepping;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.crumple.engine.energy.StateExchange;
import org.crumple.engine.fem.StrainEnergy;
import org.crumple.engine.model.Controls;

/** Chooses the length of each step, from limits that the model sets and from how the last step went. */
final class StepControl {
    private static final int LEAST_STEPS_PER_STAGE = 40;

    /** How far a tool, or a part in an impact, may travel in one step, in widths of an element. */
    private static final double TRAVEL = 0.15;

    /** Travel alone never asks for more steps in a stage than this. */
    private static final int MOST_STEPS_BY_TRAVEL = 1000;

    private static final double PLASTIC_INCREMENT = 0.15;

    /** How far the forces may depart from a straight line through the last two steps, over the largest so far. */
    private static final double FORCE_BEND = 0.04;

    /** The share of the energy put in that one step may leave unaccounted for. */
    private static final double ENERGY_ERROR = 2e-3;

    private static final int EASY_ITERATIONS = 16;

    /** The first step after an abrupt change, and the shortest taken for accuracy's sake, over the limit. */
    private static final double SHORT = 1.0 / 64;

    /** The step at which the solver gives up, over the limit. */
    private static final double SHORTEST = 1e-6;

    /** It also gives up after this many steps in a row that are this short, over the limit. */
    private static final int MOST_CRAWLING_STEPS = 300;

    private static final double CRAWL = 1e-3;

    private static final double GROWTH = 1.8;

    /** A step that takes an element's damage this far is taken again. */
    private static final double DAMAGE_OVERSHOOT = 1.1;

    // The rest hold only in an impact.

    /** How far a part may turn in one step, in radians. */
    private static final double TURN = 0.03;

    /** The share of the energy put in that the integrator may damp out in one step. */
    private static final double SCHEME_LOSS = 3e-5;

    /** It may also damp out this share of what the step loses to plastic flow and friction. */
    private static final double SCHEME_LOSS_IN_FLOW = 0.02;

    /** A bend in the forces that marks a blow within the step. */
    private static final double BLOW = 0.5;

    /** The mesh carries nothing faster than a wave over one element, so it needs no step under this share of its time. */
    private static final double WAVE_SHARE = 0.5;

    /** A blow between tools may take steps down to this share of that, or of the time in which their film closes. */
    private static final double TOOL_SHARE = 1e-3;

    /** As the residual nears this share of the energy put in, a step may add ever less to it. */
    private static final double RESIDUAL_BUDGET = 0.015;

    /** What a step may always add to the residual. */
    private static final double SLIGHT_RESIDUAL = 1e-4;

    private final Schedule schedule;
    private final Controls controls;
    private final Scales scales;
    private final boolean impact;
    private final Landing landing = new Landing();

    /** The next step, before it is fitted to the schedule. */
    private double wanted;

    private int crawlingSteps;
    private Parts.Pace pace = new Parts.Pace(0, 0);

    /**
     * How a converged step went.
     *
     * @param overloadsWeld whether it takes a weld well past its strength
     */
    record Outcome(
            double step,
            int iterations,
            List<StrainEnergy.Totals> bodies,
            Ledger.Errors errors,
            boolean toolsTouch,
            boolean overloadsWeld) {
        private double largest(ToDoubleFunction<StrainEnergy.Totals> entry) {
            return bodies.stream().mapToDouble(entry).max().orElseThrow();
        }
    }

    StepControl(Schedule schedule, Controls controls, Scales scales) {
        this.schedule = schedule;
        this.controls = controls;
        this.scales = scales;
        impact = schedule.isImpact();
    }

    private boolean inImpact(double time) {
        return impact && schedule.stage(time).inertia();
    }

    /** Tells how fast the parts now move of themselves. */
    void setPace(Parts.Pace now) {
        pace = now;
    }

    private double limit(double time) {
        double duration = schedule.stageDuration(time);
        double travel = TRAVEL * scales.elementWidth();
        double byMotion = inImpact(time)
                ? Math.min(travel / Math.max(schedule.speed(time), pace.speed()), TURN / pace.spin())
                : travel / schedule.speed(time);
        double byTravel = Math.max(byMotion, duration / MOST_STEPS_BY_TRAVEL);
        return Math.min(
                Math.min(controls.maxTimeStep(), schedule.stage(time).maxTimeStep()),
                controls.stepScale() * Math.min(duration / LEAST_STEPS_PER_STAGE, byTravel));
    }

    /** The shortest step taken for the sake of the energy. */
    private double finest(double time) {
        return inImpact(time)
                ? Math.min(controls.stepScale() * WAVE_SHARE * scales.waveTime(), limit(time) / 4)
                : SHORT * limit(time);
    }

    /** The shortest taken to follow a blow between tools. */
    private double toolStep(double time) {
        return inImpact(time) ? TOOL_SHARE * Math.min(finest(time), scales.closingTime()) : finest(time);
    }

    /** A blow between tools has no mesh to be too fast for, and the integrator must not damp it out. */
    private double finest(double time, Outcome outcome) {
        return outcome.toolsTouch() ? toolStep(time) : finest(time);
    }

    /** The shortest taken for the sake of the forces and strains. */
    private double shortStep(double time) {
        return Math.max(SHORT * limit(time), finest(time));
    }

    void restart(double time) {
        wanted = shortStep(time);
    }

    /** The end of the first try at a step. */
    double firstTry(double time) {
        landing.clear();
        return nextTime(time);
    }

    /** Whether the step just accepted stopped short of a blow, so that the next is far longer. */
    boolean stoppedShort() {
        return landing.isApproaching();
    }

    /** The end of the next try. The way to the next corner is split evenly, so that no sliver of a step is left. */
    double nextTime(double time) {
        double corner = schedule.nextCorner(time);
        double steps = Math.ceil((corner - time) / Math.min(wanted, limit(time)) - 1e-6);
        return steps <= 1 ? corner : time + (corner - time) / steps;
    }

    /** Whether a converged step is too coarse to keep. */
    boolean rejects(double time, Outcome outcome) {
        double scale = controls.stepScale();
        boolean coarse = outcome.largest(StrainEnergy.Totals::largestPlasticIncrement) > 3 * PLASTIC_INCREMENT * scale
                || outcome.largest(StrainEnergy.Totals::largestDamage) > DAMAGE_OVERSHOOT
                || (inImpact(time) && outcome.errors().forceBend() > BLOW * scale);
        boolean loses = outcome.errors().energy() > ENERGY_ERROR * scale;
        boolean overspends = inImpact(time) && overspends(outcome.errors());
        return (coarse && outcome.step() > 2 * shortStep(time))
                || ((loses || overspends) && outcome.step() > 2 * finest(time, outcome))
                || (outcome.overloadsWeld() && outcome.step() > 2 * SHORT * finest(time))
                || (!outcome.toolsTouch() && landing.rejects(outcome.step(), overspends, loses));
    }

    /** The residual is the error of the trapezoidal rule in the forces' work, as at a contact that closes within a step. */
    private boolean overspends(Ledger.Errors errors) {
        double scale = controls.stepScale();
        double allowed = ENERGY_ERROR * (scale - errors.residual() / RESIDUAL_BUDGET);
        return errors.residualGrowth() > Math.max(allowed, SLIGHT_RESIDUAL * scale);
    }

    /** Keeps to a step that is to be taken again by another rule. */
    void repeat(double tried) {
        wanted = tried;
    }

    /** Shortens the step after a try that failed or was rejected. Returns false if it is already too short to help. */
    boolean cutBack(double time, double tried) {
        wanted = landing.retry(tried / 3);
        return wanted > Math.min(SHORTEST * reference(time), toolStep(time) / 3);
    }

    /** The limit, unless an impact calls for far shorter steps than usual. */
    private double reference(double time) {
        return Math.min(limit(time), finest(time) / SHORT);
    }

    /** Sets the next step after an accepted one. Returns false if the run has slowed to a crawl. */
    boolean accept(double time, Outcome outcome) {
        double scale = controls.stepScale();
        double byAccuracy = Math.min(
                Math.min(
                        scale * PLASTIC_INCREMENT / outcome.largest(StrainEnergy.Totals::largestPlasticIncrement),
                        1 / outcome.largest(StrainEnergy.Totals::damagePace)),
                scale * Math.sqrt(FORCE_BEND / outcome.errors().forceBend()));
        // A step cut short to land on a corner says nothing against the one that was wanted.
        double step = Math.max(outcome.step(), Math.min(wanted, limit(time)) / GROWTH);
        double accurate = Math.max(step * Math.max(byAccuracy, 0.5), shortStep(time));
        if (inImpact(time)) {
            double allowed =
                    SCHEME_LOSS + SCHEME_LOSS_IN_FLOW * outcome.errors().dissipation();
            double byLoss = scale * Math.cbrt(allowed / outcome.errors().schemeLoss());
            accurate = Math.min(accurate, Math.max(step * Math.max(byLoss, 0.5), finest(time, outcome)));
        }
        double byEffort = Math.clamp(Math.sqrt((double) EASY_ITERATIONS / outcome.iterations()), 0.6, GROWTH);
        wanted = Math.max(Math.min(accurate, step * byEffort), landing.putOff());
        double crawl = outcome.toolsTouch() ? toolStep(time) / 2 : CRAWL * reference(time);
        crawlingSteps = Math.max(step, landing.putOff()) < crawl ? crawlingSteps + 1 : 0;
        return crawlingSteps < MOST_CRAWLING_STEPS;
    }

    void exchange(StateExchange state) {
        wanted = state.number("wanted step", wanted);
        crawlingSteps = (int) state.number("crawling steps", crawlingSteps);
        pace = new Parts.Pace(
                state.numberOrZero("speed of parts", pace.speed()), state.numberOrZero("spin of parts", pace.spin()));
    }
}
