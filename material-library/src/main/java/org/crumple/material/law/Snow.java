package org.crumple.material.law;

import org.crumple.material.spi.IsotropicLaw;
import org.crumple.material.spi.PrincipalPoint;

/**
 * The snow of Stomakhin et al. (2013): fixed corotated elasticity whose principal stretches are clamped, with moduli
 * that grow as exp(ξ (1 − Jp)). The history is ln Jp.
 *
 * @param compression the elastic shortening at which it gives way, as a share
 * @param stretch the elastic lengthening, likewise
 * @param hardening ξ
 */
public record Snow(FixedCorotated elasticity, double compression, double stretch, double hardening)
        implements IsotropicLaw {
    /** The moduli stay within e to this power of their first values, which bounds the stable step. */
    private static final double LARGEST_EXPONENT = 7;

    @Override
    public double bulkModulus() {
        return elasticity.bulkModulus();
    }

    @Override
    public double shearModulus() {
        return elasticity.shearModulus();
    }

    @Override
    public double yieldStress() {
        return 2 * shearModulus() * compression;
    }

    @Override
    public boolean hasPotential() {
        return false;
    }

    @Override
    public double[] startingHistory() {
        return new double[1];
    }

    @Override
    public void respond(PrincipalPoint point) {
        double least = Math.log1p(-compression);
        double most = Math.log1p(stretch);
        for (int i = 0; i < 3; i++) {
            point.elasticStrain[i] = Math.clamp(point.strain[i], least, most);
        }
        point.plasticIncrement = Principal.flowed(point);
        double trialEnergy = 0;
        if (point.plasticIncrement > 0) {
            elasticity.add(point, point.strain, stiffening(point));
            trialEnergy = point.energy;
            Principal.clear(point);
            point.history[0] += Principal.trace(point.strain) - Principal.trace(point.elasticStrain);
        }
        elasticity.add(point, point.elasticStrain, stiffening(point));
        point.storedEnergy = point.energy;
        point.dissipation = Math.max(0, trialEnergy - point.energy);
    }

    private double stiffening(PrincipalPoint point) {
        return Math.exp(Math.clamp(-hardening * Math.expm1(point.history[0]), -LARGEST_EXPONENT, LARGEST_EXPONENT));
    }
}
