package org.crumple.engine.explicit.shell;

import org.crumple.core.math.SymmetricEigen;
import org.crumple.material.law.MaterialLaw;
import org.crumple.material.law.MaterialPoint;

/** Any law at one point of a wall, with the stretch across the wall solved for so that no stress acts there. */
final class PlaneStress {
    private static final int MOST_ITERATIONS = 60;
    private static final double SETTLED = 1e-10;

    /** The most that one iteration changes the logarithm of the stretch. */
    private static final double LONGEST_CHANGE = 0.2;

    /** Where xx, yy and xy are in a {@link MaterialPoint}'s tensors, and where zz is. */
    private static final int[] IN_PLANE = {0, 1, 3};

    private static final int ACROSS = 2;

    final MaterialPoint point = new MaterialPoint();

    /** Output: the Kirchhoff stress, in the three parts of a {@link Tensor}. */
    final double[] stress = new double[3];

    private final MaterialLaw law;
    private final Moduli moduli;
    private final double[] inverseRootModuli;
    private final SymmetricEigen eigen = new SymmetricEigen();

    /** The change of the metric's xx, yy and xy with each part of the strain. */
    private final double[][] metricRates = new double[3][3];

    PlaneStress(MaterialLaw law) {
        this.law = law;
        moduli = Moduli.of(law);
        double deviatoric = 1 / Math.sqrt(moduli.shear());
        inverseRootModuli = new double[] {1 / Math.sqrt(moduli.areal()), deviatoric, deviatoric};
    }

    /**
     * Newton's method, kept within the bracket found so far. It leaves the history alone.
     *
     * @param deformation the gradient in the plane, by rows, from {@code at}
     * @param guess of ln J
     * @return ln J
     */
    double solve(double[] deformation, int at, double guess, double[] history, int offset) {
        double xx = deformation[at];
        double xy = deformation[at + 1];
        double yx = deformation[at + 2];
        double yy = deformation[at + 3];
        point.metric[0] = xx * xx + yx * yx;
        point.metric[1] = xy * xy + yy * yy;
        point.metric[3] = xx * xy + yx * yy;
        point.bulkStiffness = law.volumeModulus();
        double area = xx * yy - xy * yx;
        double dilatation = guess;
        double low = Double.NEGATIVE_INFINITY;
        double high = Double.POSITIVE_INFINITY;
        for (int iteration = 1; ; iteration++) {
            double squared = Math.exp(2 * dilatation) / (area * area);
            point.metric[ACROSS] = squared;
            point.meanStress = point.bulkStiffness * dilatation;
            law.evaluate(point, history, offset, true);
            double across = 2 * squared * point.stress[ACROSS];
            double slope = 4 * squared * squared * point.tangent[7 * ACROSS] + 2 * across;
            double change = -across / Math.max(slope, SETTLED * moduli.shear());
            if (!(Math.abs(change) > SETTLED) || high - low < SETTLED || iteration == MOST_ITERATIONS) {
                break;
            }
            if (change > 0) {
                low = dilatation;
            } else {
                high = dilatation;
            }
            double next = dilatation + Math.clamp(change, -LONGEST_CHANGE, LONGEST_CHANGE);
            dilatation = next > low && next < high ? next : (low + high) / 2;
        }
        pushForward(xx, xy, yx, yy);
        return dilatation;
    }

    /** dC = 2 Fᵀ dε F. */
    private void pushForward(double xx, double xy, double yx, double yy) {
        for (int part = 0; part < 2; part++) {
            double sign = 1 - 2 * part;
            metricRates[part][0] = xx * xx + sign * yx * yx;
            metricRates[part][1] = xy * xy + sign * yy * yy;
            metricRates[part][2] = xx * xy + sign * yx * yy;
        }
        metricRates[2][0] = 2 * xx * yx;
        metricRates[2][1] = 2 * xy * yy;
        metricRates[2][2] = xx * yy + yx * xy;
        for (int part = 0; part < 3; part++) {
            stress[part] = along(part, point.stress, 0);
        }
    }

    private double along(int part, double[] tensors, int from) {
        double[] rates = metricRates[part];
        return rates[0] * tensors[from + IN_PLANE[0]]
                + rates[1] * tensors[from + IN_PLANE[1]]
                + rates[2] * tensors[from + IN_PLANE[2]];
    }

    /** As {@link Workspace#stiffening}, after {@link #solve}. It is never under 1, since a point that flows may unload. */
    double stiffening() {
        eigen.decompose(tangent(0, 0), tangent(1, 1), tangent(2, 2), tangent(0, 1), tangent(1, 2), tangent(0, 2));
        double material = Math.max(Math.max(1, eigen.values[0]), Math.max(eigen.values[1], eigen.values[2]));
        return material + (Math.abs(stress[0]) + Math.abs(stress[1]) + Math.abs(stress[2])) / moduli.plate();
    }

    /** The tangent in plane stress between two parts of the strain, over the small-strain moduli. */
    private double tangent(int first, int second) {
        double sum = 0;
        for (int k = 0; k < 3; k++) {
            sum += metricRates[first][k] * along(second, point.tangent, 6 * IN_PLANE[k]);
        }
        if (point.tangent[7 * ACROSS] > 0) {
            sum -= along(first, point.tangent, 6 * ACROSS)
                    * along(second, point.tangent, 6 * ACROSS)
                    / point.tangent[7 * ACROSS];
        }
        return sum * inverseRootModuli[first] * inverseRootModuli[second];
    }
}
