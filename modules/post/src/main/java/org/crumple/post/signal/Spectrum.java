package org.crumple.post.signal;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The amplitude of the sine wave at each frequency, with the mean at 0 Hz. No window is applied, as suits a pulse.
 *
 * @param frequency in Hz, up to half the sampling rate
 */
public record Spectrum(double[] frequency, double[] amplitude) {
    /** Zeros lengthen the signal by at least this factor, so that a peak between two lines loses under 3%. */
    private static final int PADDING = 4;

    private static final int MOST_POINTS = 1 << 23;

    public static Spectrum of(Signal signal) {
        Signal even = signal.even();
        double[] values = even.values();
        double mean = DoubleStream.of(values).average().orElseThrow();
        int size = Math.min(MOST_POINTS, 2 * Integer.highestOneBit(PADDING * values.length - 1));
        double[] real = new double[size];
        double[] imaginary = new double[size];
        for (int sample = 0; sample < values.length; sample++) {
            real[Integer.reverse(sample) >>> (Integer.numberOfLeadingZeros(size) + 1)] = values[sample] - mean;
        }
        transform(real, imaginary);
        double[] frequency = new double[size / 2 + 1];
        double[] amplitude = new double[size / 2 + 1];
        Arrays.setAll(frequency, line -> line / (size * even.interval()));
        Arrays.setAll(
                amplitude,
                line -> (line == size / 2 ? 1 : 2) * Math.hypot(real[line], imaginary[line]) / values.length);
        amplitude[0] = Math.abs(mean);
        return new Spectrum(frequency, amplitude);
    }

    /** The frequency above zero with the largest amplitude. */
    public double strongest() {
        return frequency[
                IntStream.range(1, frequency.length)
                        .reduce(1, (best, line) -> amplitude[line] > amplitude[best] ? line : best)];
    }

    /** Cooley and Tukey's radix-2 transform, of values in bit-reversed order. */
    private static void transform(double[] real, double[] imaginary) {
        for (int half = 1; half < real.length; half *= 2) {
            for (int turn = 0; turn < half; turn++) {
                double cos = Math.cos(Math.PI * turn / half);
                double sin = -Math.sin(Math.PI * turn / half);
                for (int low = turn; low < real.length; low += 2 * half) {
                    int high = low + half;
                    double turnedReal = cos * real[high] - sin * imaginary[high];
                    double turnedImaginary = cos * imaginary[high] + sin * real[high];
                    real[high] = real[low] - turnedReal;
                    imaginary[high] = imaginary[low] - turnedImaginary;
                    real[low] += turnedReal;
                    imaginary[low] += turnedImaginary;
                }
            }
        }
    }
}
