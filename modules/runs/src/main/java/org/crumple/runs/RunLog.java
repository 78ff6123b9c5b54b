package org.crumple.runs;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.crumple.core.units.Display;
import org.crumple.engine.model.StepReport;
import org.crumple.results.RunWriter;
import org.crumple.results.Summary;

/** The lines of run.log. */
public record RunLog(RunWriter writer) {
    private static final Pattern STEP = Pattern.compile("(?m)^ *\\d+ +(\\d{1,3}\\.\\d)% ");

    /** The share of the test, from 0 to 1, that the last step in a piece of a log had reached. */
    public static OptionalDouble shareDone(String text) {
        return STEP.matcher(text)
                .results()
                .mapToDouble(step -> Double.parseDouble(step.group(1)) / 100)
                .reduce((_, later) -> later);
    }

    void opening(Job job, int threads, List<String> solverNotes) throws IOException {
        writer.log("Crumple " + Run.version() + ": " + job.title());
        lines(job.findings());
        lines(job.choices());
        lines(solverNotes);
        writer.log("threads: " + threads);
        writer.log("");
        writer.log("  step    done     time [s]   step [s]  iterations  cut-backs  contacts  wall [s]");
    }

    void resumed(double time, int threads) throws IOException {
        writer.log(String.format(Locale.ROOT, "\nResumed from time %.6g s; threads: %d", time, threads));
    }

    void step(RunListener.Progress progress, StepReport step, double wallTime) throws IOException {
        writer.log(String.format(
                Locale.ROOT,
                "%6d %6.1f%% %12.6g %10.3g %11d %10d %9d %9.1f  %s%s",
                progress.steps(),
                100 * progress.done(),
                progress.time(),
                step.timeStep(),
                step.iterations(),
                step.cutbacks(),
                step.contacts(),
                wallTime,
                progress.stage(),
                progress.ram().isPresent() ? ": " + progress.reading() : ""));
    }

    void closing(Outcome outcome, Map<String, Double> secondsByPhase) throws IOException {
        Summary summary = outcome.summary();
        writer.log("");
        writer.log(summary.status().name().toLowerCase(Locale.ROOT) + " after " + summary.steps() + " steps and "
                + summary.iterations() + " iterations, in " + Display.duration(summary.wallTime()));
        if (summary.message() != null) {
            writer.log(summary.message());
        }
        lines(outcome.warnings());
        for (Map.Entry<String, Double> phase : secondsByPhase.entrySet()) {
            writer.log(String.format(Locale.ROOT, "%9.2f s  %s", phase.getValue(), phase.getKey()));
        }
        if (outcome.fault().isPresent()) {
            StringWriter trace = new StringWriter();
            outcome.fault().get().printStackTrace(new PrintWriter(trace));
            writer.log(trace.toString().stripTrailing());
        }
    }

    private void lines(List<?> lines) throws IOException {
        for (Object line : lines) {
            writer.log(line.toString());
        }
    }
}
