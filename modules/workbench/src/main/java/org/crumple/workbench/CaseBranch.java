package org.crumple.workbench;

import org.openide.nodes.Node;

/** Adds a branch under each case in the tree, such as its runs. Any module may register one. */
public interface CaseBranch {
    Node nodeFor(CaseSession session);
}
