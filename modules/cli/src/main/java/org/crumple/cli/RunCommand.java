package org.crumple.cli;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.crumple.core.findings.Finding;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.core.findings.Severity;
import org.crumple.results.RunWriter;
import org.crumple.runs.CaseRuns;
import org.crumple.runs.Job;
import org.crumple.runs.Outcome;
import org.crumple.runs.Run;
import org.crumple.runs.RunOptions;
import org.crumple.runs.RunOptions.Start;
import org.crumple.runs.launch.LocalLauncher;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(name = "run", description = "Solve a case into a run folder.", sortOptions = false)
final class RunCommand extends CaseCommand {
    private static final int MOST_THREADS = 1024;

    @ParentCommand
    @Nullable
    Crumple parent;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The run folder. Default: CASE.run here, or CASE-2.run and so on if that is taken.")
    @Nullable
    Path out;

    @Option(names = "--overwrite", description = "Replace the run in the folder.")
    boolean overwrite;

    @Option(names = "--resume", description = "Go on with the run in the folder, from its last checkpoint.")
    boolean resume;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Default: one for each processor. Results do not depend on it.")
    int threads = Math.min(Runtime.getRuntime().availableProcessors(), MOST_THREADS);

    @Option(names = "--device", paramLabel = "DEVICE", description = "auto or cpu.")
    String device = "auto";

    @Option(names = LocalLauncher.STOP_WITH_INPUT, hidden = true)
    boolean stopWithInput;

    RunCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int handle(Job job) throws IOException {
        RunOptions options = options();
        job.file().origin().ifPresent(deck -> terminal.err().println(deck.units()));
        // Warnings come before the wait, and notes with the summary.
        Crumple.show(
                job.findings().stream()
                        .filter(found -> found.severity() == Severity.WARNING)
                        .toList(),
                terminal.err());
        Outcome outcome;
        try (ProgressBar progress = new ProgressBar(terminal, stopRequests(), System::nanoTime)) {
            outcome = Run.execute(job, options, progress);
        }
        if (arguments.json) {
            JsonObject json = JsonParser.parseString(outcome.summary().toJson()).getAsJsonObject();
            json.addProperty("folder", options.folder().toString());
            List<Finding> findings = Stream.concat(job.findings().stream(), outcome.warnings().stream())
                    .toList();
            FindingsJson.print(json, findings, terminal.out());
        } else {
            ClosingSummary.print(job, outcome, options.folder(), terminal.out());
        }
        return conclude(outcome);
    }

    private BooleanSupplier stopRequests() {
        BooleanSupplier signalled = terminal.interrupts().get();
        BooleanSupplier abandoned = stopWithInput ? Interrupts.endOf(System.in) : () -> false;
        return () -> signalled.getAsBoolean() || abandoned.getAsBoolean();
    }

    private int conclude(Outcome outcome) {
        if (parent != null && parent.debugging()) {
            outcome.fault().ifPresent(fault -> fault.printStackTrace(terminal.err()));
        }
        return switch (outcome.summary().status()) {
            case FINISHED -> Crumple.DONE;
            case CANCELLED -> {
                terminal.err().println(outcome.summary().message() + " To go on, repeat the command with --resume.");
                yield Crumple.CANCELLED;
            }
            case FAILED, RUNNING -> {
                terminal.err().println("error: " + outcome.summary().message());
                yield Crumple.FAILED;
            }
        };
    }

    private RunOptions options() {
        if (!List.of("auto", "cpu").contains(device)) {
            throw new InputException(
                    Place.of("--device"),
                    "This version of Crumple cannot solve on \"" + device + "\".",
                    "Use auto or cpu.");
        }
        if (threads < 1 || threads > MOST_THREADS) {
            throw new InputException(
                    Place.of("--threads"), threads + " is out of range.", "Use 1 to " + MOST_THREADS + ".");
        }
        if (overwrite && resume) {
            throw new InputException(
                    Place.of("--overwrite"), "A run cannot be both replaced and resumed.", "Choose one.");
        }
        Start start = resume ? Start.RESUME : overwrite ? Start.OVERWRITE : Start.FRESH;
        return new RunOptions(out != null ? out : defaultFolder(arguments.path, Path.of(""), start), start, threads);
    }

    /** The first free name for a new run, the plain name to overwrite, and the last taken to resume. */
    static Path defaultFolder(Path caseFile, Path here, Start start) {
        Path beside = caseFile.resolveSibling(".").normalize();
        if (start == Start.RESUME && RunWriter.holdsRun(beside)) {
            return beside;
        }
        Path last = here.resolve(CaseRuns.folderName(caseFile, 1));
        Path next = last;
        for (int number = 2; start != Start.OVERWRITE && Files.exists(next, LinkOption.NOFOLLOW_LINKS); number++) {
            last = next;
            next = here.resolve(CaseRuns.folderName(caseFile, number));
        }
        return start == Start.RESUME ? last : next;
    }
}
