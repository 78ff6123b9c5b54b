package org.crumple.material.law;

import org.crumple.material.spi.IsotropicLaw;
import org.crumple.material.spi.PrincipalPoint;

/** C₁₀ (Ī₁ − 3) + C₀₁ (Ī₂ − 3) + ½ κ ln²J, with the invariants taken at constant volume. */
public record MooneyRivlin(double c10, double c01, double bulkModulus) implements IsotropicLaw {
    @Override
    public double shearModulus() {
        return 2 * (c10 + c01);
    }

    @Override
    public double volumeModulus() {
        return bulkModulus;
    }

    @Override
    public void respond(PrincipalPoint point) {
        Principal.addIsochoric(point, point.strain, c10, 2);
        Principal.addIsochoric(point, point.strain, c01, -2);
        Principal.addHenckyVolume(point, bulkModulus);
        point.storedEnergy = point.energy;
    }
}
