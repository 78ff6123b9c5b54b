package org.crumple.engine.explicit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.crumple.core.math.Vec3;
import org.crumple.engine.model.RigidBody;
import org.crumple.material.law.MaterialPoint;

/**
 * The 6x6 mass matrix of a rigid body about a point, which turns its velocity there and its spin into momentum and
 * angular momentum about that point.
 */
final class SpatialInertia {
    /** A freedom with less than this share of the largest inertia of its kind has none, and stays at rest. */
    private static final double NEGLIGIBLE = 1e-12;

    private final double[] matrix = new double[36];

    /** The body's freedoms, six numbers each, made orthonormal in the mass matrix by {@link #factorise}. */
    private double[][] freedoms;

    private double[][] modes;
    private final double[] product = new double[6];

    SpatialInertia(RigidBody body) {
        free(body.slides(), body.turns());
    }

    /** Sets the freedoms, which {@link #factorise} then takes up. */
    void free(List<Vec3> slides, List<Vec3> turns) {
        freedoms = Stream.concat(
                        slides.stream().map(along -> new double[] {along.x(), along.y(), along.z(), 0, 0, 0}),
                        turns.stream().map(about -> new double[] {0, 0, 0, about.x(), about.y(), about.z()}))
                .toArray(double[][]::new);
        modes = new double[freedoms.length][6];
    }

    /** Starts again from a tensor, listed as in {@link RigidBody#inertia} and turned by R. */
    void reset(double[] tensor, double[] rotation) {
        Arrays.fill(matrix, 0);
        for (int k = 0; k < 9; k++) {
            int i = k / 3;
            int j = k % 3;
            double entry = tensor[MaterialPoint.place(i, j)];
            for (int row = 0; row < 3; row++) {
                for (int column = 0; column < 3; column++) {
                    matrix[6 * (3 + row) + 3 + column] += rotation[3 * row + i] * entry * rotation[3 * column + j];
                }
            }
        }
    }

    /** Adds a mass at an arm from the point, with a rotary inertia that is the same about every axis. */
    void add(double mass, double rotary, double[] arm) {
        double squared = arm[0] * arm[0] + arm[1] * arm[1] + arm[2] * arm[2];
        for (int row = 0; row < 3; row++) {
            int next = (row + 1) % 3;
            int last = (row + 2) % 3;
            matrix[7 * row] += mass;
            matrix[7 * (3 + row)] += mass * squared + rotary;
            for (int column = 0; column < 3; column++) {
                matrix[6 * (3 + row) + 3 + column] -= mass * arm[row] * arm[column];
            }
            couple(row, 3 + next, mass * arm[last]);
            couple(row, 3 + last, -mass * arm[next]);
        }
    }

    private void couple(int row, int column, double value) {
        matrix[6 * row + column] += value;
        matrix[6 * column + row] += value;
    }

    /** Gram-Schmidt in the mass matrix. */
    void factorise() {
        double rotary = matrix[21] + matrix[28] + matrix[35];
        for (int index = 0; index < modes.length; index++) {
            double[] mode = modes[index];
            System.arraycopy(freedoms[index], 0, mode, 0, 6);
            multiply(mode, product);
            for (int earlier = 0; earlier < index; earlier++) {
                addScaled(-dot(modes[earlier], product), modes[earlier], mode);
            }
            multiply(mode, product);
            double inertia = dot(mode, product);
            boolean turns = freedoms[index][0] == 0 && freedoms[index][1] == 0 && freedoms[index][2] == 0;
            double scale = inertia > NEGLIGIBLE * (turns ? rotary : matrix[0]) ? 1 / Math.sqrt(inertia) : 0;
            for (int k = 0; k < 6; k++) {
                mode[k] *= scale;
            }
        }
    }

    void multiply(double[] motion, double[] momentum) {
        for (int row = 0; row < 6; row++) {
            double sum = 0;
            for (int column = 0; column < 6; column++) {
                sum += matrix[6 * row + column] * motion[column];
            }
            momentum[row] = sum;
        }
    }

    /** Adds the motion that an impulse gives within the freedoms. */
    void addResponse(double factor, double[] impulse, double[] motion) {
        for (double[] mode : modes) {
            addScaled(factor * dot(mode, impulse), mode, motion);
        }
    }

    /** A bound on the velocity that a unit impulse gives its own point, anywhere within a reach. */
    double mobility(double reach) {
        double sum = 0;
        for (double[] mode : modes) {
            double speed = Math.sqrt(mode[0] * mode[0] + mode[1] * mode[1] + mode[2] * mode[2])
                    + reach * Math.sqrt(mode[3] * mode[3] + mode[4] * mode[4] + mode[5] * mode[5]);
            sum += speed * speed;
        }
        return sum;
    }

    static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int k = 0; k < 6; k++) {
            sum += first[k] * second[k];
        }
        return sum;
    }

    private static void addScaled(double factor, double[] from, double[] to) {
        for (int k = 0; k < 6; k++) {
            to[k] += factor * from[k];
        }
    }
}
