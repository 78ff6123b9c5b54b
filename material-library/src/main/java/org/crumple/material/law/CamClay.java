package org.crumple.material.law;

import java.util.Arrays;
import org.crumple.material.spi.IsotropicLaw;
import org.crumple.material.spi.PrincipalPoint;

/**
 * Non-associated Cam-Clay (Wolper et al. 2019). With the pressure p = −½ κ (J² − 1) and the von Mises stress q of
 * s = μ dev b̄, it flows outside the ellipse
 *
 * <pre>(1 + 2β) q² = M² (p + β p₀)(p₀ − p),   p₀ = κ sinh z</pre>
 *
 * <p>A pressure beyond a tip returns to it, and any other state returns at constant volume. The history z grows by ξ
 * times the compaction: that of the return at a tip, and otherwise that of a return towards the ellipse's centre.
 *
 * @param slope M = 6 sin φ/(3 − sin φ)
 * @param cohesion β, the strength in hydrostatic tension over p₀
 * @param consolidation the first p₀, in Pa
 * @param hardening ξ
 */
public record CamClay(
        double bulkModulus, double shearModulus, double slope, double cohesion, double consolidation, double hardening)
        implements IsotropicLaw {
    /** p cannot reach ½ κ, nor therefore p₀. */
    private static final double LARGEST_PRESSURE = 0.499;

    public static double slopeFor(double frictionAngle) {
        return 6 * Math.sin(frictionAngle) / (3 - Math.sin(frictionAngle));
    }

    @Override
    public double yieldStress() {
        return consolidation;
    }

    @Override
    public boolean hasPotential() {
        return false;
    }

    @Override
    public double[] startingHistory() {
        double share = consolidation / bulkModulus;
        return new double[] {Math.log(share + Math.sqrt(1 + share * share))};
    }

    @Override
    public void respond(PrincipalPoint point) {
        addElastic(point, point.strain);
        double trialEnergy = point.energy;
        double tip = bulkModulus * Math.min(LARGEST_PRESSURE, Math.sinh(Math.max(0, point.history[0])));
        double dilatation = Principal.trace(point.strain);
        double pressure = -Principal.trace(point.stress) / 3;
        double trial = Math.sqrt(1.5 * Principal.deviatorSquared(point.stress));
        double centre = (1 - cohesion) * tip / 2;
        double radius = (1 + cohesion) * tip / 2;
        double width = Math.sqrt(1 + 2 * cohesion) / slope;
        double reach = Math.hypot(pressure - centre, width * trial);
        if (reach > radius) {
            double offset = pressure - centre;
            boolean beyondTip = Math.abs(offset) >= radius;
            double landing = dilatationAt(centre + radius * (beyondTip ? Math.signum(offset) : offset / reach));
            if (beyondTip) {
                Arrays.fill(point.elasticStrain, landing / 3);
            } else {
                shrinkDeviator(point, Math.sqrt(radius * radius - offset * offset) / (width * trial));
            }
            point.history[0] -= hardening * (dilatation - landing);
            Principal.clear(point);
            addElastic(point, point.elasticStrain);
            point.plasticIncrement = Principal.flowed(point);
            point.dissipation = trialEnergy - point.energy;
        }
        point.storedEnergy = point.energy;
    }

    private double dilatationAt(double pressure) {
        return Math.log1p(-2 * pressure / bulkModulus) / 2;
    }

    /** Scales dev b̄, and finds by Newton's method, from above, the mean of b̄ that keeps its determinant at 1. */
    private void shrinkDeviator(PrincipalPoint point, double share) {
        double meanStress = Principal.trace(point.stress) / 3;
        double[] deviator = point.elasticStrain;
        for (int i = 0; i < 3; i++) {
            deviator[i] = share * (point.stress[i] - meanStress) / shearModulus;
        }
        double mean = 1 - Math.min(deviator[0], Math.min(deviator[1], deviator[2]));
        for (double change = 1; change > 1e-12 * mean; mean -= change) {
            double first = mean + deviator[0];
            double second = mean + deviator[1];
            double third = mean + deviator[2];
            change = (first * second * third - 1) / (first * second + second * third + third * first);
        }
        for (int i = 0; i < 3; i++) {
            point.elasticStrain[i] = Math.log(mean + deviator[i]) / 2 + Principal.trace(point.strain) / 3;
        }
    }

    private void addElastic(PrincipalPoint point, double[] strain) {
        Principal.addIsochoric(point, strain, shearModulus / 2, 2);
        double dilatation = Principal.trace(strain);
        double growth = Math.expm1(2 * dilatation);
        Principal.addVolumeTerm(
                point,
                bulkModulus * (growth / 2 - dilatation) / 2,
                bulkModulus * growth / 2,
                bulkModulus * (1 + growth));
    }
}
