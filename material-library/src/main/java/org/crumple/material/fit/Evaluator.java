package org.crumple.material.fit;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.crumple.core.units.Display;
import org.crumple.material.measured.Role;
import org.crumple.material.measured.TestRecord;

/** Takes one record through the stages of an {@link Evaluation}. */
final class Evaluator {
    // What yields under this stress, in Pa, and at more than that elastic strain, is taken for a polymer.
    private static final double STRONGEST_POLYMER = 150e6;
    private static final double POLYMER_YIELD_STRAIN = 0.005;

    /** A highest row that stands this share above the smooth curve of a noisy test is noise. */
    private static final double STANDS_OUT = 0.003;

    /** A modulus whose standard error is over this share is doubtful. */
    private static final double DOUBTFUL = 0.02;

    /** In Pa. Few structural materials are stiffer. */
    private static final double STIFFEST_USUAL = 250e9;

    /** The rate is the median over this many equal parts of the flow, so that pauses do not count. */
    private static final int RATE_PARTS = 9;

    private static final Pattern BENDING = Pattern.compile("(?i)flexur|flexion|biege");

    private final TestRecord record;
    private final FitOptions options;
    private final Notes notes;

    /** 1 in tension, −1 in compression. */
    private final int direction;

    Evaluator(TestRecord record, FitOptions options, Notes notes) {
        this.record = record;
        this.options = options;
        this.notes = notes;
        direction = options.foam() || record.compression() ? -1 : 1;
    }

    /** @param givenRate replaces that of the time column */
    Evaluation evaluate(OptionalDouble givenRate) {
        Rows all = Rows.of(record);
        if (all.size() < 3) {
            throw notes.refuse("There are fewer than three rows with a stress.", "Export the whole curve.");
        }
        warnOfBending();
        Rows whole = options.foam() ? all : all.head(all.beforeBreak());
        int reach = record.strainFromTravel() || options.foam() ? whole.size() : Extensometer.reach(whole);
        Rows followed = whole.head(reach).advancing();
        ElasticLine line = ElasticLine.of(followed.curve())
                .orElseThrow(
                        () -> notes.refuse(
                                "The stress does not rise with the strain at the start of the test.",
                                "Check the columns, and name them with --strain-column and --force-column or --stress-column."));
        boolean trusted = judgeModulus(line, record.strainFromTravel());
        double modulus = options.youngsModulus().orElse(line.modulus());
        Optional<Rows> continued = reach < whole.size()
                ? Extensometer.continued(whole, reach, line, record.gaugeLength(), notes)
                : Optional.empty();
        boolean complete = reach == whole.size() || continued.isPresent();
        Rows loading = continued.map(Rows::advancing).orElse(followed);
        noteCorrections(line, complete ? whole : whole.head(reach), loading);

        StressStrain offsets = line.offsets(loading.curve());
        double[] strains = IntStream.range(0, loading.size())
                .mapToDouble(row -> offsets.strains()[row] + loading.stress()[row] / modulus)
                .toArray();
        double furthest = Signals.max(strains);
        if (direction < 0 && furthest >= 1) {
            throw notes.refuse(
                    "The specimen would be shortened by " + Display.percent(furthest) + ".",
                    "Check the strain's unit, or give the specimen's height with --gauge-length.");
        }
        StressStrain corrected =
                StressStrain.point(0, 0).followedBy(new StressStrain(strains, loading.stress()).from(line.first()));
        OptionalDouble proof = line.proofStress(loading.curve());
        Optional<Yielding> yielding = proof.stream()
                .mapToObj(stress -> Yielding.of(
                        offsets.from(line.end() - 1),
                        loading,
                        line.modulus(),
                        stress < STRONGEST_POLYMER && stress > POLYMER_YIELD_STRAIN * modulus))
                .findFirst();
        boolean necked = direction > 0 && yielding.filter(Yielding::necked).isPresent();
        Optional<StressStrain> even = yielding.map(found -> options.foam()
                ? found.crushing(corrected, modulus)
                : found.engineering(
                        modulus, direction > 0 ? found.neck() : found.smooth().size() - 1));
        return new Evaluation(
                record.table().source().replaceFirst(".*[/\\\\]", ""),
                asRead(),
                corrected,
                even.map(curve -> flow(curve, modulus)).orElse(StressStrain.EMPTY),
                modulus,
                trusted,
                proof,
                yielding.map(Yielding::upperYield).orElse(OptionalDouble.empty()),
                yielding.stream()
                        .flatMapToDouble(found -> found.plateauEnd().stream()
                                .map(end -> end + found.smooth().at(end) / modulus))
                        .findFirst(),
                yielding.filter(_ -> complete && direction > 0)
                        .map(found -> strength(found, offsets, whole))
                        .orElse(Signals.max(whole.stress())),
                necked ? even.orElseThrow().lastStrain() : furthest,
                furthest,
                necked,
                complete && whole.size() < all.size(),
                continued.isPresent() ? OptionalDouble.of(strains[followed.size() - 1]) : OptionalDouble.empty(),
                givenRate.isPresent()
                        ? givenRate
                        : even.map(curve -> rate(loading, offsets, curve)).orElse(OptionalDouble.empty()));
    }

    private void warnOfBending() {
        if (record.table().properties().stream()
                .anyMatch(property -> BENDING.matcher(property.name()).find())) {
            notes.warn(
                    "The file speaks of bending, and the fit holds only for a bar that is pulled or pressed along its length.",
                    "Fit a tensile test, and simulate this one with the bend template.");
        }
    }

    private StressStrain asRead() {
        StressStrain all = new StressStrain(record.values(Role.STRAIN), record.values(Role.STRESS));
        return all.points(IntStream.range(0, all.size())
                .filter(row -> Double.isFinite(all.strains()[row] + all.stresses()[row])));
    }

    private boolean judgeModulus(ElasticLine line, boolean fromCrosshead) {
        String slope = Notes.stress(line.modulus());
        if (options.youngsModulus().isPresent()) {
            notes.note(
                    "The curve's own slope is " + slope + ". The strains are corrected to the modulus that was given.",
                    "");
            return true;
        }
        if (fromCrosshead) {
            notes.warn(
                    "The modulus of " + slope
                            + " is not to be trusted: from a crosshead, that of a stiff specimen comes out far too low.",
                    "Give the material's modulus with --youngs-modulus.");
        } else if (line.modulus() > STIFFEST_USUAL) {
            notes.warn(
                    "A modulus of " + slope + " is well over that of steel.",
                    "Check the area and the extensometer's gauge length, or give --youngs-modulus.");
        } else if (line.uncertainty() > DOUBTFUL) {
            notes.warn(
                    "The elastic part is so short or noisy that the modulus of " + slope + " is uncertain by "
                            + Display.percent(2 * line.uncertainty()) + ".",
                    "Give a known modulus with --youngs-modulus.");
        }
        return !fromCrosshead;
    }

    private void noteCorrections(ElasticLine line, Rows all, Rows loading) {
        if (Math.abs(line.origin()) > Yielding.FIRST_YIELD) {
            notes.note(
                    "The toe is corrected: strains count from " + Display.percent(line.origin())
                            + ", where the elastic line meets zero stress.",
                    "");
        }
        int dropped = all.size() - loading.size();
        if (dropped > all.size() / 50) {
            notes.note(dropped + " rows in which the strain goes back, as in unloading, are left out.", "");
        }
    }

    /** The highest stress; but an upper yield point does not count, and neither does noise. */
    private static double strength(Yielding yielding, StressStrain offsets, Rows whole) {
        double past = yielding.plateauEnd().orElse(Double.NEGATIVE_INFINITY);
        double highest = Signals.max(
                yielding.plateauEnd().isPresent()
                        ? offsets.within(past, Double.POSITIVE_INFINITY).stresses()
                        : whole.stress());
        double smooth = Signals.max(
                yielding.smooth().within(past, Double.POSITIVE_INFINITY).stresses());
        double excess = highest - smooth;
        return yielding.necked() && excess > STANDS_OUT * smooth && excess < Rows.CLEAR * whole.stressNoise()
                ? smooth
                : highest;
    }

    private StressStrain flow(StressStrain engineering, double modulus) {
        StressStrain curve = options.foam() ? engineering : FlowCurves.trueCurve(engineering, modulus, direction);
        StressStrain monotone = FlowCurves.monotone(curve);
        if (direction < 0 && !options.foam()) {
            boolean falls =
                    IntStream.range(0, curve.size()).anyMatch(k -> curve.stresses()[k] < 0.9 * monotone.stresses()[k]);
            if (falls) {
                notes.warn(
                        "Taken as a solid in compression, the specimen's true stress falls, and the table levels it.",
                        "If it is a foam, add --foam.");
            }
            notes.note(
                    "The specimen is taken as a solid in compression, with no friction on the platens and no barrelling.",
                    "");
        }
        return monotone;
    }

    private OptionalDouble rate(Rows loading, StressStrain offsets, StressStrain even) {
        if (loading.time().isEmpty()) {
            return OptionalDouble.empty();
        }
        // The curve's "stress" is the time, to be read where each plastic strain is first reached.
        StressStrain clock = new StressStrain(offsets.strains(), loading.time().get());
        double part = Math.min(even.lastStrain(), Signals.max(offsets.strains())) / (RATE_PARTS + 1);
        double[] rates = IntStream.rangeClosed(1, RATE_PARTS)
                .mapToDouble(k ->
                        (FlowCurves.trueStrain((k + 1) * part, direction) - FlowCurves.trueStrain(k * part, direction))
                                / (clock.reaching((k + 1) * part, 0) - clock.reaching(k * part, 0)))
                .toArray();
        return DoubleStream.of(Signals.median(rates))
                .filter(rate -> rate > 0 && Double.isFinite(rate))
                .findFirst();
    }
}
