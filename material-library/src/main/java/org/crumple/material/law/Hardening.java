package org.crumple.material.law;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** Uniaxial yield stress against equivalent plastic strain: straight segments, the last of which goes on for ever. */
public final class Hardening {
    private static final double FIRST_CHORD = 1e-6;
    private static final double LAST_CHORD = 20;
    private static final double CHORD_RATIO = 1.04;

    private final double[] strains;
    private final double[] stresses;
    private final double[] slopes;

    /** The least stress at or beyond each point. */
    private final double[] floors;

    private Hardening(double[] strains, double[] stresses, double lastSlope) {
        this.strains = strains;
        this.stresses = stresses;
        slopes = new double[strains.length];
        for (int k = 0; k + 1 < strains.length; k++) {
            slopes[k] = (stresses[k + 1] - stresses[k]) / (strains[k + 1] - strains[k]);
        }
        slopes[strains.length - 1] = lastSlope;
        floors = stresses.clone();
        for (int k = floors.length - 2; k >= 0; k--) {
            floors[k] = Math.min(floors[k], floors[k + 1]);
        }
    }

    public static Hardening linear(double yieldStress, double modulus) {
        return new Hardening(new double[] {0}, new double[] {yieldStress}, modulus);
    }

    /** Strains rise from zero. The stress may fall, as a foam's Kirchhoff stress does, but far more slowly than it would elastically. */
    public static Hardening table(double[] plasticStrains, double[] stresses, double lastSlope) {
        return new Hardening(plasticStrains.clone(), stresses.clone(), lastSlope);
    }

    /** Strains rise from zero and stresses never fall. Past the last point the stress stays level. */
    public static Hardening table(double[] plasticStrains, double[] stresses) {
        return table(plasticStrains, stresses, 0);
    }

    /**
     * Chords of a smooth curve that never falls. Their ends are 4% apart in strain, which keeps them within 0.01% of a
     * power law or an exponential, and gives a finite slope at first yield.
     */
    public static Hardening following(DoubleUnaryOperator curve) {
        double[] strains = DoubleStream.concat(
                        DoubleStream.of(0),
                        DoubleStream.iterate(
                                FIRST_CHORD, strain -> strain < LAST_CHORD, strain -> strain * CHORD_RATIO))
                .toArray();
        return table(strains, Arrays.stream(strains).map(curve).toArray());
    }

    public double yieldStress(double plasticStrain) {
        return stressOn(segmentOf(plasticStrain), plasticStrain);
    }

    /** Solves q − 3μ Δp = σ(p + Δp) for Δp, which is zero when the trial stress q does not pass the yield stress. */
    void solve(double trialStress, double threeMu, double plasticStrain, Flow flow) {
        flow.increment = 0;
        flow.work = 0;
        if (trialStress <= floors[0]) {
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

    /** ∫ σ dp over an increment. */
    double area(double plasticStrain, double increment) {
        double sum = 0;
        double from = 0;
        for (int segment = segmentOf(plasticStrain); from < increment; segment++) {
            double to = Math.min(increment, endOf(segment) - plasticStrain);
            sum += (to - from) * stressOn(segment, plasticStrain + (from + to) / 2);
            from = to;
        }
        return sum;
    }

    /** The least stress at or beyond a plastic strain. */
    double leastFrom(double plasticStrain) {
        int segment = segmentOf(plasticStrain);
        double here = stressOn(segment, plasticStrain);
        return segment + 1 < floors.length ? Math.min(here, floors[segment + 1]) : here;
    }

    /** The plastic strains at which segments start. */
    public double[] corners() {
        return strains.clone();
    }

    public double slopeOn(int segment) {
        return slopes[segment];
    }

    /** The plastic strain at which a segment ends; infinite for the last. */
    public double endOf(int segment) {
        return segment + 1 < strains.length ? strains[segment + 1] : Double.POSITIVE_INFINITY;
    }

    public double stressOn(int segment, double plasticStrain) {
        return stresses[segment] + slopes[segment] * (plasticStrain - strains[segment]);
    }

    public int segmentOf(double plasticStrain) {
        int found = Arrays.binarySearch(strains, plasticStrain);
        return found >= 0 ? found : -found - 2;
    }
}
