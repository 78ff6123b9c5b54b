package org.crumple.meshing;

/** The structured meshes of one shape, at any element size. */
interface Layout {
    /** A size that is good to a few percent, whatever it costs. */
    double preferredSize();

    /** Counts the mesh, at no cost. */
    MeshPlan plan(Sizing sizing);
}
