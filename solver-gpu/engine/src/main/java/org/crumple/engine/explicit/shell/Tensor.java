package org.crumple.engine.explicit.shell;

/**
 * A row of tensors in the plane, in the parts that isotropic elasticity keeps apart. A strain lists xx + yy, xx − yy,
 * xy + yx and its curl. A stress lists half of each, so that work is the sum of the products.
 */
final class Tensor {
    final double[] areal = Rows.row();
    final double[] difference = Rows.row();
    final double[] shear = Rows.row();
    final double[] curl = Rows.row();
}
