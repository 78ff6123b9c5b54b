package org.crumple.engine.fem;

import java.util.stream.IntStream;
import org.crumple.material.law.MaterialPoint;

/**
 * Integrates the law's answers through the thickness of a solid-shell, one column at a time, into derivatives with
 * respect to the {@link ShellStrains strain measures} and the enhancement α.
 *
 * <p>A metric component is scaled by the enhanced stretch once for each index 3 that it has, and its measures enter with
 * powers of ζ. So every sum is a moment in ζ of a scaled quantity of the point.
 */
final class ShellColumn {
    private static final int SIZE = ShellStrains.PER_COLUMN;

    /** The power of ζ that each measure carries. */
    private static final int[] POWER = {0, 0, 0, 1, 1, 1, 2, 2, 2, 0, 0, 0};

    /** How often each metric component has the index 3. */
    private static final double[] THICKNESS_ORDER = {0, 0, 2, 0, 1, 1};

    // Where each quantity of a point starts in its row.
    private static final int STRESS = 0;
    private static final int DILATATION = 6;
    private static final int DILATATION_MOMENT = 12;
    private static final int COUPLING = 18;
    private static final int TANGENT = 24;
    private static final int ROW = 72;
    private static final int MOMENTS = 6;

    /** Where each entry of a column's moduli stands among the moments. */
    private static final int[] MODULUS_SOURCE = IntStream.range(0, SIZE * SIZE)
            .map(k -> (POWER[k / SIZE] + POWER[k % SIZE]) * ROW
                    + TANGENT
                    + 6 * ShellStrains.COMPONENT[k / SIZE]
                    + ShellStrains.COMPONENT[k % SIZE])
            .toArray();

    /** The derivatives of ∫ ln J dV, of ∫ z ln J dV and of ∂E/∂α with respect to the element's measures. */
    final double[] dilatation = new double[ShellStrains.TABLE.size];

    final double[] dilatationMoment = new double[dilatation.length];
    final double[] coupling = new double[dilatation.length];

    /** ∂E/∂α over the element. */
    double residual;

    /** ∂²E/∂α² over the element, without the stiffness of the volume term. */
    double stiffness;

    private final ElementScratch scratch;
    private final double[] scales = {1, 1, 1, 1, 1, 1};
    private final double[] rows = new double[ShellStrains.LEVELS * ROW];
    private final double[] weights = new double[ShellStrains.LEVELS * MOMENTS];
    private final double[] moments = new double[MOMENTS * ROW];
    private boolean withHessian;
    private int level;

    ShellColumn(ElementScratch scratch) {
        this.scratch = scratch;
    }

    void startElement() {
        residual = 0;
        stiffness = 0;
    }

    void start(boolean hessianWanted) {
        withHessian = hessianWanted;
        level = 0;
    }

    /** Takes the point that the scratch holds; {@code height} is its ζ from the centroid. */
    void add(double volume, double zeta, double height, double stretch) {
        MaterialPoint point = scratch.point;
        scales[2] = stretch * stretch;
        scales[4] = stretch;
        scales[5] = stretch;
        int row = level * ROW;
        for (int k = 0; k < 6; k++) {
            rows[row + STRESS + k] = scales[k] * point.stress[k];
        }
        double weight = volume;
        for (int power = 0; power < MOMENTS; power++, weight *= zeta) {
            weights[level * MOMENTS + power] = weight;
        }
        residual += volume * height * alongThickness(point.stress, 0);
        if (withHessian) {
            addSecondDerivatives(row, volume, height);
        }
        level++;
    }

    private void addSecondDerivatives(int row, double volume, double height) {
        MaterialPoint point = scratch.point;
        for (int i = 0; i < 6; i++) {
            double scale = scales[i];
            double mixed = height * (alongThickness(point.tangent, 6 * i) + THICKNESS_ORDER[i] * point.stress[i]);
            stiffness += volume * height * THICKNESS_ORDER[i] * point.metric[i] * mixed;
            rows[row + COUPLING + i] = scale * mixed;
            rows[row + DILATATION + i] = scale * point.dilatationGradient[i];
            rows[row + DILATATION_MOMENT + i] = height * scale * point.dilatationGradient[i];
            for (int j = 0; j < 6; j++) {
                rows[row + TANGENT + 6 * i + j] = scale * scales[j] * point.tangent[6 * i + j];
            }
        }
    }

    /** Contracts six numbers with the change of the metric for a unit of logarithmic thickness strain. */
    private double alongThickness(double[] values, int at) {
        double[] metric = scratch.point.metric;
        return 2 * metric[2] * values[at + 2] + metric[4] * values[at + 4] + metric[5] * values[at + 5];
    }

    void finish(int column) {
        SmallProducts.transposeTimes(weights, 0, MOMENTS, ShellStrains.LEVELS, rows, 0, ROW, moments);
        for (int k = 0; k < SIZE; k++) {
            int source = POWER[k] * ROW + ShellStrains.COMPONENT[k];
            scratch.stresses[column * SIZE + k] = moments[source + STRESS];
            dilatation[column * SIZE + k] = moments[source + DILATATION];
            dilatationMoment[column * SIZE + k] = moments[source + DILATATION_MOMENT];
            coupling[column * SIZE + k] = moments[source + COUPLING];
        }
        for (int k = 0; withHessian && k < SIZE * SIZE; k++) {
            scratch.moduli[column * SIZE * SIZE + k] = moments[MODULUS_SOURCE[k]];
        }
    }
}
