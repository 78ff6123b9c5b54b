package org.crumple.runsui;

import java.awt.EventQueue;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.crumple.results.GrowingFile;
import org.crumple.results.RunState;
import org.crumple.runs.RunOptions;
import org.crumple.runs.launch.LocalLauncher;
import org.crumple.runs.launch.QueuedRun;
import org.crumple.runs.launch.RunQueue;
import org.crumple.workbench.CaseSession;
import org.crumple.workbench.Watched;
import org.openide.util.NbPreferences;
import org.openide.util.RequestProcessor;

/** The desktop's queue of runs, as the event thread sees it. */
final class Runs {
    /** For quick work on run folders. */
    static final RequestProcessor FILES = new RequestProcessor("Run folders");

    static final Watched<List<QueuedRun>> QUEUED = new Watched<>(List.of());

    private static final RunProgress PROGRESS = new RunProgress();
    private static final RunQueue QUEUE = new RunQueue(LocalLauncher.installed(), new RunQueue.Listener() {
        @Override
        public void changed(QueuedRun run) {
            EventQueue.invokeLater(() -> show(run));
        }

        @Override
        public void logged(QueuedRun run, GrowingFile.Addition addition) {
            EventQueue.invokeLater(() -> LogOutput.addLive(addition));
        }
    });

    private Runs() {}

    /** Queues the run of a folder that holds its case, and shows it. */
    static void submit(CaseSession session, Path folder, RunOptions.Start start) {
        int threads = NbPreferences.root().node("org/crumple").getInt("threads", 0);
        QUEUE.submit(session.path(), new RunOptions(folder, start, threads));
        QUEUED.set(QUEUE.runs());
        FollowedRun.show(session, folder);
        Windows.reveal(Windows.PLOTS);
        Windows.reveal(RunQueueWindow.ID);
    }

    static Optional<QueuedRun> liveIn(Path folder) {
        return QUEUED.get().stream()
                .filter(run -> run.isLive() && run.folder().equals(folder))
                .findFirst();
    }

    /** The run whose turn it is, unless it is already stopping: a second click must not cancel the next. */
    static Optional<QueuedRun> current() {
        return QUEUED.get().stream().filter(QueuedRun::isLive).findFirst().filter(run -> !run.stopping());
    }

    static void cancel(Path folder) {
        FILES.execute(() -> QUEUE.cancel(folder));
    }

    static void cancelAll() {
        QUEUE.cancelAll();
    }

    static void forget(Path folder) {
        QUEUE.forget(folder);
        QUEUED.set(QUEUE.runs());
    }

    private static void show(QueuedRun run) {
        QUEUED.set(QUEUE.runs());
        PROGRESS.show(run);
        if (run.state() == RunState.FAILED || run.state() == RunState.KILLED) {
            Windows.reveal(RunQueueWindow.ID);
        }
        if (run.state() != RunState.RUNNING || run.done() == 0) {
            RunsNode.refreshAll();
        }
    }
}
