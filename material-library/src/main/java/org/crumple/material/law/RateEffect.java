package org.crumple.material.law;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** How the plastic strain rate r, in 1/s, raises a metal's flow stress above its hardening curve σ(p). */
public sealed interface RateEffect {
    RateEffect NONE = new CowperSymonds(Double.POSITIVE_INFINITY, 1);

    /** Returns the flow stress, and sets the flow's slope to its derivative with respect to Δp = r Δt. */
    double stress(Hardening curve, double plasticStrain, double increment, double timeStep, Flow flow);

    /** A rate that the flow stress cannot pass without passing this stress. */
    double rateAt(Hardening curve, double plasticStrain, double stress);

    /** The work of a step at its own steady rate, in J/m³. */
    double work(Hardening curve, double plasticStrain, double increment, double timeStep);

    /** The integral of {@link #stress} with respect to the increment. */
    double potential(Hardening curve, double plasticStrain, double increment, double timeStep);

    /** A factor R(r), never under 1, on the whole curve. */
    sealed interface Factor extends RateEffect {
        double factor(double rate);

        /** dR/d(ln r), given R there. */
        double logSlope(double factor);

        /** The highest rate at which the factor is no more than this. */
        double rateAt(double factor);

        /** ∫ rᵏ R dr from zero, for k of 0 or 1. */
        double moment(int power, double rate);

        @Override
        default double stress(Hardening curve, double plasticStrain, double increment, double timeStep, Flow flow) {
            int segment = curve.segmentOf(plasticStrain + increment);
            double slow = curve.stressOn(segment, plasticStrain + increment);
            double factor = factor(increment / timeStep);
            flow.slope = curve.slopeOn(segment) * factor + slow * logSlope(factor) / increment;
            return slow * factor;
        }

        @Override
        default double rateAt(Hardening curve, double plasticStrain, double stress) {
            return rateAt(stress / curve.leastFrom(plasticStrain));
        }

        @Override
        default double work(Hardening curve, double plasticStrain, double increment, double timeStep) {
            return factor(increment / timeStep) * curve.area(plasticStrain, increment);
        }

        @Override
        default double potential(Hardening curve, double plasticStrain, double increment, double timeStep) {
            double sum = 0;
            double from = 0;
            for (int segment = curve.segmentOf(plasticStrain); from < increment; segment++) {
                double to = Math.min(increment, curve.endOf(segment) - plasticStrain);
                double level = moment(0, to / timeStep) - moment(0, from / timeStep);
                double rise = moment(1, to / timeStep) - moment(1, from / timeStep);
                sum += curve.stressOn(segment, plasticStrain) * level + curve.slopeOn(segment) * timeStep * rise;
                from = to;
            }
            return timeStep * sum;
        }
    }

    /** R = 1 + (r/D)^(1/q). */
    record CowperSymonds(double referenceRate, double exponent) implements Factor {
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
    record JohnsonCook(double coefficient, double referenceRate) implements Factor {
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

    /**
     * Curves measured at rising rates, joined by straight lines in ln r, and level beyond the first and the last. For the potential, that is
     * a sum of the curves times logarithmic factors, whose weights cancel outside each gap between two rates.
     */
    final class Curves implements RateEffect {
        private final double[] rates;
        private final Hardening[] curves;

        /** ln of each rate over the one before. */
        private final double[] gaps;

        private final Term[] terms;

        private record Term(double weight, Hardening curve, Factor factor) {}

        /** There is one curve for each rate, and the first is the metal's own. */
        public Curves(double[] rates, List<Hardening> curves) {
            this.rates = rates.clone();
            this.curves = curves.toArray(Hardening[]::new);
            gaps = new double[rates.length];
            List<Term> all = new ArrayList<>(List.of(new Term(1, curves.getFirst(), new JohnsonCook(0, rates[0]))));
            for (int k = 1; k < rates.length; k++) {
                gaps[k] = Math.log(rates[k] / rates[k - 1]);
                double weight = 1 / gaps[k];
                for (int end = k - 1; end <= k; end++) {
                    Factor logarithm = new JohnsonCook(1, rates[end]);
                    all.add(new Term(end < k ? weight : -weight, curves.get(k), logarithm));
                    all.add(new Term(end < k ? -weight : weight, curves.get(k - 1), logarithm));
                }
            }
            terms = all.toArray(Term[]::new);
        }

        @Override
        public double stress(Hardening curve, double plasticStrain, double increment, double timeStep, Flow flow) {
            int lower = curveBelow(increment / timeStep);
            double share = shareAbove(lower, increment / timeStep);
            double strain = plasticStrain + increment;
            int segment = curves[lower].segmentOf(strain);
            double stress = curves[lower].stressOn(segment, strain);
            flow.slope = curves[lower].slopeOn(segment);
            if (share > 0) {
                Hardening faster = curves[lower + 1];
                segment = faster.segmentOf(strain);
                double rise = faster.stressOn(segment, strain) - stress;
                flow.slope += share * (faster.slopeOn(segment) - flow.slope) + rise / (gaps[lower + 1] * increment);
                stress += share * rise;
            }
            return stress;
        }

        private int curveBelow(double rate) {
            int found = Arrays.binarySearch(rates, rate);
            return found >= 0 ? found : Math.max(0, -found - 2);
        }

        private double shareAbove(int lower, double rate) {
            return lower + 1 < rates.length && rate > rates[lower]
                    ? Math.log(rate / rates[lower]) / gaps[lower + 1]
                    : 0;
        }

        @Override
        public double rateAt(Hardening curve, double plasticStrain, double stress) {
            return Double.POSITIVE_INFINITY;
        }

        @Override
        public double work(Hardening curve, double plasticStrain, double increment, double timeStep) {
            int lower = curveBelow(increment / timeStep);
            double share = shareAbove(lower, increment / timeStep);
            double slower = curves[lower].area(plasticStrain, increment);
            return share > 0 ? slower + share * (curves[lower + 1].area(plasticStrain, increment) - slower) : slower;
        }

        @Override
        public double potential(Hardening curve, double plasticStrain, double increment, double timeStep) {
            double sum = 0;
            for (Term term : terms) {
                sum += term.weight * term.factor.potential(term.curve, plasticStrain, increment, timeStep);
            }
            return sum;
        }
    }
}
