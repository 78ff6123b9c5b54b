package org.crumple.runsui;

import java.awt.EventQueue;
import java.awt.event.ActionEvent;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.swing.AbstractAction;
import org.crumple.core.findings.Finding;
import org.crumple.core.findings.InputException;
import org.crumple.runs.CaseRuns;
import org.crumple.runs.RunOptions;
import org.crumple.workbench.CaseSession;
import org.crumple.workbench.Evaluation;
import org.crumple.workbench.Watched;
import org.crumple.workbench.Workbench;
import org.netbeans.api.progress.ProgressHandle;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.openide.util.NbBundle.Messages;
import org.openide.util.RequestProcessor;

/** Saves the active case, checks it and queues its run. */
@ActionID(category = "Run", id = "org.crumple.runsui.RunAction")
@ActionRegistration(displayName = "#runCase", lazy = false)
@ActionReferences({
    @ActionReference(path = "Menu/Run", position = 100),
    @ActionReference(path = "Toolbars/Main", position = 700),
    @ActionReference(path = "Shortcuts", name = "F5")
})
@Messages({
    "runCase=&Run Case",
    "checkingCase=Checking the case",
    "cannotRun=The Case Cannot Run",
    "# {0} - the reason",
    "cannotSave=The case cannot be saved, so it was not run: {0}",
    "# {0} - the reason",
    "cannotStage=The run''s folder cannot be made beside the case: {0}",
    "# {0} - how many errors",
    "# {1} - the first of them",
    "# {2} - its remedy",
    "hasErrors=The case has {0,choice,1#an error|1<{0} errors}, listed in the Findings window.\n\n{1} {2}"
})
public final class RunAction extends AbstractAction {
    private static final RequestProcessor CHECKS = new RequestProcessor("Checks before runs");
    private static final Watched<Boolean> PREPARING = new Watched<>(false);

    public RunAction() {
        super(Bundle.runCase());
        putValue("iconBase", Looks.iconPath("run"));
        Watched<?> activeCase = Workbench.get().activeCase;
        List.of(activeCase, PREPARING).forEach(state -> state.watch(_ -> setEnabled(isPossible())));
    }

    @Override
    public void actionPerformed(ActionEvent event) {
        Workbench.get().activeCase.get().ifPresent(RunAction::run);
    }

    static void run(CaseSession session) {
        try {
            if (session.isModified()) {
                session.save();
            }
        } catch (IOException refusal) {
            Windows.tell(Bundle.cannotRun(), Bundle.cannotSave(Looks.reason(refusal)));
            return;
        }
        String text = session.text().get();
        Evaluation latest = session.evaluation().get();
        PREPARING.set(true);
        CHECKS.execute(() -> {
            try (ProgressHandle progress = ProgressHandle.createHandle(Bundle.checkingCase())) {
                progress.start();
                boolean current = latest.text().equals(text) && latest.job().isPresent();
                EventQueue.invokeLater(prepare(session, current ? latest : Evaluation.of(session.path(), text)));
            } finally {
                EventQueue.invokeLater(() -> PREPARING.set(false));
            }
        });
    }

    private static boolean isPossible() {
        return Workbench.get().activeCase.get().isPresent() && !PREPARING.get();
    }

    /** Returns what the event thread is to do next. */
    private static Runnable prepare(CaseSession session, Evaluation evaluation) {
        List<Finding> errors =
                evaluation.findings().stream().filter(Finding::isError).toList();
        if (!errors.isEmpty()) {
            Finding first = errors.getFirst();
            return () -> {
                Windows.reveal(Windows.FINDINGS);
                Windows.tell(Bundle.cannotRun(), Bundle.hasErrors(errors.size(), first.message(), first.remedy()));
            };
        }
        try {
            Path folder = new CaseRuns(session.path()).stage(evaluation.text());
            return () -> Runs.submit(session, folder, RunOptions.Start.FRESH);
        } catch (IOException | InputException refusal) {
            return () -> Windows.tell(Bundle.cannotRun(), Bundle.cannotStage(Looks.reason(refusal)));
        }
    }
}
