package org.crumple.post.lab;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How alike two curves are, from 0 to 1 in each respect. The weights and limits follow a published description of
 * ISO/TS 18571; the standard and its reference curves were not seen.
 */
public record Rating(double corridor, double phase, double magnitude, double slope) {
    /** To be shown wherever a rating is. */
    public static final String CAVEAT =
            "The rating is in the manner of ISO/TS 18571, but was not checked against that standard.";

    private static final int POINTS = 501;
    // Half-widths as shares of the test's peak.
    private static final double INNER_CORRIDOR = 0.05;
    private static final double OUTER_CORRIDOR = 0.5;
    // What scores nothing: a shift by a fifth of the range, and relative errors.
    private static final int WORST_SHIFT = POINTS / 5;
    private static final double WORST_MAGNITUDE = 0.5;
    private static final double WORST_SLOPE = 2;

    private static final int WARP_WINDOW = POINTS / 10;
    private static final int SLOPE_POINTS = 10;
    private static final double ROUND_OFF = 1e-9;

    public double overall() {
        return (2 * corridor + phase + magnitude + slope) / 5;
    }

    /** Excellent, good, fair or poor. */
    public String grade() {
        double overall = overall();
        return overall > 0.94 ? "excellent" : overall > 0.8 ? "good" : overall > 0.58 ? "fair" : "poor";
    }

    /** Rates curves that cover the same range. */
    static Rating of(Curve run, Curve lab) {
        double[] ours = run.sampled(POINTS);
        double[] theirs = lab.sampled(POINTS);
        int shift = bestShift(ours, theirs);
        double[] oursShifted = overlap(ours, shift);
        double[] theirsShifted = overlap(theirs, -shift);
        return new Rating(
                corridor(ours, theirs, Math.abs(lab.peak())),
                score(Math.abs(shift), WORST_SHIFT),
                score(warpedError(oursShifted, theirsShifted), WORST_MAGNITUDE),
                score(slopeError(oursShifted, theirsShifted), WORST_SLOPE));
    }

    private static double score(double error, double worst) {
        return Math.max(0, 1 - error / worst);
    }

    private static double corridor(double[] ours, double[] theirs, double peak) {
        return IntStream.range(0, POINTS)
                .mapToDouble(point -> Math.abs(ours[point] - theirs[point]) / peak)
                .map(miss -> Math.clamp((OUTER_CORRIDOR - miss) / (OUTER_CORRIDOR - INNER_CORRIDOR), 0, 1))
                .map(share -> share * share)
                .average()
                .orElseThrow();
    }

    /** The least shift among those that correlate best. */
    private static int bestShift(double[] ours, double[] theirs) {
        int best = 0;
        double highest = correlation(ours, theirs);
        for (int size = 1; size <= WORST_SHIFT; size++) {
            for (int shift = -size; shift <= size; shift += 2 * size) {
                double correlation = correlation(overlap(ours, shift), overlap(theirs, -shift));
                if (correlation > highest + ROUND_OFF) {
                    highest = correlation;
                    best = shift;
                }
            }
        }
        return best;
    }

    private static double[] overlap(double[] values, int shift) {
        return Arrays.copyOfRange(values, Math.max(shift, 0), values.length + Math.min(shift, 0));
    }

    private static double correlation(double[] ours, double[] theirs) {
        double ourMean = DoubleStream.of(ours).average().orElseThrow();
        double theirMean = DoubleStream.of(theirs).average().orElseThrow();
        double product = 0;
        double ourSquares = 0;
        double theirSquares = 0;
        for (int point = 0; point < ours.length; point++) {
            product += (ours[point] - ourMean) * (theirs[point] - theirMean);
            ourSquares += (ours[point] - ourMean) * (ours[point] - ourMean);
            theirSquares += (theirs[point] - theirMean) * (theirs[point] - theirMean);
        }
        double spread = Math.sqrt(ourSquares * theirSquares);
        return spread > ROUND_OFF * Math.abs(ourMean * theirMean) ? product / spread : 0;
    }

    /** Dynamic time warping: the relative error along the pairing of points that has the least squared difference. */
    private static double warpedError(double[] ours, double[] theirs) {
        int count = ours.length;
        double[][] cost = new double[count + 1][count + 1];
        Stream.of(cost).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
        cost[0][0] = 0;
        for (int our = 1; our <= count; our++) {
            for (int their = Math.max(1, our - WARP_WINDOW); their <= Math.min(count, our + WARP_WINDOW); their++) {
                double miss = ours[our - 1] - theirs[their - 1];
                cost[our][their] = miss * miss
                        + Math.min(cost[our - 1][their - 1], Math.min(cost[our - 1][their], cost[our][their - 1]));
            }
        }
        double error = 0;
        double size = 0;
        for (int our = count, their = count; our > 0 && their > 0; ) {
            error += Math.abs(ours[our - 1] - theirs[their - 1]);
            size += Math.abs(theirs[their - 1]);
            if (cost[our - 1][their - 1] <= Math.min(cost[our - 1][their], cost[our][their - 1])) {
                our--;
                their--;
            } else if (cost[our - 1][their] < cost[our][their - 1]) {
                our--;
            } else {
                their--;
            }
        }
        return error == 0 ? 0 : error / size;
    }

    private static double slopeError(double[] ours, double[] theirs) {
        double error = 0;
        double size = 0;
        for (int point = SLOPE_POINTS; point < ours.length; point++) {
            double theirRise = theirs[point] - theirs[point - SLOPE_POINTS];
            error += Math.abs(ours[point] - ours[point - SLOPE_POINTS] - theirRise);
            size += Math.abs(theirRise);
        }
        return error == 0 ? 0 : error / size;
    }
}
