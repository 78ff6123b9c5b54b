package org.crumple.engine.explicit.shell;

/** A row of vectors in the planes of their shells. */
class Planar {
    final double[] x;
    final double[] y;

    Planar() {
        this(Rows.row(), Rows.row());
    }

    Planar(double[] x, double[] y) {
        this.x = x;
        this.y = y;
    }
}
