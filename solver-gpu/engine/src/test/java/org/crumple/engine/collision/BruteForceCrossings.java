package org.crumple.engine.collision;

import java.math.BigDecimal;
import java.util.Arrays;

/** The judge of whether a surface crosses itself. It shares no code with the solver, and its signs are exact. */
public final class BruteForceCrossings {
    private BruteForceCrossings() {}

    /**
     * Counts the pairs of triangles in which a side of one passes through the other. Passing through its rim counts;
     * ending on it, or lying in its plane, does not.
     */
    public static int count(double[] x, int[] triangles) {
        int size = triangles.length / 3;
        double[][] low = new double[3][size];
        double[][] high = new double[3][size];
        for (int axis = 0; axis < 3; axis++) {
            for (int t = 0; t < size; t++) {
                double a = x[3 * triangles[3 * t] + axis];
                double b = x[3 * triangles[3 * t + 1] + axis];
                double c = x[3 * triangles[3 * t + 2] + axis];
                low[axis][t] = Math.min(a, Math.min(b, c));
                high[axis][t] = Math.max(a, Math.max(b, c));
            }
        }
        int crossings = 0;
        for (int first = 0; first < size; first++) {
            for (int second = first + 1; second < size; second++) {
                if (boxesMeet(low, high, first, second)
                        && (pierces(x, triangles, first, second) || pierces(x, triangles, second, first))) {
                    crossings++;
                }
            }
        }
        return crossings;
    }

    private static boolean boxesMeet(double[][] low, double[][] high, int first, int second) {
        for (int axis = 2; axis >= 0; axis--) {
            if (low[axis][first] > high[axis][second] || low[axis][second] > high[axis][first]) {
                return false;
            }
        }
        return true;
    }

    private static boolean pierces(double[] x, int[] triangles, int piercing, int pierced) {
        int a = triangles[3 * pierced];
        int b = triangles[3 * pierced + 1];
        int c = triangles[3 * pierced + 2];
        for (int side = 0; side < 3; side++) {
            int p = triangles[3 * piercing + side];
            int q = triangles[3 * piercing + (side + 1) % 3];
            if (p == a || p == b || p == c || q == a || q == b || q == c) {
                continue;
            }
            if (orientation(x, a, b, c, p) * orientation(x, a, b, c, q) < 0) {
                int ab = orientation(x, p, q, a, b);
                int bc = orientation(x, p, q, b, c);
                int ca = orientation(x, p, q, c, a);
                if (ab * bc >= 0 && bc * ca >= 0 && ca * ab >= 0) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The sign of the volume of a tetrahedron, in exact arithmetic where doubles cannot tell. */
    private static int orientation(double[] x, int a, int b, int c, int d) {
        double volume = 0;
        double magnitude = 0;
        for (int i = 0; i < 3; i++) {
            int j = (i + 1) % 3;
            int k = (i + 2) % 3;
            double height = x[3 * b + i] - x[3 * a + i];
            double plus = height * (x[3 * c + j] - x[3 * a + j]) * (x[3 * d + k] - x[3 * a + k]);
            double minus = height * (x[3 * c + k] - x[3 * a + k]) * (x[3 * d + j] - x[3 * a + j]);
            volume += plus - minus;
            magnitude += Math.abs(plus) + Math.abs(minus);
        }
        if (Math.abs(volume) >= 1e-14 * magnitude) {
            return (int) Math.signum(volume);
        }
        BigDecimal[] u = exactDifference(x, b, a);
        BigDecimal[] v = exactDifference(x, c, a);
        BigDecimal[] w = exactDifference(x, d, a);
        BigDecimal exact = BigDecimal.ZERO;
        for (int i = 0; i < 3; i++) {
            int j = (i + 1) % 3;
            int k = (i + 2) % 3;
            exact = exact.add(u[i].multiply(v[j].multiply(w[k]).subtract(v[k].multiply(w[j]))));
        }
        return exact.signum();
    }

    private static BigDecimal[] exactDifference(double[] x, int to, int from) {
        BigDecimal[] difference = new BigDecimal[3];
        Arrays.setAll(difference, i -> new BigDecimal(x[3 * to + i]).subtract(new BigDecimal(x[3 * from + i])));
        return difference;
    }
}
