package org.crumple.engine.explicit.solid;

import org.crumple.material.law.MaterialPoint;

/**
 * An isotropic solid that is at least as stiff as a strained point. The point's energy has the second variation
 * d : c : d + τ : LᵀL, where c is its tangent pushed on to the present shape. What c holds beyond its isotropic part is
 * bounded by its norm.
 */
final class TangentBound {
    private static final int[][] AXES = {{0, 0}, {1, 1}, {2, 2}, {0, 1}, {1, 2}, {0, 2}};

    /** λ and 2μ of the bound, in Pa. */
    double lame;

    double twoShear;

    /** 2μ of the material itself, without what its stress adds. */
    double materialShear;

    /** The change of the metric, 2 Fᵀ d F, for each of six orthonormal d. */
    private final double[] rates = new double[36];

    private final double[] weighted = new double[6];

    /** The point's tangent must include the volume term. F and the Kirchhoff stress τ are listed by rows. */
    void find(MaterialPoint point, double[] deformation, double[] stress) {
        for (int k = 0; k < 36; k++) {
            int i = AXES[k / 6][0];
            int j = AXES[k / 6][1];
            int a = AXES[k % 6][0];
            int b = AXES[k % 6][1];
            rates[k] = (i == j ? 1 : Math.sqrt(2))
                    * (deformation[3 * i + a] * deformation[3 * j + b]
                            + deformation[3 * j + a] * deformation[3 * i + b]);
        }
        double bulk = 0;
        double trace = 0;
        double squares = 0;
        for (int row = 0; row < 6; row++) {
            for (int k = 0; k < 6; k++) {
                weighted[k] = dot(point.tangent, 6 * k, 6 * row);
            }
            for (int column = 0; column < 6; column++) {
                double modulus = dot(weighted, 0, 6 * column);
                bulk += row < 3 && column < 3 ? modulus / 9 : 0;
                trace += row == column ? modulus : 0;
                squares += modulus * modulus;
            }
        }
        double shear = (trace - 3 * bulk) / 5;
        double anisotropy = Math.sqrt(Math.max(0, squares - 9 * bulk * bulk - 5 * shear * shear));
        double mean = (stress[0] + stress[4] + stress[8]) / 3;
        double deviator = -3 * mean * mean;
        for (double component : stress) {
            deviator += component * component;
        }
        lame = bulk - shear / 3;
        twoShear = shear + anisotropy + Math.max(0, mean + Math.sqrt(Math.max(0, deviator)));
        materialShear = shear + 2 * mean;
    }

    private double dot(double[] values, int at, int rate) {
        double sum = 0;
        for (int k = 0; k < 6; k++) {
            sum += values[at + k] * rates[rate + k];
        }
        return sum;
    }
}
