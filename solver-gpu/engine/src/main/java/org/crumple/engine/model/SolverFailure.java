package org.crumple.engine.model;

/** The solve cannot go on. The message says why and what to try; the last accepted state is intact. */
public final class SolverFailure extends Exception {
    public SolverFailure(String message) {
        super(message);
    }
}
