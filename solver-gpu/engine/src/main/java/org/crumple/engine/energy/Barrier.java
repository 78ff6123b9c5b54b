package org.crumple.engine.energy;

/**
 * The logarithmic barrier b(d) = −½ R (R − d) ln(d/R) for 0 &lt; d &lt; R, and zero beyond the range R.
 *
 * <p>It is the barrier of IPC (Li et al. 2020) with one power of (R − d) less. So it starts as a spring of unit
 * stiffness, which makes parts that just touch a well-posed problem and lets a multiplier update converge at any load.
 */
public final class Barrier {
    private Barrier() {}

    public static double value(double gap, double range) {
        if (gap >= range) {
            return 0;
        }
        return gap > 0 ? -0.5 * range * (range - gap) * Math.log(gap / range) : Double.POSITIVE_INFINITY;
    }

    /** −b′(d). */
    public static double push(double gap, double range) {
        return gap >= range ? 0 : 0.5 * range * ((range - gap) / gap - Math.log(gap / range));
    }

    /** b″(d), within the range. */
    public static double curvature(double gap, double range) {
        return 0.5 * range * (range + gap) / (gap * gap);
    }

    /** The range at which the barrier gives this push at this gap. The push is convex in it, so Newton converges. */
    public static double rangeFor(double push, double gap) {
        double range = gap + Math.min(push, Math.sqrt(2 * push * gap));
        for (int iteration = 0; iteration < 6 && range > gap; iteration++) {
            range -= (push(gap, range) - push) / (range / gap + 0.5 * Math.log(range / gap));
        }
        return range;
    }
}
