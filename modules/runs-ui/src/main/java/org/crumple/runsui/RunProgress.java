package org.crumple.runsui;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.crumple.results.RunState;
import org.crumple.runs.launch.QueuedRun;
import org.netbeans.api.progress.ProgressHandle;
import org.openide.awt.StatusDisplayer;
import org.openide.util.NbBundle.Messages;

/** Shows runs in the status bar: a progress bar while they are solved, and then how they ended. */
@Messages({
    "# {0} - the run's folder",
    "solving=Solving {0}",
    "# {0} - the state",
    "# {1} - the run's folder",
    "# {2} - the reason, or nothing",
    "ended={0}: {1}. {2}"
})
final class RunProgress {
    private static final int STEPS = 1000;

    private final Map<Path, ProgressHandle> bars = new HashMap<>();

    void show(QueuedRun run) {
        if (run.state() == RunState.RUNNING) {
            bars.computeIfAbsent(run.folder(), RunProgress::start)
                    .progress(run.stopping() ? Looks.state(run) : Looks.standing(run), (int) (STEPS * run.done()));
        } else if (!run.isLive()) {
            String ending = Bundle.ended(Looks.state(run), Looks.name(run.folder()), Looks.detail(run));
            StatusDisplayer.getDefault().setStatusText(ending);
            ProgressHandle bar = bars.remove(run.folder());
            if (bar != null) {
                bar.finish();
                if (run.state() == RunState.KILLED || run.state() == RunState.FAILED) {
                    LogOutput.addFailure(ending);
                }
            }
        }
    }

    private static ProgressHandle start(Path folder) {
        ProgressHandle bar = ProgressHandle.createHandle(Bundle.solving(Looks.name(folder)), () -> {
            Runs.cancel(folder);
            return true;
        });
        bar.start(STEPS);
        return bar;
    }
}
