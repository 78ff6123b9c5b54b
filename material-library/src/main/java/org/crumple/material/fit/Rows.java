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

    /** A break loses this share of the peak for good, in one row or within that share of the whole movement. */
    private static final double BREAK_DROP = 0.2;

    private static final double BREAK_MOVEMENT = 0.003;

    /** Short of the furthest strain, a row that has lost this share of the stress there is unloading, or relaxing. */
    private static final double SAG = 0.02;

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

    /** Without the rows of any unloading and reloading, in which the strain is short of its furthest so far. */
    Rows advancing() {
        IntStream.Builder kept = IntStream.builder();
        int furthest = 0;
        int strongest = 0;
        for (int row = 0; row < size(); row++) {
            furthest = strain[row] > strain[furthest] ? row : furthest;
            strongest = stress[row] > stress[strongest] ? row : strongest;
            boolean atTheFront = strain[row] >= strain[furthest] - CLEAR * strainNoise
                    && stress[row] >= stress[furthest] - SAG * Math.abs(stress[furthest]) - CLEAR * stressNoise;
            if (atTheFront || row == strongest) {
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
        double[] position = travel.orElse(strain);
        double moment = BREAK_MOVEMENT * (Signals.max(position) - position[0]);
        int soon = peakRow;
        for (int row = peakRow; row + 1 < size(); row++) {
            soon = Math.max(row + 1, Signals.firstAtLeast(position, position[row] + moment, soon) - 1);
            if (stress[row] - highestAfter[soon] > BREAK_DROP * peak) {
                double intact = stress[row] - SAG * peak - CLEAR * stressNoise;
                int end = row + 1;
                while (end < soon && highestAfter[end] >= intact) {
                    end++;
                }
                return unloadedFrom(end - 1, moment) ? size() : end;
            }
        }
        return size();
    }

    /** An extensometer springs back at a break, but a crosshead goes back under load only to unload. */
    private boolean unloadedFrom(int start, double moment) {
        double[] position = travel.orElse(strain);
        long rowsGoingBack = IntStream.range(start + 1, size())
                .filter(row -> position[row] < position[row - 1]
                        && position[row] < position[start] - moment
                        && stress[row] > 0.1 * stress[start])
                .count();
        return rowsGoingBack > (travel.isPresent() ? 0 : UNLOADING_ROWS);
    }
}
