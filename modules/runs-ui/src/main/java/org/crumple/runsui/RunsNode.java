package org.crumple.runsui;

import java.awt.EventQueue;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import javax.swing.Action;
import javax.swing.Timer;
import org.crumple.runs.CaseRuns;
import org.crumple.runs.PastRun;
import org.crumple.workbench.CaseSession;
import org.crumple.workbench.Watched;
import org.crumple.workbench.Workbench;
import org.openide.nodes.AbstractNode;
import org.openide.nodes.Children;
import org.openide.nodes.Node;
import org.openide.util.NbBundle.Messages;
import org.openide.util.RequestProcessor;
import org.openide.util.lookup.Lookups;

/** The runs of a case, the last first. It looks again now and then, since the command line adds runs too. */
@Messages({
    "runs=Runs",
    "# {0} - how many",
    "runsCounted=Runs ({0})",
    "runsHelp=The runs in the folder of the case. Select one to see its results.",
    "runThisCase=Run Case"
})
final class RunsNode extends AbstractNode {
    private static final int LOOK_AGAIN_MILLIS = 2000;
    private static final RequestProcessor LISTER = new RequestProcessor("Past runs");

    /** Each lives as long as its case, which holds it as a watcher. */
    private static final Set<RunsNode> ALL = Collections.newSetFromMap(new WeakHashMap<>());

    private final CaseSession session;
    private final Listed listed;
    private final RequestProcessor.Task listing;

    static {
        new Timer(LOOK_AGAIN_MILLIS, _ -> refreshAll()).start();
        Workbench.get().units.watch(_ -> ALL.forEach(node -> node.listed.runs.forEach(RunNode::redisplay)));
    }

    RunsNode(CaseSession session) {
        this(session, new Listed());
    }

    private RunsNode(CaseSession session, Listed listed) {
        super(listed, Lookups.singleton(session));
        this.session = session;
        this.listed = listed;
        setName("runs");
        setDisplayName(Bundle.runs());
        setShortDescription(Bundle.runsHelp());
        setIconBaseWithExtension(Looks.iconPath("runs"));
        CaseRuns runs = new CaseRuns(session.path());
        Watched<String> text = session.text();
        listing = LISTER.create(() -> {
            List<PastRun> found = runs.list(text.get());
            EventQueue.invokeLater(() -> show(found));
        });
        // The tree may make its nodes on any thread.
        EventQueue.invokeLater(() -> {
            ALL.add(this);
            text.watch(_ -> listing.schedule(0));
        });
    }

    static void refreshAll() {
        ALL.forEach(node -> node.listing.schedule(0));
    }

    @Override
    public Action[] getActions(boolean context) {
        return new Action[] {Looks.action(Bundle.runThisCase(), true, () -> RunAction.run(session))};
    }

    private void show(List<PastRun> found) {
        listed.replace(found.stream().map(this::nodeOf).toList());
        setDisplayName(found.isEmpty() ? Bundle.runs() : Bundle.runsCounted(found.size()));
    }

    /** A run keeps its node as it changes, and so stays selected. */
    private RunNode nodeOf(PastRun run) {
        RunNode node = listed.runs.stream()
                .filter(known -> known.folder().equals(run.folder()))
                .findFirst()
                .orElseGet(() -> new RunNode(session, run));
        node.update(run);
        return node;
    }

    private static final class Listed extends Children.Keys<RunNode> {
        private List<RunNode> runs = List.of();

        void replace(List<RunNode> next) {
            runs = next;
            setKeys(next);
        }

        @Override
        protected Node[] createNodes(RunNode node) {
            return new Node[] {node};
        }
    }
}
