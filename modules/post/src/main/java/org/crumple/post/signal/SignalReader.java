package org.crumple.post.signal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.crumple.core.findings.Finding;
import org.crumple.core.findings.Findings;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Unit;
import org.jspecify.annotations.Nullable;

/**
 * Finds the signals in files. Whatever is null is taken from the file.
 *
 * @param channels headings, numbers or ISO-MME codes, to be read from each file
 * @param unit that of values which state none; those that state one are converted to it
 */
public record SignalReader(
        List<String> channels,
        @Nullable String unit,
        @Nullable String timeColumn,
        @Nullable String timeUnit) {
    private static final int AXES = 3;

    /** One signal, or the two or three components of a vector, in one unit. */
    public List<Measured> read(List<Path> files, Findings findings) {
        List<Measured> read = new ArrayList<>();
        for (Path file : files) {
            if (channels.isEmpty()) {
                read.addAll(signals(Recording.read(file, null), null, findings));
            }
            channels.forEach(channel -> read.addAll(signals(Recording.read(file, channel), channel, findings)));
            if (read.size() > AXES) {
                throw new InputException(
                        "There are more than three signals.", "Give one, or the components of one vector.");
            }
        }
        String first = read.getFirst().unit();
        return read.stream()
                .map(component -> component
                        .in(first)
                        .orElseThrow(() -> new InputException(
                                "The components are in \"" + first + "\" and \"" + component.unit()
                                        + "\", and have no resultant.",
                                "Give channels of one kind.")))
                .toList();
    }

    private List<Measured> signals(Recording recording, @Nullable String channel, Findings findings) {
        Place place = recording.place();
        recording.findings().stream()
                .filter(finding -> !findings.all().contains(finding))
                .forEach(findings::add);
        if (recording.traces().size() < 2) {
            throw new InputException(place, "A signal needs a column of times and one of values.", "Export both.");
        }
        Trace clock = timeColumn != null
                ? recording.trace(timeColumn)
                : recording.traces().stream()
                        .filter(trace -> trace.holds(Dimension.TIME))
                        .findFirst()
                        .orElse(recording.traces().getFirst());
        double[] time = seconds(clock, place, findings);
        List<Measured> signals = new ArrayList<>();
        for (Trace trace : channel != null ? List.of(recording.trace(channel)) : unasked(recording, clock)) {
            String name = trace.name().isEmpty()
                    ? Path.of(place.file()).getFileName() + " column " + trace.number()
                    : trace.name();
            try {
                signals.add(inUnit(new Measured(Signal.of(name, time, trace.values()), trace.unit()), place, findings));
            } catch (InputException refusal) {
                throw refusal.at(place);
            }
            int lost = time.length - signals.getLast().signal().time().length;
            if (lost > 0) {
                findings.warning(place, "Rows that lack a number or repeat a time were left out: " + lost + ".", "");
            }
        }
        return signals;
    }

    /** The only column of values, or three that can be the axes of an accelerometer. */
    private List<Trace> unasked(Recording recording, Trace clock) {
        List<Trace> others = recording.traces().stream()
                .filter(trace -> trace.number() != clock.number())
                .toList();
        boolean inG = unit != null && Trace.unitOf(unit, Dimension.ACCELERATION).isPresent();
        if (others.size() == 1
                || (others.size() == AXES
                        && others.stream()
                                .allMatch(trace ->
                                        trace.holds(Dimension.ACCELERATION) || (inG && trace.isUnexplained())))) {
            return others;
        }
        throw new InputException(
                recording.place(), "There are several channels: " + recording.listed() + ".", "Choose with --channel.");
    }

    private double[] seconds(Trace clock, Place place, Findings findings) {
        String written = timeUnit != null ? timeUnit : clock.unit();
        if (written.isEmpty()) {
            findings.add(Finding.note(
                    place,
                    "Column " + clock + " is taken as the time in seconds.",
                    "If it is not, give --time-unit or --time-column."));
            return clock.values();
        }
        Unit known = Trace.unitOf(written, Dimension.TIME)
                .orElseThrow(() -> new InputException(
                        place, "\"" + written + "\" is not a unit of time.", "Check --time-column and --time-unit."));
        return DoubleStream.of(clock.values()).map(known::toSi).toArray();
    }

    private Measured inUnit(Measured read, Place place, Findings findings) {
        if (unit == null) {
            if (read.unit().isEmpty()) {
                findings.add(Finding.note(
                        place, "The values have no unit.", "For the injury criteria of an acceleration, give --unit."));
            }
            return read;
        }
        if (Measured.known(unit).isEmpty()) {
            throw new InputException(
                    "\"" + unit + "\" is not a known unit.", "Give --unit as g, m/s^2, kN or the like.");
        }
        if (Measured.known(read.unit()).isEmpty()) {
            return new Measured(read.signal(), unit);
        }
        return read.in(unit)
                .orElseThrow(() -> new InputException(
                        "The values are in " + read.unit() + ", which cannot be given in " + unit + ".",
                        "Leave out --unit."));
    }
}
