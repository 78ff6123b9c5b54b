package org.crumple.engine.explicit.solid;

import static jdk.incubator.vector.DoubleVector.fromArray;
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
import org.crumple.engine.explicit.metal.YieldPoints;
import org.crumple.engine.explicit.nodes.Batch;
import org.crumple.material.law.Hencky;
import org.crumple.material.law.Strength;
import org.jspecify.annotations.Nullable;

/**
 * Hencky elasticity and von Mises flow in rate form. The step's move has the gradient A on the present shape, so I − A maps
 * that shape back to the last.
 *
 * <pre>
 * E = ½ (A + Aᵀ − AᵀA)          the step's Almansi strain, which is zero for a rigid turn of any size
 * e ← dev(R e Rᵀ + E + E²)      E + E² is its logarithmic strain, and R its rotation
 * τ = 2μ e                      after the radial return
 * </pre>
 */
final class MetalPoints implements Points {
    private static final int YY = VECTOR + Y;
    private static final int ZZ = 2 * VECTOR + Z;

    private final double shearModulus;
    private final double lame;
    private final @Nullable YieldPoints yielding;

    /** e, the elastic deviator. */
    private final double[] strain = Lanes.list(3);

    MetalPoints(Hencky elasticity, @Nullable Strength strength) {
        shearModulus = elasticity.shearModulus();
        lame = Math.max(0, elasticity.bulkModulus() - 2 * shearModulus / 3);
        yielding = strength == null ? null : new YieldPoints(strength, WIDTH);
    }

    @Override
    public void update(Workspace work, boolean[] live, double materialStep) {
        strainElastically(work);
        double[] trial = work.firstRow;
        double[] increment = work.secondRow;
        Lanes.dotSum(6 * shearModulus * shearModulus, strain, strain, 0, 3, trial);
        takeRoots(trial);
        Arrays.fill(work.stiffening, 1);
        if (yielding == null) {
            Arrays.fill(increment, 0);
            Arrays.fill(work.strength, Double.POSITIVE_INFINITY);
        } else {
            Arrays.fill(work.returned, 3 * shearModulus);
            if (yielding.flow(0, WIDTH, trial, work.returned, materialStep, increment) && yielding.canFail()) {
                wear(yielding, work.meanStress, trial, increment, materialStep);
            }
            System.arraycopy(yielding.yieldStress, 0, work.strength, 0, WIDTH);
        }
        returnRadially(work, trial, increment);
    }

    private void strainElastically(Workspace work) {
        double[] almansi = work.firstMatrix;
        double[] logarithmic = work.secondMatrix;
        Lanes.outerSum(work.moveGradient, work.moveGradient, 0, 3, logarithmic);
        findAlmansi(work.moveGradient, logarithmic, almansi);
        Lanes.addProducts(almansi, 1, almansi, almansi, 0, 3, logarithmic);
        double[] rotation = work.firstMatrix;
        findRotation(work.moveGradient, rotation);
        Lanes.addProducts(NOTHING, 1, rotation, strain, 0, 3, work.stress);
        Lanes.addTransposedProducts(logarithmic, work.stress, rotation, 0, 3, strain);
        removeTrace(strain);
    }

    private static void findAlmansi(double[] gradient, double[] square, double[] out) {
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j <= i; j++) {
                for (int lane = 0; lane < WIDTH; lane += STEP) {
                    DoubleVector value = fromArray(SPECIES, gradient, entry(i, j) + lane)
                            .add(fromArray(SPECIES, gradient, entry(j, i) + lane))
                            .sub(fromArray(SPECIES, square, entry(i, j) + lane))
                            .mul(0.5);
                    value.intoArray(out, entry(i, j) + lane);
                    value.intoArray(out, entry(j, i) + lane);
                }
            }
        }
    }

    /** The rotation whose quaternion is (4 − tr A, axial(A − Aᵀ)). It is exact where I − A is a rotation. */
    private static void findRotation(double[] gradient, double[] out) {
        DoubleVector one = DoubleVector.broadcast(SPECIES, 1);
        for (int lane = 0; lane < WIDTH; lane += STEP) {
            DoubleVector w = DoubleVector.broadcast(SPECIES, 4)
                    .sub(fromArray(SPECIES, gradient, lane))
                    .sub(fromArray(SPECIES, gradient, lane + YY))
                    .sub(fromArray(SPECIES, gradient, lane + ZZ));
            DoubleVector x = fromArray(SPECIES, gradient, lane + 2 * VECTOR + Y)
                    .sub(fromArray(SPECIES, gradient, lane + VECTOR + Z));
            DoubleVector y =
                    fromArray(SPECIES, gradient, lane + Z).sub(fromArray(SPECIES, gradient, lane + 2 * VECTOR));
            DoubleVector z = fromArray(SPECIES, gradient, lane + VECTOR).sub(fromArray(SPECIES, gradient, lane + Y));
            DoubleVector scale = one.add(one).div(w.fma(w, x.fma(x, y.fma(y, z.mul(z)))));
            DoubleVector sx = scale.mul(x);
            DoubleVector sy = scale.mul(y);
            DoubleVector sz = scale.mul(z);
            one.sub(sy.fma(y, sz.mul(z))).intoArray(out, lane);
            one.sub(sz.fma(z, sx.mul(x))).intoArray(out, lane + YY);
            one.sub(sx.fma(x, sy.mul(y))).intoArray(out, lane + ZZ);
            sx.mul(y).sub(sz.mul(w)).intoArray(out, lane + Y);
            sx.fma(y, sz.mul(w)).intoArray(out, lane + VECTOR);
            sy.mul(z).sub(sx.mul(w)).intoArray(out, lane + VECTOR + Z);
            sy.fma(z, sx.mul(w)).intoArray(out, lane + 2 * VECTOR + Y);
            sz.mul(x).sub(sy.mul(w)).intoArray(out, lane + 2 * VECTOR);
            sz.fma(x, sy.mul(w)).intoArray(out, lane + Z);
        }
    }

    private static void removeTrace(double[] matrix) {
        for (int lane = 0; lane < WIDTH; lane += STEP) {
            DoubleVector xx = fromArray(SPECIES, matrix, lane);
            DoubleVector yy = fromArray(SPECIES, matrix, lane + YY);
            DoubleVector zz = fromArray(SPECIES, matrix, lane + ZZ);
            DoubleVector mean = xx.add(yy).add(zz).mul(1.0 / 3);
            xx.sub(mean).intoArray(matrix, lane);
            yy.sub(mean).intoArray(matrix, lane + YY);
            zz.sub(mean).intoArray(matrix, lane + ZZ);
        }
    }

    private static void takeRoots(double[] row) {
        for (int lane = 0; lane < WIDTH; lane += STEP) {
            fromArray(SPECIES, row, lane).sqrt().intoArray(row, lane);
        }
    }

    private void wear(
            YieldPoints points, double[] meanStress, double[] trial, double[] increment, double materialStep) {
        for (int lane = 0; lane < WIDTH; lane++) {
            if (increment[lane] > 0) {
                double vonMises = trial[lane] - 3 * shearModulus * increment[lane];
                points.wear(lane, increment[lane], meanStress[lane] / vonMises, materialStep);
            }
        }
    }

    /** The stress itself stiffens the element, by at most its own size. */
    private void returnRadially(Workspace work, double[] trial, double[] increment) {
        double[] stress = work.stress;
        for (int lane = 0; lane < WIDTH; lane += STEP) {
            DoubleVector before = fromArray(SPECIES, trial, lane);
            DoubleVector fall = fromArray(SPECIES, increment, lane).mul(3 * shearModulus);
            DoubleVector returned = fall.div(before.add(Double.MIN_NORMAL));
            returned.intoArray(work.returned, lane);
            DoubleVector vonMises = before.sub(fall);
            vonMises.max(fromArray(SPECIES, work.strength, lane)).intoArray(work.strength, lane);
            fromArray(SPECIES, work.meanStress, lane)
                    .abs()
                    .add(vonMises)
                    .add(2 * shearModulus)
                    .max(fromArray(SPECIES, work.twoShear, lane))
                    .intoArray(work.twoShear, lane);
            DoubleVector.broadcast(SPECIES, lame).intoArray(work.lame, lane);
            DoubleVector kept = returned.neg().add(1);
            for (int row = 0; row < 9; row++) {
                DoubleVector elastic =
                        fromArray(SPECIES, strain, row * WIDTH + lane).mul(kept);
                elastic.intoArray(strain, row * WIDTH + lane);
                elastic.mul(2 * shearModulus).intoArray(stress, row * WIDTH + lane);
            }
        }
    }

    @Override
    public double elasticEnergy(int lane) {
        return 2 * shearModulus * Lanes.halfSquares(strain, lane);
    }

    @Override
    public double plasticWork(int lane) {
        return yielding == null ? 0 : yielding.work[lane];
    }

    @Override
    public double damage(int lane) {
        return yielding == null ? 0 : yielding.damage[lane];
    }

    @Override
    public Batch.Reading read(int lane) {
        double vonMises = Math.sqrt(6 * shearModulus * elasticEnergy(lane));
        return yielding == null
                ? new Batch.Reading(vonMises, 0, 0, 0, 0)
                : new Batch.Reading(
                        vonMises, yielding.plasticStrain[lane], 0, yielding.temperature[lane], damage(lane));
    }

    @Override
    public void unload(int lane) {
        Lanes.clear(strain, lane);
    }

    @Override
    public void exchange(StateExchange state, String name) {
        state.array(name + " elastic strain", strain);
        if (yielding != null) {
            yielding.exchange(state, name);
        }
    }
}
