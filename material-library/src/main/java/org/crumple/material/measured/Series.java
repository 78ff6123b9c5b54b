package org.crumple.material.measured;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Arithmetic on readings that have NaN for an empty cell. */
final class Series {
    /**
     * A least-squares line.
     *
     * @param scatter the root mean square distance from it, as a share of the range of y; NaN if there is no line
     */
    record Line(double slope, double scatter) {}

    private Series() {}

    static double[] map(double[] values, DoubleUnaryOperator change) {
        return Arrays.stream(values).map(change).toArray();
    }

    static DoubleSummaryStatistics statistics(double[] values) {
        return Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    }

    static double range(double[] values) {
        DoubleSummaryStatistics statistics = statistics(values);
        return statistics.getMax() - statistics.getMin();
    }

    static double first(double[] values) {
        return Arrays.stream(values).filter(Double::isFinite).findFirst().orElse(0);
    }

    static int indexOfPeak(double[] values) {
        return IntStream.range(0, values.length)
                .filter(row -> Double.isFinite(values[row]))
                .reduce((best, row) -> values[row] > values[best] ? row : best)
                .orElse(0);
    }

    static Line line(double[] x, double[] y) {
        int[] rows = IntStream.range(0, x.length)
                .filter(row -> Double.isFinite(x[row] + y[row]))
                .toArray();
        double meanX = Arrays.stream(rows).mapToDouble(row -> x[row]).average().orElse(0);
        double meanY = Arrays.stream(rows).mapToDouble(row -> y[row]).average().orElse(0);
        double xx = 0;
        double xy = 0;
        double yy = 0;
        for (int row : rows) {
            xx += (x[row] - meanX) * (x[row] - meanX);
            xy += (x[row] - meanX) * (y[row] - meanY);
            yy += (y[row] - meanY) * (y[row] - meanY);
        }
        return new Line(xy / xx, Math.sqrt(Math.max(0, yy - xy * xy / xx) / rows.length) / range(y));
    }
}
