package org.crumple.post.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crumple.core.findings.InputException;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Unit;
import org.crumple.post.signal.Recording;
import org.crumple.post.signal.Trace;
import org.crumple.results.Channel;
import org.jspecify.annotations.Nullable;

/** Chooses the columns and units that the file and the user leave open, by how well each choice fits the run. */
record ReadingChoice(Recording lab, Axes axes, LabOptions options, Curve run) {
    private static final int MOST_COLUMNS_TRIED = 12;
    private static final int ROWS_TRIED = 2000;
    private static final int POINTS = 100;

    // Costs, on the scale of the logarithm of a ratio of sizes.
    private static final double COST_OF_DOUBT = 1;
    private static final double COST_OF_SHAPE = 4;
    /** A run often stops short of the test, so a longer test counts for less than a shorter one. */
    private static final double COST_OF_LONGER_TEST = 0.4;

    Reading best() {
        List<Reading.Side> xs = sides(axes.x(), options.xColumn(), options.xUnit(), "--x");
        List<Reading.Side> ys = sides(axes.y(), options.yColumn(), options.yUnit(), "--y");
        return xs.stream()
                .flatMap(x -> ys.stream()
                        .filter(y -> y.trace().number() != x.trace().number())
                        .map(y -> new Reading(x, y)))
                .filter(reading -> reading.rows(stride(reading))[0].length > 1)
                .map(reading -> Map.entry(reading, cost(reading)))
                .min(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElseThrow(() -> new InputException(
                        lab.place(),
                        "A curve needs two columns and two rows of numbers. The columns are " + lab.listed() + ".",
                        "Export both the " + axes.x().name() + " and the "
                                + axes.y().name() + "."));
    }

    private List<Reading.Side> sides(Channel channel, @Nullable String column, @Nullable String unit, String option) {
        Dimension dimension = channel.dimension();
        List<Trace> traces = column != null ? List.of(lab.trace(column)) : candidates(channel);
        List<Reading.Side> sides = new ArrayList<>();
        for (Trace trace : traces) {
            String written = unit != null ? unit : trace.unit();
            if (written.isEmpty()) {
                guesses(dimension)
                        .forEach(guess -> sides.add(new Reading.Side(
                                channel, trace, Unit.parse(guess, dimension), dimension != Dimension.NONE)));
            } else {
                Unit known = Trace.unitOf(written, dimension)
                        .orElseThrow(() -> new InputException(
                                lab.place(),
                                "\"" + written + "\" is not a unit of " + dimension.noun() + ".",
                                "Check " + option + "-column and " + option + "-unit."));
                sides.add(new Reading.Side(channel, trace, known, false));
            }
        }
        if (sides.isEmpty()) {
            throw new InputException(
                    lab.place(),
                    "No column holds the " + channel.name() + ". The columns are " + lab.listed() + ".",
                    "Give " + option + "-column and " + option
                            + "-unit, or compare other channels with --channel and --against.");
        }
        return sides;
    }

    /** The column named as the channel is, or else those that hold its kind of quantity, or else those that say nothing. */
    private List<Trace> candidates(Channel channel) {
        Predicate<Trace> ofItsKind = trace -> trace.holds(channel.dimension());
        return Stream.of(ofItsKind.and(trace -> trace.name().equals(channel.name())), ofItsKind, Trace::isUnexplained)
                .map(rule -> lab.traces().stream()
                        .filter(rule)
                        .limit(MOST_COLUMNS_TRIED)
                        .toList())
                .filter(traces -> !traces.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private static List<String> guesses(Dimension dimension) {
        return dimension == Dimension.TIME ? List.of("s", "ms") : dimension.usualUnits();
    }

    private static int stride(Reading reading) {
        return 1 + reading.x().trace().values().length / ROWS_TRIED;
    }

    private double cost(Reading reading) {
        double[][] rows = reading.rows(stride(reading));
        double sign = Alignment.direction(rows[0]);
        double zero = axes.inTime() && rows[0][0] <= 0 ? 0 : rows[0][0];
        Curve test = Curve.firstLoading(
                DoubleStream.of(rows[0]).map(x -> sign * (x - zero)).toArray(), rows[1]);
        double from = Math.max(run.start(), test.start());
        double to = Math.min(run.end(), test.end());
        if (!(to > from)) {
            return Double.POSITIVE_INFINITY;
        }
        double[] ours = run.between(from, to).sampled(POINTS);
        double[] theirs = test.between(from, to).sampled(POINTS);
        double ourPeak = Curve.peak(ours);
        double theirPeak = Curve.peak(theirs);
        double shape = IntStream.range(0, POINTS)
                .mapToDouble(point -> Math.abs(ours[point] / ourPeak - theirs[point] / theirPeak) / POINTS)
                .sum();
        // Slack before contact must not pass for a small unit, so sizes are those of the whole curves.
        double size = Math.abs(Math.log(Math.abs(test.peak() / run.peak())));
        double length = Math.log((test.end() - from) / (run.end() - from));
        return (length > 0 ? COST_OF_LONGER_TEST * length : -length)
                + (Double.isFinite(shape) ? COST_OF_SHAPE * shape : COST_OF_SHAPE)
                + (run.peak() == 0 ? 0 : size)
                + COST_OF_DOUBT
                        * Stream.of(reading.x(), reading.y())
                                .filter(Reading.Side::isDoubtful)
                                .count();
    }
}
