package org.crumple.runs.launch;

import java.nio.file.Path;
import java.util.OptionalDouble;
import org.crumple.results.RunState;

/**
 * A run's place in the queue, at one moment. It waits for as long as it is {@code NOT_STARTED}.
 *
 * @param stopping whether it is running, but has been asked to stop
 * @param done from 0 to 1
 * @param message why it did not finish, or else empty
 */
public record QueuedRun(
        Path caseFile,
        Path folder,
        RunState state,
        boolean stopping,
        double done,
        OptionalDouble secondsLeft,
        String message) {
    static QueuedRun waiting(Path caseFile, Path folder) {
        return new QueuedRun(caseFile, folder, RunState.NOT_STARTED, false, 0, OptionalDouble.empty(), "");
    }

    /** Whether it waits or runs. */
    public boolean isLive() {
        return state == RunState.NOT_STARTED || state == RunState.RUNNING;
    }

    QueuedRun running(boolean asked, double share, OptionalDouble left) {
        return new QueuedRun(caseFile, folder, RunState.RUNNING, asked, share, left, "");
    }

    QueuedRun ended(RunState end, String reason) {
        return new QueuedRun(
                caseFile, folder, end, false, end == RunState.FINISHED ? 1 : done, OptionalDouble.empty(), reason);
    }
}
