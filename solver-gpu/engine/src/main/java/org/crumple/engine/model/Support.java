package org.crumple.engine.model;

/**
 * Prescribes the motion of some nodes along one direction and leaves them free across it; a clamp is three supports.
 * Where supports on one node have dependent directions, the earlier ones govern and take the reaction.
 *
 * @param body an index into the model's bodies
 * @param nodes sorted, numbered within the body
 * @param from the time at which it grips the nodes, wherever they then are
 * @param until the time at which it lets go; may be infinite
 */
public record Support(String name, int body, int[] nodes, Motion motion, double from, double until) {}
