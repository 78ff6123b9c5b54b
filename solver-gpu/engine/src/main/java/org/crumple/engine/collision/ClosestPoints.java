package org.crumple.engine.collision;

/** The closest points of two primitives, given by their nodes in {@code x}. Reusable; keep one for each thread. */
public final class ClosestPoints {
    /** Two directions count as parallel below this squared sine, which costs at most 1e-10 of their length. */
    private static final double PARALLEL = 1e-20;

    /**
     * The c_k for which separation = Σ c_k x_k, in argument order. Those of the first primitive sum to 1 and those of
     * the second to -1. A node outside the closest face, edge or vertex has exactly 0.
     */
    public final double[] weights = new double[4];

    /** From the closest point of the second primitive to that of the first. */
    public final double[] separation = new double[3];

    private double distanceSquared;
    private double alongFirst;
    private double alongSecond;

    public double pointPointSquared(double[] x, int p, int a) {
        setWeights(1, -1, 0, 0);
        return setSeparation(x[3 * p] - x[3 * a], x[3 * p + 1] - x[3 * a + 1], x[3 * p + 2] - x[3 * a + 2]);
    }

    public double pointEdgeSquared(double[] x, int p, int a, int b) {
        distanceSquared = Double.POSITIVE_INFINITY;
        tryPointEdge(x, p, a, b, 0, 1, 2);
        return distanceSquared;
    }

    public double pointTriangleSquared(double[] x, int p, int a, int b, int c) {
        boolean flat = !project(x, p, a, a, b, a, c);
        double atB = alongFirst;
        double atC = alongSecond;
        double atA = 1 - atB - atC;
        if (!flat && atA > 0 && atB > 0 && atC > 0) {
            setWeights(1, -atA, -atB, -atC);
            return distanceSquared;
        }
        // The distance is convex, so its minimum lies on a side that the projection oversteps.
        distanceSquared = Double.POSITIVE_INFINITY;
        if (flat || atC <= 0) {
            tryPointEdge(x, p, a, b, 0, 1, 2);
        }
        if (flat || atA <= 0) {
            tryPointEdge(x, p, b, c, 0, 2, 3);
        }
        if (flat || atB <= 0) {
            tryPointEdge(x, p, c, a, 0, 3, 1);
        }
        return distanceSquared;
    }

    public double edgeEdgeSquared(double[] x, int a0, int a1, int b0, int b1) {
        boolean parallel = !project(x, a0, b0, a1, a0, b0, b1);
        double alongA = alongFirst;
        double alongB = alongSecond;
        if (!parallel && alongA > 0 && alongA < 1 && alongB > 0 && alongB < 1) {
            setWeights(1 - alongA, alongA, alongB - 1, -alongB);
            return distanceSquared;
        }
        distanceSquared = Double.POSITIVE_INFINITY;
        if (parallel || alongA <= 0) {
            tryPointEdge(x, a0, b0, b1, 0, 2, 3);
        }
        if (parallel || alongA >= 1) {
            tryPointEdge(x, a1, b0, b1, 1, 2, 3);
        }
        if (parallel || alongB <= 0) {
            tryPointEdge(x, b0, a0, a1, 2, 0, 1);
        }
        if (parallel || alongB >= 1) {
            tryPointEdge(x, b1, a0, a1, 3, 0, 1);
        }
        return distanceSquared;
    }

    /**
     * Splits w = tip - origin into alongFirst u + alongSecond v + separation, with the separation normal to u = u1 - u0
     * and v = v1 - v0. Returns false if u and v are parallel.
     */
    private boolean project(double[] x, int tip, int origin, int u0, int u1, int v0, int v1) {
        double ux = x[3 * u1] - x[3 * u0];
        double uy = x[3 * u1 + 1] - x[3 * u0 + 1];
        double uz = x[3 * u1 + 2] - x[3 * u0 + 2];
        double vx = x[3 * v1] - x[3 * v0];
        double vy = x[3 * v1 + 1] - x[3 * v0 + 1];
        double vz = x[3 * v1 + 2] - x[3 * v0 + 2];
        double nx = determinant(uy, uz, vy, vz);
        double ny = determinant(uz, ux, vz, vx);
        double nz = determinant(ux, uy, vx, vy);
        double normalSquared = nx * nx + ny * ny + nz * nz;
        double secondSquared = vx * vx + vy * vy + vz * vz;
        if (!(normalSquared > PARALLEL * (ux * ux + uy * uy + uz * uz) * secondSquared)) {
            return false;
        }
        double wx = x[3 * tip] - x[3 * origin];
        double wy = x[3 * tip + 1] - x[3 * origin + 1];
        double wz = x[3 * tip + 2] - x[3 * origin + 2];
        double inverse = 1 / normalSquared;
        alongFirst = ((ny * wz - nz * wy) * vx + (nz * wx - nx * wz) * vy + (nx * wy - ny * wx) * vz) * inverse;
        // Near parallel both coordinates are ill-conditioned; fitting one to the other keeps them on the same point.
        alongSecond = ((wx - alongFirst * ux) * vx + (wy - alongFirst * uy) * vy + (wz - alongFirst * uz) * vz)
                / secondSquared;
        double height = (wx * nx + wy * ny + wz * nz) * inverse;
        setSeparation(height * nx, height * ny, height * nz);
        return true;
    }

    /** ad - bc without cancellation (Kahan), which keeps the normal of nearly parallel directions accurate. */
    private static double determinant(double a, double b, double c, double d) {
        double product = b * c;
        return Math.fma(a, d, -product) - Math.fma(b, c, -product);
    }

    /** Keeps this point and edge if they are the closest so far. The slots are their places among the weights. */
    private void tryPointEdge(double[] x, int p, int a, int b, int slotP, int slotA, int slotB) {
        double ex = x[3 * b] - x[3 * a];
        double ey = x[3 * b + 1] - x[3 * a + 1];
        double ez = x[3 * b + 2] - x[3 * a + 2];
        double wx = x[3 * p] - x[3 * a];
        double wy = x[3 * p + 1] - x[3 * a + 1];
        double wz = x[3 * p + 2] - x[3 * a + 2];
        double shadow = wx * ex + wy * ey + wz * ez;
        double lengthSquared = ex * ex + ey * ey + ez * ez;
        double along = shadow <= 0 ? 0 : shadow >= lengthSquared ? 1 : shadow / lengthSquared;
        double rx = wx - along * ex;
        double ry = wy - along * ey;
        double rz = wz - along * ez;
        if (rx * rx + ry * ry + rz * rz >= distanceSquared) {
            return;
        }
        double sign = slotP < slotA ? 1 : -1;
        setSeparation(sign * rx, sign * ry, sign * rz);
        setWeights(0, 0, 0, 0);
        weights[slotP] = sign;
        weights[slotA] -= sign * (1 - along);
        weights[slotB] -= sign * along;
    }

    private double setSeparation(double rx, double ry, double rz) {
        separation[0] = rx;
        separation[1] = ry;
        separation[2] = rz;
        distanceSquared = rx * rx + ry * ry + rz * rz;
        return distanceSquared;
    }

    private void setWeights(double first, double second, double third, double fourth) {
        weights[0] = first;
        weights[1] = second;
        weights[2] = third;
        weights[3] = fourth;
    }
}
