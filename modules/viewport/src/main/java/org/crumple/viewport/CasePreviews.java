package org.crumple.viewport;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.concurrent.Executor;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.crumple.viewport.canvas.Latest;
import org.crumple.viewport.canvas.SceneCanvas;
import org.crumple.workbench.Evaluation;
import org.crumple.workbench.Previews;
import org.crumple.workbench.Watched;
import org.openide.util.NbBundle.Messages;
import org.openide.util.RequestProcessor;
import org.openide.util.lookup.ServiceProvider;

/** Previews that can be orbited, panned and zoomed like the Viewport. */
@ServiceProvider(service = Previews.class)
public final class CasePreviews implements Previews {
    private static final Executor STAGING = new RequestProcessor("Preview scenes");

    @Override
    public JComponent previewOf(Watched<Evaluation> evaluation) {
        return new Preview(evaluation);
    }

    /** Follows the evaluation for as long as it is in a window. */
    private static final class Preview extends JPanel {
        private final Watched<Evaluation> evaluation;
        private final SceneCanvas canvas = new SceneCanvas();
        private final Latest staging = new Latest(STAGING);
        private Watched.Watch watch = () -> {};
        private boolean drawn;

        Preview(Watched<Evaluation> evaluation) {
            super(new BorderLayout());
            this.evaluation = evaluation;
            canvas.setName("preview.canvas");
            canvas.setFocusable(false);
            canvas.setPreferredSize(new Dimension(300, 300));
            add(canvas);
        }

        @Override
        public void addNotify() {
            super.addNotify();
            watch = evaluation.watch(this::follow);
        }

        @Override
        public void removeNotify() {
            watch.stop();
            super.removeNotify();
        }

        @Messages("CasePreviews_none=No preview yet")
        private void follow(Evaluation latest) {
            if (latest.job().isPresent()) {
                drawn = true;
                staging.submit(new SetupShots(latest.job().get())::preview, canvas::show);
            } else if (!drawn) {
                canvas.showMessage("", Bundle.CasePreviews_none());
            }
        }
    }
}
