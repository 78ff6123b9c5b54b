package org.crumple.material.law;

import org.crumple.material.spi.PrincipalPoint;

/**
 * Sand and soil on Hencky elasticity, as in Li, Li and Jiang (2022), equations 30 to 36. Flow keeps the volume, and
 * starts when ‖dev τ‖ passes τY = 3 α κ (θc − tr ε). Beyond θc the grains part: there is no stress, and the opening is
 * remembered, so that the material closes again at its own density.
 *
 * <p>It has a potential only while τY is frozen, so an implicit step repeats until τY has settled.
 *
 * @param friction α = √(2/3) · 2 sin φ/(3 − sin φ), which matches Mohr-Coulomb in triaxial compression
 * @param partingDilatation θc = c cot φ/κ for a cohesion c
 */
public record DruckerPrager(double bulkModulus, double shearModulus, double friction, double partingDilatation)
        implements Isotropic.Iterated {
    /** With no cohesion there is no uniaxial strength; that under this dilatation stands in for it. */
    private static final double CONFINEMENT = 0.01;

    public static DruckerPrager of(Hencky elasticity, double frictionAngle, double cohesion) {
        double sine = Math.sin(frictionAngle);
        return new DruckerPrager(
                elasticity.bulkModulus(),
                elasticity.shearModulus(),
                Math.sqrt(2.0 / 3) * 2 * sine / (3 - sine),
                cohesion / Math.tan(frictionAngle) / elasticity.bulkModulus());
    }

    @Override
    public double yieldStress() {
        return Math.sqrt(1.5) * strengthAt(-CONFINEMENT);
    }

    @Override
    public double[] startingHistory() {
        return new double[] {strengthAt(0)};
    }

    private double strengthAt(double dilatation) {
        return 3 * friction * bulkModulus * Math.max(0, partingDilatation - dilatation);
    }

    @Override
    public void respond(PrincipalPoint point) {
        point.history[0] = strengthAt(Principal.trace(point.strain));
        respondFrozen(point);
    }

    @Override
    public void respondFrozen(PrincipalPoint point) {
        double strength = point.history[0];
        double dilatation = Principal.trace(point.strain);
        double length = Math.sqrt(Principal.deviatorSquared(point.strain));
        double slip = Math.max(0, length - strength / (2 * shearModulus));
        double kept = slip > 0 ? 1 - slip / length : 1;
        Principal.addHenckyShear(point, kept * shearModulus);
        for (int i = 0; i < 3 && slip > 0; i++) {
            double direction = (point.strain[i] - dilatation / 3) / length;
            point.elasticStrain[i] -= slip * direction;
            for (int j = 0; j < 3; j++) {
                point.moduli[3 * i + j] -=
                        2 * shearModulus * kept * direction * (point.strain[j] - dilatation / 3) / length;
            }
        }
        point.energy = shearModulus * (length - slip) * (length - slip);
        if (dilatation <= partingDilatation) {
            Principal.addHenckyVolume(point, bulkModulus);
        } else {
            point.energy += bulkModulus * partingDilatation * partingDilatation / 2;
        }
        point.storedEnergy = point.energy;
        point.dissipation = strength * slip;
        point.energy += point.dissipation;
        point.plasticIncrement = Math.sqrt(2.0 / 3) * slip;
    }
}
