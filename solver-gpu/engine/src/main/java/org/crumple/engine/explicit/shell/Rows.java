package org.crumple.engine.explicit.shell;

import static jdk.incubator.vector.DoubleVector.fromArray;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** Algebra on rows of numbers and of vectors, lane by lane. The last argument is the output, and may be an input too. */
final class Rows {
    static final VectorSpecies<Double> LANES = DoubleVector.SPECIES_PREFERRED;

    /** The most elements in a batch. */
    static final int LENGTH = 128;

    /** The lanes in use: a multiple of the vector length. */
    int width;

    static double[] row() {
        return new double[LENGTH];
    }

    void clear(double[] out) {
        Arrays.fill(out, 0, width, 0);
    }

    void copy(double[] from, double[] out) {
        System.arraycopy(from, 0, out, 0, width);
    }

    /** j s + k t. */
    void sum(double j, double[] s, double k, double[] t, double[] out) {
        for (int lane = 0; lane < width; lane += LANES.length()) {
            fromArray(LANES, s, lane)
                    .mul(j)
                    .add(fromArray(LANES, t, lane).mul(k))
                    .intoArray(out, lane);
        }
    }

    void sum(double j, Planar u, double k, Planar v, Planar out) {
        sum(j, u.x, k, v.x, out.x);
        sum(j, u.y, k, v.y, out.y);
    }

    void sumInSpace(double j, Spatial u, double k, Spatial v, Spatial out) {
        sum(j, u, k, v, out);
        sum(j, u.z, k, v.z, out.z);
    }

    /** k s t. */
    void product(double k, double[] s, double[] t, double[] out) {
        for (int lane = 0; lane < width; lane += LANES.length()) {
            fromArray(LANES, s, lane).mul(fromArray(LANES, t, lane)).mul(k).intoArray(out, lane);
        }
    }

    void product(double k, double[] s, Planar u, Planar out) {
        product(k, s, u.x, out.x);
        product(k, s, u.y, out.y);
    }

    /** Adds k s u. */
    void addProduct(double k, double[] s, Planar u, Planar out) {
        for (int lane = 0; lane < width; lane += LANES.length()) {
            DoubleVector factor = fromArray(LANES, s, lane).mul(k);
            fromArray(LANES, u.x, lane)
                    .mul(factor)
                    .add(fromArray(LANES, out.x, lane))
                    .intoArray(out.x, lane);
            fromArray(LANES, u.y, lane)
                    .mul(factor)
                    .add(fromArray(LANES, out.y, lane))
                    .intoArray(out.y, lane);
        }
    }

    void dot(Planar u, Planar v, double[] out) {
        products(u.x, v.x, u.y, v.y, out);
    }

    /** Adds k u·v. */
    void addDot(double k, Planar u, Planar v, double[] out) {
        addProducts(k, u.x, v.x, u.y, v.y, out);
    }

    /** s u + t v. */
    void mix(double[] s, Planar u, double[] t, Planar v, Planar out) {
        products(s, u.x, t, v.x, out.x);
        products(s, u.y, t, v.y, out.y);
    }

    /** Adds k (s u + t v). */
    void addMix(double k, double[] s, Planar u, double[] t, Planar v, Planar out) {
        addProducts(k, s, u.x, t, v.x, out.x);
        addProducts(k, s, u.y, t, v.y, out.y);
    }

    private void products(double[] p, double[] q, double[] r, double[] s, double[] out) {
        for (int lane = 0; lane < width; lane += LANES.length()) {
            DoubleVector first = fromArray(LANES, p, lane).mul(fromArray(LANES, q, lane));
            fromArray(LANES, r, lane).mul(fromArray(LANES, s, lane)).add(first).intoArray(out, lane);
        }
    }

    private void addProducts(double k, double[] p, double[] q, double[] r, double[] s, double[] out) {
        for (int lane = 0; lane < width; lane += LANES.length()) {
            DoubleVector first = fromArray(LANES, p, lane).mul(fromArray(LANES, q, lane));
            DoubleVector second = fromArray(LANES, r, lane).mul(fromArray(LANES, s, lane));
            first.add(second).mul(k).add(fromArray(LANES, out, lane)).intoArray(out, lane);
        }
    }

    /** 1/|u| and u/|u|². */
    void invert(Planar u, double[] inverseLength, Planar out) {
        for (int lane = 0; lane < width; lane += LANES.length()) {
            DoubleVector x = fromArray(LANES, u.x, lane);
            DoubleVector y = fromArray(LANES, u.y, lane);
            DoubleVector inverse =
                    DoubleVector.broadcast(LANES, 1.0).div(x.mul(x).add(y.mul(y)));
            inverse.sqrt().intoArray(inverseLength, lane);
            x.mul(inverse).intoArray(out.x, lane);
            y.mul(inverse).intoArray(out.y, lane);
        }
    }

    /** The product with a 3x3 matrix, whose entries are listed by rows. */
    void transform(Spatial vector, double[][] matrix, Spatial out) {
        double[] xx = matrix[0], xy = matrix[1], xz = matrix[2];
        double[] yx = matrix[3], yy = matrix[4], yz = matrix[5];
        double[] zx = matrix[6], zy = matrix[7], zz = matrix[8];
        for (int lane = 0; lane < width; lane += LANES.length()) {
            DoubleVector x = fromArray(LANES, vector.x, lane);
            DoubleVector y = fromArray(LANES, vector.y, lane);
            DoubleVector z = fromArray(LANES, vector.z, lane);
            DoubleVector first = x.mul(fromArray(LANES, xx, lane))
                    .add(y.mul(fromArray(LANES, xy, lane)))
                    .add(z.mul(fromArray(LANES, xz, lane)));
            DoubleVector second = x.mul(fromArray(LANES, yx, lane))
                    .add(y.mul(fromArray(LANES, yy, lane)))
                    .add(z.mul(fromArray(LANES, yz, lane)));
            DoubleVector third = x.mul(fromArray(LANES, zx, lane))
                    .add(y.mul(fromArray(LANES, zy, lane)))
                    .add(z.mul(fromArray(LANES, zz, lane)));
            first.intoArray(out.x, lane);
            second.intoArray(out.y, lane);
            third.intoArray(out.z, lane);
        }
    }
}
