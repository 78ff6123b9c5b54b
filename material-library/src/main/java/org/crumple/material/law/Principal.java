package org.crumple.material.law;

import java.util.Arrays;
import org.crumple.material.spi.PrincipalPoint;

/** Arithmetic on three principal values, and terms of energy that several laws share. */
final class Principal {
    private Principal() {}

    static double trace(double[] values) {
        return values[0] + values[1] + values[2];
    }

    static double deviatorSquared(double[] values) {
        double first = values[0] - values[1];
        double second = values[1] - values[2];
        double third = values[2] - values[0];
        return (first * first + second * second + third * third) / 3;
    }

    /** Entry k, by rows, of I − 11ᵀ/3. */
    static double deviatoric(int k) {
        return k % 4 == 0 ? 2.0 / 3 : -1.0 / 3;
    }

    /** √(2/3) times the length of the strain that has flowed. */
    static double flowed(PrincipalPoint point) {
        double sum = 0;
        for (int i = 0; i < 3; i++) {
            double flow = point.strain[i] - point.elasticStrain[i];
            sum += flow * flow;
        }
        return Math.sqrt(2 * sum / 3);
    }

    /** Adds a term of the dilatation alone, given its value and two derivatives. */
    static void addVolumeTerm(PrincipalPoint point, double energy, double meanStress, double stiffness) {
        point.energy += energy;
        for (int i = 0; i < 3; i++) {
            point.stress[i] += meanStress;
        }
        for (int k = 0; k < 9; k++) {
            point.moduli[k] += stiffness;
        }
    }

    /** Adds ½ κ (tr ε)². */
    static void addHenckyVolume(PrincipalPoint point, double modulus) {
        double dilatation = trace(point.strain);
        addVolumeTerm(point, modulus * dilatation * dilatation / 2, modulus * dilatation, modulus);
    }

    /** Adds μ ‖dev ε‖². */
    static void addHenckyShear(PrincipalPoint point, double modulus) {
        double mean = trace(point.strain) / 3;
        point.energy += modulus * deviatorSquared(point.strain);
        for (int i = 0; i < 3; i++) {
            point.stress[i] += 2 * modulus * (point.strain[i] - mean);
        }
        for (int k = 0; k < 9; k++) {
            point.moduli[k] += 2 * modulus * deviatoric(k);
        }
    }

    /** Adds c (Σ exp(a êᵢ) − 3), where ê is the deviator of a strain. With a = 2 that is c (Ī₁ − 3), and with −2, c (Ī₂ − 3). */
    static void addIsochoric(PrincipalPoint point, double[] strain, double factor, double power) {
        double mean = trace(strain) / 3;
        double first = Math.expm1(power * (strain[0] - mean));
        double second = Math.expm1(power * (strain[1] - mean));
        double third = Math.expm1(power * (strain[2] - mean));
        double average = (first + second + third) / 3;
        point.energy += 3 * factor * average;
        for (int i = 0; i < 3; i++) {
            double own = i == 0 ? first : i == 1 ? second : third;
            point.stress[i] += factor * power * (own - average);
            for (int j = 0; j < 3; j++) {
                double other = j == 0 ? first : j == 1 ? second : third;
                point.moduli[3 * i + j] +=
                        factor * power * power * ((i == j ? 1 + own : 0) - (1 + own + other - average) / 3);
            }
        }
    }

    /** Forgets the outputs so far, to answer for another strain. */
    static void clear(PrincipalPoint point) {
        point.energy = 0;
        Arrays.fill(point.stress, 0);
        Arrays.fill(point.moduli, 0);
    }
}
