package org.crumple.viewport;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import org.crumple.core.units.UnitSystem;
import org.crumple.render.Section;
import org.crumple.render.stage.Field;
import org.crumple.render.stage.RunStage;
import org.crumple.results.FrameFile;
import org.crumple.results.Summary;
import org.crumple.viewport.canvas.Latest;
import org.crumple.viewport.canvas.SceneCanvas;
import org.crumple.workbench.RunSession;
import org.crumple.workbench.Watched;
import org.crumple.workbench.Workbench;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;

/** Shows the frame of a run that is nearest to the workbench's time. */
@Messages({
    "RunPresenter_reading=Reading the run…",
    "RunPresenter_waiting=Waiting for the first frame…",
    "RunPresenter_none=This run has no frames",
    "RunPresenter_unreadable=This frame cannot be read"
})
final class RunPresenter implements Presenter {
    private final RunSession run;
    private final SceneCanvas canvas;
    private final ViewToolbar toolbar;
    private final TimeBar timeBar;
    private final RunShots shots;
    private final Latest staging;
    private final List<Watched.Watch> watches;
    private @Nullable Request requested;
    private boolean stopped;

    /** The history can lag behind the frames, so the subtitle also depends on whether it has caught up. */
    private record Request(
            FrameFile file,
            boolean inHistory,
            Optional<Field> field,
            Optional<Section.Setting> section,
            UnitSystem units) {}

    RunPresenter(RunSession run, SceneCanvas canvas, ViewToolbar toolbar, TimeBar timeBar, Executor worker) {
        this.run = run;
        this.canvas = canvas;
        this.toolbar = toolbar;
        this.timeBar = timeBar;
        shots = new RunShots(run.folder());
        staging = new Latest(worker);
        timeBar.paceBy(() -> staging.isBusy() || canvas.isBusy());
        canvas.showMessage(Bundle.RunPresenter_reading(), "");
        watches = List.of(
                run.contents().watch(_ -> refresh()), Workbench.get().time.watch(_ -> refresh()));
    }

    @Override
    public void refresh() {
        RunSession.Contents contents = run.contents().get();
        timeBar.show(contents.frames());
        if (contents.frames().isEmpty()) {
            requested = null;
            Optional<Summary> ended = contents.summary().filter(summary -> summary.status() != Summary.Status.RUNNING);
            canvas.showMessage(
                    ended.isPresent() ? Bundle.RunPresenter_none() : Bundle.RunPresenter_waiting(),
                    ended.map(Summary::message).orElse(""));
            return;
        }
        FrameFile file = contents.frames()
                .get(RunStage.nearest(contents.frames(), Workbench.get().time.get()));
        List<double[]> rows = contents.history().rows();
        Request request = new Request(
                file,
                !rows.isEmpty() && rows.getLast()[0] >= file.time(),
                toolbar.chosenField(),
                toolbar.section(),
                Workbench.get().units.get());
        if (!request.equals(requested)) {
            requested = request;
            staging.submit(() -> shots.shot(contents, file, request.field, request.section, request.units), this::show);
        }
    }

    @Override
    public void stop() {
        stopped = true;
        watches.forEach(Watched.Watch::stop);
        timeBar.paceBy(() -> false);
        timeBar.show(List.of());
    }

    private void show(RunShots.Outcome outcome) {
        if (stopped) {
            return;
        }
        switch (outcome) {
            case RunShots.Shown shown -> {
                toolbar.showField(shown.field(), shown.offered());
                canvas.show(shown.shot());
            }
            case RunShots.Unreadable(String reason) -> canvas.showMessage(Bundle.RunPresenter_unreadable(), reason);
        }
    }
}
