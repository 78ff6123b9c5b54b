package org.crumple.engine.explicit.shell;

/** One worker's scratch rows, through which the stages of a batch pass their results. */
final class Workspace {
    final Rows rows = new Rows();
    final Facet facet = new Facet(rows);

    /** These three hold the strains of the step, until each is replaced by the resultant that works on it, in J. */
    final Tensor membrane = new Tensor();

    final Tensor bending = new Tensor();
    final Planar shear = new Planar();

    /** The wall's mean flow stress, in Pa. */
    final double[] strength = Rows.row();

    /** The wall's mean plastic strain in the step. */
    final double[] flow = Rows.row();

    /** The share of their stress that this flow leaves to the hourglass modes. */
    final double[] unrelaxed = Rows.row();

    /** A bound on the wall's stiffness, that of its stress included, over its stiffness at rest. */
    final double[] stiffening = Rows.row();

    /** The sum over the corners of the squared gradients of their shape functions, in 1/m². */
    final double[] gradientsSquared = Rows.row();

    /** The square of a quadrilateral's taper and warp, relative to its size. */
    final double[] distortion = Rows.row();

    /** The share by which taper, or a slender shape, raises the stiffness of a tilt in shear. */
    final double[] leverage = Rows.row();

    /** What each element adds to the stiffness of each of its nodes, in N/m. */
    final double[] stiffness = Rows.row();

    /** For the plastic return of one layer. */
    final double[] trialStress = Rows.row();

    final double[] returnModulus = Rows.row();
    final double[] plasticIncrement = Rows.row();
}
