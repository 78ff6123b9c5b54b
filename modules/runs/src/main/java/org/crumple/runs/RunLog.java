package org.crumple.runs;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import org.crumple.core.findings.Finding;
import org.crumple.core.units.Display;
import org.crumple.engine.model.StepReport;
import org.crumple.results.RunWriter;
import org.crumple.results.Summary;

/** The lines of run.log. */
public final class RunLog {
    private static final Pattern STEP = Pattern.compile("(?m)^ *\\d+ +(\\d{1,3}\\.\\d)% ");

    /** An explicit run has too many rows to log each. It gets a line for each per cent, or more if those are slow. */
    private static final double MOST_SECONDS_BETWEEN_LINES = 5;

    private final RunWriter writer;
    private final boolean explicit;
    private final Set<Verdict.Doubt> raised = EnumSet.noneOf(Verdict.Doubt.class);
    private double lastLineSeconds;

    RunLog(RunWriter writer, boolean explicit) {
        this.writer = writer;
        this.explicit = explicit;
    }

    /** What a solve took, such as {@code 12 steps, 40 iterations}. */
    public static String effort(Summary summary) {
        Summary.Health health = summary.health();
        return health != null && health.explicit()
                ? summary.steps() + " explicit cycles"
                : summary.steps() + " steps, " + summary.iterations() + " iterations";
    }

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
        lines(OutsideLaws.of(job).stream().map(OutsideLaws::describe).toList());
        lines(solverNotes);
        writer.log("threads: " + threads);
        writer.log("");
        writer.log((explicit ? "    cycle" : "     step") + "    done     time [s]   step [s]"
                + (explicit ? "" : "  iterations  cut-backs") + "  contacts  wall [s]");
    }

    void resumed(double time, int threads) throws IOException {
        writer.log(String.format(Locale.ROOT, "\nResumed from time %.6g s; threads: %d", time, threads));
    }

    void step(RunListener.Progress progress, StepReport step, double wallTime, boolean milestone) throws IOException {
        if (explicit && !milestone && wallTime < lastLineSeconds + MOST_SECONDS_BETWEEN_LINES) {
            return;
        }
        lastLineSeconds = wallTime;
        writer.log(String.format(
                Locale.ROOT,
                "%9d %6.1f%% %12.6g %10.3g%s %9d %9.1f  %s%s",
                progress.steps(),
                100 * progress.done(),
                progress.time(),
                step.timeStep(),
                explicit ? "" : String.format(Locale.ROOT, " %11d %10d", step.iterations(), step.cutbacks()),
                step.contacts(),
                wallTime,
                progress.stage(),
                progress.ram().isPresent() ? ": " + progress.reading() : ""));
    }

    /** Logs those that are new. */
    void doubts(Map<Verdict.Doubt, Finding> doubts) throws IOException {
        for (Map.Entry<Verdict.Doubt, Finding> doubt : doubts.entrySet()) {
            if (raised.add(doubt.getKey())) {
                writer.log("so far, " + doubt.getValue());
            }
        }
    }

    void closing(Outcome outcome, Map<String, Double> secondsByPhase) throws IOException {
        Summary summary = outcome.summary();
        writer.log("");
        writer.log(summary.status().name().toLowerCase(Locale.ROOT) + " after " + effort(summary) + ", in "
                + Display.duration(summary.wallTime()));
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
