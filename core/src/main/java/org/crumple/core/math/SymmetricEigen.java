package org.crumple.core.math;

import java.util.Arrays;

/**
 * Eigenvalues and eigenvectors of a symmetric 3x3 matrix, without iteration or allocation.
 *
 * <p>The deviator's most isolated eigenvalue is a well-conditioned root of its cubic. Its eigenvector is a cross product
 * of two rows, and one plane rotation separates the other two, however close they are.
 */
public final class SymmetricEigen {
    /** In no particular order. */
    public final double[] values = new double[3];

    /** Orthonormal; eigenvector i is at 3i, 3i + 1 and 3i + 2. */
    public final double[] vectors = new double[9];

    public void decompose(double xx, double yy, double zz, double xy, double yz, double xz) {
        double mean = (xx + yy + zz) / 3;
        double dx = xx - mean;
        double dy = yy - mean;
        double dz = -dx - dy;
        double radiusSquared = (dx * dx + dy * dy + dz * dz + 2 * (xy * xy + yz * yz + xz * xz)) / 6;
        if (!(radiusSquared > 1e-36 * mean * mean)) {
            Arrays.fill(values, mean);
            Arrays.fill(vectors, 0);
            vectors[0] = vectors[4] = vectors[8] = 1;
            return;
        }
        double radius = Math.sqrt(radiusSquared);
        double determinant = dx * (dy * dz - yz * yz) - xy * (xy * dz - yz * xz) + xz * (xy * yz - dy * xz);
        double isolated =
                Math.copySign(radius * largestRoot(Math.abs(determinant) / (radiusSquared * radius)), determinant);
        findNullVector(dx - isolated, dy - isolated, dz - isolated, xy, yz, xz);
        values[0] = mean + isolated;
        separateOthers(dx, dy, dz, xy, yz, xz, mean, isolated);
    }

    /** The root of r³ − 3r = c between √3 and 2, for c from 0 to 2: a fitted cubic, then two Newton steps. */
    private static double largestRoot(double c) {
        double root = 1.7320508 + c * (0.165728 + c * (-0.020567 + c * 0.002345));
        root -= (root * (root * root - 3) - c) / (3 * root * root - 3);
        return root - (root * (root * root - 3) - c) / (3 * root * root - 3);
    }

    /** The adjugate of a matrix of rank two is a multiple of v vᵀ; its largest column is the most accurate. */
    private void findNullVector(double xx, double yy, double zz, double xy, double yz, double xz) {
        double minorX = yy * zz - yz * yz;
        double minorY = xx * zz - xz * xz;
        double minorZ = xx * yy - xy * xy;
        double minorXy = yz * xz - xy * zz;
        double minorYz = xy * xz - xx * yz;
        double minorXz = xy * yz - yy * xz;
        if (minorX >= minorY && minorX >= minorZ) {
            storeFirst(minorX, minorXy, minorXz);
        } else if (minorY >= minorZ) {
            storeFirst(minorXy, minorY, minorYz);
        } else {
            storeFirst(minorXz, minorYz, minorZ);
        }
    }

    private void storeFirst(double x, double y, double z) {
        double scale = 1 / Math.sqrt(x * x + y * y + z * z);
        vectors[0] = x * scale;
        vectors[1] = y * scale;
        vectors[2] = z * scale;
    }

    private void separateOthers(
            double xx, double yy, double zz, double xy, double yz, double xz, double mean, double isolated) {
        // Axes u and v across the first eigenvector (Duff et al. 2017).
        double sign = Math.copySign(1, vectors[2]);
        double scale = -1 / (sign + vectors[2]);
        double mixed = vectors[0] * vectors[1] * scale;
        double ux = 1 + sign * vectors[0] * vectors[0] * scale;
        double uy = sign * mixed;
        double uz = -sign * vectors[0];
        double vx = mixed;
        double vy = sign + vectors[1] * vectors[1] * scale;
        double vz = -vectors[1];
        double mappedX = xx * ux + xy * uy + xz * uz;
        double mappedY = xy * ux + yy * uy + yz * uz;
        double mappedZ = xz * ux + yz * uy + zz * uz;
        double half = mappedX * ux + mappedY * uy + mappedZ * uz + isolated / 2;
        double coupling = mappedX * vx + mappedY * vy + mappedZ * vz;
        double split = Math.copySign(Math.sqrt(half * half + coupling * coupling), half);
        double cosine = half + split;
        double normSquared = cosine * cosine + coupling * coupling;
        double inverseNorm = normSquared > Double.MIN_NORMAL ? 1 / Math.sqrt(normSquared) : 0;
        cosine = inverseNorm > 0 ? cosine * inverseNorm : 1;
        double sine = coupling * inverseNorm;
        values[1] = mean - isolated / 2 + split;
        values[2] = mean - isolated / 2 - split;
        vectors[3] = cosine * ux + sine * vx;
        vectors[4] = cosine * uy + sine * vy;
        vectors[5] = cosine * uz + sine * vz;
        vectors[6] = cosine * vx - sine * ux;
        vectors[7] = cosine * vy - sine * uy;
        vectors[8] = cosine * vz - sine * uz;
    }
}
