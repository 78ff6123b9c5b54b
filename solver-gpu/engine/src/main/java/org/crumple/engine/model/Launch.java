package org.crumple.engine.model;

/**
 * Gives nodes a velocity, in the directions that no support holds. Nodes that a rigid body carries take its velocity
 * instead. The kinetic energy is the starting energy at time zero, and external work at any later time.
 *
 * @param time zero, or the start of a stage with inertia
 */
public record Launch(NodeGroup group, Velocity velocity, double time) {}
