package org.crumple.material.fit;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;

/**
 * Finds where an extensometer stopped, and goes on from the crosshead. The travel is taken as C σ + L p, for a stress σ
 * and a plastic strain p: C is the give of the machine and the specimen, and L the length that flows.
 */
final class Extensometer {
    /** A strain within this share of its highest has stopped rising. */
    private static final double STANDSTILL = 0.005;

    /** The extensometer has stopped if this share of the travel, or of the stress, is still to come. */
    private static final double STILL_TO_COME = 0.03;

    /** A step this many times the usual for its travel is the extensometer being pulled off. */
    private static final double JUMP = 10;

    /** The plastic strain over which L can be trusted. */
    private static final double ENOUGH_OVERLAP = 0.005;

    /** Above this multiple of the proof stress, a yield plateau is over and the specimen stretches evenly. */
    private static final double HARDENED = 1.03;

    private static final int ROUNDS = 4;

    private Extensometer() {}

    /** The number of rows in which it follows the specimen. */
    static int reach(Rows rows) {
        double[] strain = rows.strain();
        double highest = Signals.max(strain);
        int last = Signals.firstAtLeast(
                strain, highest - STANDSTILL * (highest - strain[0]) - Rows.CLEAR * rows.strainNoise(), 0);
        double[] progress = rows.travel().orElse(rows.stress());
        double reached = progress[Signals.highest(progress, 0, last + 1)];
        double all = Signals.max(progress);
        if (all - reached <= STILL_TO_COME * (all - progress[0])) {
            return rows.size();
        }
        while (last > 2 && jumped(rows, last)) {
            last--;
        }
        return last + 1;
    }

    private static boolean jumped(Rows rows, int row) {
        double[] strain = rows.strain();
        double share = rows.travel()
                .map(travel -> Math.abs((travel[row] - travel[row - 1]) / (travel[row - 1] - travel[0])))
                .orElse(0.0);
        double usual = Math.max(share, 1.0 / row) * (strain[row - 1] - strain[0]);
        return strain[row] - strain[row - 1] > JUMP * usual + Rows.CLEAR * rows.strainNoise();
    }

    /** The rows with their strain continued past the reach; empty, with a warning, if that cannot be done. */
    static Optional<Rows> continued(Rows rows, int reach, ElasticLine line, OptionalDouble gaugeLength, Notes notes) {
        String stops =
                "The extensometer stops at a strain of " + Display.percent(rows.strain()[reach - 1] - line.origin());
        Optional<Calibration> found =
                rows.travel().flatMap(_ -> calibrate(rows.head(reach).advancing(), line, gaugeLength));
        if (found.isEmpty()) {
            notes.warn(
                    stops + ", and so does the curve. The strength is that of the whole test.",
                    rows.travel().isEmpty()
                            ? "To go on from the crosshead, name its column with --travel-column."
                            : "To go on from the crosshead, give the parallel length with --gauge-length.");
            return Optional.empty();
        }
        Calibration calibration = found.get();
        String message = stops + ". The strain goes on from the crosshead, less the machine's give, over a length of "
                + Display.format(calibration.length, Dimension.LENGTH) + ".";
        if (calibration.trusted) {
            notes.note(message + " That length is fitted where both were measured.", "");
        } else {
            notes.warn(
                    message
                            + " The specimen had hardly begun to harden, so that length and the later strains may be 20% out.",
                    "Prefer a test in which the extensometer stays on for longer.");
        }
        double[] travel = rows.travel().orElseThrow();
        double[] strain = rows.strain().clone();
        int last = reach - 1;
        for (int row = reach; row < strain.length; row++) {
            double rise = rows.stress()[row] - rows.stress()[last];
            strain[row] = strain[last]
                    + rise / line.modulus()
                    + (travel[row] - travel[last] - calibration.compliance * rise) / calibration.length;
        }
        return Optional.of(rows.withStrain(strain));
    }

    private record Calibration(double compliance, double length, boolean trusted) {}

    /** C comes from the upper half of the elastic range, where the grips have seated, and L from the end of the overlap. */
    private static Optional<Calibration> calibrate(Rows overlap, ElasticLine line, OptionalDouble gaugeLength) {
        double[] stress = overlap.stress();
        double[] travel = overlap.travel().orElseThrow();
        double[] plastic = line.offsets(overlap.curve()).strains();
        double reached = plastic[plastic.length - 1];
        double proof = line.proofStress(overlap.curve()).orElse(Signals.max(stress));
        int knee = Signals.firstAtLeast(stress, 0.9 * proof, 0);
        int[] elastic = where(knee, row -> stress[row] > 0.5 * proof);
        int[] even = where(stress.length, row -> plastic[row] > reached / 2 && stress[row] > HARDENED * proof);
        boolean trusted = even.length > 1 && reached - plastic[even[0]] > ENOUGH_OVERLAP;
        int[] flowing = trusted ? even : where(stress.length, row -> row >= knee);
        boolean yielded = reached > ElasticLine.PROOF_OFFSET;
        double length = yielded ? 0 : gaugeLength.orElse(Double.NaN);
        double compliance = 0;
        for (int round = 0; round < ROUNDS; round++) {
            compliance = partialSlope(elastic, travel, stress, length, plastic);
            length = yielded ? partialSlope(flowing, travel, plastic, compliance, stress) : length;
        }
        return length > 0 && Double.isFinite(compliance)
                ? Optional.of(new Calibration(compliance, length, trusted))
                : Optional.empty();
    }

    private static int[] where(int count, IntPredicate test) {
        return IntStream.range(0, count).filter(test).toArray();
    }

    /** The slope of the travel against one cause, once the known part of the other is taken away. */
    private static double partialSlope(int[] rows, double[] travel, double[] cause, double otherSlope, double[] other) {
        return Line.through(
                        Signals.pick(cause, rows),
                        Arrays.stream(rows)
                                .mapToDouble(row -> travel[row] - otherSlope * other[row])
                                .toArray())
                .slope();
    }
}
