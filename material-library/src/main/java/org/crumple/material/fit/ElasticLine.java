package org.crumple.material.fit;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * The straight part of a curve: a regression from 10% to 40% of the proof stress, or higher up if a toe reaches there.
 *
 * @param origin the strain at which the line meets zero stress; taking it away corrects the toe
 * @param first the first row on the line
 * @param end the first row past the regression
 * @param uncertainty the standard error of the modulus, over the modulus
 */
record ElasticLine(double modulus, double origin, int first, int end, double uncertainty) {
    static final double PROOF_OFFSET = 0.002;

    // Windows, as shares of the proof stress.
    private static final double LOWEST = 0.1;
    private static final double WIDTH = 0.3;
    private static final double STEP = 0.1;
    private static final int STEPS = 4;

    /** A window that is this much steeper than the first shows that the first lies in the toe. */
    private static final double TOE = 0.05;

    /** The window is widened until the modulus is as certain as this. */
    private static final double CERTAIN = 0.005;

    private static final int FEWEST_ROWS = 4;
    private static final int ROUNDS = 8;

    /** A specimen that yields under a falling stress stretches on by more than this share of its strain. */
    private static final double SAGGING_STRAIN = 0.1;

    /** The search starts within this strain, so that a foam's densification is not taken for its elasticity. */
    private static final double EARLY_STRAIN = 0.25;

    /** Empty if the stress does not rise with the strain. The window and the proof stress are found in turn. */
    static Optional<ElasticLine> of(StressStrain curve) {
        double peak = Signals.max(curve.stresses());
        int early = Signals.firstAtLeast(curve.strains(), curve.strains()[0] + EARLY_STRAIN, 0);
        double level = Math.max(0.01 * peak, curve.stresses()[Signals.highest(curve.stresses(), 0, early)]);
        Optional<ElasticLine> found = Optional.empty();
        for (int round = 0; round < ROUNDS && level > 0; round++) {
            Optional<ElasticLine> line = under(curve, level);
            if (line.isEmpty()) {
                break;
            }
            found = line;
            level = line.get().proofStress(curve).orElse(peak);
        }
        return found;
    }

    private static Optional<ElasticLine> under(StressStrain curve, double level) {
        Optional<ElasticLine> usual = between(curve, LOWEST * level, (LOWEST + WIDTH) * level);
        Optional<ElasticLine> best = usual;
        double low = LOWEST;
        for (int step = 1; step <= STEPS; step++) {
            double from = LOWEST + step * STEP;
            Optional<ElasticLine> line = between(curve, from * level, (from + WIDTH) * level)
                    .filter(later -> usual.map(later::clearlySteeperThan).orElse(true));
            if (line.isPresent()
                    && line.get().modulus > best.map(ElasticLine::modulus).orElse(0.0)) {
                best = line;
                low = from;
            }
        }
        double top = LOWEST + WIDTH + STEPS * STEP;
        for (double high = low + WIDTH + STEP;
                high < top + STEP / 2 && best.isPresent() && best.get().uncertainty > CERTAIN;
                high += STEP) {
            double sofar = best.get().uncertainty;
            Optional<ElasticLine> wider =
                    between(curve, low * level, high * level).filter(line -> line.uncertainty < sofar);
            best = wider.isPresent() ? wider : best;
        }
        return best;
    }

    private boolean clearlySteeperThan(ElasticLine other) {
        return modulus > other.modulus * (1 + TOE + 3 * Math.hypot(uncertainty, other.uncertainty));
    }

    /** Strain is regressed on stress, since it is the noisier. Too few rows are eked out with their neighbours' chords. */
    private static Optional<ElasticLine> between(StressStrain curve, double low, double high) {
        double[] stresses = curve.stresses();
        int end = Signals.firstAtLeast(stresses, high, 0);
        if (end == 0 || end == curve.size()) {
            return Optional.empty();
        }
        int first = end;
        while (first > 0 && stresses[first - 1] >= low) {
            first--;
        }
        StressStrain window = curve.points(IntStream.range(first, end));
        if (window.size() < FEWEST_ROWS) {
            window = window.followedBy(chord(curve, end, high));
            window = first > 0 ? window.followedBy(chord(curve, first, low)) : window;
        }
        Line line = Line.through(window.stresses(), window.strains());
        return line.slope() > 0
                ? Optional.of(new ElasticLine(1 / line.slope(), line.intercept(), first, end, line.uncertainty()))
                : Optional.empty();
    }

    /** The point at a stress on the chord that ends at a row. */
    private static StressStrain chord(StressStrain curve, int row, double stress) {
        StressStrain ends = curve.points(IntStream.of(row - 1, row));
        return StressStrain.point(Line.through(ends.stresses(), ends.strains()).at(stress), stress);
    }

    /** The same stresses against their distance from this line, which is the engineering plastic strain. */
    StressStrain offsets(StressStrain curve) {
        return new StressStrain(
                IntStream.range(0, curve.size())
                        .mapToDouble(k -> curve.strains()[k] - origin - curve.stresses()[k] / modulus)
                        .toArray(),
                curve.stresses());
    }

    /** Rp0.2, from a short regression around the offset where there are rows enough to average their noise. */
    OptionalDouble proofStress(StressStrain curve) {
        StressStrain offsets = offsets(curve).from(end - 1);
        int crossing = Signals.firstAtLeast(offsets.strains(), PROOF_OFFSET, 0);
        if (crossing == offsets.size() || onlySags(curve, end - 1 + crossing)) {
            return OptionalDouble.empty();
        }
        int past = Signals.firstAtLeast(offsets.strains(), 2 * PROOF_OFFSET, crossing);
        StressStrain near = offsets.points(IntStream.range(0, past)).within(0.75 * PROOF_OFFSET, 1.25 * PROOF_OFFSET);
        Line line = Line.through(near.strains(), near.stresses());
        boolean surrounded =
                near.size() >= FEWEST_ROWS && near.strains()[0] < PROOF_OFFSET && near.lastStrain() > PROOF_OFFSET;
        return OptionalDouble.of(surrounded ? line.at(PROOF_OFFSET) : offsets.reaching(PROOF_OFFSET, 0));
    }

    /** A stress that sags at the end of the stroke, at a standstill or from cycle to cycle, also leaves the line. */
    private boolean onlySags(StressStrain curve, int row) {
        return curve.stresses()[row] < curve.stresses()[Signals.highest(curve.stresses(), 0, row + 1)]
                && Signals.max(curve.strains()) - origin < (1 + SAGGING_STRAIN) * (curve.strains()[row] - origin);
    }
}
