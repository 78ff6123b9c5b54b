package org.crumple.material.law;

import java.util.Arrays;
import org.crumple.material.spi.IsotropicLaw;
import org.crumple.material.spi.PrincipalPoint;

/**
 * A compressible Newtonian liquid: ½ κ ln²J, and the potential Δt η ‖dev D‖² of the step's rate of deformation D, which
 * gives the stress 2η dev D. Each step forgets its shear, so that the deviator of the strain is Δt dev D.
 *
 * @param viscosity η, in Pa s
 */
public record Liquid(double bulkModulus, double viscosity) implements IsotropicLaw {
    /** It has no shear modulus. This share of κ stands in for one where tolerances and stiffnesses need a scale. */
    private static final double NOMINAL_SHEAR = 1e-3;

    @Override
    public double shearModulus() {
        return NOMINAL_SHEAR * bulkModulus;
    }

    @Override
    public double volumeModulus() {
        return bulkModulus;
    }

    @Override
    public boolean needsTime() {
        return true;
    }

    @Override
    public void respond(PrincipalPoint point) {
        Principal.addHenckyShear(point, point.timeStep > 0 ? viscosity / point.timeStep : 0);
        double viscous = point.energy;
        Principal.addHenckyVolume(point, bulkModulus);
        point.dissipation = 2 * viscous;
        point.storedEnergy = point.energy - viscous;
        Arrays.fill(point.elasticStrain, Principal.trace(point.strain) / 3);
    }
}
