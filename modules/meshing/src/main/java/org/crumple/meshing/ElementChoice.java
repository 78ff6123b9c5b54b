package org.crumple.meshing;

/** The user's wish for the elements of a part. */
public enum ElementChoice {
    /** Solid-shells in walls and plates, or shells if they are thin and the run is explicit; bulk elements elsewhere. */
    AUTO,
    /** Quadrilaterals and triangles on the middle of a wall. */
    SHELL,
    SOLID_SHELL,
    SOLID
}
