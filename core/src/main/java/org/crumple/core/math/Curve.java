package org.crumple.core.math;

import java.util.Arrays;

/** A piecewise-linear function of time, constant before its first point and after its last. Times rise strictly. */
public record Curve(double[] times, double[] values) {
    public Curve {
        if (times.length == 0 || times.length != values.length) {
            throw new IllegalArgumentException("A curve needs one value for each time, and at least one of each.");
        }
        for (int i = 1; i < times.length; i++) {
            if (!(times[i] > times[i - 1])) {
                throw new IllegalArgumentException("A curve's times must rise.");
            }
        }
    }

    public static Curve constant(double value) {
        return new Curve(new double[] {0}, new double[] {value});
    }

    /** Rises from zero at time zero to {@code value} at {@code end}. */
    public static Curve ramp(double end, double value) {
        return new Curve(new double[] {0, end}, new double[] {0, value});
    }

    public double at(double time) {
        int found = Arrays.binarySearch(times, time);
        if (found >= 0) {
            return values[found];
        }
        int next = -found - 1;
        if (next == 0 || next == times.length) {
            return values[Math.max(next - 1, 0)];
        }
        double share = (time - times[next - 1]) / (times[next] - times[next - 1]);
        return values[next - 1] + share * (values[next] - values[next - 1]);
    }
}
