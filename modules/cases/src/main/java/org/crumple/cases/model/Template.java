package org.crumple.cases.model;

/** A standard test, whose tools are placed for the user. */
public sealed interface Template extends Trial permits Driven, Crash {
    Bench bench();

    default int axis() {
        return bench().axis();
    }

    @Override
    default boolean isSymmetric() {
        return !bench().symmetry().isEmpty();
    }
}
