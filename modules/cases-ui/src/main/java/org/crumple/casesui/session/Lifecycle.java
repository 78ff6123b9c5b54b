package org.crumple.casesui.session;

import org.openide.modules.OnStop;
import org.openide.windows.OnShowing;

/** What happens to the open cases when the application starts and stops. */
public final class Lifecycle {
    private Lifecycle() {}

    @OnShowing
    public static final class Start implements Runnable {
        @Override
        public void run() {
            OpenCases.get().restore();
            FileDrops.install();
        }
    }

    /** Runs only after the exit dialog, so whatever is still unsaved was discarded there. */
    @OnStop
    public static final class Stop implements Runnable {
        @Override
        public void run() {
            OpenCases.get().all().get().forEach(OpenCase::close);
        }
    }
}
