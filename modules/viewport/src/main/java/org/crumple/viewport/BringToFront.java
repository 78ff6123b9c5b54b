package org.crumple.viewport;

import java.util.Optional;
import org.crumple.workbench.Workbench;
import org.openide.windows.OnShowing;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;

/** Shows the Viewport whenever a case or a run becomes the active one. It leaves the keyboard's focus where it is. */
@OnShowing
public final class BringToFront implements Runnable {
    @Override
    public void run() {
        Workbench.get().activeCase.watch(BringToFront::showFor);
        Workbench.get().activeRun.watch(BringToFront::showFor);
    }

    private static void showFor(Optional<?> active) {
        if (active.isPresent()) {
            TopComponent viewport = WindowManager.getDefault().findTopComponent(ViewportTopComponent.ID);
            if (!viewport.isOpened()) {
                viewport.open();
            }
            viewport.requestVisible();
        }
    }
}
