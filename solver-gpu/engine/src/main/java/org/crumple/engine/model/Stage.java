package org.crumple.engine.model;

/**
 * A span of time, from the end of the stage before.
 *
 * @param inertia true for dynamics; false for a sequence of equilibria, in which time only orders the loading
 * @param maxTimeStep a limit beside that of the controls; may be infinite
 */
public record Stage(String name, double end, boolean inertia, double maxTimeStep) {
    public Stage(String name, double end, boolean inertia) {
        this(name, end, inertia, Double.POSITIVE_INFINITY);
    }
}
