package org.crumple.engine.model;

/**
 * A span of time, from the end of the stage before.
 *
 * @param inertia true for dynamics; false for a sequence of equilibria, in which time only orders the loading
 */
public record Stage(String name, double end, boolean inertia) {}
