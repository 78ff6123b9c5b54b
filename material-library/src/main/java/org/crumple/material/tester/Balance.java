package org.crumple.material.tester;

import static org.crumple.material.tester.LoadedPoint.COMPONENTS;
import static org.crumple.material.tester.LoadedPoint.XY;

import java.util.Arrays;

/**
 * Finds the free strains at which a point's sides bear only a pressure, by Newton's method with a line search. The
 * Jacobian comes from differences of the stress: the tangent of a law with no potential is only the elastic one, and
 * sand's leaves out the pressure's effect on its strength.
 */
final class Balance {
    private static final int MOST_ITERATIONS = 40;
    private static final int MOST_HALVINGS = 25;

    /** It is negative, so that loose grains are probed on the side where they touch. */
    private static final double PROBE = -1e-8;

    private static final double LONGEST_MOVE = 0.05;

    /** A share of the largest stress. */
    private static final double TOLERANCE = 1e-9;

    // Shares of the stiffness: the round-off in a stress, what will do if Newton's method stalls, and what is added to
    // the Jacobian for the modes in which a liquid or loose sand has none.
    private static final double ROUND_OFF = 2e-15;
    private static final double GOOD_ENOUGH = 1e-10;
    private static final double LEAST_STIFFNESS = 1e-7;

    private final LoadedPoint point;
    private final int[] free;
    private final double pressure;
    private final double timeStep;
    private final double[] stress = new double[COMPONENTS];

    /** {@code free} lists the components whose stress is controlled. */
    Balance(LoadedPoint point, int[] free, double pressure, double timeStep) {
        this.point = point;
        this.free = free;
        this.pressure = pressure;
        this.timeStep = timeStep;
    }

    /** Turns a guess into the answer, and tells whether there is one. */
    boolean solve(double[] strain) {
        double[] residual = residual(strain);
        for (int iteration = 0; iteration < MOST_ITERATIONS && Double.isFinite(size(residual)); iteration++) {
            if (size(residual) <= TOLERANCE * size(stress) + ROUND_OFF * point.stiffness()) {
                return Double.isFinite(size(stress));
            }
            if (!descend(strain, newtonStep(strain, residual), size(residual))) {
                break;
            }
            residual = residual(strain);
        }
        return size(residual) <= GOOD_ENOUGH * point.stiffness();
    }

    private double[] residual(double[] strain) {
        point.stress(strain, timeStep, stress);
        double[] residual = new double[free.length];
        Arrays.setAll(residual, k -> stress[free[k]] + (free[k] == XY ? 0 : pressure));
        return residual;
    }

    private double[] newtonStep(double[] strain, double[] residual) {
        int count = free.length;
        double[][] system = new double[count][count + 1];
        for (int column = 0; column < count; column++) {
            double[] probed = strain.clone();
            probed[free[column]] += PROBE;
            double[] changed = residual(probed);
            for (int row = 0; row < count; row++) {
                system[row][column] = (changed[row] - residual[row]) / PROBE;
            }
            system[column][column] += LEAST_STIFFNESS * point.stiffness();
            system[column][count] = -residual[column];
        }
        return eliminate(system);
    }

    /** Moves along the step as far as does no harm. A level residual must pass, since parted grains feel nothing until they meet. */
    private boolean descend(double[] strain, double[] step, double before) {
        double share = Math.min(1, LONGEST_MOVE / size(step));
        double[] trial = strain.clone();
        for (int halving = 0; halving < MOST_HALVINGS; halving++, share /= 2) {
            for (int k = 0; k < free.length; k++) {
                trial[free[k]] = strain[free[k]] + share * step[k];
            }
            if (size(residual(trial)) <= before) {
                System.arraycopy(trial, 0, strain, 0, COMPONENTS);
                return true;
            }
        }
        return false;
    }

    /** Gauss-Jordan elimination with pivoting, of rows that end in their right-hand side. */
    private static double[] eliminate(double[][] rows) {
        int count = rows.length;
        for (int pivot = 0; pivot < count; pivot++) {
            for (int row = pivot + 1; row < count; row++) {
                if (Math.abs(rows[row][pivot]) > Math.abs(rows[pivot][pivot])) {
                    double[] larger = rows[row];
                    rows[row] = rows[pivot];
                    rows[pivot] = larger;
                }
            }
            for (int row = 0; row < count; row++) {
                double factor = rows[row][pivot] / rows[pivot][pivot];
                for (int column = pivot; row != pivot && column <= count; column++) {
                    rows[row][column] -= factor * rows[pivot][column];
                }
            }
        }
        double[] solution = new double[count];
        Arrays.setAll(solution, row -> rows[row][count] / rows[row][row]);
        return solution;
    }

    private static double size(double[] values) {
        double squared = 0;
        for (double value : values) {
            squared += value * value;
        }
        return Math.sqrt(squared);
    }
}
