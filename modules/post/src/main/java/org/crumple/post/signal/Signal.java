package org.crumple.post.signal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.crumple.core.findings.InputException;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;

/**
 * Values at two or more rising times, joined by straight lines.
 *
 * @param name says what was done to it, such as filtering
 * @param time in seconds
 */
public record Signal(String name, double[] time, double[] values) {
    private static final int MOST_SAMPLES = 5_000_000;
    /** Times that are off an even grid by less than this share of a step were only rounded. */
    private static final double EVEN = 0.02;

    /** Leaves out rows that lack a number or repeat a time. Refuses times that fall, and fewer than two rows. */
    public static Signal of(String name, double[] time, double[] values) {
        int[] rows = new int[time.length];
        int count = 0;
        for (int row = 0; row < time.length; row++) {
            if (Double.isFinite(time[row]) && Double.isFinite(values[row])) {
                double before = count == 0 ? Double.NEGATIVE_INFINITY : time[rows[count - 1]];
                if (time[row] < before) {
                    throw new InputException(
                            "The time goes backwards at sample " + (row + 1) + ".",
                            "Check which column holds the time.");
                }
                if (time[row] > before) {
                    rows[count++] = row;
                }
            }
        }
        if (count < 2) {
            throw new InputException("A signal needs values at two times or more.", "");
        }
        return new Signal(
                name,
                Arrays.stream(rows, 0, count).mapToDouble(row -> time[row]).toArray(),
                Arrays.stream(rows, 0, count).mapToDouble(row -> values[row]).toArray());
    }

    /** The value at a place among points whose x never falls. Beyond the ends, it is held. */
    public static double interpolate(double[] x, double[] y, double place) {
        int found = Arrays.binarySearch(x, place);
        int after = -found - 1;
        if (found >= 0 || after == 0 || after == x.length) {
            return y[found >= 0 ? found : Math.min(after, x.length - 1)];
        }
        return y[after - 1] + (y[after] - y[after - 1]) * (place - x[after - 1]) / (x[after] - x[after - 1]);
    }

    /** The length of the vector of some components, over the time that all cover and at the times of the finest. */
    public static Signal resultant(String name, List<Signal> components) {
        double from = components.stream().mapToDouble(Signal::start).max().orElseThrow();
        double to = components.stream().mapToDouble(Signal::end).min().orElseThrow();
        Signal finest = components.stream()
                .min(Comparator.comparingDouble(Signal::interval))
                .orElseThrow();
        double[] times = DoubleStream.of(finest.time)
                .filter(moment -> moment >= from && moment <= to)
                .toArray();
        if (times.length < 2) {
            throw new InputException("The components have no span of time in common.", "Give channels of one test.");
        }
        double[] lengths = new double[times.length];
        for (Signal component : components) {
            Arrays.setAll(lengths, sample -> Math.hypot(lengths[sample], component.at(times[sample])));
        }
        return new Signal(name, times, lengths);
    }

    public double start() {
        return time[0];
    }

    public double end() {
        return time[time.length - 1];
    }

    /** The mean time between samples. */
    public double interval() {
        return (end() - start()) / (time.length - 1);
    }

    public double at(double moment) {
        return interpolate(time, values, moment);
    }

    public Signal map(DoubleUnaryOperator change) {
        return new Signal(name, time, DoubleStream.of(values).map(change).toArray());
    }

    public boolean isEven() {
        double step = interval();
        return IntStream.range(0, time.length)
                .allMatch(sample -> Math.abs(time[sample] - start() - sample * step) <= EVEN * step);
    }

    /** Itself if evenly sampled; otherwise resampled at its median step, with at most sixteen times the samples. */
    public Signal even() {
        if (isEven()) {
            return this;
        }
        double[] steps = IntStream.range(1, time.length)
                .mapToDouble(sample -> time[sample] - time[sample - 1])
                .sorted()
                .toArray();
        double span = end() - start();
        double count = Math.clamp(Math.rint(span / steps[steps.length / 2]), steps.length, 16.0 * steps.length);
        return resampled(span / Math.min(count, MOST_SAMPLES - 1));
    }

    /** At even steps from its start, by linear interpolation. */
    public Signal resampled(double step) {
        double steps = Math.floor((end() - start()) / step + 1e-6);
        if (!(steps >= 1 && steps < MOST_SAMPLES)) {
            throw new InputException(
                    "Resampling must give between 2 and 5,000,000 samples.",
                    "Choose a step that suits a signal of " + Display.format(end() - start(), Dimension.TIME) + ".");
        }
        double[] times = IntStream.rangeClosed(0, (int) steps)
                .mapToDouble(sample -> start() + sample * step)
                .toArray();
        return new Signal(name, times, DoubleStream.of(times).map(this::at).toArray());
    }

    /** By the trapezium rule. It is zero at time zero, or at the nearer end if that is outside the signal. */
    public Signal integral() {
        double[] sums = new double[time.length];
        for (int sample = 1; sample < sums.length; sample++) {
            sums[sample] =
                    sums[sample - 1] + (values[sample] + values[sample - 1]) / 2 * (time[sample] - time[sample - 1]);
        }
        double atZero = interpolate(time, sums, 0);
        return new Signal("integral of " + name, time, sums).map(sum -> sum - atZero);
    }

    /** The slope of the parabola through each sample and its neighbours, and of the straight line at each end. */
    public Signal derivative() {
        double[] slopes = new double[time.length];
        int last = time.length - 1;
        slopes[0] = slopeBefore(1);
        slopes[last] = slopeBefore(last);
        for (int sample = 1; sample < last; sample++) {
            double share = (time[sample] - time[sample - 1]) / (time[sample + 1] - time[sample - 1]);
            slopes[sample] = (1 - share) * slopeBefore(sample) + share * slopeBefore(sample + 1);
        }
        return new Signal("derivative of " + name, time, slopes);
    }

    private double slopeBefore(int sample) {
        return (values[sample] - values[sample - 1]) / (time[sample] - time[sample - 1]);
    }
}
