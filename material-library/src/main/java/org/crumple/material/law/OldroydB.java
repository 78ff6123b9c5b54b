package org.crumple.material.law;

import org.crumple.material.spi.IsotropicLaw;
import org.crumple.material.spi.PrincipalPoint;

/**
 * The volume-preserving Oldroyd-B of Ram et al. (2015). A tensor b₀ is carried by the flow and relaxes towards I, and the
 * stress is neo-Hookean in b = (J²/det b₀)^⅓ b₀. The history is one number, ½ ln(b₀/b).
 *
 * <p>A step is elastic, and relaxes once it is accepted, by 1 − exp(−Δt/T). So it should be short against T.
 *
 * @param relaxationTime T, in s
 */
public record OldroydB(NeoHookean elasticity, double relaxationTime) implements IsotropicLaw {
    @Override
    public double bulkModulus() {
        return elasticity.bulkModulus();
    }

    @Override
    public double shearModulus() {
        return elasticity.shearModulus();
    }

    @Override
    public double volumeModulus() {
        return elasticity.volumeModulus();
    }

    @Override
    public boolean needsTime() {
        return true;
    }

    @Override
    public double[] startingHistory() {
        return new double[1];
    }

    @Override
    public void respond(PrincipalPoint point) {
        elasticity.respond(point);
        double kept = Math.exp(-point.timeStep / relaxationTime);
        for (int i = 0; i < 3; i++) {
            point.elasticStrain[i] = Math.log1p(kept * Math.expm1(2 * (point.strain[i] + point.history[0]))) / 2;
        }
        point.history[0] = (Principal.trace(point.elasticStrain) - Principal.trace(point.strain)) / 3;
        for (int i = 0; i < 3; i++) {
            point.elasticStrain[i] -= point.history[0];
            point.dissipation +=
                    shearModulus() / 2 * (Math.expm1(2 * point.strain[i]) - Math.expm1(2 * point.elasticStrain[i]));
        }
        point.storedEnergy -= point.dissipation;
    }
}
