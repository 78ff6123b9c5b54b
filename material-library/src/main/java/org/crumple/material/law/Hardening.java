package org.crumple.material.law;

import java.util.Arrays;

/** Uniaxial yield stress against equivalent plastic strain: straight segments, the last of which goes on for ever. */
public final class Hardening {
    private final double[] strains;
    private final double[] stresses;
    private final double[] slopes;

    /** The plastic flow of one step. */
    static final class Flow {
        double increment;
        /** The slope of the curve where the step ends, in Pa. */
        double slope;
        /** The area under the curve over the step, in J/m³. */
        double work;
    }

    private Hardening(double[] strains, double[] stresses, double lastSlope) {
        this.strains = strains;
        this.stresses = stresses;
        slopes = new double[strains.length];
        for (int k = 0; k + 1 < strains.length; k++) {
            slopes[k] = (stresses[k + 1] - stresses[k]) / (strains[k + 1] - strains[k]);
        }
        slopes[strains.length - 1] = lastSlope;
    }

    public static Hardening linear(double yieldStress, double modulus) {
        return new Hardening(new double[] {0}, new double[] {yieldStress}, modulus);
    }

    /** Strains rise from zero and stresses never fall. Past the last point the stress stays level. */
    public static Hardening table(double[] plasticStrains, double[] stresses) {
        return new Hardening(plasticStrains.clone(), stresses.clone(), 0);
    }

    public double yieldStress(double plasticStrain) {
        return stressOn(segmentOf(plasticStrain), plasticStrain);
    }

    /** Solves q − 3μ Δp = σ(p + Δp) for Δp, which is zero when the trial stress q does not pass the yield stress. */
    void solve(double trialStress, double threeMu, double plasticStrain, Flow flow) {
        flow.increment = 0;
        flow.work = 0;
        if (trialStress <= stresses[0]) {
            return;
        }
        double from = plasticStrain;
        for (int segment = segmentOf(plasticStrain); ; segment++) {
            double increment = (trialStress - stressOn(segment, plasticStrain)) / (threeMu + slopes[segment]);
            if (!(increment > 0)) {
                return;
            }
            boolean inside = segment + 1 == strains.length || plasticStrain + increment <= strains[segment + 1];
            double reached = inside ? increment : strains[segment + 1] - plasticStrain;
            double width = reached - flow.increment;
            flow.work += width * stressOn(segment, from + width / 2);
            flow.increment = reached;
            flow.slope = slopes[segment];
            if (inside) {
                return;
            }
            from = strains[segment + 1];
        }
    }

    private double stressOn(int segment, double plasticStrain) {
        return stresses[segment] + slopes[segment] * (plasticStrain - strains[segment]);
    }

    private int segmentOf(double plasticStrain) {
        int found = Arrays.binarySearch(strains, plasticStrain);
        return found >= 0 ? found : -found - 2;
    }
}
