package org.crumple.engine.explicit;

import java.util.List;
import org.crumple.engine.energy.StateExchange;
import org.crumple.engine.model.Controls;
import org.crumple.engine.stepping.Schedule;

/** Turns stable steps into the test's time, landing on every corner of a curve, and says when a sample is due. */
final class Clock {
    /** Samples in a run, unless an interval is given or there are fewer cycles. */
    private static final int SAMPLES = 2000;

    private static final int LEAST_SAMPLES_IN_A_LEG = 100;

    /** A step that follows each change in contact stiffness at once can pump energy in. */
    private static final double GROWTH = 1.01;

    private static final double ROUND_OFF = 1e-6;

    private final List<Leg> legs;
    private final Schedule schedule;
    private final Controls controls;
    private int legIndex;
    private double elapsed;
    private double time;
    private double allowed = Double.POSITIVE_INFINITY;
    private double corner;
    private double cornerElapsed;

    Clock(List<Leg> legs, Schedule schedule, Controls controls) {
        this.legs = legs;
        this.schedule = schedule;
        this.controls = controls;
    }

    List<Leg> legs() {
        return legs;
    }

    Leg leg() {
        return legs.get(legIndex);
    }

    double time() {
        return time;
    }

    /** The share of the leg's simulated time that has passed. */
    double legShare() {
        return elapsed / leg().duration();
    }

    boolean atCorner() {
        return time == corner;
    }

    /** At a corner, looks ahead to the next. */
    void passCorner() {
        if (time >= leg().end()) {
            legIndex++;
            elapsed = 0;
        }
        corner = Math.min(schedule.nextCorner(time), leg().end());
        cornerElapsed = leg().elapsedAt(corner);
    }

    double nextCorner() {
        return corner;
    }

    /** The number of the interval between samples that the time is in. */
    long slot() {
        Leg leg = leg();
        double count = controls.outputInterval() > 0
                ? (leg.end() - leg.start()) / controls.outputInterval()
                : Math.max(LEAST_SAMPLES_IN_A_LEG, SAMPLES / legs.size());
        return (long) (count * legShare());
    }

    /** Takes a step no longer than the stable one, and returns its simulated length. */
    double tick(double stable) {
        allowed = Math.min(stable, GROWTH * allowed);
        double limit = Math.min(controls.maxTimeStep(), leg().stage().maxTimeStep());
        double longest = leg().isScaled() ? allowed : Math.min(allowed, limit);
        double left = cornerElapsed - elapsed;
        double steps = Math.ceil(left / longest - ROUND_OFF);
        if (steps <= 1) {
            elapsed = cornerElapsed;
            time = corner;
            return left;
        }
        double step = left / steps;
        elapsed += step;
        time = Math.clamp(leg().timeAfter(elapsed), time, Math.nextDown(corner));
        return step;
    }

    void exchange(StateExchange state) {
        legIndex = (int) state.number("leg", legIndex);
        elapsed = state.number("elapsed in leg", elapsed);
        time = state.number("time", time);
        allowed = state.number("allowed step", allowed);
        corner = state.number("next corner", corner);
        cornerElapsed = state.number("elapsed at next corner", cornerElapsed);
    }
}
