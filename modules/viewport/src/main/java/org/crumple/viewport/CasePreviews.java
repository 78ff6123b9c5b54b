package org.crumple.viewport;

import java.awt.BorderLayout;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Function;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.crumple.core.units.Dimension;
import org.crumple.render.Scene;
import org.crumple.viewport.canvas.Latest;
import org.crumple.viewport.canvas.SceneCanvas;
import org.crumple.viewport.canvas.Shot;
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
    @Messages("CasePreviews_none=No preview yet")
    public JComponent previewOf(Watched<Evaluation> evaluation) {
        Latest staging = new Latest(STAGING);
        return new Preview(canvas -> evaluation.watch(latest -> latest.job()
                .ifPresent(job -> staging.submit(new SetupShots(job.assembly(), "")::preview, canvas::show))));
    }

    @Override
    public JComponent viewOf(Watched<Optional<Scene>> scene) {
        return new Preview(canvas -> scene.watch(latest -> latest.ifPresentOrElse(
                shown -> canvas.show(new Shot(shown, shown.outline(), List.of(), Dimension.NONE)),
                () -> canvas.showMessage("", Bundle.CasePreviews_none()))));
    }

    /** Follows its subject for as long as it is in a window. */
    private static final class Preview extends JPanel {
        private final Function<SceneCanvas, Watched.Watch> follow;
        private final SceneCanvas canvas = new SceneCanvas();
        private Watched.Watch watch = () -> {};

        Preview(Function<SceneCanvas, Watched.Watch> follow) {
            super(new BorderLayout());
            this.follow = follow;
            canvas.setName("preview.canvas");
            canvas.setFocusable(false);
            canvas.setPreferredSize(new java.awt.Dimension(300, 300));
            canvas.showMessage("", Bundle.CasePreviews_none());
            add(canvas);
        }

        @Override
        public void addNotify() {
            super.addNotify();
            watch = follow.apply(canvas);
        }

        @Override
        public void removeNotify() {
            watch.stop();
            super.removeNotify();
        }
    }
}
