package org.crumple.material.law;

/** The factor R, never under 1, by which the plastic strain rate r, in 1/s, raises a metal's flow stress. */
public sealed interface RateEffect {
    RateEffect NONE = new CowperSymonds(Double.POSITIVE_INFINITY, 1);

    double factor(double rate);

    /** dR/d(ln r), given R there. */
    double logSlope(double factor);

    /** The highest rate at which the factor is no more than this. */
    double rateAt(double factor);

    /** ∫ rᵏ R dr from zero, for k of 0 or 1. */
    double moment(int power, double rate);

    /** R = 1 + (r/D)^(1/q). */
    record CowperSymonds(double referenceRate, double exponent) implements RateEffect {
        @Override
        public double factor(double rate) {
            return 1 + Math.pow(rate / referenceRate, 1 / exponent);
        }

        @Override
        public double logSlope(double factor) {
            return (factor - 1) / exponent;
        }

        @Override
        public double rateAt(double factor) {
            return referenceRate * Math.pow(factor - 1, exponent);
        }

        @Override
        public double moment(int power, double rate) {
            int order = power + 1;
            return Math.pow(rate, order) * (1.0 / order + (factor(rate) - 1) / (order + 1 / exponent));
        }
    }

    /** R = 1 + C ln(r/r₀) above the reference rate r₀, and 1 below it. */
    record JohnsonCook(double coefficient, double referenceRate) implements RateEffect {
        @Override
        public double factor(double rate) {
            return rate > referenceRate ? 1 + coefficient * Math.log(rate / referenceRate) : 1;
        }

        @Override
        public double logSlope(double factor) {
            return factor > 1 ? coefficient : 0;
        }

        @Override
        public double rateAt(double factor) {
            return referenceRate * Math.exp((factor - 1) / coefficient);
        }

        @Override
        public double moment(int power, double rate) {
            int order = power + 1;
            double above = Math.max(0, Math.pow(rate, order) - Math.pow(referenceRate, order));
            return (Math.pow(rate, order) * factor(rate) - coefficient * above / order) / order;
        }
    }
}
