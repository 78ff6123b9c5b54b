package org.crumple.material.fit;

import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * What happens after first yield, read from engineering stress against engineering plastic strain.
 *
 * @param smooth the curve as medians over narrow bands of strain, from first yield
 * @param plateauEnd a plastic strain
 * @param neck the point of {@code smooth} at which necking starts; the last if it does not
 */
record Yielding(StressStrain smooth, OptionalDouble upperYield, OptionalDouble plateauEnd, int neck, boolean necked) {
    /** The plastic strain that counts as first yield. */
    static final double FIRST_YIELD = 1e-4;

    // A band is this share of its strain wide, and no narrower than that.
    private static final double BAND_SHARE = 0.03;
    private static final double NARROWEST_BAND = 2e-4;

    /** Densification is steep, so a foam needs narrow bands to its end. */
    private static final double WIDEST_FOAM_BAND = 0.003;

    // An upper yield point is followed by a drop of this share, which lasts for that strain, and comes before the
    // third.
    private static final double YIELD_DROP = 0.005;
    private static final double DROP_LASTS = 5e-4;
    private static final double LATEST_UPPER_YIELD = 0.01;

    /** A plateau keeps within this share of its level, which is read between these two plastic strains. */
    private static final double LEVEL = 0.01;

    private static final double PLATEAU_FROM = ElasticLine.PROOF_OFFSET;
    private static final double SHORTEST_PLATEAU = 0.006;

    /** The top of the curve is all that lies within this share of its peak. Necking starts in the middle of it. */
    private static final double TOP = 0.001;

    /** A fall shows a neck only if the test goes on to this multiple of the strain at the peak. */
    private static final double PAST_THE_PEAK = 1.05;

    /** A polymer that loses this share of its stress has necked, however much it gains as the neck is drawn out. */
    private static final double DRAWING_DROP = 0.03;

    /** @param offsets the rows from the end of the elastic line on */
    static Yielding of(StressStrain offsets, Rows noise, double modulus, boolean polymer) {
        double offsetNoise = Math.hypot(noise.strainNoise(), noise.stressNoise() / modulus);
        StressStrain smooth =
                smoothed(offsets, Math.clamp(3 * offsetNoise, FIRST_YIELD, ElasticLine.PROOF_OFFSET), Double.MAX_VALUE);
        double[] stresses = smooth.stresses();
        OptionalDouble plateauEnd = polymer ? OptionalDouble.empty() : plateauEnd(smooth);
        int from = Signals.firstAtLeast(smooth.strains(), plateauEnd.orElse(0), 0);
        int peak = Signals.highest(stresses, from, polymer ? endOfFirstPeak(stresses) : stresses.length);
        double top = stresses[peak] * (1 - TOP) - noise.stressNoise() / 2;
        int first = Signals.firstAtLeast(stresses, top, from);
        int last = peak;
        while (last + 1 < stresses.length && stresses[last + 1] >= top) {
            last++;
        }
        boolean necked = last + 1 < stresses.length && smooth.lastStrain() > PAST_THE_PEAK * smooth.strains()[peak];
        int neck = necked
                ? Signals.firstAtLeast(smooth.strains(), (smooth.strains()[first] + smooth.strains()[last]) / 2, first)
                : stresses.length - 1;
        OptionalDouble upperYield =
                polymer ? OptionalDouble.empty() : upperYield(offsets, smooth.strains()[neck], noise.stressNoise());
        return new Yielding(smooth, upperYield, plateauEnd, neck, necked);
    }

    /** Medians ignore noise, serrations and the dips of a pause, and lie on the curve wherever it is monotone. */
    private static StressStrain smoothed(StressStrain offsets, double start, double widest) {
        StressStrain smooth = StressStrain.point(start, offsets.reaching(start, 0));
        int from = Signals.firstAtLeast(offsets.strains(), start, 0);
        while (from < offsets.size()) {
            double strain = Math.max(offsets.strains()[from], smooth.lastStrain());
            int to = Signals.firstAtLeast(
                    offsets.strains(), strain + Math.clamp(BAND_SHARE * strain, NARROWEST_BAND, widest), from + 1);
            double middle = Signals.median(offsets.strains(), from, to);
            if (middle > smooth.lastStrain()) {
                smooth = smooth.followedBy(StressStrain.point(middle, Signals.median(offsets.stresses(), from, to)));
            }
            from = to;
        }
        // A band is a poor guide to its neighbours when there are only a few.
        return new StressStrain(
                smooth.strains(), smooth.size() > 30 ? Signals.runningMedian(smooth.stresses(), 2) : smooth.stresses());
    }

    private static int endOfFirstPeak(double[] stresses) {
        double highest = 0;
        for (int k = 0; k < stresses.length; k++) {
            highest = Math.max(highest, stresses[k]);
            if (stresses[k] < (1 - DRAWING_DROP) * highest) {
                return k;
            }
        }
        return stresses.length;
    }

    /** A plateau is a level stretch after which the stress rises clearly faster. */
    private static OptionalDouble plateauEnd(StressStrain smooth) {
        int from = Signals.firstAtLeast(smooth.strains(), SHORTEST_PLATEAU, 0);
        if (from == smooth.size()) {
            return OptionalDouble.empty();
        }
        double level = Math.min(smooth.at(SHORTEST_PLATEAU), smooth.at((PLATEAU_FROM + SHORTEST_PLATEAU) / 2));
        int last = Signals.highest(smooth.stresses(), from, smooth.size());
        while (last >= from && smooth.stresses()[last] > level * (1 + LEVEL)) {
            last--;
        }
        if (last < from) {
            return OptionalDouble.empty();
        }
        double end = smooth.strains()[last];
        double riseBefore = Math.max(smooth.at(end) - smooth.at(PLATEAU_FROM), LEVEL * level);
        double riseAfter = smooth.at(2 * end - PLATEAU_FROM) - smooth.at(end);
        return riseAfter > 2 * riseBefore ? OptionalDouble.of(end) : OptionalDouble.empty();
    }

    private static OptionalDouble upperYield(StressStrain offsets, double neckStrain, double noise) {
        double[] strains = offsets.strains();
        double[] stresses = offsets.stresses();
        int peak = 0;
        for (int row = 1; row < stresses.length && strains[row] < Math.min(neckStrain, 2 * LATEST_UPPER_YIELD); row++) {
            peak = stresses[row] > stresses[peak] ? row : peak;
            double under = stresses[peak] * (1 - YIELD_DROP) - Rows.CLEAR * noise;
            if (strains[peak] < LATEST_UPPER_YIELD
                    && stresses[row] < under
                    && strains[row] > strains[peak] + DROP_LASTS
                    && staysUnder(offsets, row, under)) {
                return OptionalDouble.of(stresses[peak]);
            }
        }
        return OptionalDouble.empty();
    }

    private static boolean staysUnder(StressStrain offsets, int row, double stress) {
        int end = Signals.firstAtLeast(offsets.strains(), offsets.strains()[row] + DROP_LASTS, row);
        return Signals.median(offsets.stresses(), row, Math.min(end + 1, offsets.size())) < stress;
    }

    /** A foam's smooth curve from its proof stress. It is banded by total strain, since it may end steeper than its elastic line. */
    StressStrain crushing(StressStrain corrected, double modulus) {
        return smoothed(
                corrected, ElasticLine.PROOF_OFFSET + smooth.at(ElasticLine.PROOF_OFFSET) / modulus, WIDEST_FOAM_BAND);
    }

    /** The smooth curve against total engineering strain, up to a point. */
    StressStrain engineering(double modulus, int last) {
        StressStrain head = smooth.points(IntStream.rangeClosed(0, last));
        return new StressStrain(
                IntStream.rangeClosed(0, last)
                        .mapToDouble(k -> head.strains()[k] + head.stresses()[k] / modulus)
                        .toArray(),
                head.stresses());
    }
}
