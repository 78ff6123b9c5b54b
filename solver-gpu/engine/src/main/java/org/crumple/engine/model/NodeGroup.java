package org.crumple.engine.model;

/**
 * Some nodes of one body.
 *
 * @param body an index into the model's bodies
 * @param nodes sorted, numbered within the body
 */
public record NodeGroup(int body, int[] nodes) {}
