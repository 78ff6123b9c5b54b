package org.crumple.runs.launch;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import org.crumple.results.GrowingFile;
import org.crumple.runs.RunOptions;

/** Runs that take their turn, one at a time. Any thread may use it; cancelling may touch the disk. */
public final class RunQueue {
    private final LocalLauncher launcher;
    private final Listener listener;
    private final List<Supervisor> supervisors = new CopyOnWriteArrayList<>();
    private final Executor turns = Executors.newSingleThreadExecutor(
            Thread.ofPlatform().daemon().name("Run queue").factory());

    /** Called on any thread, in the order of each run's events. It must not wait, or call the queue to change it. */
    public interface Listener {
        void changed(QueuedRun run);

        /** Gives the new lines of a run's log. */
        void logged(QueuedRun run, GrowingFile.Addition addition);
    }

    public RunQueue(LocalLauncher launcher, Listener listener) {
        this.launcher = launcher;
        this.listener = listener;
    }

    /**
     * Adds the run of a folder that holds its case, unless it already waits or runs.
     *
     * @param options with no threads, the solver takes one for each processor
     */
    public synchronized void submit(Path caseFile, RunOptions options) {
        if (runs().stream().anyMatch(run -> run.isLive() && run.folder().equals(options.folder()))) {
            return;
        }
        forget(options.folder());
        Supervisor supervisor = new Supervisor(caseFile, options, listener);
        supervisors.add(supervisor);
        listener.changed(supervisor.run());
        turns.execute(() -> supervisor.execute(launcher));
    }

    /** In the order of their turns, with those that are over. No two share a folder. */
    public List<QueuedRun> runs() {
        return supervisors.stream().map(Supervisor::run).toList();
    }

    public void cancel(Path folder) {
        supervisors.stream()
                .filter(supervisor -> supervisor.run().folder().equals(folder))
                .forEach(Supervisor::cancel);
    }

    public void cancelAll() {
        // From the back, so that no waiting run starts in between.
        List.copyOf(supervisors).reversed().forEach(Supervisor::cancel);
    }

    /** Takes a run off the list, if it is over. */
    public void forget(Path folder) {
        supervisors.removeIf(supervisor ->
                !supervisor.run().isLive() && supervisor.run().folder().equals(folder));
    }
}
