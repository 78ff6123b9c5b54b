package org.crumple.engine.linalg;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Vector kernels on 8x8 tiles. A strip is eight rows of a matrix stored by columns, and so also a row of tiles; fronts
 * are kept in this form throughout, and nothing is packed. No kernel sums across lanes, so results are the same for
 * every vector width. The kernels are written out, because a vector passed to a method that is not inlined is boxed.
 */
final class Tiles {
    static final int SIDE = 8;
    static final int AREA = SIDE * SIDE;

    private static final VectorSpecies<Double> SPECIES =
            DoubleVector.SPECIES_PREFERRED.length() > SIDE ? DoubleVector.SPECIES_512 : DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

    /** Whether {@link #subtractTwoProducts} may be used: a vector spans a strip, and there are 32 registers. */
    static final boolean WIDE = LANES == SIDE;

    private static final VectorSpecies<Long> BITS = SPECIES.withLanes(long.class);

    /** Two windows on this select a range of rows. Java's own masks are boxed for some vector widths. */
    private static final long[] PULSE = {0, 0, 0, 0, 0, 0, 0, 0, -1, -1, -1, -1, -1, -1, -1, -1, 0, 0, 0, 0, 0, 0, 0, 0
    };

    private Tiles() {}

    /** Subtracts A B^T from a tile, where A and B are {@code depth} columns of a strip each. */
    static void subtractProduct(
            double[] target, int tile, double[] left, int leftAt, double[] right, int rightAt, int depth) {
        if (WIDE) {
            subtractWide(target, tile, left, leftAt, right, rightAt, depth);
            return;
        }
        for (int row = 0; row < SIDE; row += 2 * LANES) {
            subtractNarrow(target, tile + row, left, leftAt + row, right, rightAt, depth);
            subtractNarrow(target, tile + row + AREA / 2, left, leftAt + row, right, rightAt + SIDE / 2, depth);
        }
    }

    /** Two vectors by four columns, which fits 16 registers. */
    private static void subtractNarrow(
            double[] target, int tile, double[] left, int leftAt, double[] right, int rightAt, int depth) {
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector upper0 = zero, upper1 = zero, upper2 = zero, upper3 = zero;
        DoubleVector lower0 = zero, lower1 = zero, lower2 = zero, lower3 = zero;
        for (int at = 0; at < SIDE * depth; at += SIDE) {
            DoubleVector upper = DoubleVector.fromArray(SPECIES, left, leftAt + at);
            DoubleVector lower = DoubleVector.fromArray(SPECIES, left, leftAt + at + LANES);
            DoubleVector factor = DoubleVector.broadcast(SPECIES, right[rightAt + at]);
            upper0 = upper.fma(factor, upper0);
            lower0 = lower.fma(factor, lower0);
            factor = DoubleVector.broadcast(SPECIES, right[rightAt + at + 1]);
            upper1 = upper.fma(factor, upper1);
            lower1 = lower.fma(factor, lower1);
            factor = DoubleVector.broadcast(SPECIES, right[rightAt + at + 2]);
            upper2 = upper.fma(factor, upper2);
            lower2 = lower.fma(factor, lower2);
            factor = DoubleVector.broadcast(SPECIES, right[rightAt + at + 3]);
            upper3 = upper.fma(factor, upper3);
            lower3 = lower.fma(factor, lower3);
        }
        DoubleVector.fromArray(SPECIES, target, tile).sub(upper0).intoArray(target, tile);
        DoubleVector.fromArray(SPECIES, target, tile + LANES).sub(lower0).intoArray(target, tile + LANES);
        DoubleVector.fromArray(SPECIES, target, tile + SIDE).sub(upper1).intoArray(target, tile + SIDE);
        DoubleVector.fromArray(SPECIES, target, tile + LANES + SIDE).sub(lower1).intoArray(target, tile + LANES + SIDE);
        DoubleVector.fromArray(SPECIES, target, tile + 2 * SIDE).sub(upper2).intoArray(target, tile + 2 * SIDE);
        DoubleVector.fromArray(SPECIES, target, tile + LANES + 2 * SIDE)
                .sub(lower2)
                .intoArray(target, tile + LANES + 2 * SIDE);
        DoubleVector.fromArray(SPECIES, target, tile + 3 * SIDE).sub(upper3).intoArray(target, tile + 3 * SIDE);
        DoubleVector.fromArray(SPECIES, target, tile + LANES + 3 * SIDE)
                .sub(lower3)
                .intoArray(target, tile + LANES + 3 * SIDE);
    }

    /** One vector by eight columns. */
    private static void subtractWide(
            double[] target, int tile, double[] left, int leftAt, double[] right, int rightAt, int depth) {
        DoubleVector sum0 = DoubleVector.zero(SPECIES);
        DoubleVector sum1 = sum0, sum2 = sum0, sum3 = sum0, sum4 = sum0, sum5 = sum0, sum6 = sum0, sum7 = sum0;
        for (int at = 0; at < SIDE * depth; at += SIDE) {
            DoubleVector column = DoubleVector.fromArray(SPECIES, left, leftAt + at);
            sum0 = column.fma(DoubleVector.broadcast(SPECIES, right[rightAt + at]), sum0);
            sum1 = column.fma(DoubleVector.broadcast(SPECIES, right[rightAt + at + 1]), sum1);
            sum2 = column.fma(DoubleVector.broadcast(SPECIES, right[rightAt + at + 2]), sum2);
            sum3 = column.fma(DoubleVector.broadcast(SPECIES, right[rightAt + at + 3]), sum3);
            sum4 = column.fma(DoubleVector.broadcast(SPECIES, right[rightAt + at + 4]), sum4);
            sum5 = column.fma(DoubleVector.broadcast(SPECIES, right[rightAt + at + 5]), sum5);
            sum6 = column.fma(DoubleVector.broadcast(SPECIES, right[rightAt + at + 6]), sum6);
            sum7 = column.fma(DoubleVector.broadcast(SPECIES, right[rightAt + at + 7]), sum7);
        }
        DoubleVector.fromArray(SPECIES, target, tile).sub(sum0).intoArray(target, tile);
        DoubleVector.fromArray(SPECIES, target, tile + SIDE).sub(sum1).intoArray(target, tile + SIDE);
        DoubleVector.fromArray(SPECIES, target, tile + 2 * SIDE).sub(sum2).intoArray(target, tile + 2 * SIDE);
        DoubleVector.fromArray(SPECIES, target, tile + 3 * SIDE).sub(sum3).intoArray(target, tile + 3 * SIDE);
        DoubleVector.fromArray(SPECIES, target, tile + 4 * SIDE).sub(sum4).intoArray(target, tile + 4 * SIDE);
        DoubleVector.fromArray(SPECIES, target, tile + 5 * SIDE).sub(sum5).intoArray(target, tile + 5 * SIDE);
        DoubleVector.fromArray(SPECIES, target, tile + 6 * SIDE).sub(sum6).intoArray(target, tile + 6 * SIDE);
        DoubleVector.fromArray(SPECIES, target, tile + 7 * SIDE).sub(sum7).intoArray(target, tile + 7 * SIDE);
    }

    /** {@link #subtractProduct} for two tiles that share B, which halves the loads for each multiplication. */
    static void subtractTwoProducts(
            double[] target,
            int upperTile,
            int lowerTile,
            double[] left,
            int upperAt,
            int lowerAt,
            double[] right,
            int rightAt,
            int depth) {
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector upper0 = zero, upper1 = zero, upper2 = zero, upper3 = zero;
        DoubleVector upper4 = zero, upper5 = zero, upper6 = zero, upper7 = zero;
        DoubleVector lower0 = zero, lower1 = zero, lower2 = zero, lower3 = zero;
        DoubleVector lower4 = zero, lower5 = zero, lower6 = zero, lower7 = zero;
        for (int at = 0; at < SIDE * depth; at += SIDE) {
            DoubleVector upper = DoubleVector.fromArray(SPECIES, left, upperAt + at);
            DoubleVector lower = DoubleVector.fromArray(SPECIES, left, lowerAt + at);
            DoubleVector factor = DoubleVector.broadcast(SPECIES, right[rightAt + at]);
            upper0 = upper.fma(factor, upper0);
            lower0 = lower.fma(factor, lower0);
            factor = DoubleVector.broadcast(SPECIES, right[rightAt + at + 1]);
            upper1 = upper.fma(factor, upper1);
            lower1 = lower.fma(factor, lower1);
            factor = DoubleVector.broadcast(SPECIES, right[rightAt + at + 2]);
            upper2 = upper.fma(factor, upper2);
            lower2 = lower.fma(factor, lower2);
            factor = DoubleVector.broadcast(SPECIES, right[rightAt + at + 3]);
            upper3 = upper.fma(factor, upper3);
            lower3 = lower.fma(factor, lower3);
            factor = DoubleVector.broadcast(SPECIES, right[rightAt + at + 4]);
            upper4 = upper.fma(factor, upper4);
            lower4 = lower.fma(factor, lower4);
            factor = DoubleVector.broadcast(SPECIES, right[rightAt + at + 5]);
            upper5 = upper.fma(factor, upper5);
            lower5 = lower.fma(factor, lower5);
            factor = DoubleVector.broadcast(SPECIES, right[rightAt + at + 6]);
            upper6 = upper.fma(factor, upper6);
            lower6 = lower.fma(factor, lower6);
            factor = DoubleVector.broadcast(SPECIES, right[rightAt + at + 7]);
            upper7 = upper.fma(factor, upper7);
            lower7 = lower.fma(factor, lower7);
        }
        DoubleVector.fromArray(SPECIES, target, upperTile).sub(upper0).intoArray(target, upperTile);
        DoubleVector.fromArray(SPECIES, target, upperTile + SIDE).sub(upper1).intoArray(target, upperTile + SIDE);
        DoubleVector.fromArray(SPECIES, target, upperTile + 2 * SIDE)
                .sub(upper2)
                .intoArray(target, upperTile + 2 * SIDE);
        DoubleVector.fromArray(SPECIES, target, upperTile + 3 * SIDE)
                .sub(upper3)
                .intoArray(target, upperTile + 3 * SIDE);
        DoubleVector.fromArray(SPECIES, target, upperTile + 4 * SIDE)
                .sub(upper4)
                .intoArray(target, upperTile + 4 * SIDE);
        DoubleVector.fromArray(SPECIES, target, upperTile + 5 * SIDE)
                .sub(upper5)
                .intoArray(target, upperTile + 5 * SIDE);
        DoubleVector.fromArray(SPECIES, target, upperTile + 6 * SIDE)
                .sub(upper6)
                .intoArray(target, upperTile + 6 * SIDE);
        DoubleVector.fromArray(SPECIES, target, upperTile + 7 * SIDE)
                .sub(upper7)
                .intoArray(target, upperTile + 7 * SIDE);
        DoubleVector.fromArray(SPECIES, target, lowerTile).sub(lower0).intoArray(target, lowerTile);
        DoubleVector.fromArray(SPECIES, target, lowerTile + SIDE).sub(lower1).intoArray(target, lowerTile + SIDE);
        DoubleVector.fromArray(SPECIES, target, lowerTile + 2 * SIDE)
                .sub(lower2)
                .intoArray(target, lowerTile + 2 * SIDE);
        DoubleVector.fromArray(SPECIES, target, lowerTile + 3 * SIDE)
                .sub(lower3)
                .intoArray(target, lowerTile + 3 * SIDE);
        DoubleVector.fromArray(SPECIES, target, lowerTile + 4 * SIDE)
                .sub(lower4)
                .intoArray(target, lowerTile + 4 * SIDE);
        DoubleVector.fromArray(SPECIES, target, lowerTile + 5 * SIDE)
                .sub(lower5)
                .intoArray(target, lowerTile + 5 * SIDE);
        DoubleVector.fromArray(SPECIES, target, lowerTile + 6 * SIDE)
                .sub(lower6)
                .intoArray(target, lowerTile + 6 * SIDE);
        DoubleVector.fromArray(SPECIES, target, lowerTile + 7 * SIDE)
                .sub(lower7)
                .intoArray(target, lowerTile + 7 * SIDE);
    }

    /**
     * Divides a tile by the factorised tile T on the diagonal above it: column j becomes (x_j + sum of x_i T_ij over i
     * &lt; j) T_jj.
     */
    static void divide(double[] factor, int tile, int diagonal) {
        for (int row = 0; row < SIDE; row += LANES) {
            divideLanes(factor, tile + row, diagonal);
        }
    }

    private static void divideLanes(double[] factor, int tile, int diagonal) {
        DoubleVector x0 = DoubleVector.fromArray(SPECIES, factor, tile);
        x0 = x0.mul(DoubleVector.broadcast(SPECIES, factor[diagonal]));
        x0.intoArray(factor, tile);
        DoubleVector x1 = DoubleVector.fromArray(SPECIES, factor, tile + SIDE);
        x1 = x0.fma(DoubleVector.broadcast(SPECIES, factor[diagonal + SIDE]), x1);
        x1 = x1.mul(DoubleVector.broadcast(SPECIES, factor[diagonal + SIDE + 1]));
        x1.intoArray(factor, tile + SIDE);
        DoubleVector x2 = DoubleVector.fromArray(SPECIES, factor, tile + 2 * SIDE);
        x2 = x0.fma(DoubleVector.broadcast(SPECIES, factor[diagonal + 2 * SIDE]), x2);
        x2 = x1.fma(DoubleVector.broadcast(SPECIES, factor[diagonal + 2 * SIDE + 1]), x2);
        x2 = x2.mul(DoubleVector.broadcast(SPECIES, factor[diagonal + 2 * SIDE + 2]));
        x2.intoArray(factor, tile + 2 * SIDE);
        DoubleVector x3 = DoubleVector.fromArray(SPECIES, factor, tile + 3 * SIDE);
        x3 = x0.fma(DoubleVector.broadcast(SPECIES, factor[diagonal + 3 * SIDE]), x3);
        x3 = x1.fma(DoubleVector.broadcast(SPECIES, factor[diagonal + 3 * SIDE + 1]), x3);
        x3 = x2.fma(DoubleVector.broadcast(SPECIES, factor[diagonal + 3 * SIDE + 2]), x3);
        x3 = x3.mul(DoubleVector.broadcast(SPECIES, factor[diagonal + 3 * SIDE + 3]));
        x3.intoArray(factor, tile + 3 * SIDE);
        DoubleVector x4 = DoubleVector.fromArray(SPECIES, factor, tile + 4 * SIDE);
        x4 = x0.fma(DoubleVector.broadcast(SPECIES, factor[diagonal + 4 * SIDE]), x4);
        x4 = x1.fma(DoubleVector.broadcast(SPECIES, factor[diagonal + 4 * SIDE + 1]), x4);
        x4 = x2.fma(DoubleVector.broadcast(SPECIES, factor[diagonal + 4 * SIDE + 2]), x4);
        x4 = x3.fma(DoubleVector.broadcast(SPECIES, factor[diagonal + 4 * SIDE + 3]), x4);
        x4 = x4.mul(DoubleVector.broadcast(SPECIES, factor[diagonal + 4 * SIDE + 4]));
        x4.intoArray(factor, tile + 4 * SIDE);
        DoubleVector x5 = DoubleVector.fromArray(SPECIES, factor, tile + 5 * SIDE);
        x5 = x0.fma(DoubleVector.broadcast(SPECIES, factor[diagonal + 5 * SIDE]), x5);
        x5 = x1.fma(DoubleVector.broadcast(SPECIES, factor[diagonal + 5 * SIDE + 1]), x5);
        x5 = x2.fma(DoubleVector.broadcast(SPECIES, factor[diagonal + 5 * SIDE + 2]), x5);
        x5 = x3.fma(DoubleVector.broadcast(SPECIES, factor[diagonal + 5 * SIDE + 3]), x5);
        x5 = x4.fma(DoubleVector.broadcast(SPECIES, factor[diagonal + 5 * SIDE + 4]), x5);
        x5 = x5.mul(DoubleVector.broadcast(SPECIES, factor[diagonal + 5 * SIDE + 5]));
        x5.intoArray(factor, tile + 5 * SIDE);
        DoubleVector x6 = DoubleVector.fromArray(SPECIES, factor, tile + 6 * SIDE);
        x6 = x0.fma(DoubleVector.broadcast(SPECIES, factor[diagonal + 6 * SIDE]), x6);
        x6 = x1.fma(DoubleVector.broadcast(SPECIES, factor[diagonal + 6 * SIDE + 1]), x6);
        x6 = x2.fma(DoubleVector.broadcast(SPECIES, factor[diagonal + 6 * SIDE + 2]), x6);
        x6 = x3.fma(DoubleVector.broadcast(SPECIES, factor[diagonal + 6 * SIDE + 3]), x6);
        x6 = x4.fma(DoubleVector.broadcast(SPECIES, factor[diagonal + 6 * SIDE + 4]), x6);
        x6 = x5.fma(DoubleVector.broadcast(SPECIES, factor[diagonal + 6 * SIDE + 5]), x6);
        x6 = x6.mul(DoubleVector.broadcast(SPECIES, factor[diagonal + 6 * SIDE + 6]));
        x6.intoArray(factor, tile + 6 * SIDE);
        DoubleVector x7 = DoubleVector.fromArray(SPECIES, factor, tile + 7 * SIDE);
        x7 = x0.fma(DoubleVector.broadcast(SPECIES, factor[diagonal + 7 * SIDE]), x7);
        x7 = x1.fma(DoubleVector.broadcast(SPECIES, factor[diagonal + 7 * SIDE + 1]), x7);
        x7 = x2.fma(DoubleVector.broadcast(SPECIES, factor[diagonal + 7 * SIDE + 2]), x7);
        x7 = x3.fma(DoubleVector.broadcast(SPECIES, factor[diagonal + 7 * SIDE + 3]), x7);
        x7 = x4.fma(DoubleVector.broadcast(SPECIES, factor[diagonal + 7 * SIDE + 4]), x7);
        x7 = x5.fma(DoubleVector.broadcast(SPECIES, factor[diagonal + 7 * SIDE + 5]), x7);
        x7 = x6.fma(DoubleVector.broadcast(SPECIES, factor[diagonal + 7 * SIDE + 6]), x7);
        x7 = x7.mul(DoubleVector.broadcast(SPECIES, factor[diagonal + 7 * SIDE + 7]));
        x7.intoArray(factor, tile + 7 * SIDE);
    }

    /**
     * Adds part of one strip to the rows {@code firstRow} up to {@code endRow} of another: column c, for c from
     * {@code firstColumn} up to {@code endColumn}, goes to column {@code columns[c]}. {@code sourceAt} is the place in
     * column 0 that lines up with the target's row 0, so up to seven values outside the source are read, and ignored.
     */
    static void addRows(
            double[] target,
            int targetAt,
            int firstRow,
            int endRow,
            double[] source,
            int sourceAt,
            int[] columns,
            int firstColumn,
            int endColumn) {
        for (int row = firstRow & -LANES; row < endRow; row += LANES) {
            LongVector wanted = LongVector.fromArray(BITS, PULSE, SIDE + row - firstRow)
                    .and(LongVector.fromArray(BITS, PULSE, 2 * SIDE + row - endRow));
            for (int column = firstColumn; column < endColumn; column++) {
                int at = targetAt + row + SIDE * columns[column];
                DoubleVector addend = DoubleVector.fromArray(SPECIES, source, sourceAt + row + SIDE * column)
                        .reinterpretAsLongs()
                        .and(wanted)
                        .reinterpretAsDoubles();
                DoubleVector.fromArray(SPECIES, target, at).add(addend).intoArray(target, at);
            }
        }
    }

    /** Copies columns of a strip to the start of {@code copy}, each multiplied by its sign. */
    static void copySigned(double[] copy, double[] signs, int signsAt, double[] factor, int strip, int depth) {
        for (int row = 0; row < SIDE; row += LANES) {
            for (int column = 0; column < depth; column++) {
                int at = row + SIDE * column;
                DoubleVector sign = DoubleVector.broadcast(SPECIES, signs[signsAt + column]);
                DoubleVector.fromArray(SPECIES, factor, strip + at).mul(sign).intoArray(copy, at);
            }
        }
    }

    /** Subtracts an even number of a strip's columns, weighted by the values from {@code weightsAt}, from eight values. */
    static void subtractColumns(double[] vector, int targetAt, int weightsAt, double[] factor, int strip, int depth) {
        for (int row = 0; row < SIDE; row += LANES) {
            DoubleVector even = DoubleVector.zero(SPECIES);
            DoubleVector odd = even;
            for (int column = 0; column < depth; column += 2) {
                int at = strip + row + SIDE * column;
                even = DoubleVector.fromArray(SPECIES, factor, at)
                        .fma(DoubleVector.broadcast(SPECIES, vector[weightsAt + column]), even);
                odd = DoubleVector.fromArray(SPECIES, factor, at + SIDE)
                        .fma(DoubleVector.broadcast(SPECIES, vector[weightsAt + column + 1]), odd);
            }
            DoubleVector.fromArray(SPECIES, vector, targetAt + row)
                    .sub(even.add(odd))
                    .intoArray(vector, targetAt + row);
        }
    }

    /** Adds a strip, its rows weighted by the eight values from {@code weightsAt}, to the strip {@code sums}. */
    static void addWeightedRows(double[] sums, double[] vector, int weightsAt, double[] factor, int strip, int depth) {
        for (int row = 0; row < SIDE; row += LANES) {
            DoubleVector weights = DoubleVector.fromArray(SPECIES, vector, weightsAt + row);
            for (int at = row + SIDE * (depth - 1); at >= 0; at -= SIDE) {
                DoubleVector.fromArray(SPECIES, factor, strip + at)
                        .fma(weights, DoubleVector.fromArray(SPECIES, sums, at))
                        .intoArray(sums, at);
            }
        }
    }
}
