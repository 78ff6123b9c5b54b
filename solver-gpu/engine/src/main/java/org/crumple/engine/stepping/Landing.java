package org.crumple.engine.stepping;

/**
 * Brings the start of a step up to a contact that would close within it. A force that acts only at the end of a step
 * seems to work over the whole gap, which leaves a residual. Yet the blow itself must have a whole step: a shorter one
 * would stop the surface's lumped masses with a force that no wave could carry.
 */
final class Landing {
    /** A blow within this share of the step is at its start already. */
    private static final double NEAR = 0.01;

    /** The step that was put off, or zero. */
    private double whole;

    private boolean arrived;

    /** Starts on a new step. */
    void clear() {
        whole = 0;
        arrived = false;
    }

    /**
     * @param overspends whether the try adds too much to the residual
     * @param hasBlow whether it loses much energy, to the residual and the integrator together
     */
    boolean rejects(double step, boolean overspends, boolean hasBlow) {
        if (whole == 0 && overspends) {
            whole = step;
        }
        return isApproaching() && (overspends || hasBlow);
    }

    /** The next try, where one of this length is proposed. */
    double retry(double shorter) {
        if (isApproaching() && shorter < NEAR * whole) {
            arrived = true;
            return whole;
        }
        return shorter;
    }

    boolean isApproaching() {
        return whole > 0 && !arrived;
    }

    /** The step that is still to be taken, or zero. */
    double putOff() {
        return isApproaching() ? whole : 0;
    }
}
