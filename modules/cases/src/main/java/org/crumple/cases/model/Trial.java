package org.crumple.cases.model;

/** What is done to the parts: the general {@link Setup}, or a template that expands into one. */
public sealed interface Trial permits Template, Setup {
    /** Whether only a share of the specimen is solved. */
    boolean isSymmetric();
}
