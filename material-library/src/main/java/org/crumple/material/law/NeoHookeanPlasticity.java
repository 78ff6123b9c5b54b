package org.crumple.material.law;

import java.util.Arrays;
import org.crumple.material.spi.PrincipalPoint;

/**
 * Von Mises flow over the elasticity ½ μ (Ī₁ − 3) + ½ κ ln²J. The return is not radial, so Newton's method finds it: each
 * iteration takes the elasticity as linear about the last elastic strain, in the axes of its own stiffness.
 */
public final class NeoHookeanPlasticity extends ModalLaw {
    private static final int MOST_ITERATIONS = 50;
    private static final double SETTLED = 1e-24;

    /** The strength has no heating and no failure. */
    public NeoHookeanPlasticity(Hencky moduli, Strength strength) {
        super(moduli, strength);
    }

    @Override
    void returnToYield(PrincipalPoint point, QuadraticFlow modal) {
        Arrays.fill(point.elasticStrain, 0);
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            double first = along(0, point.elasticStrain, 1, 0);
            double second = along(1, point.elasticStrain, 1, 0);
            returnLinearly(point, modal);
            first -= along(0, point.elasticStrain, 1, 0);
            second -= along(1, point.elasticStrain, 1, 0);
            if (first * first + second * second < SETTLED) {
                break;
            }
        }
        double mean = Principal.trace(point.elasticStrain) / 3;
        point.storedEnergy = 0;
        for (int i = 0; i < 3; i++) {
            point.storedEnergy += shearModulus() / 2 * Math.expm1(2 * (point.elasticStrain[i] - mean));
        }
    }

    private void returnLinearly(PrincipalPoint point, QuadraticFlow modal) {
        Principal.clear(point);
        Principal.addIsochoric(point, point.elasticStrain, shearModulus() / 2, 2);
        double angle =
                Math.atan2(2 * modulus(0, 1, point, 1, 0), modulus(0, 0, point, 1, 0) - modulus(1, 1, point, 1, 0)) / 2;
        double cosine = Math.cos(angle);
        double sine = Math.sin(angle);
        for (int a = 0; a < 2; a++) {
            modal.weights[a] = 1.5;
            modal.stiffnesses[a] = modulus(a, a, point, cosine, sine);
            modal.trial[a] = along(a, point.stress, cosine, sine)
                    + modal.stiffnesses[a]
                            * (along(a, point.strain, cosine, sine) - along(a, point.elasticStrain, cosine, sine));
        }
        modal.solve(2, strength, point.plasticStrain, 1, point.timeStep);
        fromModes(2, modal, cosine, sine, point);
    }

    private static double modulus(int first, int second, PrincipalPoint point, double cosine, double sine) {
        double sum = 0;
        for (int k = 0; k < 9; k++) {
            sum += point.moduli[k] * mode(first, k / 3, cosine, sine) * mode(second, k % 3, cosine, sine);
        }
        return sum;
    }
}
