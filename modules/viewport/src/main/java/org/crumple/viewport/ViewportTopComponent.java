package org.crumple.viewport;

import java.awt.BorderLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import org.crumple.viewport.canvas.SceneCanvas;
import org.crumple.workbench.CaseSession;
import org.crumple.workbench.RunSession;
import org.crumple.workbench.Watched;
import org.crumple.workbench.Workbench;
import org.jspecify.annotations.Nullable;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.UndoRedo;
import org.openide.util.NbBundle.Messages;
import org.openide.util.RequestProcessor;
import org.openide.windows.TopComponent;

/** The 3D view of the active run, or else of the active case. */
@TopComponent.Description(
        preferredID = ViewportTopComponent.ID,
        iconBase = "org/crumple/viewport/viewport.svg",
        persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "editor", openAtStartup = true, position = 200)
@ActionID(category = "Window", id = "org.crumple.viewport.ViewportTopComponent")
@ActionReference(path = "Menu/Window", position = 250)
@TopComponent.OpenActionRegistration(displayName = "#Viewport_name", preferredID = ViewportTopComponent.ID)
@Messages({
    "Viewport_name=Viewport",
    "Viewport_empty=No case is open",
    "Viewport_advice=Choose File > New Test, or open a sample from the Welcome page. Its specimen and tools appear here."
})
public final class ViewportTopComponent extends TopComponent {
    static final String ID = "Viewport";

    private static final long serialVersionUID = 1;

    /** Reads frames and builds scenes. */
    private static final Executor STAGING = new RequestProcessor("Viewport scenes");

    private final SceneCanvas canvas = new SceneCanvas();
    private final ViewToolbar toolbar = new ViewToolbar(canvas, this::refresh);
    private final TimeBar timeBar = new TimeBar();
    private final List<Watched.Watch> watches = new ArrayList<>();
    private @Nullable Presenter presenter;

    /** The run or the case that the presenter shows. */
    private Optional<Object> subject = Optional.empty();

    public ViewportTopComponent() {
        setName(Bundle.Viewport_name());
        canvas.setName("viewport.canvas");
        canvas.getAccessibleContext().setAccessibleName(Bundle.Viewport_name());
        setLayout(new BorderLayout());
        add(toolbar, BorderLayout.NORTH);
        add(canvas, BorderLayout.CENTER);
        add(timeBar, BorderLayout.SOUTH);
    }

    @Override
    public UndoRedo getUndoRedo() {
        return Workbench.get().activeCase.get().map(CaseSession::undoRedo).orElse(UndoRedo.NONE);
    }

    @Override
    protected void componentOpened() {
        Workbench workbench = Workbench.get();
        watches.add(workbench.activeCase.watch(_ -> {
            canvas.forgetFraming(true);
            follow();
        }));
        watches.add(workbench.activeRun.watch(_ -> follow()));
        watches.add(workbench.units.watch(_ -> refresh()));
    }

    @Override
    protected void componentClosed() {
        watches.forEach(Watched.Watch::stop);
        watches.clear();
        present(Optional.empty());
    }

    private void follow() {
        Workbench workbench = Workbench.get();
        Optional<Object> next =
                workbench.activeRun.get().<Object>map(run -> run).or(workbench.activeCase::get);
        if (next.isEmpty() || !next.equals(subject)) {
            present(next);
        }
    }

    private void present(Optional<Object> next) {
        if (presenter != null) {
            presenter.stop();
            presenter = null;
        }
        subject = next;
        canvas.forgetFraming(false);
        boolean isRun = next.filter(RunSession.class::isInstance).isPresent();
        toolbar.showControlsFor(isRun);
        toolbar.setVisible(next.isPresent());
        timeBar.setVisible(isRun);
        switch (next.orElse(null)) {
            case RunSession run -> presenter = new RunPresenter(run, canvas, toolbar, timeBar, STAGING);
            case CaseSession session -> presenter = new SetupPresenter(session, canvas, toolbar, STAGING);
            case null, default -> canvas.showMessage(Bundle.Viewport_empty(), Bundle.Viewport_advice());
        }
    }

    private void refresh() {
        if (presenter != null) {
            presenter.refresh();
        }
    }
}
