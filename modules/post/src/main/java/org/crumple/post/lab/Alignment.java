package org.crumple.post.lab;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.core.units.Quantities;

/** Brings a laboratory's curve to the run's signs and zeros, and says each thing that it does. */
record Alignment(Axes axes, LabOptions options, List<String> assumptions) {
    // Shares of the mean load: contact is the last rise through the first before the second is reached.
    private static final double TOUCHING = 0.01;
    private static final double LOADED = 0.1;
    /** Slack under this share of the travel is left alone. */
    private static final double LEAST_SLACK = 0.005;

    /** So is slack under this share of the run's own way from touching to loaded: a soft start is not slack. */
    private static final double SHARE_OF_TOE = 0.15;

    private static final int LEAST_IDLE_ROWS = 5;
    private static final double LEAST_IDLE_TRAVEL = 0.02;

    /** 1 if the values go furthest upwards from the first, and otherwise -1. */
    static double direction(double[] values) {
        return Curve.peak(DoubleStream.of(values)
                                .map(value -> value - values[0])
                                .toArray())
                        < 0
                ? -1
                : 1;
    }

    Curve align(Reading reading, Curve run) {
        double[][] rows = reading.rows(1);
        double[] x = rows[0];
        double[] y = rows[1];
        double xSign = axes.inTime() ? 1 : direction(x);
        if (xSign < 0) {
            assumptions.add("The sign of the " + axes.x().name() + " is reversed.");
        }
        double offset = offset(x, y);
        if (offset != 0) {
            assumptions.add("A reading of " + Display.format(offset, axes.y().dimension()) + " is taken as no "
                    + axes.y().name() + ".");
        }
        Boolean flip = options.flip();
        double bulk = Curve.firstLoading(
                        DoubleStream.of(x).map(value -> xSign * value).toArray(),
                        DoubleStream.of(y).map(value -> value - offset).toArray())
                .area();
        double ySign = (flip != null ? flip : bulk * run.area() < 0) ? -1 : 1;
        if (ySign < 0) {
            assumptions.add("The sign of the " + axes.y().name() + " is reversed.");
        }
        double compliance = compliance();
        double first = x[0];
        for (int row = 0; row < x.length; row++) {
            y[row] = ySign * (y[row] - offset);
            x[row] = xSign * x[row] - compliance * y[row];
        }
        Curve curve = Curve.firstLoading(x, y);
        String given = options.zero();
        double zero = given != null
                ? xSign * quantity("--zero", given, axes.x().dimension())
                : zero(curve, xSign * first, run);
        if (zero != 0) {
            assumptions.add(
                    "A reading of " + Display.format(xSign * zero, axes.x().dimension()) + " is taken as zero "
                            + axes.x().name() + ".");
        }
        return new Curve(DoubleStream.of(curve.x()).map(value -> value - zero).toArray(), curve.y());
    }

    /** The mean reading before time zero, or while the press travels with no change in load. */
    private double offset(double[] x, double[] y) {
        String given = options.offset();
        if (given != null) {
            return quantity("--offset", given, axes.y().dimension());
        }
        Dimension dimension = axes.y().dimension();
        double rise = Math.abs(
                Curve.peak(DoubleStream.of(y).map(value -> value - y[0]).toArray()));
        int idle = (int) IntStream.range(0, x.length)
                .takeWhile(row -> axes.inTime() ? x[row] < 0 : Math.abs(y[row] - y[0]) <= TOUCHING * rise)
                .count();
        if (idle < LEAST_IDLE_ROWS || (dimension != Dimension.FORCE && dimension != Dimension.ACCELERATION)) {
            return 0;
        }
        double travel = Math.abs(
                Curve.peak(DoubleStream.of(x).map(value -> value - x[0]).toArray()));
        double mean = Arrays.stream(y, 0, idle / 2).average().orElseThrow();
        boolean idled = axes.inTime() || Math.abs(x[idle - 1] - x[0]) >= LEAST_IDLE_TRAVEL * travel;
        // A low plateau before a steep rise, as a foam has, is not there from the first row.
        boolean fromFirstRow = axes.inTime() || Math.abs(mean - y[0]) < Math.abs(y[0]);
        return idled && fromFirstRow && Math.abs(mean) < rise ? mean : 0;
    }

    /** A trigger's time zero is kept. Travel starts at the first row, or later so that both curves touch together. */
    private double zero(Curve lab, double first, Curve run) {
        if (axes.inTime()) {
            return Math.max(first, 0) > run.end() / 2 ? first : 0;
        }
        double mean = lab.area() / (lab.end() - lab.start());
        double touch = rise(run, mean, TOUCHING);
        double slack = rise(lab, mean, TOUCHING) - first - touch;
        double least = Math.max(LEAST_SLACK * (lab.end() - first), SHARE_OF_TOE * (rise(run, mean, LOADED) - touch));
        return Math.abs(slack) > least ? first + slack : first;
    }

    /** Where the curve last rises through a share of the mean before it is loaded. */
    private static double rise(Curve curve, double mean, double level) {
        double[] x = curve.x();
        double[] share = DoubleStream.of(curve.y()).map(value -> value / mean).toArray();
        int loaded = IntStream.range(0, x.length)
                .filter(row -> share[row] >= LOADED)
                .findFirst()
                .orElse(x.length - 1);
        for (int row = loaded; row > 0; row--) {
            if (share[row - 1] < level && share[row] >= level) {
                return x[row - 1] + (x[row] - x[row - 1]) * (level - share[row - 1]) / (share[row] - share[row - 1]);
            }
        }
        return curve.start();
    }

    /** In m/N. The frame is a spring in series with the specimen. */
    private double compliance() {
        String given = options.stiffness();
        if (given == null) {
            return 0;
        }
        int slash = given.lastIndexOf('/');
        double stiffness = slash < 0
                ? 0
                : quantity("--stiffness", given.substring(0, slash), Dimension.FORCE)
                        / quantity("--stiffness", "1 " + given.substring(slash + 1), Dimension.LENGTH);
        if (!(stiffness > 0) || !axes.isForceAgainstTravel()) {
            throw new InputException(
                    Place.of("--stiffness"),
                    "A stiffness is a positive force over a length, and corrects only a curve of force against travel.",
                    "Write it like \"200 kN/mm\", or leave it out.");
        }
        assumptions.add("The give of a machine of " + given.strip() + " is taken off the "
                + axes.x().name() + ".");
        return 1 / stiffness;
    }

    private static double quantity(String option, String text, Dimension dimension) {
        try {
            return Quantities.parse(text, dimension);
        } catch (InputException refusal) {
            throw refusal.at(Place.of(option));
        }
    }
}
