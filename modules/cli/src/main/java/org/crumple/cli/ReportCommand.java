package org.crumple.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.core.units.UnitSystem;
import org.crumple.post.lab.LabOptions;
import org.crumple.runs.report.Report;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "report", description = "Write a run's report, as one HTML file.", sortOptions = false)
final class ReportCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "RUN", description = "A run folder. Its run need not be over.")
    Path run = Path.of("");

    @Option(
            names = "--lab",
            paramLabel = "FILE",
            description = "A laboratory's curve to compare with, as in \"crumple compare\".")
    @Nullable
    Path labFile;

    @Mixin
    LabArguments lab = new LabArguments();

    @Option(names = "--units", paramLabel = "SYSTEM", description = "metric (the default), si or us.")
    String units = "metric";

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Where to write it. Default: NAME-report.html here, for NAME.run.")
    @Nullable
    Path out;

    @Option(names = "--overwrite", description = "Replace that file.")
    boolean overwrite;

    ReportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        UnitSystem system = unitSystem();
        Path file = out != null ? out : usualFile();
        if (!file.toString().matches("(?is).*\\.html?")) {
            throw new InputException(
                    Place.of(file.toString()), "A report is an HTML file.", "End its name with .html.");
        }
        OutputFiles.requireFree(file, labFile == null ? List.of() : List.of(labFile), overwrite);
        if (labFile == null && !lab.options().equals(LabOptions.AUTOMATIC)) {
            throw new InputException(
                    "These options are for a laboratory's file, and none is given.", "Add --lab FILE.");
        }
        Report report = labFile == null ? Report.of(run, system) : Report.of(run, system, labFile, lab.options());
        OutputFiles.write(file, stream -> stream.write(report.html().getBytes(StandardCharsets.UTF_8)));
        terminal.out().println(report.verdict());
        terminal.out().println("Wrote " + file);
        return Crumple.DONE;
    }

    private Path usualFile() {
        String folder = String.valueOf(run.toAbsolutePath().normalize().getFileName());
        return Path.of(folder.replaceFirst("\\.run$", "") + "-report.html");
    }

    private UnitSystem unitSystem() {
        return Stream.of(UnitSystem.values())
                .filter(system -> system.name().equalsIgnoreCase(units))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        Place.of("--units"), "\"" + units + "\" is not a system of units.", "Use metric, si or us."));
    }
}
