package org.crumple.meshing;

/** The user's wish for the hexahedra of a part. */
public enum ElementChoice {
    /** Solid-shells in walls and plates, bulk elements elsewhere. */
    AUTO,
    SOLID_SHELL,
    SOLID
}
