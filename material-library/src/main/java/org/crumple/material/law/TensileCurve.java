package org.crumple.material.law;

/**
 * What an isotropic law gives in uniaxial tension, from rest.
 *
 * @param strains true strains, rising from 0
 * @param stresses the true stress at each, in Pa
 */
public record TensileCurve(double[] strains, double[] stresses) {
    private static final int POINTS = 200;
    private static final double[] IDENTITY = {1, 0, 0, 0, 1, 0, 0, 0, 1};

    /**
     * Stretches one point by e at constant volume, which gives the Kirchhoff stress τ. The change of volume then follows
     * as ln J = τ/3κ, so that the strain is e + ⅓ ln J and the true stress τ/J.
     *
     * @param reach how far e goes past first yield, or past 0 if the law is elastic
     */
    public static TensileCurve of(MaterialLaw law, double reach) {
        double[] history = new double[law.historySize()];
        law.initialise(IDENTITY, history, 0);
        MaterialPoint point = new MaterialPoint();
        double firstYield = Double.isFinite(law.yieldStress()) ? law.yieldStress() / (3 * law.shearModulus()) : 0;
        double[] strains = new double[POINTS + 1];
        double[] stresses = new double[POINTS + 1];
        for (int k = 1; k <= POINTS; k++) {
            // The points crowd just after yield, where a curve bends most.
            double share = firstYield > 0 ? (k - 1.0) / (POINTS - 1) : (double) k / POINTS;
            double stretch = firstYield + reach * share * share;
            point.metric[0] = Math.exp(2 * stretch);
            point.metric[1] = Math.exp(-stretch);
            point.metric[2] = point.metric[1];
            law.commit(point, history, 0);
            double dilatation = point.vonMises / (3 * law.bulkModulus());
            strains[k] = stretch + dilatation / 3;
            stresses[k] = point.vonMises * Math.exp(-dilatation);
        }
        return new TensileCurve(strains, stresses);
    }
}
