package org.crumple.runsui;

import java.util.concurrent.Callable;
import org.crumple.runs.launch.QueuedRun;
import org.openide.modules.OnStop;
import org.openide.util.Mutex;
import org.openide.util.NbBundle.Messages;

/** What becomes of live runs when the desktop closes. */
public final class Exit {
    private Exit() {}

    @OnStop
    @Messages({
        "exitTitle=Runs Are Not Finished",
        "exitVerb=Stop and Exit",
        "# {0} - how many runs",
        "exitQuestion={0,choice,1#A run is|1<{0} runs are} not finished. If you exit, the solver stops and keeps what it"
                + " has reached, so that you can resume it later. Runs that are still waiting are dropped."
    })
    public static final class Question implements Callable<Boolean> {
        @Override
        public Boolean call() {
            long live = Runs.QUEUED.get().stream().filter(QueuedRun::isLive).count();
            return live == 0
                    || Mutex.EVENT.readAccess(
                            () -> Windows.confirm(Bundle.exitTitle(), Bundle.exitQuestion(live), Bundle.exitVerb()));
        }
    }

    /** Comes only once nothing else has refused the exit. The solver then closes its folder by itself. */
    @OnStop
    public static final class Stop implements Runnable {
        @Override
        public void run() {
            Runs.cancelAll();
        }
    }
}
