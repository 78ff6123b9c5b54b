package org.crumple.post.lab;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.crumple.core.findings.Finding;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.post.Graph;
import org.crumple.post.signal.Recording;
import org.crumple.results.History;

/**
 * A run beside a laboratory's curve. Every number is in SI.
 *
 * @param overlay the run's line and then the laboratory's, aligned and each at its full length
 * @param from the start, and {@code to} the end, of the range on the x axis that both cover
 * @param figures the peak, the mean and, where it has a meaning, the area under the curve, over that range
 * @param assumptions whole sentences on how the file was read and aligned, which the user must be shown
 */
public record Comparison(
        Graph overlay,
        double from,
        double to,
        List<Figure> figures,
        Rating rating,
        List<String> assumptions,
        List<Finding> findings) {
    /** Under this share of the test, the user is told how little was compared. */
    private static final double MOST_OF_TEST = 0.8;

    /** One figure of both curves, named {@code peak}, {@code mean}, {@code energy}, {@code impulse} or {@code speed change}. */
    public record Figure(String name, Dimension dimension, double run, double lab) {
        /** As a share of the laboratory's figure, and positive if the run's is larger. Not finite if that is zero. */
        public double error() {
            return run / lab - 1;
        }

        /** The error as a signed percentage. */
        public String errorText() {
            return Double.isFinite(error()) ? (error() > 0 ? "+" : "") + Display.percent(error()) : "undefined";
        }
    }

    /**
     * Compares as much history as there is.
     *
     * @throws InputException if the file cannot be read, or the curves have no range in common
     */
    public static Comparison of(History history, Path labFile, LabOptions options) {
        if (history.rows().size() < 2) {
            throw new InputException("The run has no curve yet.", "Compare it once it has taken a step.");
        }
        Recording recording = Recording.read(labFile, options.yColumn());
        Axes axes = Axes.choose(history, recording, options);
        List<Finding> findings = new ArrayList<>(recording.findings());
        Curve unfiltered = Curve.firstLoading(
                history.column(axes.x().name()), history.column(axes.y().name()));
        Curve run = axes.filtered(unfiltered, Place.NOWHERE, findings);
        if (!(run.end() > run.start())) {
            throw new InputException("The run's " + axes.x().name() + " never grows.", "Try --against time.");
        }
        List<String> assumptions = new ArrayList<>();
        Reading reading = new ReadingChoice(recording, axes, options, run).best();
        reading.explain(assumptions, findings, recording.place());
        Curve aligned = new Alignment(axes, options, assumptions).align(reading, run);
        Curve lab = axes.filtered(aligned, recording.place(), findings);

        double from = Math.max(run.start(), lab.start());
        double to = Math.min(run.end(), lab.end());
        if (!(to > from) || lab.between(from, to).peak() == 0) {
            throw new InputException(
                    recording.place(),
                    "The file has no curve in the run's range of " + axes.x().name() + ". "
                            + String.join(" ", assumptions),
                    "Check --x-column, --y-column, --x-unit and --zero.");
        }
        double covered = (to - from) / (lab.end() - from);
        if (covered < MOST_OF_TEST) {
            findings.add(Finding.warning(
                    recording.place(),
                    "The run covers only " + Display.percent(covered) + " of the test, and the rest is not compared.",
                    ""));
        }
        String filter = axes.cfc().map(cfc -> ", " + cfc).orElse("");
        Graph overlay = new Graph(
                new Graph.Axis(axes.x().name(), axes.x().dimension()),
                new Graph.Axis(axes.y().name() + filter, axes.y().dimension()),
                List.of(
                        new Graph.Line("simulation" + filter, run.x(), run.y()),
                        new Graph.Line("laboratory" + filter, lab.x(), lab.y())));
        Curve ours = run.between(from, to);
        Curve theirs = lab.between(from, to);
        return new Comparison(
                overlay,
                from,
                to,
                figures(axes, ours, theirs),
                Rating.of(ours, theirs),
                List.copyOf(assumptions),
                List.copyOf(findings));
    }

    private static List<Figure> figures(Axes axes, Curve run, Curve lab) {
        Dimension y = axes.y().dimension();
        double span = run.end() - run.start();
        List<Figure> figures = new ArrayList<>(List.of(
                new Figure("peak", y, run.peak(), lab.peak()),
                new Figure("mean", y, run.area() / span, lab.area() / span)));
        if (axes.isForceAgainstTravel()) {
            figures.add(new Figure("energy", Dimension.ENERGY, run.area(), lab.area()));
        } else if (axes.inTime() && y == Dimension.FORCE) {
            figures.add(new Figure("impulse", Dimension.MOMENTUM, run.area(), lab.area()));
        } else if (axes.inTime() && y == Dimension.ACCELERATION) {
            figures.add(new Figure("speed change", Dimension.SPEED, run.area(), lab.area()));
        }
        return List.copyOf(figures);
    }
}
