package org.crumple.post.lab;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crumple.core.findings.Finding;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.core.findings.Spelling;
import org.crumple.core.units.Dimension;
import org.crumple.post.signal.Cfc;
import org.crumple.post.signal.Recording;
import org.crumple.post.signal.Signal;
import org.crumple.post.signal.Trace;
import org.crumple.results.Channel;
import org.crumple.results.History;

/** The run's two channels that are compared, and the filter for both curves. */
record Axes(Channel x, Channel y, Optional<Cfc> cfc) {
    /** Force against stroke, unless the file holds accelerations and no force, or times and no travel. */
    static Axes choose(History history, Recording lab, LabOptions options) {
        String yUnit = options.yUnit();
        String yColumn = options.yColumn();
        List<Trace> offered = yColumn == null ? lab.traces() : List.of(lab.trace(yColumn));
        boolean pulse = yUnit != null
                ? Trace.unitOf(yUnit, Dimension.ACCELERATION).isPresent()
                : holds(offered, Dimension.ACCELERATION)
                        && offered.stream()
                                .noneMatch(
                                        trace -> trace.holds(Dimension.FORCE) && !trace.holds(Dimension.ACCELERATION));
        String channel = options.channel();
        Channel y = channel != null ? named(history, channel) : pulse ? acceleration(history) : named(history, "force");

        String xUnit = options.xUnit();
        String xColumn = options.xColumn();
        List<Trace> along = xColumn == null ? lab.traces() : List.of(lab.trace(xColumn));
        boolean timed = xUnit != null
                ? Trace.unitOf(xUnit, Dimension.TIME).isPresent()
                : holds(along, Dimension.TIME)
                        && !holds(along, Dimension.LENGTH)
                        && (along.size() <= 2
                                || along.stream()
                                        .noneMatch(trace -> trace.unit().isEmpty()));
        String against = options.against();
        if (against == null) {
            against = Stream.of("stroke", "extension")
                    .filter(name -> !timed && y.dimension() == Dimension.FORCE && history.has(name))
                    .findFirst()
                    .orElse("time");
        }
        Axes axes = new Axes(named(history, against), y, Optional.ofNullable(options.cfc()));
        if (axes.cfc.isPresent() && !axes.inTime()) {
            throw new InputException(
                    Place.of("--cfc"),
                    "Only curves against time can be filtered.",
                    "Add --against time, or leave it out.");
        }
        return axes;
    }

    boolean inTime() {
        return x.dimension() == Dimension.TIME;
    }

    boolean isForceAgainstTravel() {
        return x.dimension() == Dimension.LENGTH && y.dimension() == Dimension.FORCE;
    }

    Curve filtered(Curve curve, Place place, List<Finding> findings) {
        if (cfc.isEmpty()) {
            return curve;
        }
        Signal raw = Signal.of(y.name(), curve.x(), curve.y());
        cfc.get().doubt(raw, place).ifPresent(findings::add);
        Signal smooth = cfc.get().apply(raw);
        return new Curve(smooth.time(), smooth.values());
    }

    private static boolean holds(List<Trace> traces, Dimension dimension) {
        return traces.stream().anyMatch(trace -> trace.holds(dimension));
    }

    /** The one that reaches the largest value. */
    private static Channel acceleration(History history) {
        return history.channels().stream()
                .filter(channel -> channel.dimension() == Dimension.ACCELERATION)
                .max(Comparator.comparingDouble(channel -> Math.abs(Curve.peak(history.column(channel.name())))))
                .orElseThrow(() -> new InputException(
                        "The file holds an acceleration, but the run recorded none.",
                        "Add an acceleration probe to the case, or choose a channel with --channel."));
    }

    private static Channel named(History history, String name) {
        return history.channel(name)
                .orElseThrow(() -> new InputException(
                        "The run has no channel \"" + name + "\".",
                        "Choose with --channel and --against. "
                                + Spelling.remedy(
                                        name,
                                        history.channels().stream()
                                                .map(Channel::name)
                                                .toList())));
    }
}
