package org.crumple.engine.joints;

import org.crumple.engine.energy.StateExchange;

/**
 * A weld's force in an explicit run. It is cut off at the weld's strength, and must stay there for a while to break it.
 * So the ringing of the mesh breaks nothing, and a sudden pull passes the strength, neither more nor less.
 */
final class Overload {
    private final Link pull;
    private final double stiffness;
    private final double endurance;

    /** For how long the force has been at the strength, in seconds. */
    private double held;

    private double force;
    private double length;

    /** The work done on the pull beyond ½ force × length, in J. */
    private double surplus;

    /** The endurance is how long it bears its strength, in seconds. */
    Overload(Link pull, double endurance) {
        this.pull = pull;
        this.endurance = endurance;
        stiffness = pull.stiffness;
    }

    /**
     * Follows a step, once the pull has been measured, and leaves it its secant stiffness.
     *
     * @return whether the weld has broken
     */
    boolean follow(Nugget nugget, double[] positions, double step) {
        pull.stiffness = stiffness;
        double usage = nugget.usage(positions);
        held = usage >= 1 ? held + step : 0;
        boolean broken = held > endurance;
        pull.stiffness = broken ? 0 : stiffness / Math.max(1, usage);
        double newLength = Math.sqrt(Link.dot(pull.gap, 0, pull.gap, 0));
        double newForce = pull.stiffness * newLength;
        surplus += (force * newLength - newForce * length) / 2;
        force = newForce;
        length = newLength;
        return broken;
    }

    double surplus() {
        return surplus;
    }

    void exchange(StateExchange state, String key) {
        held = state.numberOrZero(key + " overload time", held);
        force = state.numberOrZero(key + " force", force);
        length = state.numberOrZero(key + " stretch", length);
        surplus = state.numberOrZero(key + " surplus work", surplus);
    }
}
