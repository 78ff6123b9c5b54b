package org.crumple.material.fit;

import java.util.Arrays;

/**
 * The least-squares line y = intercept + slope x.
 *
 * @param uncertainty the standard error of the slope, over its size
 */
record Line(double intercept, double slope, double uncertainty) {
    /** The slope is NaN unless there are two different x. */
    static Line through(double[] x, double[] y) {
        double meanX = Arrays.stream(x).average().orElse(0);
        double meanY = Arrays.stream(y).average().orElse(0);
        double xx = 0;
        double xy = 0;
        double yy = 0;
        for (int k = 0; k < x.length; k++) {
            xx += (x[k] - meanX) * (x[k] - meanX);
            xy += (x[k] - meanX) * (y[k] - meanY);
            yy += (y[k] - meanY) * (y[k] - meanY);
        }
        double slope = xy / xx;
        double variance = x.length > 2 ? Math.max(0, yy - slope * xy) / (x.length - 2) : 0;
        return new Line(meanY - slope * meanX, slope, Math.sqrt(variance / xx) / Math.abs(slope));
    }

    double at(double x) {
        return intercept + slope * x;
    }
}
