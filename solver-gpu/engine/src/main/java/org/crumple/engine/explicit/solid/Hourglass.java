package org.crumple.engine.explicit.solid;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.crumple.engine.explicit.solid.Hexahedra.CONSTANT;
import static org.crumple.engine.explicit.solid.Hexahedra.FIRST_HOURGLASS;
import static org.crumple.engine.explicit.solid.Hexahedra.LAST_HOURGLASS;
import static org.crumple.engine.explicit.solid.Lanes.NOTHING;
import static org.crumple.engine.explicit.solid.Lanes.SPECIES;
import static org.crumple.engine.explicit.solid.Lanes.STEP;
import static org.crumple.engine.explicit.solid.Lanes.VECTOR;
import static org.crumple.engine.explicit.solid.Lanes.WIDTH;
import static org.crumple.engine.explicit.solid.Lanes.Y;
import static org.crumple.engine.explicit.solid.Lanes.Z;
import static org.crumple.engine.explicit.solid.Lanes.entry;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import org.crumple.engine.energy.StateExchange;
import org.crumple.material.law.MaterialLaw;

/**
 * The bending and twisting of one-point hexahedra, by assumed strains after Belytschko and Bindeman (1993). A step moves
 * each hourglass mode by q = Δh − A h beyond the mean gradient. Across each axis k, with ijk in cyclic order, that gives
 *
 * <pre>κᵢ = qⱼ·aᵢ/|aᵢ|²,  κⱼ = qᵢ·aⱼ/|aⱼ|²       bending, in plane stress and with no shear
 * γ = (qᵢ·aᵢ + qⱼ·aⱼ)/|aᵢ||aⱼ|              twisting
 * w = q₄·aₖ/|aₖ|²                           warping</pre>
 *
 * <p>These twelve strains are summed as z, scaled so that the stored energy is ½ |z|². They are exact for a brick in pure
 * bending. While the centre flows, z relaxes with it; and z never passes the plastic moment.
 */
final class Hourglass {
    /**
     * How many times as fast as the centre's stress z relaxes. In steady flow a mode that strains as fast as the centre
     * then meets this fraction of the flow stress.
     */
    static final double RELAXATION = 10;

    private static final int STRAINS = 12;

    /** The work that relaxation has taken, in J/m³. */
    final double[] loss = Lanes.row();

    private final double[] strains = new double[STRAINS * WIDTH];

    /** The roots of the moduli of κᵢ + κⱼ, κᵢ − κⱼ, γ and w. */
    private final double dishing;

    private final double saddling;
    private final double twisting;
    private final double warping;

    /** |z| at the plastic moment, over the yield stress. */
    private final double limit;

    Hourglass(MaterialLaw law) {
        double young = law.youngsModulus();
        double poisson = young / (2 * law.shearModulus()) - 1;
        dishing = Math.sqrt(young / (6 * (1 - poisson)));
        saddling = Math.sqrt(young / (6 * (1 + poisson)));
        twisting = Math.sqrt(law.shearModulus() / 3);
        warping = Math.sqrt(young / 9);
        limit = Math.sqrt(0.75 / young);
    }

    /** Sets the workspace's forces on the four hourglass modes, and spoils its moves. */
    void update(Workspace work, double[] volume) {
        double[] moves = work.moves;
        Lanes.addProducts(moves, -1, work.moveGradient, work.shape, FIRST_HOURGLASS, CONSTANT, moves);
        // A rigid turn leaves q as it was in the last shape, so q is resolved along the axes of that shape.
        double[] lastAxes = work.firstMatrix;
        Lanes.subtract(work.shape, moves, lastAxes);
        Lanes.addProducts(NOTHING, 1, lastAxes, moves, FIRST_HOURGLASS, CONSTANT, moves);
        double[] scales = work.secondMatrix;
        double[] trial = work.forces;
        for (int axis = 0; axis < 3; axis++) {
            findScale(work.shape, work.stiffening, axis, scales);
        }
        for (int axis = 0; axis < 3; axis++) {
            strain(moves, scales, axis, trial);
        }
        relax(work, trial);
        Arrays.fill(moves, FIRST_HOURGLASS * VECTOR, LAST_HOURGLASS * VECTOR, 0);
        for (int axis = 0; axis < 3; axis++) {
            resist(scales, volume, axis, moves);
        }
        Lanes.addTransposedProducts(NOTHING, work.shape, moves, FIRST_HOURGLASS, CONSTANT, work.forces);
    }

    /** 1/|a| of an axis, times the fourth root of the stiffening: each strain has two such factors. */
    private static void findScale(double[] axes, double[] stiffening, int axis, double[] scales) {
        for (int lane = 0; lane < WIDTH; lane += STEP) {
            DoubleVector x = fromArray(SPECIES, axes, axis * VECTOR + lane);
            DoubleVector y = fromArray(SPECIES, axes, axis * VECTOR + lane + Y);
            DoubleVector z = fromArray(SPECIES, axes, axis * VECTOR + lane + Z);
            fromArray(SPECIES, stiffening, lane)
                    .sqrt()
                    .div(x.fma(x, y.fma(y, z.mul(z))))
                    .sqrt()
                    .intoArray(scales, axis * WIDTH + lane);
        }
    }

    /** Adds the four strains across axis k to z. {@code resolved} holds each q·a. */
    private void strain(double[] resolved, double[] scales, int k, double[] trial) {
        int i = (k + 1) % 3;
        int j = (k + 2) % 3;
        for (int lane = 0; lane < WIDTH; lane += STEP) {
            DoubleVector alongI = fromArray(SPECIES, scales, i * WIDTH + lane);
            DoubleVector alongJ = fromArray(SPECIES, scales, j * WIDTH + lane);
            DoubleVector alongK = fromArray(SPECIES, scales, k * WIDTH + lane);
            DoubleVector bendI = fromArray(SPECIES, resolved, entry(FIRST_HOURGLASS + j, i) + lane)
                    .mul(alongI)
                    .mul(alongI);
            DoubleVector bendJ = fromArray(SPECIES, resolved, entry(FIRST_HOURGLASS + i, j) + lane)
                    .mul(alongJ)
                    .mul(alongJ);
            DoubleVector twist = fromArray(SPECIES, resolved, entry(FIRST_HOURGLASS + i, i) + lane)
                    .add(fromArray(SPECIES, resolved, entry(FIRST_HOURGLASS + j, j) + lane))
                    .mul(alongI)
                    .mul(alongJ);
            DoubleVector warp = fromArray(SPECIES, resolved, entry(LAST_HOURGLASS, k) + lane)
                    .mul(alongK)
                    .mul(alongK);
            int at = 4 * k * WIDTH + lane;
            bendI.add(bendJ).mul(dishing).add(fromArray(SPECIES, strains, at)).intoArray(trial, at);
            bendI.sub(bendJ)
                    .mul(saddling)
                    .add(fromArray(SPECIES, strains, at + WIDTH))
                    .intoArray(trial, at + WIDTH);
            twist.mul(twisting).add(fromArray(SPECIES, strains, at + 2 * WIDTH)).intoArray(trial, at + 2 * WIDTH);
            warp.mul(warping).add(fromArray(SPECIES, strains, at + 3 * WIDTH)).intoArray(trial, at + 3 * WIDTH);
        }
    }

    /** Scales the trial z back, and books the mean of the old and the new z times what was taken off. */
    private void relax(Workspace work, double[] trial) {
        Lanes.dotSum(1, trial, trial, 0, STRAINS / 3, work.firstRow);
        Lanes.dotSum(1, trial, strains, 0, STRAINS / 3, work.secondRow);
        DoubleVector one = DoubleVector.broadcast(SPECIES, 1);
        for (int lane = 0; lane < WIDTH; lane += STEP) {
            DoubleVector square = fromArray(SPECIES, work.firstRow, lane);
            DoubleVector allowed = fromArray(SPECIES, work.strength, lane)
                    .mul(limit)
                    .div(square.sqrt().add(Double.MIN_NORMAL));
            DoubleVector kept = one.div(fromArray(SPECIES, work.returned, lane)
                            .mul(RELAXATION)
                            .add(one))
                    .min(allowed);
            kept.fma(square, fromArray(SPECIES, work.secondRow, lane))
                    .mul(0.5)
                    .fma(one.sub(kept), fromArray(SPECIES, loss, lane))
                    .intoArray(loss, lane);
            for (int row = 0; row < STRAINS; row++) {
                fromArray(SPECIES, trial, row * WIDTH + lane).mul(kept).intoArray(strains, row * WIDTH + lane);
            }
        }
    }

    /** The transpose of {@link #strain}: the derivative of the energy with respect to each q·a. */
    private void resist(double[] scales, double[] volume, int k, double[] resolved) {
        int i = (k + 1) % 3;
        int j = (k + 2) % 3;
        for (int lane = 0; lane < WIDTH; lane += STEP) {
            DoubleVector alongI = fromArray(SPECIES, scales, i * WIDTH + lane);
            DoubleVector alongJ = fromArray(SPECIES, scales, j * WIDTH + lane);
            DoubleVector alongK = fromArray(SPECIES, scales, k * WIDTH + lane);
            DoubleVector weight = fromArray(SPECIES, volume, lane);
            int at = 4 * k * WIDTH + lane;
            DoubleVector dish = fromArray(SPECIES, strains, at).mul(weight).mul(dishing);
            DoubleVector saddle =
                    fromArray(SPECIES, strains, at + WIDTH).mul(weight).mul(saddling);
            DoubleVector twist = fromArray(SPECIES, strains, at + 2 * WIDTH)
                    .mul(weight)
                    .mul(twisting)
                    .mul(alongI)
                    .mul(alongJ);
            DoubleVector warp =
                    fromArray(SPECIES, strains, at + 3 * WIDTH).mul(weight).mul(warping);
            dish.add(saddle).mul(alongI).mul(alongI).intoArray(resolved, entry(FIRST_HOURGLASS + j, i) + lane);
            dish.sub(saddle).mul(alongJ).mul(alongJ).intoArray(resolved, entry(FIRST_HOURGLASS + i, j) + lane);
            warp.mul(alongK).mul(alongK).intoArray(resolved, entry(LAST_HOURGLASS, k) + lane);
            int first = entry(FIRST_HOURGLASS + i, i) + lane;
            int second = entry(FIRST_HOURGLASS + j, j) + lane;
            fromArray(SPECIES, resolved, first).add(twist).intoArray(resolved, first);
            fromArray(SPECIES, resolved, second).add(twist).intoArray(resolved, second);
        }
    }

    /** In J/m³. It is real bending, which a finer mesh would hold at its points. */
    double storedEnergy(int lane) {
        return Lanes.halfSquares(strains, lane);
    }

    void unload(int lane) {
        Lanes.clear(strains, lane);
    }

    void exchange(StateExchange state, String name) {
        state.array(name + " hourglass strains", strains);
        state.array(name + " hourglass loss", loss);
    }
}
