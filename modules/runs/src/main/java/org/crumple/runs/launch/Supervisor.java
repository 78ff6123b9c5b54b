package org.crumple.runs.launch;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.OptionalDouble;
import org.crumple.results.FileStamp;
import org.crumple.results.GrowingFile;
import org.crumple.results.RunState;
import org.crumple.results.RunStatus;
import org.crumple.runs.CaseRuns;
import org.crumple.runs.Pace;
import org.crumple.runs.RunLog;
import org.crumple.runs.RunOptions;
import org.jspecify.annotations.Nullable;

/** Sees one run through, from waiting to its end. Any thread may cancel it. */
final class Supervisor {
    private static final Duration POLL = Duration.ofMillis(200);

    private final RunOptions options;
    private final RunQueue.Listener listener;
    private final Pace pace = new Pace();
    private volatile QueuedRun run;
    private boolean cancelled;
    private @Nullable SolverProcess solver;

    Supervisor(Path caseFile, RunOptions options, RunQueue.Listener listener) {
        this.options = options;
        this.listener = listener;
        run = QueuedRun.waiting(caseFile, options.folder());
    }

    QueuedRun run() {
        return run;
    }

    /** A new run that has not started takes its folder with it, since that holds only a copy of the case. */
    synchronized void cancel() {
        if (cancelled || !run.isLive()) {
            return;
        }
        cancelled = true;
        if (solver != null) {
            solver.stop();
            publish(run.running(true, run.done(), OptionalDouble.empty()));
        } else {
            if (options.start() == RunOptions.Start.FRESH) {
                CaseRuns.discardIfNotStarted(run.folder());
            }
            publish(run.ended(RunState.CANCELLED, "It had not started."));
        }
    }

    /** Returns when the run is over. */
    void execute(LocalLauncher launcher) {
        GrowingFile log = GrowingFile.logOf(run.folder());
        GrowingFile.Addition earlier = log.read();
        FileStamp summaryBefore = RunStatus.stampOf(run.folder());
        try {
            SolverProcess started = start(launcher);
            if (started == null) {
                return;
            }
            listener.logged(run, new GrowingFile.Addition(true, earlier.text()));
            for (boolean over = false; !over; ) {
                over = started.endsWithin(POLL);
                follow(log.read());
            }
            conclude(started, !RunStatus.stampOf(run.folder()).equals(summaryBefore));
        } catch (IOException refusal) {
            end(RunState.FAILED, "The solver cannot be started: " + refusal.getMessage() + ".");
        } catch (InterruptedException interrupted) {
            cancel();
            Thread.currentThread().interrupt();
        }
    }

    private synchronized @Nullable SolverProcess start(LocalLauncher launcher) throws IOException {
        if (!cancelled) {
            solver = launcher.start(options);
            publish(run.running(false, 0, OptionalDouble.empty()));
        }
        return solver;
    }

    private synchronized void follow(GrowingFile.Addition addition) {
        if (!addition.text().isEmpty()) {
            listener.logged(run, addition);
            RunLog.shareDone(addition.text())
                    .ifPresent(done -> publish(run.running(
                            cancelled,
                            done,
                            cancelled
                                    ? OptionalDouble.empty()
                                    : pace.secondsLeft(1e-9 * (double) System.nanoTime(), done))));
        }
    }

    /** A resumed run that ends early leaves the summary of its last sitting, which says nothing of this one. */
    private void conclude(SolverProcess ended, boolean summaryIsNew) throws InterruptedException {
        RunStatus status = RunStatus.of(run.folder());
        if (summaryIsNew && status.state() != RunState.KILLED && status.state() != RunState.RUNNING) {
            end(status.state(), status.message());
        } else if (run.stopping()) {
            end(RunState.CANCELLED, "The solver did not stop when asked, so it was killed.");
        } else {
            end(summaryIsNew ? RunState.KILLED : RunState.FAILED, ended.explainEnd());
        }
    }

    private synchronized void end(RunState state, String reason) {
        publish(run.ended(state, reason));
    }

    private void publish(QueuedRun next) {
        run = next;
        listener.changed(next);
    }
}
