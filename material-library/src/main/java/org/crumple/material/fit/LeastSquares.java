package org.crumple.material.fit;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Levenberg and Marquardt's method within bounds, for a few unknowns of about unit size. */
final class LeastSquares {
    private static final int MOST_STEPS = 300;
    private static final double DIFFERENCE = 1e-7;
    private static final double MOST_DAMPING = 1e8;

    /** It stops when a step gains less than this share of the sum of squares. */
    private static final double SETTLED = 1e-10;

    /** An unknown's first guess and bounds. */
    record Unknown(double start, double least, double most) {}

    private LeastSquares() {}

    static double sumOfSquares(double[] residuals) {
        return Arrays.stream(residuals).map(residual -> residual * residual).sum();
    }

    /** The unknowns that make the sum of the squared residuals least. */
    static double[] solve(UnaryOperator<double[]> residuals, Unknown... unknowns) {
        double[] best = Arrays.stream(unknowns)
                .mapToDouble(unknown -> Math.clamp(unknown.start, unknown.least, unknown.most))
                .toArray();
        double[] misfit = residuals.apply(best);
        double damping = 1e-3;
        for (int step = 0; step < MOST_STEPS && damping < MOST_DAMPING; step++) {
            double[] trial = stepped(best, jacobian(residuals, best, misfit, unknowns), misfit, damping, unknowns);
            double[] trialMisfit = residuals.apply(trial);
            double gain = 1 - sumOfSquares(trialMisfit) / sumOfSquares(misfit);
            if (gain > 0) {
                best = trial;
                misfit = trialMisfit;
                damping /= 5;
                if (gain < SETTLED) {
                    break;
                }
            } else {
                damping *= 4;
            }
        }
        return best;
    }

    /** By forward differences. An unknown that presses on a bound gets a column of zeros, which holds it there. */
    private static DMatrixRMaj jacobian(
            UnaryOperator<double[]> residuals, double[] at, double[] misfit, Unknown[] unknowns) {
        DMatrixRMaj jacobian = new DMatrixRMaj(misfit.length + at.length, at.length);
        for (int column = 0; column < at.length; column++) {
            double[] moved = at.clone();
            moved[column] += DIFFERENCE;
            double[] other = residuals.apply(moved);
            double gradient = 0;
            for (int row = 0; row < misfit.length; row++) {
                gradient += (other[row] - misfit[row]) * misfit[row];
            }
            boolean held = gradient > 0 ? at[column] <= unknowns[column].least : at[column] >= unknowns[column].most;
            for (int row = 0; row < misfit.length && !held; row++) {
                jacobian.set(row, column, (other[row] - misfit[row]) / DIFFERENCE);
            }
        }
        return jacobian;
    }

    /** Solves [J; √λ I] d = [r; 0] by QR, which does not square the condition number as the normal equations do. */
    private static double[] stepped(
            double[] from, DMatrixRMaj jacobian, double[] misfit, double damping, Unknown[] unknowns) {
        for (int k = 0; k < from.length; k++) {
            jacobian.set(misfit.length + k, k, Math.sqrt(damping));
        }
        DMatrixRMaj descent = new DMatrixRMaj(from.length, 1);
        double[] to = from.clone();
        if (CommonOps_DDRM.solve(
                jacobian, DMatrixRMaj.wrap(jacobian.numRows, 1, Arrays.copyOf(misfit, jacobian.numRows)), descent)) {
            Arrays.setAll(to, k -> Math.clamp(from[k] - descent.get(k), unknowns[k].least, unknowns[k].most));
        }
        return to;
    }
}
