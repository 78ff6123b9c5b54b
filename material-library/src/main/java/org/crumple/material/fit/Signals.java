package org.crumple.material.fit;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Robust statistics of a sampled quantity. */
final class Signals {
    /** With fewer samples than this, scatter cannot be told from the shape of the curve. */
    private static final int FEWEST_FOR_NOISE = 50;

    /** A normal variable's deviation over the median of its size, and over √6 for a second difference. */
    private static final double DEVIATION_PER_MEDIAN = 1.4826 / Math.sqrt(6);

    /** A lone sample that stands off by this share of the signal's size is a fault of the logger. */
    private static final double SPIKE = 0.1;

    private Signals() {}

    static double[] pick(double[] values, int[] indices) {
        return Arrays.stream(indices).mapToDouble(k -> values[k]).toArray();
    }

    /** The first index from {@code from} on whose value reaches a level; the length if there is none. */
    static int firstAtLeast(double[] values, double level, int from) {
        int index = from;
        while (index < values.length && values[index] < level) {
            index++;
        }
        return index;
    }

    /** The first index of the largest value in a range that is not empty. */
    static int highest(double[] values, int from, int to) {
        int best = from;
        for (int k = from + 1; k < to; k++) {
            best = values[k] > values[best] ? k : best;
        }
        return best;
    }

    static double max(double[] values) {
        return values[highest(values, 0, values.length)];
    }

    static double median(double[] values, int from, int to) {
        double[] sorted = Arrays.copyOfRange(values, from, to);
        Arrays.sort(sorted);
        return (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
    }

    static double median(double[] values) {
        return median(values, 0, values.length);
    }

    /** A running median, which leaves a monotone signal as it is. The window shrinks towards the ends. */
    static double[] runningMedian(double[] values, int halfWidth) {
        return IntStream.range(0, values.length)
                .mapToDouble(k -> {
                    int reach = Math.min(halfWidth, Math.min(k, values.length - 1 - k));
                    return median(values, k - reach, k + reach + 1);
                })
                .toArray();
    }

    /** The standard deviation of white noise on a smooth signal. */
    static double noise(double[] values) {
        if (values.length < FEWEST_FOR_NOISE) {
            return 0;
        }
        return DEVIATION_PER_MEDIAN
                * median(IntStream.range(2, values.length)
                        .mapToDouble(k -> Math.abs(values[k] - 2 * values[k - 1] + values[k - 2]))
                        .toArray());
    }

    /** Bridges gaps of NaN with straight lines, and holds the nearest value at the ends. */
    static double[] filled(double[] values) {
        double[] full = values.clone();
        int known = -1;
        for (int k = 0; k < full.length; k++) {
            if (Double.isFinite(values[k])) {
                for (int gap = known + 1; gap < k; gap++) {
                    full[gap] = known < 0
                            ? values[k]
                            : values[known] + (values[k] - values[known]) * (gap - known) / (k - known);
                }
                known = k;
            }
        }
        Arrays.fill(full, known + 1, full.length, known < 0 ? 0 : values[known]);
        return full;
    }

    static double[] withoutSpikes(double[] values) {
        if (values.length < FEWEST_FOR_NOISE) {
            return values;
        }
        double[] clean = values.clone();
        double size =
                Arrays.stream(runningMedian(values, 1)).map(Math::abs).max().orElseThrow();
        for (int k = 1; k + 1 < values.length; k++) {
            double expected = (clean[k - 1] + values[k + 1]) / 2;
            double excess = Math.abs(values[k] - expected);
            if (excess > SPIKE * size && excess > 3 * Math.abs(values[k + 1] - clean[k - 1])) {
                clean[k] = expected;
            }
        }
        return clean;
    }
}
