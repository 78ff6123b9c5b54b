package org.crumple.engine.model;

import org.crumple.core.math.Vec3;

/**
 * A tool at one accepted time.
 *
 * @param force that of the bodies on it
 * @param impulse that force, integrated over the stages with inertia
 */
public record ToolState(Pose pose, Vec3 force, Vec3 impulse) {}
