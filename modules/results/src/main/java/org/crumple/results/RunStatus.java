package org.crumple.results;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.crumple.core.findings.Finding;
import org.crumple.core.findings.InputException;

/**
 * A quick look at a run folder, whoever started its run.
 *
 * @param message why the run did not finish, or else empty
 */
public record RunStatus(RunState state, Optional<Summary> summary, String message) {
    public static final RunStatus NOT_STARTED = new RunStatus(RunState.NOT_STARTED, Optional.empty(), "");

    private static final String KILLED = "The solver ended without warning: it was killed, or the computer stopped.";

    public static RunStatus of(Path folder) {
        try {
            RunStatus written = written(folder);
            if (written.state != RunState.RUNNING && written.state != RunState.NOT_STARTED) {
                return written;
            }
            if (FolderClaim.isHeld(folder)) {
                return new RunStatus(RunState.RUNNING, written.summary, "");
            }
            // The run may have ended between the reading of its summary and that of its lock.
            RunStatus last = written(folder);
            return last.state == RunState.RUNNING ? new RunStatus(RunState.KILLED, last.summary, KILLED) : last;
        } catch (InputException damage) {
            return damaged(damage, Optional.empty());
        }
    }

    /** Changes whenever a solver starts or ends in the folder. */
    public static FileStamp stampOf(Path folder) {
        return FileStamp.of(folder.resolve(RunFiles.SUMMARY));
    }

    /** The summary, with a killed or damaged run shown as one that failed for that reason. */
    public Optional<Summary> settledSummary() {
        if (state != RunState.KILLED && state != RunState.DAMAGED) {
            return summary;
        }
        Summary last = summary.orElse(Summary.running(null, Map.of()));
        return Optional.of(new Summary(
                Summary.Status.FAILED,
                last.title(),
                message,
                last.wallTime(),
                last.steps(),
                last.iterations(),
                last.crush(),
                last.energyResidual(),
                last.health(),
                last.parts(),
                last.plugIns()));
    }

    static RunStatus damaged(InputException damage, Optional<Summary> summary) {
        Finding finding = damage.findings().getFirst();
        return new RunStatus(
                RunState.DAMAGED, summary, finding.place() + ": " + finding.message() + " " + finding.remedy());
    }

    private static RunStatus written(Path folder) {
        if (!Files.exists(folder.resolve(RunFiles.SUMMARY))) {
            return NOT_STARTED;
        }
        Summary summary = new RunReader(folder).summary();
        RunState state = switch (summary.status()) {
            case RUNNING -> RunState.RUNNING;
            case FINISHED -> RunState.FINISHED;
            case FAILED -> RunState.FAILED;
            case CANCELLED -> RunState.CANCELLED;
        };
        return new RunStatus(state, Optional.of(summary), Objects.requireNonNullElse(summary.message(), ""));
    }
}
