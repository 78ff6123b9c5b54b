package org.crumple.engine.explicit.metal;

import java.util.Arrays;
import java.util.stream.IntStream;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.crumple.engine.energy.StateExchange;
import org.crumple.material.law.Flow;
import org.crumple.material.law.Hardening;
import org.crumple.material.law.RateEffect;
import org.crumple.material.law.Strength;

/**
 * The plastic history of a batch's integration points, and their flow in a step. Each point remembers the straight
 * piece of the hardening curve that it is on, so that most steps need only a few vector operations. A point that
 * leaves its piece, or feels rate or heat, is solved alone.
 */
public final class YieldPoints {
    private static final VectorSpecies<Double> LANES = DoubleVector.SPECIES_PREFERRED;

    /** Softening is found again after this much heating, in K. */
    private static final double WARMING = 0.1;

    /** A Newton step that changes the rate by this share leaves about half its square as error. */
    private static final double SETTLED = 0.05;

    private static final int QUICK_ITERATIONS = 8;

    public final double[] plasticStrain;

    /** The plastic work so far, in J/m³. */
    public final double[] work;

    /** In K; zero if the metal does not heat. */
    public final double[] temperature;

    /** A point has failed at 1. */
    public final double[] damage;

    /** The Kirchhoff stress at which each point now starts to flow, in Pa. */
    public final double[] yieldStress;

    private final double[] slope;
    private final double[] pieceEnd;
    private final double[] lastFactor;
    private final Strength strength;
    private final Flow flow = new Flow();

    public YieldPoints(Strength strength, int count) {
        this.strength = strength;
        plasticStrain = new double[count];
        work = new double[count];
        temperature = new double[count];
        damage = new double[count];
        yieldStress = new double[count];
        slope = new double[count];
        pieceEnd = new double[count];
        lastFactor = new double[RateEffect.NONE.equals(strength.rate()) ? 0 : count];
        Arrays.fill(temperature, strength.heating().start());
        IntStream.range(0, count).forEach(this::findPiece);
    }

    /**
     * Solves q − k Δp = flow stress at some points, and commits their history. The three arrays count from zero.
     *
     * @param count a multiple of the preferred vector length
     * @param trial q, the von Mises value of the trial stress
     * @param stiffness k, by which flow lowers it: 3μ in a solid; positive
     * @param increment output: Δp, so that the stress ends at q − k Δp
     * @return whether any point flows
     */
    public boolean flow(
            int first, int count, double[] trial, double[] stiffness, double materialStep, double[] increment) {
        boolean feelsRate = strength.feelsRate(materialStep);
        boolean straight = !strength.heats() && !feelsRate;
        boolean any = false;
        for (int lane = 0; lane < count; lane += LANES.length()) {
            int point = first + lane;
            DoubleVector level = DoubleVector.fromArray(LANES, yieldStress, point);
            DoubleVector excess = DoubleVector.fromArray(LANES, trial, lane).sub(level);
            VectorMask<Double> flowing = excess.compare(VectorOperators.GT, 0);
            if (!flowing.anyTrue()) {
                DoubleVector.zero(LANES).intoArray(increment, lane);
                continue;
            }
            any = true;
            DoubleVector rise = DoubleVector.fromArray(LANES, slope, point);
            DoubleVector growth = DoubleVector.zero(LANES)
                    .blend(
                            excess.div(DoubleVector.fromArray(LANES, stiffness, lane)
                                    .add(rise)),
                            flowing);
            DoubleVector strain =
                    DoubleVector.fromArray(LANES, plasticStrain, point).add(growth);
            if (straight
                    && !DoubleVector.fromArray(LANES, pieceEnd, point)
                            .lt(strain)
                            .anyTrue()) {
                DoubleVector reached = level.add(rise.mul(growth));
                growth.intoArray(increment, lane);
                strain.intoArray(plasticStrain, point);
                reached.intoArray(yieldStress, point);
                DoubleVector.fromArray(LANES, work, point)
                        .add(level.add(reached).mul(growth).mul(0.5))
                        .intoArray(work, point);
            } else {
                for (int k = lane; k < lane + LANES.length(); k++) {
                    increment[k] = flowAlone(first + k, trial[k], stiffness[k], materialStep, feelsRate);
                }
            }
        }
        return any;
    }

    private double flowAlone(int point, double trial, double stiffness, double materialStep, boolean feelsRate) {
        if (!(trial > yieldStress[point])) {
            return 0;
        }
        double factor = feelsRate ? rateFactor(point, trial, stiffness, materialStep) : 1;
        double increment = (trial - factor * yieldStress[point]) / (stiffness + factor * slope[point]);
        if (increment >= 0 && plasticStrain[point] + increment <= pieceEnd[point]) {
            flow.increment = increment;
            flow.work = factor * (yieldStress[point] + slope[point] * increment / 2) * increment;
            yieldStress[point] += slope[point] * increment;
        } else {
            strength.solve(
                    trial,
                    stiffness,
                    plasticStrain[point],
                    strength.heating().softening(temperature[point]),
                    materialStep,
                    flow);
            pieceEnd[point] = -1;
        }
        plasticStrain[point] += flow.increment;
        work[point] += flow.work;
        double before = temperature[point];
        temperature[point] += strength.heating().risePerWork() * flow.work;
        if (pieceEnd[point] < 0 || (long) (before / WARMING) != (long) (temperature[point] / WARMING)) {
            findPiece(point);
        }
        return flow.increment;
    }

    /** Newton's method in R on the point's piece, from its last R, which is seldom far off. NaN if that does not do. */
    private double rateFactor(int point, double trial, double stiffness, double materialStep) {
        if (!(strength.rate() instanceof RateEffect.Factor rate)) {
            return Double.NaN;
        }
        double most = trial / yieldStress[point];
        double factor = lastFactor[point] > 1 ? Math.min(lastFactor[point], most) : most;
        for (int iteration = 0; iteration < QUICK_ITERATIONS && factor > 1; iteration++) {
            double increment = materialStep * rate.rateAt(factor);
            double resistance = stiffness + factor * slope[point];
            double change = (trial - resistance * increment - factor * yieldStress[point])
                    / (yieldStress[point] + increment * (slope[point] + resistance / rate.logSlope(factor)));
            factor = Math.min(factor + change, most);
            lastFactor[point] = factor;
            if (Math.abs(change) < SETTLED * rate.logSlope(factor) && factor > 1) {
                return factor;
            }
        }
        return Double.NaN;
    }

    private void findPiece(int point) {
        Hardening hardening = strength.hardening();
        double softening = strength.heating().softening(temperature[point]);
        int segment = hardening.segmentOf(plasticStrain[point]);
        yieldStress[point] = softening * hardening.stressOn(segment, plasticStrain[point]);
        slope[point] = softening * hardening.slopeOn(segment);
        pieceEnd[point] = hardening.endOf(segment);
    }

    public boolean canFail() {
        return strength.canFail();
    }

    /** Adds the damage of a point's flow. The triaxiality is the mean stress over the von Mises stress. */
    public void wear(int point, double increment, double triaxiality, double materialStep) {
        damage[point] += strength.damage(increment, triaxiality, temperature[point], materialStep);
    }

    public void exchange(StateExchange state, String name) {
        state.array(name + " plastic strain", plasticStrain);
        state.array(name + " plastic work", work);
        state.array(name + " yield stress", yieldStress);
        state.array(name + " hardening slope", slope);
        state.array(name + " end of piece", pieceEnd);
        if (lastFactor.length > 0) {
            state.array(name + " rate factor", lastFactor);
        }
        if (strength.heats()) {
            state.array(name + " temperature", temperature);
        }
        if (strength.canFail()) {
            state.array(name + " damage", damage);
        }
    }
}
