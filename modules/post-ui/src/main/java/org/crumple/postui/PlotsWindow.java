package org.crumple.postui;

import java.awt.CardLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.util.Optional;
import org.crumple.results.Summary;
import org.crumple.workbench.RunSession;
import org.crumple.workbench.Watched;
import org.crumple.workbench.Workbench;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.util.NbBundle.Messages;
import org.openide.windows.TopComponent;

/** Follows the active run, and shows its plots or the reason why there are none. */
@TopComponent.Description(
        preferredID = PlotsWindow.ID,
        iconBase = "org/crumple/postui/plots.svg",
        persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "plots", openAtStartup = true, position = 100)
@TopComponent.OpenActionRegistration(displayName = "#plots", preferredID = PlotsWindow.ID)
@ActionID(category = "Window", id = "org.crumple.postui.PlotsWindow")
@ActionReference(path = "Menu/Window", position = 260)
@Messages({
    "plots=Plots",
    "noResults=No results on show",
    "openACase=Start a new test or open a case, and run it. Its force, energy and momentum are plotted here.",
    "runTheCase=Press F5 to run the case and watch its curves grow, or select one of its past runs in the tree.",
    "waitingForSolver=Waiting for the solver",
    "curvesToCome=The curves appear with its first step.",
    "noCurves=This run has no curves"
})
public final class PlotsWindow extends TopComponent {
    static final String ID = "Plots";

    private final PlotsPanel plots = new PlotsPanel();
    private final EmptyPanel empty = new EmptyPanel();
    private Watched.Watch contents = () -> {};

    public PlotsWindow() {
        setName(Bundle.plots());
        setLayout(new CardLayout());
        // Otherwise a long figure or reason would push the divider.
        setMinimumSize(new Dimension(200, 200));
        add(empty, empty.getName());
        add(plots, plots.getName());
        Workbench.get().activeRun.watch(this::follow);
        Workbench.get().activeCase.watch(_ -> {
            if (Workbench.get().activeRun.get().isEmpty()) {
                showNoRun();
            }
        });
    }

    private void follow(Optional<RunSession> active) {
        contents.stop();
        plots.clear();
        active.ifPresentOrElse(run -> contents = run.contents().watch(read -> show(run, read)), this::showNoRun);
    }

    private void show(RunSession run, RunSession.Contents read) {
        if (plots.show(run.folder(), read)) {
            turnTo(plots);
        } else {
            read.summary()
                    .map(Summary::message)
                    .ifPresentOrElse(
                            reason -> explain(Bundle.noCurves(), reason),
                            () -> explain(Bundle.waitingForSolver(), Bundle.curvesToCome()));
        }
    }

    private void showNoRun() {
        explain(
                Bundle.noResults(),
                Workbench.get().activeCase.get().isPresent() ? Bundle.runTheCase() : Bundle.openACase());
    }

    private void explain(String heading, String advice) {
        empty.say(heading, advice);
        turnTo(empty);
    }

    private void turnTo(Component card) {
        ((CardLayout) getLayout()).show(this, card.getName());
    }
}
