package org.crumple.material.fit;

import java.util.Optional;
import java.util.stream.IntStream;
import org.crumple.material.measured.Role;
import org.crumple.material.measured.TestRecord;

/** The rows of a test that have a stress, with gaps in the other columns bridged. The noises are standard deviations. */
record Rows(
        double[] strain,
        double[] stress,
        Optional<double[]> travel,
        Optional<double[]> time,
        double strainNoise,
        double stressNoise) {
    /** Uneven sampling looks like noise, so no more than this is believed of a strain. */
    private static final double MOST_STRAIN_NOISE = 2e-4;

    /** A change of this many standard deviations is not noise. */
    static final double CLEAR = 5;

    /** A break loses at least this share of the peak in one row, and {@link #CLEAR} times as much as the row before. */
    private static final double SUDDEN_DROP = 0.02;

    /** The loss of this share of the peak in one row is a break, whatever came before. */
    private static final double GREAT_DROP = 0.3;

    /** A specimen that shortens over more rows than this while it carries a load is being unloaded. */
    private static final int UNLOADING_ROWS = 5;

    static Rows of(TestRecord record) {
        record.require(Role.STRESS, Role.STRAIN);
        double[] allStresses = record.values(Role.STRESS);
        int[] kept = IntStream.range(0, allStresses.length)
                .filter(row -> Double.isFinite(allStresses[row]))
                .toArray();
        double[] stress = Signals.withoutSpikes(Signals.pick(allStresses, kept));
        double[] strain =
                Signals.withoutSpikes(column(record, Role.STRAIN, kept).orElseThrow());
        double[] moving = IntStream.range(1, strain.length)
                .filter(row -> strain[row] != strain[row - 1])
                .mapToDouble(row -> strain[row])
                .toArray();
        return new Rows(
                strain,
                stress,
                column(record, Role.TRAVEL, kept),
                column(record, Role.TIME, kept),
                Math.min(MOST_STRAIN_NOISE, Signals.noise(moving)),
                Signals.noise(stress));
    }

    private static Optional<double[]> column(TestRecord record, Role role, int[] rows) {
        return record.channel(role).map(channel -> Signals.filled(Signals.pick(channel.values(), rows)));
    }

    int size() {
        return stress.length;
    }

    StressStrain curve() {
        return new StressStrain(strain, stress);
    }

    Rows head(int count) {
        return only(IntStream.range(0, count).toArray());
    }

    Rows withStrain(double[] other) {
        return new Rows(other, stress, travel, time, strainNoise, stressNoise);
    }

    Rows only(int[] rows) {
        return new Rows(
                Signals.pick(strain, rows),
                Signals.pick(stress, rows),
                travel.map(values -> Signals.pick(values, rows)),
                time.map(values -> Signals.pick(values, rows)),
                strainNoise,
                stressNoise);
    }

    /** Without the rows of any unloading and reloading, in which the strain is clearly under its highest so far. */
    Rows advancing() {
        IntStream.Builder kept = IntStream.builder();
        double furthest = Double.NEGATIVE_INFINITY;
        for (int row = 0; row < size(); row++) {
            furthest = Math.max(furthest, strain[row]);
            if (strain[row] >= furthest - CLEAR * strainNoise) {
                kept.add(row);
            }
        }
        return only(kept.build().toArray());
    }

    /** The number of rows before the specimen breaks, which is all of them if it does not. */
    int beforeBreak() {
        int peakRow = Signals.highest(stress, 0, size());
        double peak = stress[peakRow];
        double[] highestAfter = stress.clone();
        for (int row = size() - 2; row > peakRow; row--) {
            highestAfter[row] = Math.max(stress[row], highestAfter[row + 1]);
        }
        for (int row = Math.max(peakRow + 1, 2); row < size(); row++) {
            double lost = stress[row - 1] - highestAfter[row];
            boolean sudden = lost > SUDDEN_DROP * peak + CLEAR * stressNoise
                    && lost > CLEAR * (stress[row - 2] - stress[row - 1]);
            // A few typed points may simply end lower than they peaked.
            boolean fatal = highestAfter[size() - 1] < 0.7 * stress[row - 1]
                    || (sudden && stressNoise > 0 && size() - row < UNLOADING_ROWS);
            if ((sudden || lost > GREAT_DROP * peak) && fatal && !unloadedFrom(row - 1)) {
                return row;
            }
        }
        return size();
    }

    private boolean unloadedFrom(int start) {
        double[] position = travel.orElse(strain);
        return IntStream.range(start + 1, size())
                        .filter(row -> position[row] < position[row - 1]
                                && position[row] < position[start]
                                && stress[row] > 0.2 * stress[start])
                        .count()
                > UNLOADING_ROWS;
    }
}
