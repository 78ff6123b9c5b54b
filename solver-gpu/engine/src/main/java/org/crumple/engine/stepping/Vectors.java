package org.crumple.engine.stepping;

import org.crumple.core.math.Vec3;

/** Arithmetic on vectors over the nodes. */
final class Vectors {
    private Vectors() {}

    /** Over the length of {@code first}. */
    static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int k = 0; k < first.length; k++) {
            sum += first[k] * second[k];
        }
        return sum;
    }

    static double norm(double[] vector) {
        return Math.sqrt(dot(vector, vector));
    }

    /** Sets {@code out} to {@code base + factor * step}; it may be either of them. */
    static void combine(double[] base, double factor, double[] step, double[] out) {
        for (int k = 0; k < out.length; k++) {
            out[k] = base[k] + factor * step[k];
        }
    }

    static void scale(double[] vector, double factor) {
        for (int k = 0; k < vector.length; k++) {
            vector[k] *= factor;
        }
    }

    static void copy(double[] from, double[] to) {
        System.arraycopy(from, 0, to, 0, Math.min(from.length, to.length));
    }

    /** The longest of the nodes' vectors. */
    static double longest(double[] vector) {
        return vector.length == 0 ? 0 : Vec3.at(vector, longestAt(vector)).length();
    }

    /** The node with the longest vector, or one that is not a number. */
    static int longestAt(double[] vector) {
        int found = 0;
        double longest = 0;
        for (int k = 0; k < vector.length && !Double.isNaN(longest); k += 3) {
            double squared = vector[k] * vector[k] + vector[k + 1] * vector[k + 1] + vector[k + 2] * vector[k + 2];
            if (!(squared <= longest)) {
                longest = squared;
                found = k / 3;
            }
        }
        return found;
    }

    static Vec3 sum(double[] vector, int firstNode, int endNode) {
        Vec3 sum = Vec3.ZERO;
        for (int node = firstNode; node < endNode; node++) {
            sum = sum.plus(Vec3.at(vector, node));
        }
        return sum;
    }
}
