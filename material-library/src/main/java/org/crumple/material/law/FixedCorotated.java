package org.crumple.material.law;

import org.crumple.material.spi.IsotropicLaw;
import org.crumple.material.spi.PrincipalPoint;

/** μ Σ (σᵢ − 1)² + ½ λ (J − 1)², with σ the principal stretches (Stomakhin et al. 2012). */
public record FixedCorotated(double bulkModulus, double shearModulus) implements IsotropicLaw {
    /** The volume term is not Hencky's, so only what would lock, above this many μ, is averaged as if it were. */
    private static final double POINTWISE = 10;

    @Override
    public double volumeModulus() {
        return Math.max(0, bulkModulus - POINTWISE * shearModulus);
    }

    @Override
    public void respond(PrincipalPoint point) {
        add(point, point.strain, 1);
        point.storedEnergy = point.energy;
    }

    /** Adds the answer to a strain, with both moduli scaled. */
    void add(PrincipalPoint point, double[] strain, double scale) {
        double mu = scale * shearModulus;
        double lame = scale * bulkModulus - 2 * mu / 3;
        for (int i = 0; i < 3; i++) {
            double extension = Math.expm1(strain[i]);
            point.energy += mu * extension * extension;
            point.stress[i] += 2 * mu * extension * (1 + extension);
            point.moduli[4 * i] += 2 * mu * (1 + extension) * (1 + 2 * extension);
        }
        double swelling = Math.expm1(Principal.trace(strain));
        Principal.addVolumeTerm(
                point,
                lame * swelling * swelling / 2,
                lame * swelling * (1 + swelling),
                lame * (1 + swelling) * (1 + 2 * swelling));
    }
}
