package org.crumple.runsui;

import java.awt.EventQueue;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crumple.results.GrowingFile;
import org.crumple.results.RunState;
import org.crumple.runs.LoggedWarnings;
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

    /** Runs are solved in turn, and each one's log is passed on from its start. */
    private static final LoggedWarnings LIVE_LOG = new LoggedWarnings();

    private static final Map<Path, List<String>> WARNINGS = new HashMap<>();
    private static final RunProgress PROGRESS = new RunProgress();
    private static final RunQueue QUEUE = new RunQueue(LocalLauncher.installed(), new RunQueue.Listener() {
        @Override
        public void changed(QueuedRun run) {
            EventQueue.invokeLater(() -> show(run));
        }

        @Override
        public void logged(QueuedRun run, GrowingFile.Addition addition) {
            List<String> warnings = LIVE_LOG.after(addition);
            EventQueue.invokeLater(() -> {
                LogOutput.addLive(addition);
                WARNINGS.put(run.folder(), warnings);
            });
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

    static List<String> warningsOf(Path folder) {
        return WARNINGS.getOrDefault(folder, List.of());
    }

    static void cancel(Path folder) {
        FILES.execute(() -> QUEUE.cancel(folder));
    }

    static void cancelAll() {
        QUEUE.cancelAll();
    }

    static void forget(Path folder) {
        QUEUE.forget(folder);
        WARNINGS.remove(folder);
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
