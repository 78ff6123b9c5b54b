package org.crumple.engine.model;

/** The rule by which a stage with inertia is stepped. All are implicit but the last. */
public enum Integrator {
    BACKWARD_EULER,
    BDF2,
    NEWMARK,
    GENERALISED_ALPHA,
    CENTRAL_DIFFERENCES;

    /** Second order, with a slight damping of what the step cannot resolve. */
    public static final Integrator IMPLICIT_DEFAULT = BDF2;

    public boolean isExplicit() {
        return this == CENTRAL_DIFFERENCES;
    }
}
