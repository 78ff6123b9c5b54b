package org.crumple.engine.fem;

import java.util.stream.IntStream;
import org.crumple.material.law.MaterialPoint;

/**
 * Integrates the law's answers through the thickness of a solid-shell, one column at a time, into derivatives with
 * respect to the {@link ShellSection section's} variables and the slope β of ln J.
 *
 * <p>At each point C₃₃ follows from ln J and the other five components. So with the thickness stress π = ∂W/∂(ln J), the
 * derivatives are those of W − π ln J along that constraint.
 */
final class ShellColumn {
    private static final int SIZE = ShellSection.SIZE;
    private static final int THICKNESS = 2;

    // A point's row holds its six stresses, then its tangent.
    private static final int TANGENT = 6;
    private static final int ROW = 48;
    private static final int MOMENTS = 3;

    /** Where each entry of the Hessian stands among the moments. */
    private static final int[] HESSIAN_SOURCE = IntStream.range(0, SIZE * SIZE)
            .map(k -> (ShellSection.POWER[k / SIZE] + ShellSection.POWER[k % SIZE]) * ROW
                    + TANGENT
                    + 6 * ShellSection.COMPONENT[k / SIZE]
                    + ShellSection.COMPONENT[k % SIZE])
            .toArray();

    /** The derivatives of the column's energy with respect to the variables. */
    final double[] gradient = new double[SIZE];

    final double[] hessian = new double[SIZE * SIZE];

    /** Its derivative with respect to β and each variable. */
    final double[] coupling = new double[SIZE];

    /** Its first and second derivatives with respect to β. */
    double residual;

    double stiffness;

    private final double[] rows = new double[ShellStrains.LEVELS * ROW];
    private final double[] weights = new double[ShellStrains.LEVELS * MOMENTS];
    private final double[] moments = new double[MOMENTS * ROW];
    private final double[] dilatationHessian = new double[36];
    private final double[] thicknessRates = new double[6];
    private final double[] partners = new double[6];

    void add(MaterialPoint point, int level, double volume, boolean withHessian) {
        double zeta = ShellStrains.HEIGHTS[level];
        weights[level * MOMENTS] = volume;
        weights[level * MOMENTS + 1] = volume * zeta;
        weights[level * MOMENTS + 2] = volume * zeta * zeta;
        double inverse = 1 / point.dilatationGradient[THICKNESS];
        double thicknessStress = point.stress[THICKNESS] * inverse;
        int row = level * ROW;
        for (int k = 0; k < 6; k++) {
            rows[row + k] = point.stress[k] - thicknessStress * point.dilatationGradient[k];
        }
        rows[row + THICKNESS] = thicknessStress;
        if (withHessian) {
            addTangent(point, row + TANGENT, thicknessStress, inverse);
        }
    }

    /** Tᵀ L T, where T is the identity with its third row replaced by r, the rates of C₃₃. */
    private void addTangent(MaterialPoint point, int at, double thicknessStress, double inverse) {
        Metrics.dilatationHessian(point.dilatationGradient, dilatationHessian);
        double[] tangent = point.tangent;
        for (int k = 0; k < 36; k++) {
            tangent[k] -= thicknessStress * dilatationHessian[k];
        }
        for (int k = 0; k < 6; k++) {
            thicknessRates[k] = k == THICKNESS ? inverse : -point.dilatationGradient[k] * inverse;
            partners[k] = (k == THICKNESS ? 0 : tangent[6 * THICKNESS + k])
                    + 0.5 * tangent[7 * THICKNESS] * thicknessRates[k];
        }
        for (int k = 0; k < 6; k++) {
            tangent[6 * THICKNESS + k] = 0;
            tangent[6 * k + THICKNESS] = 0;
        }
        for (int i = 0; i < 6; i++) {
            for (int j = 0; j < 6; j++) {
                rows[at + 6 * i + j] =
                        tangent[6 * i + j] + thicknessRates[i] * partners[j] + partners[i] * thicknessRates[j];
            }
        }
    }

    /** Sums the levels; β acts on ζ less the element's {@code centroid}. */
    void finish(double centroid, boolean withHessian) {
        SmallProducts.transposeTimes(weights, 0, MOMENTS, MOMENTS, ShellStrains.LEVELS, rows, 0, ROW, moments);
        for (int k = 0; k < SIZE; k++) {
            int source = ShellSection.POWER[k] * ROW + ShellSection.COMPONENT[k];
            gradient[k] = moments[source];
            coupling[k] = aboutCentroid(source + TANGENT + 6 * THICKNESS, centroid);
        }
        residual = aboutCentroid(THICKNESS, centroid);
        stiffness =
                aboutCentroid(ROW + TANGENT + 7 * THICKNESS, centroid) - centroid * coupling[ShellSection.DILATATION];
        for (int k = 0; withHessian && k < SIZE * SIZE; k++) {
            hessian[k] = moments[HESSIAN_SOURCE[k]];
        }
    }

    private double aboutCentroid(int source, double centroid) {
        return moments[source + ROW] - centroid * moments[source];
    }
}
