package org.crumple.material.law;

import java.util.Arrays;

/**
 * The tensor E = ½ ln(AᵀCA) along some fixed modes, and the chain rule from any energy of those back to C. With the
 * divided differences f[..] of ½ ln over the eigenvalues, and dC in the principal axes (Daleckii and Krein),
 *
 * <pre>dEᵢⱼ = f[i,j] dCᵢⱼ,   d²Eᵢⱼ = 2 Σₖ f[i,k,j] dCᵢₖ dCₖⱼ</pre>
 */
final class LogarithmicStrain {
    private static final int MODES = QuadraticFlow.MOST_MODES;

    /** E along each mode. */
    final double[] strains = new double[MODES];

    private final PrincipalStretches stretches;

    /** The modes and the stress in the principal axes, nine numbers each. */
    private final double[] turned = new double[9 * MODES];

    private final double[] stress = new double[9];

    /** dCᵢⱼ/dC, and the derivative of each mode's strain: six numbers each. */
    private final double[] entryGradients = new double[54];

    private final double[] modeGradients = new double[6 * MODES];

    LogarithmicStrain(PrincipalStretches stretches) {
        this.stretches = stretches;
    }

    /** The modes are deviatoric, nine numbers each. */
    void measure(double[] metric, double[] basis, int offset, double[] modes) {
        stretches.decompose(metric, basis, offset);
        double[] vectors = stretches.eigen.vectors;
        for (int a = 0; a < MODES; a++) {
            for (int entry = 0; entry < 9; entry++) {
                double sum = 0;
                for (int k = 0; k < 9; k++) {
                    sum += vectors[entry / 3 * 3 + k / 3] * modes[9 * a + k] * vectors[entry % 3 * 3 + k % 3];
                }
                turned[9 * a + entry] = sum;
            }
            strains[a] = 0;
            for (int i = 0; i < 3; i++) {
                strains[a] += turned[9 * a + 4 * i] * stretches.deviator[i];
            }
        }
    }

    /** Sets the point's gradients, given the stress along each mode. */
    void stress(MaterialPoint point, double[] stresses) {
        Arrays.fill(modeGradients, 0);
        Arrays.fill(point.stress, 0);
        Arrays.fill(point.dilatationGradient, 0);
        for (int entry = 0; entry < 9; entry++) {
            boolean diagonal = entry % 4 == 0;
            stretches.dyad(entry / 3, entry % 3, 1, entryGradients, 6 * entry);
            stress[entry] = diagonal ? point.meanStress : 0;
            for (int a = 0; a < MODES; a++) {
                stress[entry] += stresses[a] * turned[9 * a + entry];
            }
            double slope = slope(stretches.eigen.values[entry / 3], stretches.eigen.values[entry % 3]);
            for (int k = 0; k < 6; k++) {
                double gradient = slope * entryGradients[6 * entry + k];
                point.stress[k] += stress[entry] * gradient;
                point.dilatationGradient[k] += diagonal ? gradient : 0;
                for (int a = 0; a < MODES; a++) {
                    modeGradients[6 * a + k] += turned[9 * a + entry] * gradient;
                }
            }
        }
    }

    /** Sets the point's tangent, after {@link #stress}, given the moduli between the modes, by rows. */
    void tangent(MaterialPoint point, double[] moduli) {
        Arrays.fill(point.tangent, 0);
        addDyad(point.tangent, point.bulkStiffness, point.dilatationGradient, 0, 0);
        for (int k = 0; k < MODES * MODES; k++) {
            addDyad(point.tangent, moduli[k], modeGradients, k / MODES, k % MODES);
        }
        double[] values = stretches.eigen.values;
        for (int entry = 0; entry < 9; entry++) {
            int i = entry / 3;
            int j = entry % 3;
            for (int k = 0; k < 3; k++) {
                addDyad(
                        point.tangent,
                        2 * stress[entry] * bend(values[i], values[k], values[j]),
                        entryGradients,
                        3 * i + k,
                        3 * k + j);
            }
        }
    }

    private static void addDyad(double[] tangent, double factor, double[] gradients, int first, int second) {
        for (int row = 0; row < 6; row++) {
            double scaled = factor * gradients[6 * first + row];
            for (int column = 0; column < 6; column++) {
                tangent[6 * row + column] += scaled * gradients[6 * second + column];
            }
        }
    }

    private static double slope(double first, double second) {
        return first == second ? 0.5 / first : 0.5 * Math.log1p((first - second) / second) / (first - second);
    }

    private static double bend(double first, double second, double third) {
        double most = Math.max(first, Math.max(second, third));
        double least = Math.min(first, Math.min(second, third));
        double sum = first + second + third;
        double middle = sum - most - least;
        return most - least > 1e-5 * most
                ? (slope(most, middle) - slope(middle, least)) / (most - least)
                : -2.25 / (sum * sum);
    }
}
