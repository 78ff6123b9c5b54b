package org.crumple.cli;

import com.google.gson.JsonObject;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.crumple.core.findings.Finding;
import org.crumple.core.findings.Findings;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.post.signal.Cfc;
import org.crumple.post.signal.Injury;
import org.crumple.post.signal.Measured;
import org.crumple.post.signal.Signal;
import org.crumple.post.signal.SignalReader;
import org.crumple.post.signal.Spectrum;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "signal",
        description = "Filter and measure a signal, or the resultant of its components.",
        sortOptions = false)
final class SignalCommand implements Callable<Integer> {
    private final Terminal terminal;
    private final JsonObject report = new JsonObject();
    private final List<String> lines = new ArrayList<>();
    private final Findings findings = new Findings();

    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description =
                    "A table, an NHTSA or ISO-MME channel, an ISO-MME test or a run folder. Three are X, Y and Z.")
    List<Path> files = new ArrayList<>();

    @Option(
            names = "--channel",
            paramLabel = "NAME",
            description = "A heading, column number or ISO-MME code. Repeat it for components.")
    List<String> channels = new ArrayList<>();

    @Option(
            names = "--unit",
            paramLabel = "UNIT",
            description = "That of the values, such as g. A file that states another is converted.")
    @Nullable
    String unit;

    @Option(names = "--time-column", paramLabel = "COLUMN", description = "The heading or number of the time column.")
    @Nullable
    String timeColumn;

    @Option(names = "--time-unit", paramLabel = "UNIT", description = "Its unit, such as ms.")
    @Nullable
    String timeUnit;

    @Option(names = "--cfc", paramLabel = "N", description = "The SAE J211 filter class: 60, 180, 600 or 1000.")
    @Nullable
    Integer cfc;

    @Option(names = "--resample", paramLabel = "TIME", description = "The step between samples, as in \"0.1 ms\".")
    @Nullable
    String resample;

    @Option(names = "--integrate", description = "Integrate from time zero. Give it twice to do so twice.")
    boolean[] integrate = {};

    @Option(names = "--differentiate", description = "Differentiate. Give it twice to do so twice.")
    boolean[] differentiate = {};

    @Option(names = "--spectrum", description = "Find the strongest frequency, and write the spectrum to --out.")
    boolean spectrum;

    @Option(names = "--out", paramLabel = "CSV", description = "Write the resulting curve.")
    @Nullable
    Path out;

    @Option(names = "--overwrite", description = "Replace that file if it exists.")
    boolean overwrite;

    @Option(names = "--json", description = "Print one JSON object, and nothing else.")
    boolean json;

    SignalCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        return Answer.give(terminal, json, this::answer);
    }

    private Answer answer() {
        if (out != null) {
            OutputFiles.requireFree(out, files, overwrite);
        }
        List<Measured> components = new SignalReader(channels, unit, timeColumn, timeUnit)
                .read(files, findings).stream().map(this::processed).toList();
        Measured result = components.getFirst();
        if (components.size() > 1) {
            List<Signal> signals = components.stream().map(Measured::signal).toList();
            result = result.with(Signal.resultant(
                    signals.stream().map(Signal::name).collect(Collectors.joining("; ", "resultant of ", "")),
                    signals));
        }
        if (!Double.isFinite(DoubleStream.of(result.signal().values())
                .map(value -> value * value * value)
                .sum())) {
            throw new InputException("The values are too large to compute with.", "Check their exponents.");
        }
        describe(result);
        result.acceleration()
                .ifPresent(si -> Injury.of(si.signal())
                        .ifPresentOrElse(
                                this::describe,
                                () -> findings.warning(
                                        Place.NOWHERE,
                                        "HIC and the 3 ms clip need 3 ms of signal, and a sample every 3 ms at least.",
                                        "Check --time-unit.")));
        if (spectrum) {
            Spectrum found = Spectrum.of(result.signal());
            report.addProperty("strongestFrequency", found.strongest());
            lines.add(Answer.line("strongest at", Display.number(found.strongest()) + " Hz"));
            write(
                    "frequency [Hz]",
                    "amplitude of " + result.signal().name(),
                    result.unit(),
                    found.frequency(),
                    found.amplitude());
        } else {
            write(
                    "time [s]",
                    result.signal().name(),
                    result.unit(),
                    result.signal().time(),
                    result.signal().values());
        }
        return new Answer(report, lines, findings.all());
    }

    /** Filtering comes before resampling, so that a longer step does not fold noise into the result. */
    private Measured processed(Measured read) {
        Measured result = read;
        if (cfc != null) {
            Cfc filter = new Cfc(cfc);
            filter.doubt(read.signal(), Place.NOWHERE).ifPresent(findings::add);
            if (!read.signal().isEven()) {
                findings.add(Finding.note(
                        Place.NOWHERE,
                        "\"" + read.signal().name() + "\" is sampled unevenly, and was resampled for the filter.",
                        ""));
            }
            result = read.with(filter.apply(read.signal()));
        }
        OptionalDouble step = TableArguments.quantity("--resample", resample, Dimension.TIME);
        if (step.isPresent()) {
            result = result.with(result.signal().resampled(step.getAsDouble()));
        }
        for (int times = 0; times < integrate.length; times++) {
            result = result.integral();
        }
        for (int times = 0; times < differentiate.length; times++) {
            result = result.derivative();
        }
        return result;
    }

    private void describe(Measured result) {
        Signal signal = result.signal();
        report.addProperty("name", signal.name());
        report.addProperty("unit", result.unit());
        report.addProperty("cfc", cfc);
        report.addProperty("samples", signal.time().length);
        lines.add(Answer.line("signal", signal.name() + (cfc == null ? ", not filtered" : "")));
        lines.add(Answer.line(
                "samples", signal.time().length + ", from " + time(signal.start()) + " to " + time(signal.end())));
        extreme("min", "least", result, -1);
        extreme("max", "greatest", result, 1);
    }

    private void extreme(String key, String label, Measured result, int sign) {
        double[] values = result.signal().values();
        int at = IntStream.range(0, values.length)
                .reduce(0, (best, sample) -> sign * values[sample] > sign * values[best] ? sample : best);
        double moment = result.signal().time()[at];
        report.addProperty(key, values[at]);
        report.addProperty(key + "Time", moment);
        lines.add(
                Answer.line(label, (Display.number(values[at]) + " " + result.unit()).strip() + " at " + time(moment)));
    }

    private void describe(Injury injury) {
        describe("hic15", injury.hic15());
        describe("hic36", injury.hic36());
        report.addProperty("clip3ms", injury.clip3ms());
        lines.add(Answer.line("3 ms clip", Display.number(injury.clip3ms()) + " g"));
    }

    private void describe(String key, Injury.Hic hic) {
        report.addProperty(key, hic.value());
        report.addProperty(key + "From", hic.from());
        report.addProperty(key + "To", hic.to());
        lines.add(Answer.line(
                key.toUpperCase(Locale.ROOT),
                Display.number(hic.value()) + ", from " + time(hic.from()) + " to " + time(hic.to())));
    }

    private static String time(double seconds) {
        return Display.format(seconds, Dimension.TIME);
    }

    private void write(String xHeading, String name, String symbol, double[] x, double[] y) {
        if (out == null) {
            return;
        }
        // A spreadsheet runs a cell that starts like a formula, unless an apostrophe comes first.
        String heading = (name + (symbol.isEmpty() ? "" : " [" + symbol + "]"))
                .strip()
                .replaceFirst("^[=+@'-]", "'$0")
                .replace("\"", "\"\"");
        String text = IntStream.range(0, x.length)
                .mapToObj(row -> x[row] + "," + y[row] + "\n")
                .collect(Collectors.joining("", xHeading + ",\"" + heading + "\"\n", ""));
        OutputFiles.write(out, stream -> stream.write(text.getBytes(StandardCharsets.UTF_8)));
    }
}
