package org.crumple.material.law;

import java.util.Arrays;

/**
 * What an isotropic law gives in uniaxial tension, from rest.
 *
 * @param strains true strains, rising from 0
 * @param stresses the true stress at each, in Pa
 */
public record TensileCurve(double[] strains, double[] stresses) {
    private static final int POINTS = 200;
    private static final double[] IDENTITY = {1, 0, 0, 0, 1, 0, 0, 0, 1};

    /** The curve in slow loading. */
    public static TensileCurve of(MaterialLaw law, double reach) {
        return of(law, reach, 0);
    }

    /**
     * Stretches one point by e at constant volume, which gives the Kirchhoff stress τ. The change of volume then follows
     * as ln J = τ/3κ, so that the strain is e + ⅓ ln J and the true stress τ/J. The curve ends early if the
     * material fails.
     *
     * @param reach how far e goes past first yield, or past 0 if the law is elastic
     * @param rate de/dt in 1/s; zero for slow loading
     */
    public static TensileCurve of(MaterialLaw law, double reach, double rate) {
        double[] history = new double[law.historySize()];
        law.initialise(IDENTITY, history, 0);
        MaterialPoint point = new MaterialPoint();
        double firstYield = Double.isFinite(law.yieldStress()) ? law.yieldStress() / (3 * law.shearModulus()) : 0;
        double[] strains = new double[POINTS + 1];
        double[] stresses = new double[POINTS + 1];
        double before = 0;
        for (int k = 1; k <= POINTS; k++) {
            // The points crowd just after yield, where a curve bends most.
            double share = firstYield > 0 ? (k - 1.0) / (POINTS - 1) : (double) k / POINTS;
            double stretch = firstYield + reach * share * share;
            point.metric[0] = Math.exp(2 * stretch);
            point.metric[1] = Math.exp(-stretch);
            point.metric[2] = point.metric[1];
            point.timeStep = rate > 0 ? (stretch - before) / rate : Double.POSITIVE_INFINITY;
            point.meanStress = point.vonMises / 3;
            before = stretch;
            law.commit(point, history, 0);
            double dilatation = point.vonMises / (3 * law.bulkModulus());
            strains[k] = stretch + dilatation / 3;
            stresses[k] = point.vonMises * Math.exp(-dilatation);
            if (point.damage >= 1) {
                return new TensileCurve(Arrays.copyOf(strains, k + 1), Arrays.copyOf(stresses, k + 1));
            }
        }
        return new TensileCurve(strains, stresses);
    }
}
