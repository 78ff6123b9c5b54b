package org.crumple.engine.explicit.solid;

import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Vector algebra on {@link #WIDTH} elements side by side. A row holds one number for each of them. A list holds vectors
 * in turn, each as its rows x, y and z; a matrix is the list of its three rows.
 *
 * <p>Here and in the other stages, no method passes a {@link DoubleVector} to one of ours, and none has more than about
 * eighty operations. Either would stop the compiler inlining, and every vector would then be allocated.
 */
final class Lanes {
    static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    static final int STEP = SPECIES.length();

    /** The same on every machine, so that a checkpoint can move between them. */
    static final int WIDTH = 32;

    static final int Y = WIDTH;
    static final int Z = 2 * WIDTH;
    static final int VECTOR = 3 * WIDTH;

    /** Zeros, to start a sum from. Nothing writes to it. */
    static final double[] NOTHING = list(Workspace.MOST_VECTORS);

    private Lanes() {}

    static double[] row() {
        return new double[WIDTH];
    }

    static double[] list(int vectors) {
        return new double[vectors * VECTOR];
    }

    /** Where the row of a matrix's entry ij starts; or of component j of a list's vector i. */
    static int entry(int i, int j) {
        return i * VECTOR + j * WIDTH;
    }

    /** Sets one lane of every row to zero. */
    static void clear(double[] rows, int lane) {
        for (int at = lane; at < rows.length; at += WIDTH) {
            rows[at] = 0;
        }
    }

    /** Half the sum of the squares in one lane of every row. */
    static double halfSquares(double[] rows, int lane) {
        double sum = 0;
        for (int at = lane; at < rows.length; at += WIDTH) {
            sum += rows[at] * rows[at];
        }
        return sum / 2;
    }

    /** outₘ = baseₘ + factor · M vₘ, for m in a range. {@code out} may be any input but the matrix. */
    static void addProducts(double[] base, double factor, double[] matrix, double[] v, int from, int to, double[] out) {
        addProducts(base, factor, matrix, VECTOR, WIDTH, v, from, to, out);
    }

    /** outₘ = baseₘ + Mᵀ vₘ, likewise. */
    static void addTransposedProducts(double[] base, double[] matrix, double[] v, int from, int to, double[] out) {
        addProducts(base, 1, matrix, WIDTH, VECTOR, v, from, to, out);
    }

    private static void addProducts(
            double[] base,
            double factor,
            double[] matrix,
            int down,
            int across,
            double[] v,
            int from,
            int to,
            double[] out) {
        DoubleVector scale = DoubleVector.broadcast(SPECIES, factor);
        for (int lane = 0; lane < WIDTH; lane += STEP) {
            DoubleVector xx = fromArray(SPECIES, matrix, lane);
            DoubleVector xy = fromArray(SPECIES, matrix, lane + across);
            DoubleVector xz = fromArray(SPECIES, matrix, lane + 2 * across);
            DoubleVector yx = fromArray(SPECIES, matrix, lane + down);
            DoubleVector yy = fromArray(SPECIES, matrix, lane + Y + VECTOR);
            DoubleVector yz = fromArray(SPECIES, matrix, lane + down + 2 * across);
            DoubleVector zx = fromArray(SPECIES, matrix, lane + 2 * down);
            DoubleVector zy = fromArray(SPECIES, matrix, lane + 2 * down + across);
            DoubleVector zz = fromArray(SPECIES, matrix, lane + Z + 2 * VECTOR);
            for (int m = from; m < to; m++) {
                int at = m * VECTOR + lane;
                DoubleVector x = fromArray(SPECIES, v, at).mul(scale);
                DoubleVector y = fromArray(SPECIES, v, at + Y).mul(scale);
                DoubleVector z = fromArray(SPECIES, v, at + Z).mul(scale);
                xx.fma(x, xy.fma(y, xz.fma(z, fromArray(SPECIES, base, at)))).intoArray(out, at);
                yx.fma(x, yy.fma(y, yz.fma(z, fromArray(SPECIES, base, at + Y))))
                        .intoArray(out, at + Y);
                zx.fma(x, zy.fma(y, zz.fma(z, fromArray(SPECIES, base, at + Z))))
                        .intoArray(out, at + Z);
            }
        }
    }

    /** The matrix Σ uₘ ⊗ vₘ, over a range. */
    static void outerSum(double[] u, double[] v, int from, int to, double[] out) {
        for (int lane = 0; lane < WIDTH; lane += STEP) {
            DoubleVector xx = DoubleVector.zero(SPECIES);
            DoubleVector xy = xx;
            DoubleVector xz = xx;
            DoubleVector yx = xx;
            DoubleVector yy = xx;
            DoubleVector yz = xx;
            DoubleVector zx = xx;
            DoubleVector zy = xx;
            DoubleVector zz = xx;
            for (int m = from; m < to; m++) {
                int at = m * VECTOR + lane;
                DoubleVector x = fromArray(SPECIES, v, at);
                DoubleVector y = fromArray(SPECIES, v, at + Y);
                DoubleVector z = fromArray(SPECIES, v, at + Z);
                DoubleVector left = fromArray(SPECIES, u, at);
                xx = left.fma(x, xx);
                xy = left.fma(y, xy);
                xz = left.fma(z, xz);
                left = fromArray(SPECIES, u, at + Y);
                yx = left.fma(x, yx);
                yy = left.fma(y, yy);
                yz = left.fma(z, yz);
                left = fromArray(SPECIES, u, at + Z);
                zx = left.fma(x, zx);
                zy = left.fma(y, zy);
                zz = left.fma(z, zz);
            }
            xx.intoArray(out, lane);
            xy.intoArray(out, lane + Y);
            xz.intoArray(out, lane + Z);
            yx.intoArray(out, lane + VECTOR);
            yy.intoArray(out, lane + VECTOR + Y);
            yz.intoArray(out, lane + VECTOR + Z);
            zx.intoArray(out, lane + 2 * VECTOR);
            zy.intoArray(out, lane + 2 * VECTOR + Y);
            zz.intoArray(out, lane + 2 * VECTOR + Z);
        }
    }

    /** The row factor · Σ uₘ·vₘ, over a range. */
    static void dotSum(double factor, double[] u, double[] v, int from, int to, double[] out) {
        for (int lane = 0; lane < WIDTH; lane += STEP) {
            DoubleVector x = DoubleVector.zero(SPECIES);
            DoubleVector y = x;
            DoubleVector z = x;
            for (int m = from; m < to; m++) {
                int at = m * VECTOR + lane;
                x = fromArray(SPECIES, u, at).fma(fromArray(SPECIES, v, at), x);
                y = fromArray(SPECIES, u, at + Y).fma(fromArray(SPECIES, v, at + Y), y);
                z = fromArray(SPECIES, u, at + Z).fma(fromArray(SPECIES, v, at + Z), z);
            }
            x.add(y).add(z).mul(factor).intoArray(out, lane);
        }
    }

    /** The vector {@code target} of {@code out} becomes that of {@code base}, plus factor · v[first] × v[second]. */
    static void addCross(double[] base, double factor, double[] v, int first, int second, double[] out, int target) {
        DoubleVector scale = DoubleVector.broadcast(SPECIES, factor);
        for (int lane = 0; lane < WIDTH; lane += STEP) {
            DoubleVector ax = fromArray(SPECIES, v, first * VECTOR + lane);
            DoubleVector ay = fromArray(SPECIES, v, first * VECTOR + lane + Y);
            DoubleVector az = fromArray(SPECIES, v, first * VECTOR + lane + Z);
            DoubleVector bx = fromArray(SPECIES, v, second * VECTOR + lane);
            DoubleVector by = fromArray(SPECIES, v, second * VECTOR + lane + Y);
            DoubleVector bz = fromArray(SPECIES, v, second * VECTOR + lane + Z);
            int at = target * VECTOR + lane;
            ay.mul(bz).sub(az.mul(by)).fma(scale, fromArray(SPECIES, base, at)).intoArray(out, at);
            az.mul(bx)
                    .sub(ax.mul(bz))
                    .fma(scale, fromArray(SPECIES, base, at + Y))
                    .intoArray(out, at + Y);
            ax.mul(by)
                    .sub(ay.mul(bx))
                    .fma(scale, fromArray(SPECIES, base, at + Z))
                    .intoArray(out, at + Z);
        }
    }

    /** Multiplies a range of vectors by numerator/divisor, where the divisor is a row. */
    static void divide(double[] v, int from, int to, double numerator, double[] divisor) {
        for (int lane = 0; lane < WIDTH; lane += STEP) {
            DoubleVector scale = DoubleVector.broadcast(SPECIES, numerator).div(fromArray(SPECIES, divisor, lane));
            for (int m = from; m < to; m++) {
                int at = m * VECTOR + lane;
                fromArray(SPECIES, v, at).mul(scale).intoArray(v, at);
                fromArray(SPECIES, v, at + Y).mul(scale).intoArray(v, at + Y);
                fromArray(SPECIES, v, at + Z).mul(scale).intoArray(v, at + Z);
            }
        }
    }

    /** The matrix a − b. */
    static void subtract(double[] a, double[] b, double[] out) {
        for (int at = 0; at < 3 * VECTOR; at += STEP) {
            fromArray(SPECIES, a, at).sub(fromArray(SPECIES, b, at)).intoArray(out, at);
        }
    }

    /** outₘ = Σ factors[m][n] vₙ, with the same factors in every lane. */
    static void mix(double[][] factors, double[] v, double[] out) {
        for (int m = 0; m < factors.length; m++) {
            double[] weights = factors[m];
            for (int lane = 0; lane < WIDTH; lane += STEP) {
                DoubleVector x = DoubleVector.zero(SPECIES);
                DoubleVector y = x;
                DoubleVector z = x;
                for (int n = 0; n < weights.length; n++) {
                    DoubleVector weight = DoubleVector.broadcast(SPECIES, weights[n]);
                    x = fromArray(SPECIES, v, n * VECTOR + lane).fma(weight, x);
                    y = fromArray(SPECIES, v, n * VECTOR + lane + Y).fma(weight, y);
                    z = fromArray(SPECIES, v, n * VECTOR + lane + Z).fma(weight, z);
                }
                x.intoArray(out, m * VECTOR + lane);
                y.intoArray(out, m * VECTOR + lane + Y);
                z.intoArray(out, m * VECTOR + lane + Z);
            }
        }
    }

    /** A matrix M becomes weight · (M + diagonal · I), where both are rows. */
    static void shiftAndScale(double[] matrix, double[] diagonal, double[] weight) {
        for (int lane = 0; lane < WIDTH; lane += STEP) {
            DoubleVector shift = fromArray(SPECIES, diagonal, lane);
            DoubleVector scale = fromArray(SPECIES, weight, lane);
            for (int i = 0; i < 3; i++) {
                int own = entry(i, i) + lane;
                int next = entry(i, (i + 1) % 3) + lane;
                int last = entry(i, (i + 2) % 3) + lane;
                fromArray(SPECIES, matrix, own).add(shift).mul(scale).intoArray(matrix, own);
                fromArray(SPECIES, matrix, next).mul(scale).intoArray(matrix, next);
                fromArray(SPECIES, matrix, last).mul(scale).intoArray(matrix, last);
            }
        }
    }
}
