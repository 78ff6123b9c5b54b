package org.crumple.runsui;

import java.awt.Desktop;
import java.awt.EventQueue;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.Action;
import org.crumple.core.findings.InputException;
import org.crumple.results.RunState;
import org.crumple.results.RunWriter;
import org.crumple.runs.PastRun;
import org.crumple.runs.RunOptions;
import org.crumple.workbench.CaseSession;
import org.jspecify.annotations.Nullable;
import org.openide.nodes.AbstractNode;
import org.openide.nodes.Children;
import org.openide.nodes.Sheet;
import org.openide.util.NbBundle.Messages;
import org.openide.util.RequestProcessor;
import org.openide.util.lookup.AbstractLookup;
import org.openide.util.lookup.InstanceContent;

/** One run in the tree. */
@Messages({
    "# {0} - its number",
    "runName=Run {0,number,#}",
    "caseChangedMark=case changed",
    "caseChangedHelp=The case has changed since this run.",
    "showResults=Show Results",
    "showLog=Show Log",
    "showFolder=Show Folder",
    "resume=Resume",
    "cancel=Cancel",
    "deleteRun=Delete...",
    "deleteTitle=Delete Run",
    "deleteVerb=Delete",
    "# {0} - the run's folder",
    "deleteQuestion=Delete the results in {0}? This cannot be undone.",
    "# {0} - the reason",
    "cannotDelete=The run cannot be deleted: {0}",
    "# {0} - the run's folder",
    "noFileManager=No file manager could be opened. The run is in:\n{0}"
})
final class RunNode extends AbstractNode {
    private static final List<RunState> RESUMABLE =
            List.of(RunState.NOT_STARTED, RunState.CANCELLED, RunState.KILLED, RunState.FAILED);

    private final CaseSession session;
    private volatile PastRun run;

    RunNode(CaseSession session, PastRun run) {
        this(session, run, new InstanceContent());
    }

    private RunNode(CaseSession session, PastRun run, InstanceContent content) {
        super(Children.LEAF, new AbstractLookup(content));
        this.session = session;
        this.run = run;
        content.add(session);
        content.add(this);
        setName(Looks.name(run.folder()));
        redisplay();
    }

    Path folder() {
        return run.folder();
    }

    void show() {
        FollowedRun.show(session, folder());
    }

    void update(PastRun next) {
        if (!next.equals(run)) {
            run = next;
            redisplay();
        }
    }

    void redisplay() {
        RunState state = run.status().state();
        setDisplayName(Bundle.runName(run.number()) + (run.caseChanged() ? " (" + Bundle.caseChangedMark() + ")" : ""));
        setIconBaseWithExtension(Looks.iconPath(state));
        setShortDescription(String.join(
                        " ",
                        Looks.state(state) + ".",
                        run.status().message(),
                        run.caseChanged() ? Bundle.caseChangedHelp() : "")
                .strip());
        setSheet(createSheet());
    }

    @Override
    public Action getPreferredAction() {
        return Looks.action(Bundle.showResults(), true, this::show);
    }

    @Override
    public @Nullable Action[] getActions(boolean context) {
        RunState state = run.status().state();
        boolean queued = Runs.liveIn(folder()).isPresent();
        RunOptions.Start start = state == RunState.NOT_STARTED ? RunOptions.Start.OVERWRITE : RunOptions.Start.RESUME;
        return new @Nullable Action[] {
            getPreferredAction(),
            Looks.action(Bundle.showLog(), state != RunState.NOT_STARTED, () -> LogOutput.showLogOf(folder())),
            Looks.action(Bundle.showFolder(), true, () -> inBackground(this::openFolder, Bundle.showFolder())),
            null,
            Looks.action(
                    Bundle.resume(), !queued && RESUMABLE.contains(state), () -> Runs.submit(session, folder(), start)),
            Looks.action(Bundle.cancel(), queued, () -> Runs.cancel(folder())),
            null,
            Looks.action(Bundle.deleteRun(), !queued && state != RunState.RUNNING, this::confirmDelete)
        };
    }

    @Override
    protected Sheet createSheet() {
        return RunSheet.of(run);
    }

    private void confirmDelete() {
        if (Windows.confirm(Bundle.deleteTitle(), Bundle.deleteQuestion(folder()), Bundle.deleteVerb())) {
            Runs.forget(folder());
            inBackground(this::delete, Bundle.deleteTitle());
        }
    }

    private Optional<String> delete() {
        try {
            RunWriter.delete(folder());
            EventQueue.invokeLater(() -> FollowedRun.hideIfShown(folder()));
            return Optional.empty();
        } catch (IOException | InputException refusal) {
            return Optional.of(Bundle.cannotDelete(Looks.reason(refusal)));
        } finally {
            EventQueue.invokeLater(RunsNode::refreshAll);
        }
    }

    private Optional<String> openFolder() {
        try {
            Desktop.getDesktop().open(folder().toFile());
            return Optional.empty();
        } catch (IOException | UnsupportedOperationException | IllegalArgumentException unavailable) {
            return Optional.of(Bundle.noFileManager(folder()));
        }
    }

    /** The work returns what went wrong, if anything did. */
    private static void inBackground(Supplier<Optional<String>> work, String title) {
        RequestProcessor.getDefault()
                .execute(() -> work.get().ifPresent(words -> EventQueue.invokeLater(() -> Windows.tell(title, words))));
    }
}
