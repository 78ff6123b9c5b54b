package org.crumple.runsui;

import org.crumple.workbench.CaseBranch;
import org.crumple.workbench.CaseSession;
import org.openide.nodes.Node;
import org.openide.util.Lookup;
import org.openide.util.Utilities;
import org.openide.util.lookup.ServiceProvider;

/** Lists a case's runs under it, and shows the one that is selected. */
@ServiceProvider(service = CaseBranch.class, position = 100)
public final class RunsBranch implements CaseBranch {
    private final Lookup.Result<RunNode> selected =
            Utilities.actionsGlobalContext().lookupResult(RunNode.class);

    public RunsBranch() {
        selected.addLookupListener(_ -> selected.allInstances().stream()
                .findFirst()
                .filter(node -> !FollowedRun.isShown(node.folder()))
                .ifPresent(RunNode::show));
    }

    @Override
    public Node nodeFor(CaseSession session) {
        return new RunsNode(session);
    }
}
