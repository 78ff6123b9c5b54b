package org.crumple.material.law;

import org.crumple.material.spi.PrincipalPoint;

/**
 * The foam of Deshpande and Fleck (2000) on Hencky elasticity. It flows along the normal of the ellipse
 *
 * <pre>q² + α² p² = (1 + α²/9) σ²,   α² = 9 (1 − 2νp)/2 (1 + νp)</pre>
 *
 * where σ is the Kirchhoff stress in uniaxial crushing, against the plastic strain along it. Tension is like compression.
 */
public final class CrushableFoam extends ModalLaw {
    private final double shapeSquared;

    /** {@code plasticPoissonsRatio} is νp, under ½. The strength has no heating and no failure. */
    public CrushableFoam(Hencky elasticity, Strength strength, double plasticPoissonsRatio) {
        super(elasticity, strength);
        shapeSquared = 9 * (1 - 2 * plasticPoissonsRatio) / (2 * (1 + plasticPoissonsRatio));
    }

    @Override
    public double volumeModulus() {
        return 0;
    }

    @Override
    void returnToYield(PrincipalPoint point, QuadraticFlow modal) {
        for (int a = 0; a < 3; a++) {
            modal.stiffnesses[a] = a < 2 ? 2 * shearModulus() : 3 * bulkModulus();
            modal.weights[a] = (a < 2 ? 1.5 : shapeSquared / 3) / (1 + shapeSquared / 9);
            modal.trial[a] = modal.stiffnesses[a] * along(a, point.strain, 1, 0);
        }
        modal.solve(3, strength, point.plasticStrain, 1, point.timeStep);
        fromModes(3, modal, 1, 0, point);
        point.storedEnergy = 0;
        for (int i = 0; i < 3; i++) {
            point.storedEnergy += point.stress[i] * point.elasticStrain[i] / 2;
        }
    }
}
