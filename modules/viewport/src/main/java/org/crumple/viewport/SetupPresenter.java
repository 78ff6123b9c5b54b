package org.crumple.viewport;

import java.awt.EventQueue;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import org.crumple.core.units.UnitSystem;
import org.crumple.render.Picker;
import org.crumple.render.Section;
import org.crumple.render.stage.Highlight;
import org.crumple.viewport.canvas.Latest;
import org.crumple.viewport.canvas.SceneCanvas;
import org.crumple.workbench.CaseSession;
import org.crumple.workbench.Evaluation;
import org.crumple.workbench.Watched;
import org.crumple.workbench.Workbench;
import org.jspecify.annotations.Nullable;
import org.openide.util.NbBundle.Messages;

/** Shows a case's set-up as it last could be meshed, and selects what is clicked. */
@Messages({
    "SetupPresenter_meshing=Meshing…",
    "SetupPresenter_faulty=This case cannot be drawn yet",
    "SetupPresenter_fix=Correct the errors in the Findings window. A double-click on one goes to its cause.",
    "SetupPresenter_stale=The case has errors; this is its last good set-up",
    "SetupPresenter_errors=The case has errors; see Findings",
    "SetupPresenter_pick=Click a face; Shift-click adds more",
    "# {0} - count",
    "SetupPresenter_chosen={0,choice,1#1 face|1<{0} faces} chosen; Shift-click adds more"
})
final class SetupPresenter implements Presenter {
    private final CaseSession session;
    private final SceneCanvas canvas;
    private final ViewToolbar toolbar;
    private final Executor worker;
    private final Latest staging;
    private final List<Watched.Watch> watches;
    private @Nullable SetupShots shots;
    private boolean stopped;

    SetupPresenter(CaseSession session, SceneCanvas canvas, ViewToolbar toolbar, Executor worker) {
        this.session = session;
        this.canvas = canvas;
        this.toolbar = toolbar;
        this.worker = worker;
        staging = new Latest(worker);
        canvas.showMessage(Bundle.SetupPresenter_meshing(), "");
        canvas.onClick(this::click);
        toolbar.onMakeSet(this::makeSet);
        watches = List.of(
                session.evaluation().watch(this::evaluated),
                Workbench.get().selectedKey.watch(_ -> choose(Optional.empty(), false)),
                toolbar.faceMode.watch(_ -> choose(Optional.empty(), false)),
                Workbench.get().highlight.watch(_ -> refresh()));
    }

    @Override
    public void refresh() {
        SetupShots current = shots;
        if (current == null) {
            return;
        }
        Optional<Section.Setting> section = toolbar.section();
        String key = toolbar.faceMode.get() ? "" : Workbench.get().selectedKey.get();
        Optional<Highlight> highlight = toolbar.faceMode.get()
                ? Optional.empty()
                : Workbench.get().highlight.get();
        UnitSystem units = Workbench.get().units.get();
        int chosen = current.faces().middles().size();
        toolbar.allowMakeSet(chosen > 0);
        canvas.setNotice(notice(chosen));
        staging.submit(() -> current.shot(section, key, highlight, units), shot -> {
            if (!stopped) {
                canvas.show(shot);
            }
        });
    }

    @Override
    public void stop() {
        stopped = true;
        shots = null;
        watches.forEach(Watched.Watch::stop);
        canvas.onClick((_, _) -> {});
        canvas.setNotice("");
        toolbar.onMakeSet(() -> {});
    }

    private void evaluated(Evaluation evaluation) {
        evaluation.assembly().ifPresent(assembly -> {
            String title = assembly.source().title();
            shots = new SetupShots(
                    assembly, title.isBlank() ? String.valueOf(session.path().getFileName()) : title);
        });
        if (shots == null && !evaluation.findings().isEmpty()) {
            canvas.showMessage(Bundle.SetupPresenter_faulty(), Bundle.SetupPresenter_fix());
        }
        refresh();
    }

    private String notice(int chosen) {
        Evaluation evaluation = session.evaluation().get();
        if (evaluation.findings().isEmpty() && evaluation.job().isEmpty()) {
            return Bundle.SetupPresenter_meshing();
        }
        if (evaluation.job().isEmpty()) {
            return evaluation.assembly().isPresent() ? Bundle.SetupPresenter_errors() : Bundle.SetupPresenter_stale();
        }
        if (!toolbar.faceMode.get()) {
            return "";
        }
        return chosen == 0 ? Bundle.SetupPresenter_pick() : Bundle.SetupPresenter_chosen(chosen);
    }

    private void click(Optional<Picker.Hit> hit, MouseEvent event) {
        if (toolbar.faceMode.get()) {
            choose(hit, event.isShiftDown());
        } else {
            Workbench.get().selectedKey.set(hit.map(found -> found.body().key()).orElse(""));
        }
    }

    /** Every click counts, so these do not overtake each other as shots do. */
    private void choose(Optional<Picker.Hit> hit, boolean adding) {
        SetupShots current = shots;
        if (current != null) {
            worker.execute(() -> {
                current.choose(hit, adding);
                EventQueue.invokeLater(this::refresh);
            });
        }
    }

    private void makeSet() {
        SetupShots current = shots;
        if (current != null && SetMaker.ask(session, current.faces())) {
            toolbar.faceMode.set(false);
        }
    }
}
