package org.crumple.material.law;

import org.crumple.material.spi.IsotropicLaw;
import org.crumple.material.spi.PrincipalPoint;

/** ½ μ (I₁ − 3) − μ ln J + ½ λ ln²J, with Lamé's μ and λ. */
public record NeoHookean(double bulkModulus, double shearModulus) implements IsotropicLaw {
    @Override
    public double volumeModulus() {
        return Math.max(0, lame());
    }

    private double lame() {
        return bulkModulus - 2 * shearModulus / 3;
    }

    @Override
    public void respond(PrincipalPoint point) {
        for (int i = 0; i < 3; i++) {
            double growth = Math.expm1(2 * point.strain[i]);
            point.energy += shearModulus * (growth / 2 - point.strain[i]);
            point.stress[i] = shearModulus * growth;
            point.moduli[4 * i] = 2 * shearModulus * (1 + growth);
        }
        Principal.addHenckyVolume(point, lame());
        point.storedEnergy = point.energy;
    }
}
