package org.crumple.engine.model;

/**
 * The rarely needed controls.
 *
 * @param stepScale multiplies every automatic limit on the step
 * @param maxTimeStep in seconds; may be infinite
 */
public record Controls(double stepScale, double maxTimeStep) {
    public static final Controls AUTOMATIC = new Controls(1, Double.POSITIVE_INFINITY);
}
