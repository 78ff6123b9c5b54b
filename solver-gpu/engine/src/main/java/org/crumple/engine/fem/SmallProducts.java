package org.crumple.engine.fem;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** Products of element-sized dense matrices, stored by rows. Row lengths are multiples of {@link #WIDTH}. */
final class SmallProducts {
    private static final VectorSpecies<Double> SPECIES =
            DoubleVector.SPECIES_PREFERRED.length() > 8 ? DoubleVector.SPECIES_512 : DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

    /** Three vectors of the widest kind. */
    static final int WIDTH = 24;

    private SmallProducts() {}

    static int padded(int length) {
        return Math.ceilDiv(length, WIDTH) * WIDTH;
    }

    static double dot(double[] left, int leftAt, double[] right, int rightAt, int length) {
        DoubleVector sum = DoubleVector.zero(SPECIES);
        for (int k = 0; k < length; k += LANES) {
            sum = DoubleVector.fromArray(SPECIES, left, leftAt + k)
                    .fma(DoubleVector.fromArray(SPECIES, right, rightAt + k), sum);
        }
        // The order of reduceLanes changes once it is compiled, and its round-off with it.
        double total = sum.lane(0);
        total += LANES > 1 ? sum.lane(1) : 0;
        total += LANES > 2 ? sum.lane(2) + sum.lane(3) : 0;
        return total + (LANES > 4 ? sum.lane(4) + sum.lane(5) + (sum.lane(6) + sum.lane(7)) : 0);
    }

    /** Sets one row of {@code out} to a combination of {@code count} rows. */
    static void combine(double[] factors, int factorsAt, int count, double[] rows, int width, double[] out, int outAt) {
        for (int column = 0; column < width; column += 3 * LANES) {
            DoubleVector first = DoubleVector.zero(SPECIES);
            DoubleVector second = first;
            DoubleVector third = first;
            for (int k = 0, at = column; k < count; k++, at += width) {
                DoubleVector factor = DoubleVector.broadcast(SPECIES, factors[factorsAt + k]);
                first = DoubleVector.fromArray(SPECIES, rows, at).fma(factor, first);
                second = DoubleVector.fromArray(SPECIES, rows, at + LANES).fma(factor, second);
                third = DoubleVector.fromArray(SPECIES, rows, at + 2 * LANES).fma(factor, third);
            }
            first.intoArray(out, outAt + column);
            second.intoArray(out, outAt + column + LANES);
            third.intoArray(out, outAt + column + 2 * LANES);
        }
    }

    /**
     * Sets the first {@code height} rows of AᵀB, a multiple of three, into {@code out}. A and B have {@code depth} rows; A's
     * are {@code stride} long and B's {@code width}. B and the product both start at {@code at}.
     */
    static void transposeTimes(
            double[] a, int aAt, int stride, int height, int depth, double[] b, int at, int width, double[] out) {
        for (int row = 0; row < height; row += 3) {
            for (int column = 0; column < width; column += 3 * LANES) {
                tile(a, aAt + row, stride, depth, b, at + column, width, out, at + row * width + column);
            }
        }
    }

    private static void tile(
            double[] a, int aAt, int stride, int depth, double[] b, int bAt, int width, double[] out, int outAt) {
        DoubleVector sum00 = DoubleVector.zero(SPECIES);
        DoubleVector sum01 = sum00;
        DoubleVector sum02 = sum00;
        DoubleVector sum10 = sum00;
        DoubleVector sum11 = sum00;
        DoubleVector sum12 = sum00;
        DoubleVector sum20 = sum00;
        DoubleVector sum21 = sum00;
        DoubleVector sum22 = sum00;
        for (int k = 0; k < depth; k++) {
            DoubleVector b0 = DoubleVector.fromArray(SPECIES, b, bAt + k * width);
            DoubleVector b1 = DoubleVector.fromArray(SPECIES, b, bAt + k * width + LANES);
            DoubleVector b2 = DoubleVector.fromArray(SPECIES, b, bAt + k * width + 2 * LANES);
            DoubleVector factor = DoubleVector.broadcast(SPECIES, a[aAt + k * stride]);
            sum00 = b0.fma(factor, sum00);
            sum01 = b1.fma(factor, sum01);
            sum02 = b2.fma(factor, sum02);
            factor = DoubleVector.broadcast(SPECIES, a[aAt + k * stride + 1]);
            sum10 = b0.fma(factor, sum10);
            sum11 = b1.fma(factor, sum11);
            sum12 = b2.fma(factor, sum12);
            factor = DoubleVector.broadcast(SPECIES, a[aAt + k * stride + 2]);
            sum20 = b0.fma(factor, sum20);
            sum21 = b1.fma(factor, sum21);
            sum22 = b2.fma(factor, sum22);
        }
        sum00.intoArray(out, outAt);
        sum01.intoArray(out, outAt + LANES);
        sum02.intoArray(out, outAt + 2 * LANES);
        sum10.intoArray(out, outAt + width);
        sum11.intoArray(out, outAt + width + LANES);
        sum12.intoArray(out, outAt + width + 2 * LANES);
        sum20.intoArray(out, outAt + 2 * width);
        sum21.intoArray(out, outAt + 2 * width + LANES);
        sum22.intoArray(out, outAt + 2 * width + 2 * LANES);
    }

    /**
     * Multiplies a symmetric matrix, whose rows are {@code stride} long, into x, y and z of its nodes. The three products
     * follow each other in {@code out}, each {@code stride} long.
     */
    static void timesPositions(
            double[] matrix, int at, int nodeCount, int stride, double[] positions, double[] out, int outAt) {
        for (int column = 0; column < stride; column += LANES) {
            DoubleVector x = DoubleVector.zero(SPECIES);
            DoubleVector y = x;
            DoubleVector z = x;
            for (int node = 0; node < nodeCount; node++) {
                DoubleVector row = DoubleVector.fromArray(SPECIES, matrix, at + node * stride + column);
                x = row.fma(DoubleVector.broadcast(SPECIES, positions[3 * node]), x);
                y = row.fma(DoubleVector.broadcast(SPECIES, positions[3 * node + 1]), y);
                z = row.fma(DoubleVector.broadcast(SPECIES, positions[3 * node + 2]), z);
            }
            x.intoArray(out, outAt + column);
            y.intoArray(out, outAt + stride + column);
            z.intoArray(out, outAt + 2 * stride + column);
        }
    }
}
