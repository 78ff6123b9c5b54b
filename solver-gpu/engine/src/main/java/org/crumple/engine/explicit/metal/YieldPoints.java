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
import org.crumple.material.law.Strength;

/**
 * The plastic history of a batch's integration points, and their flow in a step. Each point remembers the straight
 * piece of the hardening curve that it is on, so that most steps need only a few vector operations. A point that
 * leaves its piece, or feels rate or heat, is solved alone.
 */
public final class YieldPoints {
    private static final VectorSpecies<Double> LANES = DoubleVector.SPECIES_PREFERRED;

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
        boolean straight = !strength.heats() && !strength.feelsRate(materialStep);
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
                    increment[k] = flowAlone(first + k, trial[k], stiffness[k], materialStep);
                }
            }
        }
        return any;
    }

    private double flowAlone(int point, double trial, double stiffness, double materialStep) {
        if (!(trial > yieldStress[point])) {
            return 0;
        }
        double softening = strength.heating().softening(temperature[point]);
        strength.solve(trial, stiffness, plasticStrain[point], softening, materialStep, flow);
        plasticStrain[point] += flow.increment;
        work[point] += flow.work;
        temperature[point] += strength.heating().risePerWork() * flow.work;
        findPiece(point);
        return flow.increment;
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
        if (strength.heats()) {
            state.array(name + " temperature", temperature);
        }
        if (strength.canFail()) {
            state.array(name + " damage", damage);
        }
    }
}
