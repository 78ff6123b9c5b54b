package org.crumple.engine.explicit.nodes;

/** Tells contact where a weld bears the load in its place. */
@FunctionalInterface
public interface Welded {
    /** Whether a node lies under a whole weld that also holds the other node, on its other sheet. */
    boolean holds(int node, int other);
}
