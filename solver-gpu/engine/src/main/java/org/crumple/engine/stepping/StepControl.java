package org.crumple.engine.stepping;

import org.crumple.engine.energy.StateExchange;
import org.crumple.engine.model.Controls;

/** Chooses the length of each step, from limits that the model sets and from how the last step went. */
final class StepControl {
    private static final int LEAST_STEPS_PER_STAGE = 40;

    /** How far a tool may travel in one step, in widths of an element. */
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

    private final Schedule schedule;
    private final Controls controls;
    private final double elementWidth;

    /** The next step, before it is fitted to the schedule. */
    private double wanted;

    private int crawlingSteps;

    /** How an accepted step went. Errors are shares, as the limits above describe them. */
    record Outcome(double step, int iterations, double plasticIncrement, double forceBend, double energyError) {}

    StepControl(Schedule schedule, Controls controls, double elementWidth) {
        this.schedule = schedule;
        this.controls = controls;
        this.elementWidth = elementWidth;
    }

    private double limit(double time) {
        double duration = schedule.stageDuration(time);
        double byTravel = Math.max(TRAVEL * elementWidth / schedule.speed(time), duration / MOST_STEPS_BY_TRAVEL);
        return Math.min(
                controls.maxTimeStep(), controls.stepScale() * Math.min(duration / LEAST_STEPS_PER_STAGE, byTravel));
    }

    void restart(double time) {
        wanted = SHORT * limit(time);
    }

    /** The end of the next step. The way to the next corner is split evenly, so that no sliver of a step is left. */
    double nextTime(double time) {
        double corner = schedule.nextCorner(time);
        double steps = Math.ceil((corner - time) / Math.min(wanted, limit(time)) - 1e-6);
        return steps <= 1 ? corner : time + (corner - time) / steps;
    }

    /** Whether a converged step is too coarse to keep. */
    boolean rejects(double time, Outcome outcome) {
        boolean coarse = outcome.energyError() > ENERGY_ERROR * controls.stepScale()
                || outcome.plasticIncrement() > 3 * PLASTIC_INCREMENT * controls.stepScale();
        return coarse && outcome.step() > 2 * SHORT * limit(time);
    }

    /** Shortens the step after a try that failed or was rejected. Returns false if it is already too short to help. */
    boolean cutBack(double time, double tried) {
        wanted = tried / 3;
        return wanted > SHORTEST * limit(time);
    }

    /** Sets the next step after an accepted one. Returns false if the run has slowed to a crawl. */
    boolean accept(double time, Outcome outcome) {
        double scale = controls.stepScale();
        double byAccuracy = Math.min(
                scale * PLASTIC_INCREMENT / outcome.plasticIncrement(),
                scale * Math.sqrt(FORCE_BEND / outcome.forceBend()));
        // A step cut short to land on a corner says nothing against the one that was wanted.
        double step = Math.max(outcome.step(), Math.min(wanted, limit(time)) / GROWTH);
        double accurate = Math.max(step * Math.max(byAccuracy, 0.5), SHORT * limit(time));
        double byEffort = Math.clamp(Math.sqrt((double) EASY_ITERATIONS / outcome.iterations()), 0.6, GROWTH);
        wanted = Math.min(accurate, step * byEffort);
        crawlingSteps = step < CRAWL * limit(time) ? crawlingSteps + 1 : 0;
        return crawlingSteps < MOST_CRAWLING_STEPS;
    }

    void exchange(StateExchange state) {
        wanted = state.number("wanted step", wanted);
        crawlingSteps = (int) state.number("crawling steps", crawlingSteps);
    }
}
