package org.crumple.meshing.quality;

import java.util.stream.DoubleStream;

/** How many elements fall in each of some equal bins. */
public record Histogram(double least, double most, int[] counts) {
    /** Values that are not numbers are left out. */
    public static Histogram of(double[] values, int bins) {
        double[] known = DoubleStream.of(values).filter(Double::isFinite).toArray();
        Histogram histogram = new Histogram(
                DoubleStream.of(known).min().orElse(0),
                DoubleStream.of(known).max().orElse(0),
                new int[bins]);
        for (double value : known) {
            histogram.counts[histogram.binOf(value)]++;
        }
        return histogram;
    }

    /** Where a bin starts, which is where the one before it ends. */
    public double edge(int bin) {
        return least + (most - least) * bin / counts.length;
    }

    /** The bin of a value, or -1 if it is not finite. Values that differ by round-off alone share the first. */
    public int binOf(double value) {
        if (!Double.isFinite(value)) {
            return -1;
        }
        boolean even = most - least <= 1e-9 * Math.max(Math.abs(least), Math.abs(most));
        return even ? 0 : Math.clamp((long) (counts.length * (value - least) / (most - least)), 0, counts.length - 1);
    }
}
