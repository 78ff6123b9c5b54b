package org.crumple.material.law;

import java.util.Arrays;
import org.crumple.core.math.SymmetricEigen;

/**
 * The principal logarithmic strains of AᵀCA, and the chain rule from an isotropic energy of them back to C.
 *
 * <p>With eigenvalues λᵢ and eigenvectors vᵢ, the direction nᵢ = A vᵢ gives dλᵢ = nᵢ·dC nᵢ, and εᵢ = ½ ln λᵢ.
 */
final class PrincipalStretches {
    /** Strains closer than this are equal, as far as a ratio of differences can tell. */
    private static final double CLOSE_STRAINS = 1e-8;

    /** The deviator of ε. */
    final double[] deviator = new double[3];

    double deviatorSquared;

    final SymmetricEigen eigen = new SymmetricEigen();
    private final double[] product = new double[9];
    private final double[] directions = new double[9];
    private final double[] halfInverse = new double[3];
    private final double[] kirchhoff = new double[3];
    /** dεᵢ/dC, six numbers for each i. */
    private final double[] strainGradients = new double[18];
    /** d(nᵢ·C nⱼ)/dC for ij = 01, 12, 20. */
    private final double[] shearGradients = new double[18];

    private final double[] weighted = new double[36];

    /** Reads A, by rows, from {@code basis} at {@code offset}. */
    void decompose(double[] metric, double[] basis, int offset) {
        for (int column = 0; column < 3; column++) {
            double x = basis[offset + column];
            double y = basis[offset + 3 + column];
            double z = basis[offset + 6 + column];
            product[column] = metric[0] * x + metric[3] * y + metric[5] * z;
            product[3 + column] = metric[3] * x + metric[1] * y + metric[4] * z;
            product[6 + column] = metric[5] * x + metric[4] * y + metric[2] * z;
        }
        eigen.decompose(
                entry(basis, offset, 0, 0),
                entry(basis, offset, 1, 1),
                entry(basis, offset, 2, 2),
                entry(basis, offset, 0, 1),
                entry(basis, offset, 1, 2),
                entry(basis, offset, 0, 2));
        double[] vectors = eigen.vectors;
        for (int i = 0; i < 3; i++) {
            halfInverse[i] = 0.5 / eigen.values[i];
            for (int row = 0; row < 3; row++) {
                int at = offset + 3 * row;
                directions[3 * i + row] = basis[at] * vectors[3 * i]
                        + basis[at + 1] * vectors[3 * i + 1]
                        + basis[at + 2] * vectors[3 * i + 2];
            }
        }
        double second = 0.5 * Math.log(2 * eigen.values[1] * halfInverse[0]);
        double third = 0.5 * Math.log(2 * eigen.values[2] * halfInverse[0]);
        deviator[0] = -(second + third) / 3;
        deviator[1] = second + deviator[0];
        deviator[2] = third + deviator[0];
        deviatorSquared = deviator[0] * deviator[0] + deviator[1] * deviator[1] + deviator[2] * deviator[2];
    }

    private double entry(double[] basis, int offset, int row, int column) {
        return basis[offset + row] * product[column]
                + basis[offset + 3 + row] * product[3 + column]
                + basis[offset + 6 + row] * product[6 + column];
    }

    /** Writes the whole of ε. */
    void strains(double[] strains) {
        double mean = 0.5 * Math.log(eigen.values[0]) - deviator[0];
        for (int i = 0; i < 3; i++) {
            strains[i] = deviator[i] + mean;
        }
    }

    /** Sets the point's gradients for the Kirchhoff stress τ = meanStress + secant · dev ε. */
    void stress(MaterialPoint point, double secant) {
        for (int i = 0; i < 3; i++) {
            kirchhoff[i] = point.meanStress + secant * deviator[i];
        }
        setGradients(point);
    }

    /** Sets them for any principal Kirchhoff stresses, with a mean stress added. */
    void stress(MaterialPoint point, double[] stresses, double meanStress) {
        for (int i = 0; i < 3; i++) {
            kirchhoff[i] = meanStress + stresses[i];
        }
        setGradients(point);
    }

    private void setGradients(MaterialPoint point) {
        for (int i = 0; i < 3; i++) {
            dyad(i, i, halfInverse[i], strainGradients, 6 * i);
        }
        for (int k = 0; k < 6; k++) {
            double first = strainGradients[k];
            double second = strainGradients[6 + k];
            double third = strainGradients[12 + k];
            point.stress[k] = kirchhoff[0] * first + kirchhoff[1] * second + kirchhoff[2] * third;
            point.dilatationGradient[k] = first + second + third;
        }
    }

    /**
     * Sets the point's tangent, after {@link #stress}, for dτ/dε = bulkStiffness 11ᵀ + secant (I − 11ᵀ/3) − softening
     * (dev ε)(dev ε)ᵀ.
     */
    void tangent(MaterialPoint point, double secant, double softening) {
        double volumetric = point.bulkStiffness - secant / 3;
        for (int k = 0; k < 6; k++) {
            double alongFlow = softening
                    * (deviator[0] * strainGradients[k]
                            + deviator[1] * strainGradients[6 + k]
                            + deviator[2] * strainGradients[12 + k]);
            double shared = volumetric * point.dilatationGradient[k];
            for (int i = 0; i < 3; i++) {
                weighted[6 * i + k] =
                        shared + (secant - 2 * kirchhoff[i]) * strainGradients[6 * i + k] - deviator[i] * alongFlow;
            }
        }
        for (int i = 0; i < 3; i++) {
            addTurning(i, secant);
        }
        setTangent(point);
    }

    /** Sets it for any symmetric dτ/dε, by rows, with a bulk stiffness added. */
    void tangent(MaterialPoint point, double[] moduli, double bulkStiffness) {
        for (int i = 0; i < 3; i++) {
            for (int k = 0; k < 6; k++) {
                weighted[6 * i + k] = bulkStiffness * point.dilatationGradient[k]
                        - 2 * kirchhoff[i] * strainGradients[6 * i + k]
                        + moduli[3 * i] * strainGradients[k]
                        + moduli[3 * i + 1] * strainGradients[6 + k]
                        + moduli[3 * i + 2] * strainGradients[12 + k];
            }
            int j = i == 2 ? 0 : i + 1;
            double gap = deviator[i] - deviator[j];
            addTurning(
                    i,
                    Math.abs(gap) > CLOSE_STRAINS
                            ? (kirchhoff[i] - kirchhoff[j]) / gap
                            : (moduli[4 * i] + moduli[4 * j]) / 2 - moduli[3 * i + j]);
        }
        setTangent(point);
    }

    /** The stiffness against the turning of axis i into the next; {@code secant} is their difference in τ over that in ε. */
    private void addTurning(int i, double secant) {
        int j = i == 2 ? 0 : i + 1;
        dyad(i, j, 1, shearGradients, 6 * i);
        double modulus = turningModulus(i, j, secant);
        for (int k = 0; k < 6; k++) {
            weighted[18 + 6 * i + k] = modulus * shearGradients[6 * i + k];
        }
    }

    private void setTangent(MaterialPoint point) {
        for (int row = 0; row < 6; row++) {
            for (int column = 0; column <= row; column++) {
                double sum = weighted[row] * strainGradients[column]
                        + weighted[6 + row] * strainGradients[6 + column]
                        + weighted[12 + row] * strainGradients[12 + column]
                        + weighted[18 + row] * shearGradients[column]
                        + weighted[24 + row] * shearGradients[6 + column]
                        + weighted[30 + row] * shearGradients[12 + column];
                point.tangent[6 * row + column] = sum;
                point.tangent[6 * column + row] = sum;
            }
        }
    }

    /** 2 (Wᵢ − Wⱼ)/(λᵢ − λⱼ), where Wᵢ = τᵢ/2λᵢ, in a form that holds at equal stretches. */
    private double turningModulus(int i, int j, double secant) {
        double gap = eigen.values[i] - eigen.values[j];
        double sum = eigen.values[i] + eigen.values[j];
        double strainSlope = Math.abs(gap) > 1e-5 * sum ? (deviator[i] - deviator[j]) / gap : 1 / sum;
        return 2 * halfInverse[i] * (secant * strainSlope - 2 * kirchhoff[j] * halfInverse[j]);
    }

    /** Writes d(nᵢ·C nⱼ)/dC, times a scale. */
    void dyad(int i, int j, double scale, double[] out, int at) {
        double ax = scale * directions[3 * i];
        double ay = scale * directions[3 * i + 1];
        double az = scale * directions[3 * i + 2];
        double bx = directions[3 * j];
        double by = directions[3 * j + 1];
        double bz = directions[3 * j + 2];
        out[at] = ax * bx;
        out[at + 1] = ay * by;
        out[at + 2] = az * bz;
        out[at + 3] = ax * by + ay * bx;
        out[at + 4] = ay * bz + az * by;
        out[at + 5] = ax * bz + az * bx;
    }

    /** Turns a share of the deviator into plastic strain: A becomes A exp(−share · dev ε), which keeps det A. */
    void relax(double share, double[] basis, int offset) {
        Arrays.fill(basis, offset, offset + 9, 0);
        for (int i = 0; i < 3; i++) {
            addAxis(i, Math.exp(-share * deviator[i]), basis, offset);
        }
    }

    /** Changes A so that the principal strains become the elastic ones. */
    void relax(double[] trial, double[] elastic, double[] basis, int offset) {
        Arrays.fill(basis, offset, offset + 9, 0);
        for (int i = 0; i < 3; i++) {
            addAxis(i, Math.exp(elastic[i] - trial[i]), basis, offset);
        }
    }

    private void addAxis(int i, double scale, double[] basis, int offset) {
        for (int k = 0; k < 9; k++) {
            basis[offset + k] += scale * directions[3 * i + k / 3] * eigen.vectors[3 * i + k % 3];
        }
    }
}
