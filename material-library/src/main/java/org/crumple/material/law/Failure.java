package org.crumple.material.law;

/** The plastic strain εf at which a metal would fail. Damage is the sum of Δp/εf, and a point fails when it reaches 1. */
public sealed interface Failure {
    Failure NEVER = new AtStrain(Double.POSITIVE_INFINITY);

    /**
     * εf.
     *
     * @param triaxiality mean stress over von Mises stress, positive in tension
     * @param rate of plastic strain, in 1/s
     * @param homologous the temperature, from 0 in the room to 1 on melting
     */
    double strain(double triaxiality, double rate, double homologous);

    record AtStrain(double plasticStrain) implements Failure {
        @Override
        public double strain(double triaxiality, double rate, double homologous) {
            return plasticStrain;
        }
    }

    /** εf = (D1 + D2 exp(D3 η)) (1 + D4 ln(r/r₀)) (1 + D5 T*), as in Johnson and Cook (1985), and never under a floor. */
    record JohnsonCook(double d1, double d2, double d3, double d4, double d5, double referenceRate, double leastStrain)
            implements Failure {
        @Override
        public double strain(double triaxiality, double rate, double homologous) {
            double speed = rate > referenceRate ? 1 + d4 * Math.log(rate / referenceRate) : 1;
            double exponent = Math.min(d3 * triaxiality, 100);
            return Math.max(leastStrain, (d1 + d2 * Math.exp(exponent)) * speed * (1 + d5 * homologous));
        }
    }
}
