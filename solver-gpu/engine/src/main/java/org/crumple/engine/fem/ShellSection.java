package org.crumple.engine.fem;

import java.util.Arrays;

/**
 * The state of one column through a solid-shell, and the chain rule back to its nine {@link ShellStrains measures}: the
 * mid-surface metric a, its rate b along ζ, the two shears and the thickness metric g. The state has nine variables: the
 * in-plane metric as mean + ζ · slope, the shears, and ln J on the mid-surface.
 *
 * <p>With the curvature K = ½ a⁻¹b, the faces have the metrics a ± b + c, where c = KᵀaK. Between them the metric runs
 * linearly, which is exact for the incompressible bending of a sheet to any radius.
 *
 * <p>An element's straight edges turn a bend φ into sin(φ/2), so a tight hinge would soften and take all the rotation.
 * K is therefore scaled by F = (1 − u)^(−1/6) ≈ (φ/2)/sin(φ/2), where u = tr c / g = sin²(φ/2). So mean = a + F²c and
 * slope = Fb.
 */
final class ShellSection {
    static final int SIZE = ShellStrains.PER_COLUMN;
    static final int DILATATION = 8;

    /** The metric component that each variable sets; ln J sets the thickness. */
    static final int[] COMPONENT = {0, 1, 3, 0, 1, 3, 4, 5, 2};

    /** The power of ζ that each variable carries. */
    static final int[] POWER = {0, 0, 0, 1, 1, 1, 0, 0, 0};

    // Where b starts among the measures, and the slope among the variables; and where g stands.
    private static final int RATE = 3;
    private static final int THICKNESS = 8;

    /** The measure behind each component of the mid-surface metric. */
    private static final int[] MIDDLE = {0, 1, THICKNESS, 2, 6, 7};

    /** Where ij of a symmetric 2x2 tensor stands in its list 11, 22, 12. */
    private static final int[] IN_PLANE = {0, 2, 2, 1};

    private static final int WIDTH = SmallProducts.WIDTH;

    // The Hessian is Σ leftᵣ rightᵣᵀ. The left rows are the Jacobian, then the four of Z, then ∇u and its partner.
    private static final int Z_ROWS = SIZE;
    private static final int SINE_ROW = Z_ROWS + 4;
    private static final int ROWS = SINE_ROW + 2;

    private final double[] left = new double[ROWS * WIDTH];
    private final double[] right = new double[ROWS * WIDTH];
    private final double[] product = new double[SIZE * WIDTH];

    private final double[] measures = new double[SIZE];
    private final double[] middle = new double[6];
    private final double[] inverse = new double[4];
    private final double[] curvature = new double[4];
    private final double[] square = new double[3];

    /** ∂c/∂a, then ∂c/∂b, for each component of c. */
    private final double[] squareRates = new double[18];

    private final double[] dilatationGradient = new double[6];
    private final double[] dilatationHessian = new double[36];
    private double determinant;
    private double sine;
    private double factor;

    ShellSection() {
        left[6 * WIDTH + 6] = 1;
        left[7 * WIDTH + 7] = 1;
    }

    void measure(double[] strains, int column) {
        System.arraycopy(strains, column * SIZE, measures, 0, SIZE);
        for (int k = 0; k < 6; k++) {
            middle[k] = measures[MIDDLE[k]];
        }
        determinant = Metrics.determinant(middle, 0);
        double scale = 1 / (measures[0] * measures[1] - measures[2] * measures[2]);
        inverse[0] = scale * measures[1];
        inverse[1] = -scale * measures[2];
        inverse[2] = inverse[1];
        inverse[3] = scale * measures[0];
        for (int row = 0; row < 4; row += 2) {
            curvature[row] = 0.5 * (inverse[row] * measures[RATE] + inverse[row + 1] * measures[RATE + 2]);
            curvature[row + 1] = 0.5 * (inverse[row] * measures[RATE + 2] + inverse[row + 1] * measures[RATE + 1]);
        }
        square[0] = 0.5 * (measures[RATE] * curvature[0] + measures[RATE + 2] * curvature[2]);
        square[1] = 0.5 * (measures[RATE + 2] * curvature[1] + measures[RATE + 1] * curvature[3]);
        square[2] = 0.5 * (measures[RATE] * curvature[1] + measures[RATE + 2] * curvature[3]);
        sine = (square[0] + square[1]) / measures[THICKNESS];
        factor = Math.pow(1 - sine, -1.0 / 6);
    }

    /** The determinant of the metric on the mid-surface. */
    double determinant() {
        return determinant;
    }

    /** Whether neither face has collapsed: both eigenvalues of FK lie between −1 and 1. */
    boolean isAdmissible() {
        double trace = factor * Math.abs(curvature[0] + curvature[3]);
        double gaussian = factor * factor * (curvature[0] * curvature[3] - curvature[1] * curvature[2]);
        return determinant > 0 && trace < 2 && 1 - trace + gaussian > 0;
    }

    /** Writes the metric at a height, with the thickness that the nodes give. */
    void metric(double zeta, double[] metric) {
        for (int k = 0; k < 3; k++) {
            metric[COMPONENT[k]] = measures[k] + factor * (factor * square[k] + zeta * measures[RATE + k]);
        }
        metric[2] = middle[2];
        metric[4] = middle[4];
        metric[5] = middle[5];
    }

    /** Finds the Jacobian of the variables, which the two {@code toMeasures} need. */
    void linearise() {
        findSquareRates(0, 0, 0);
        findSquareRates(1, 1, 1);
        findSquareRates(2, 0, 1);
        int sineRow = SINE_ROW * WIDTH;
        double thinness = 1 / measures[THICKNESS];
        for (int k = 0; k < 6; k++) {
            left[sineRow + k] = (squareRates[k] + squareRates[6 + k]) * thinness;
        }
        left[sineRow + THICKNESS] = -sine * thinness;
        double rate = factorRate();
        for (int i = 0; i < 3; i++) {
            double meanRate = 2 * factor * rate * square[i];
            double slopeRate = rate * measures[RATE + i];
            for (int k = 0; k < SIZE; k++) {
                left[i * WIDTH + k] =
                        meanRate * left[sineRow + k] + (k < 6 ? factor * factor * squareRates[6 * i + k] : 0);
                left[(RATE + i) * WIDTH + k] = slopeRate * left[sineRow + k];
            }
            left[i * WIDTH + i] += 1;
            left[(RATE + i) * WIDTH + RATE + i] += factor;
        }
        Metrics.dilatationGradient(middle, determinant, dilatationGradient);
        for (int k = 0; k < 6; k++) {
            left[DILATATION * WIDTH + MIDDLE[k]] = dilatationGradient[k];
        }
    }

    /** dc = ½ (db K + Kᵀdb) − Kᵀda K, for the entry ij. */
    private void findSquareRates(int component, int i, int j) {
        int at = 6 * component;
        Arrays.fill(squareRates, at, at + 6, 0);
        for (int m = 0; m < 2; m++) {
            squareRates[at + RATE + IN_PLANE[2 * i + m]] += 0.5 * curvature[2 * m + j];
            squareRates[at + RATE + IN_PLANE[2 * j + m]] += 0.5 * curvature[2 * m + i];
            squareRates[at + IN_PLANE[2 * m]] -= curvature[2 * m + i] * curvature[j];
            squareRates[at + IN_PLANE[2 * m + 1]] -= curvature[2 * m + i] * curvature[2 + j];
        }
    }

    /** dF/du. */
    private double factorRate() {
        return factor / (6 * (1 - sine));
    }

    /** Turns a derivative with respect to the variables into one with respect to the column's measures. */
    void toMeasures(double[] byVariable, double[] byMeasure, int column) {
        SmallProducts.combine(byVariable, 0, SIZE, left, WIDTH, product, 0);
        System.arraycopy(product, 0, byMeasure, column * SIZE, SIZE);
    }

    /** The same for a second derivative, 9x9, given the first. */
    void toMeasures(double[] gradient, double[] hessian, double[] moduli, int column) {
        SmallProducts.transposeTimes(hessian, 0, SIZE, SIZE, SIZE, left, 0, WIDTH, right);
        addBendingRows(gradient);
        SmallProducts.transposeTimes(left, 0, WIDTH, SIZE, ROWS, right, 0, WIDTH, product);
        Metrics.dilatationHessian(dilatationGradient, dilatationHessian);
        for (int i = 0; i < 6; i++) {
            for (int j = 0; j < 6; j++) {
                product[MIDDLE[i] * WIDTH + MIDDLE[j]] += gradient[DILATATION] * dilatationHessian[6 * i + j];
            }
        }
        for (int row = 0; row < SIZE; row++) {
            System.arraycopy(product, row * WIDTH, moduli, (column * SIZE + row) * SIZE, SIZE);
        }
    }

    /** The second derivative of F²P + FN, where P is c and N is b, each weighted by the energy's gradient. */
    private void addBendingRows(double[] gradient) {
        double squarePart = 0;
        double byFactor = 0;
        for (int k = 0; k < 3; k++) {
            squarePart += gradient[k] * square[k];
            byFactor += 2 * factor * gradient[k] * square[k] + gradient[RATE + k] * measures[RATE + k];
        }
        double rate = factorRate();
        double byTrace = byFactor * rate / measures[THICKNESS];
        double alongSine = squarePart * rate * rate + byFactor * 7 * rate / (12 * (1 - sine));
        int sineRow = SINE_ROW * WIDTH;
        int partnerRow = sineRow + WIDTH;
        for (int k = 0; k < 6; k++) {
            double squareRate =
                    gradient[0] * squareRates[k] + gradient[1] * squareRates[6 + k] + gradient[2] * squareRates[12 + k];
            left[partnerRow + k] =
                    rate * (2 * factor * squareRate + (k < RATE ? 0 : gradient[k])) + alongSine * left[sineRow + k];
        }
        left[partnerRow + THICKNESS] = alongSine * left[sineRow + THICKNESS] - byTrace;
        System.arraycopy(left, partnerRow, right, sineRow, SIZE);
        System.arraycopy(left, sineRow, right, partnerRow, SIZE);
        double scale = factor * factor;
        addSquareRows(scale * gradient[0] + byTrace, scale * gradient[1] + byTrace, scale * gradient[2] / 2);
    }

    /** σ : d²c = 2 tr(σ Zᵀa⁻¹Z), where Z = ½ db − da K. */
    private void addSquareRows(double first, double second, double mixed) {
        for (int entry = 0; entry < 4; entry++) {
            int row = (Z_ROWS + entry) * WIDTH;
            left[row + RATE + IN_PLANE[entry]] = 0.5;
            left[row + IN_PLANE[entry & 2]] = -curvature[entry & 1];
            left[row + IN_PLANE[entry | 1]] = -curvature[2 + (entry & 1)];
        }
        for (int i = 0; i < 2; i++) {
            for (int k = 0, at = Z_ROWS * WIDTH; k < 6; k++, at++) {
                double along = 2 * (inverse[2 * i] * left[at] + inverse[2 * i + 1] * left[at + 2 * WIDTH]);
                double across = 2 * (inverse[2 * i] * left[at + WIDTH] + inverse[2 * i + 1] * left[at + 3 * WIDTH]);
                right[at + 2 * i * WIDTH] = along * first + across * mixed;
                right[at + (2 * i + 1) * WIDTH] = along * mixed + across * second;
            }
        }
    }
}
