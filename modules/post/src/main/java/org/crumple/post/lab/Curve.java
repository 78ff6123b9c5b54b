package org.crumple.post.lab;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.crumple.post.signal.Signal;

/** Straight lines between points whose x never falls. */
record Curve(double[] x, double[] y) {
    /**
     * The rows with numbers, up to the largest x. Where x turns back it is held, so that unloading adds no area and a
     * jittering gauge loses no peak.
     */
    static Curve firstLoading(double[] x, double[] y) {
        double[] held = new double[x.length + 1];
        double[] values = new double[x.length + 1];
        int count = 0;
        int kept = 1;
        for (int row = 0; row < x.length; row++) {
            if (Double.isFinite(x[row]) && Double.isFinite(y[row])) {
                boolean advances = count == 0 || x[row] > held[count - 1];
                held[count] = advances ? x[row] : held[count - 1];
                values[count++] = y[row];
                kept = advances ? count : kept;
            }
        }
        return new Curve(Arrays.copyOf(held, kept), Arrays.copyOf(values, kept));
    }

    /** The value furthest from zero, with its sign. */
    static double peak(double[] values) {
        return DoubleStream.of(values).reduce(0, (most, value) -> Math.abs(value) > Math.abs(most) ? value : most);
    }

    double peak() {
        return peak(y);
    }

    double start() {
        return x[0];
    }

    double end() {
        return x[x.length - 1];
    }

    double area() {
        return IntStream.range(1, x.length)
                .mapToDouble(row -> (y[row] + y[row - 1]) / 2 * (x[row] - x[row - 1]))
                .sum();
    }

    Curve between(double from, double to) {
        int[] inside = IntStream.range(0, x.length)
                .filter(row -> x[row] >= from && x[row] <= to)
                .toArray();
        return new Curve(
                framed(from, inside, x, to),
                framed(Signal.interpolate(x, y, from), inside, y, Signal.interpolate(x, y, to)));
    }

    /** The values at even steps from start to end. */
    double[] sampled(int points) {
        return IntStream.range(0, points)
                .mapToDouble(point -> Signal.interpolate(x, y, start() + (end() - start()) * point / (points - 1)))
                .toArray();
    }

    private static double[] framed(double first, int[] rows, double[] values, double last) {
        DoubleStream.Builder all = DoubleStream.builder().add(first);
        IntStream.of(rows).forEach(row -> all.add(values[row]));
        return all.add(last).build().toArray();
    }
}
