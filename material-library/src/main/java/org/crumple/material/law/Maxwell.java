package org.crumple.material.law;

import org.crumple.material.spi.IsotropicLaw;
import org.crumple.material.spi.PrincipalPoint;

/**
 * A Hencky spring in series with a dashpot, stepped by backward Euler, as in Li, Li and Jiang (2022), equations 40 to 42.
 * A step keeps 1/(1 + Δt/T) of the trial strain, and its potential is the spring's with the moduli scaled likewise.
 *
 * @param shearTime the relaxation time T of the deviator, in s
 * @param volumeTime that of the dilatation
 */
public record Maxwell(double bulkModulus, double shearModulus, double shearTime, double volumeTime)
        implements IsotropicLaw {
    @Override
    public boolean needsTime() {
        return true;
    }

    @Override
    public void respond(PrincipalPoint point) {
        double shearKept = 1 / (1 + point.timeStep / shearTime);
        double volumeKept = 1 / (1 + point.timeStep / volumeTime);
        Principal.addHenckyShear(point, shearKept * shearModulus);
        double shearEnergy = point.energy;
        Principal.addHenckyVolume(point, volumeKept * bulkModulus);
        double mean = Principal.trace(point.strain) / 3;
        for (int i = 0; i < 3; i++) {
            point.elasticStrain[i] = shearKept * (point.strain[i] - mean) + volumeKept * mean;
        }
        point.storedEnergy = shearKept * shearEnergy + volumeKept * (point.energy - shearEnergy);
        point.dissipation = 2 * (point.energy - point.storedEnergy);
    }
}
