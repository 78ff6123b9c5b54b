package org.crumple.material.fit;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Turns an engineering curve into a hardening table. */
final class FlowCurves {
    /** A thinned table keeps within this share of the stress. */
    private static final double TOLERANCE = 0.002;

    /** An extrapolation reaches this plastic strain, and at least 1 past its start. */
    private static final double FOLD_STRAIN = 2;

    /** Each step of an extrapolation is this multiple of the one before. */
    private static final double STEP_GROWTH = 1.5;

    private FlowCurves() {}

    /** The size of the logarithmic strain, for a direction of 1 in tension and −1 in compression. */
    static double trueStrain(double engineering, int direction) {
        return direction * Math.log1p(direction * engineering);
    }

    /**
     * τ = s (1 ± e) against p = |ln(1 ± e)| − τ/E, from p = 0. This τ is Kirchhoff's stress, which is what the laws
     * harden in, so the conversion does not rest on the volume being constant.
     */
    static StressStrain trueCurve(StressStrain engineering, double modulus, int direction) {
        StressStrain flow = StressStrain.EMPTY;
        for (int k = 0; k < engineering.size(); k++) {
            double stress =
                    engineering.stresses()[k] * (1 + direction * engineering.strains()[k]);
            double plastic = trueStrain(engineering.strains()[k], direction) - stress / modulus;
            if (k == 0 || (flow.size() == 1 && plastic < Yielding.FIRST_YIELD)) {
                flow = StressStrain.point(0, stress);
            } else if (plastic > flow.lastStrain()) {
                flow = flow.followedBy(StressStrain.point(plastic, stress));
            }
        }
        return flow;
    }

    /** The strain that each point stands for: half the way to each neighbour. */
    static double[] widths(double[] strains) {
        int last = strains.length - 1;
        return IntStream.rangeClosed(0, last)
                .mapToDouble(k -> (strains[Math.min(k + 1, last)] - strains[Math.max(k - 1, 0)]) / 2)
                .toArray();
    }

    /** The nearest curve that never falls, by pooling adjacent violators. It keeps the area, and levels a yield drop. */
    static StressStrain monotone(StressStrain curve) {
        double[] weights = widths(curve.strains());
        double[] levels = curve.stresses().clone();
        int[] starts = new int[curve.size() + 1];
        int pools = 0;
        for (int k = 0; k < curve.size(); k++) {
            starts[pools] = k;
            levels[pools] = levels[k];
            weights[pools] = weights[k];
            while (pools > 0 && levels[pools - 1] > levels[pools]) {
                double weight = weights[pools - 1] + weights[pools];
                levels[pools - 1] += (levels[pools] - levels[pools - 1]) * weights[pools] / weight;
                weights[--pools] = weight;
            }
            pools++;
        }
        starts[pools] = curve.size();
        double[] stresses = new double[curve.size()];
        for (int pool = 0; pool < pools; pool++) {
            Arrays.fill(stresses, starts[pool], starts[pool + 1], levels[pool]);
        }
        return new StressStrain(curve.strains(), stresses);
    }

    /** Few of the points, by Douglas and Peucker's halving. */
    static StressStrain thinned(StressStrain curve) {
        if (curve.size() < 3) {
            return curve;
        }
        IntStream.Builder kept = IntStream.builder().add(0);
        keepAfter(curve, 0, curve.size() - 1, kept);
        return curve.points(kept.build());
    }

    private static void keepAfter(StressStrain curve, int first, int last, IntStream.Builder kept) {
        StressStrain chord = curve.points(IntStream.of(first, last));
        double[] misses = IntStream.range(first, last)
                .mapToDouble(k -> Math.abs(chord.at(curve.strains()[k]) / curve.stresses()[k] - 1))
                .toArray();
        int worst = Signals.highest(misses, 0, misses.length);
        if (misses[worst] > TOLERANCE) {
            keepAfter(curve, first, first + worst, kept);
            keepAfter(curve, first + worst, last, kept);
        } else {
            kept.add(last);
        }
    }

    /**
     * Goes on from the last point as Hollomon's τ ∝ εⁿ in the total true strain ε. After a neck, n is the ε at which it
     * formed, so that dτ/dε = τ there, as Considère's condition demands, and less beyond. Otherwise n keeps the last slope, up to 1.
     */
    static StressStrain extrapolation(Evaluation test) {
        StressStrain flow = test.flow();
        double start = flow.lastStrain();
        double total = start + flow.lastStress() / test.youngsModulus();
        double slope = start > 0 ? (flow.lastStress() - flow.at(0.8 * start)) / (0.2 * start) : 0;
        double exponent = Math.min(1, test.necked() ? total : slope * total / flow.lastStress());
        double reach = Math.max(FOLD_STRAIN - start, 1);
        double[] strains = DoubleStream.concat(
                        DoubleStream.iterate(
                                0,
                                past -> past < reach / 1.2,
                                past -> STEP_GROWTH * past + Math.max(0.1 * total, 0.005)),
                        DoubleStream.of(reach))
                .map(past -> start + past)
                .toArray();
        return StressStrain.sampling(
                strains, strain -> flow.lastStress() * StrictMath.pow(1 + (strain - start) / total, exponent));
    }

    /** The thinned data, and then their extrapolation. */
    static StressStrain wholeTable(Evaluation test) {
        return thinned(test.flow()).followedBy(extrapolation(test).from(1));
    }

    /** A foam's curve until, well past its knee, Kirchhoff stress rises faster with true strain than elasticity allows. */
    static StressStrain whileCrushing(StressStrain table, double modulus) {
        int end = 1;
        while (end < table.size()) {
            double height = 1 - table.strains()[end - 1];
            double slope = (table.stresses()[end] - table.stresses()[end - 1])
                    / (table.strains()[end] - table.strains()[end - 1]);
            if (height * (slope * height - table.stresses()[end - 1]) > modulus
                    && table.strains()[end - 1] > 2 * table.strains()[0]) {
                break;
            }
            end++;
        }
        return table.points(IntStream.range(0, end));
    }
}
