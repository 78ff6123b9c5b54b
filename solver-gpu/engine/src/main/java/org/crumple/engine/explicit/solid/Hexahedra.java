package org.crumple.engine.explicit.solid;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.crumple.engine.explicit.solid.Lanes.NOTHING;
import static org.crumple.engine.explicit.solid.Lanes.SPECIES;
import static org.crumple.engine.explicit.solid.Lanes.STEP;
import static org.crumple.engine.explicit.solid.Lanes.VECTOR;
import static org.crumple.engine.explicit.solid.Lanes.WIDTH;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import org.crumple.engine.energy.StateExchange;
import org.crumple.engine.model.Body;

/**
 * Hexahedra with one point and the mean gradient of Flanagan and Belytschko (1981). They work in the seven modes
 *
 * <pre>8x = a₁ξ + a₂η + a₃ζ + h₁ηζ + h₂ζξ + h₃ξη + h₄ξηζ + constant
 * 64V = a₁·(a₂ × a₃) + ⅓ Σ aᵢ·(hₖ × hⱼ)       for ijk in cyclic order</pre>
 *
 * <p>The mean gradient's bₘ is the derivative of ln V with respect to mode m. What a move does to the h beyond its mean
 * gradient is left to the {@link Hourglass}.
 */
final class Hexahedra extends BulkPack {
    /** Where h₁ stands among the modes, after the a; where h₄ does; and the constant. */
    static final int FIRST_HOURGLASS = 3;

    static final int LAST_HOURGLASS = 6;
    static final int CONSTANT = 7;

    /** The nodes and the modes, each in the order of the Hadamard matrix that turns one into the other. */
    private static final int[] NODES = {6, 7, 5, 4, 2, 3, 1, 0};

    private static final int[] MODES = {CONSTANT, 0, 1, 5, 2, 4, 3, LAST_HOURGLASS};

    /** Each mode carries 1/64 of the mass. */
    private static final Frequency FREQUENCY = new Frequency(64, 3 * 64, 64);

    private final Hourglass hourglass;

    Hexahedra(Body body, Workspace work) {
        super(body, 1, body.law().volumeModulus());
        hourglass = new Hourglass(body.law());
        measure(work);
        rest(work);
    }

    @Override
    int advance(Workspace work, double step, double materialStep) {
        measure(work);
        int inverted = ParentPoints.inverted(work, 1);
        if (inverted >= 0) {
            return inverted;
        }
        Frequency.clear(work);
        FREQUENCY.reach(work, 0, LAST_HOURGLASS);
        dilate(work, work.volumes[0], step);
        findMeanStress(work);
        transform(work.cornerMoves, NODES, work.moves, MODES);
        Lanes.outerSum(work.moves, work.gradients, 0, LAST_HOURGLASS, work.moveGradient);
        points[0].update(work, live, materialStep);
        hourglass.update(work, restVolume);
        findForces(work);
        Frequency.finish(work, density);
        return -1;
    }

    /** Finds the modes, the volume and the gradients. */
    private static void measure(Workspace work) {
        double[] modes = work.shape;
        double[] gradients = work.gradients;
        transform(work.corners, NODES, modes, MODES);
        for (int i = 0; i < 3; i++) {
            int j = (i + 1) % 3;
            int k = (i + 2) % 3;
            Lanes.addCross(NOTHING, 1, modes, j, k, gradients, i);
            Lanes.addCross(gradients, 1.0 / 3, modes, FIRST_HOURGLASS + k, FIRST_HOURGLASS + j, gradients, i);
            Lanes.addCross(NOTHING, 1.0 / 3, modes, FIRST_HOURGLASS + k, j, gradients, FIRST_HOURGLASS + i);
            Lanes.addCross(gradients, 1.0 / 3, modes, k, FIRST_HOURGLASS + j, gradients, FIRST_HOURGLASS + i);
        }
        // The volume is a cubic form of the modes, so Σ xₘ·∂V/∂xₘ = 3V.
        Lanes.dotSum(1.0 / (3 * 64), modes, gradients, 0, LAST_HOURGLASS, work.volumes[0]);
        Lanes.divide(gradients, 0, LAST_HOURGLASS, 1.0 / 64, work.volumes[0]);
    }

    private void findMeanStress(Workspace work) {
        for (int lane = 0; lane < WIDTH; lane += STEP) {
            DoubleVector mean = fromArray(SPECIES, dilatation, lane).mul(meanModulus);
            mean.intoArray(work.meanStress, lane);
            mean.add(fromArray(SPECIES, viscosity.stress, lane)).intoArray(work.dampedMeanStress, lane);
            fromArray(SPECIES, work.volumes[0], lane)
                    .div(fromArray(SPECIES, restVolume, lane))
                    .intoArray(work.volumeRatio, lane);
        }
    }

    /** Mode m takes (Vτ − Σ Q ⊗ h) bₘ, beside its hourglass force Q. The sum keeps the Q from turning the element. */
    private void findForces(Workspace work) {
        double[] forces = work.forces;
        Arrays.fill(forces, 0, FIRST_HOURGLASS * VECTOR, 0);
        Arrays.fill(forces, CONSTANT * VECTOR, (CONSTANT + 1) * VECTOR, 0);
        Lanes.shiftAndScale(work.stress, work.dampedMeanStress, restVolume);
        Lanes.outerSum(forces, work.shape, FIRST_HOURGLASS, CONSTANT, work.firstMatrix);
        Lanes.subtract(work.stress, work.firstMatrix, work.stress);
        Lanes.addProducts(forces, 1, work.stress, work.gradients, 0, LAST_HOURGLASS, forces);
        transform(forces, MODES, work.cornerForces, NODES);
    }

    /** The Walsh-Hadamard transform of eight vectors, which is its own transpose. */
    private static void transform(double[] in, int[] sources, double[] out, int[] targets) {
        for (int at = 0; at < VECTOR; at += STEP) {
            DoubleVector v0 = fromArray(SPECIES, in, sources[0] * VECTOR + at);
            DoubleVector v1 = fromArray(SPECIES, in, sources[1] * VECTOR + at);
            DoubleVector v2 = fromArray(SPECIES, in, sources[2] * VECTOR + at);
            DoubleVector v3 = fromArray(SPECIES, in, sources[3] * VECTOR + at);
            DoubleVector v4 = fromArray(SPECIES, in, sources[4] * VECTOR + at);
            DoubleVector v5 = fromArray(SPECIES, in, sources[5] * VECTOR + at);
            DoubleVector v6 = fromArray(SPECIES, in, sources[6] * VECTOR + at);
            DoubleVector v7 = fromArray(SPECIES, in, sources[7] * VECTOR + at);
            DoubleVector sum01 = v0.add(v1);
            DoubleVector sum23 = v2.add(v3);
            DoubleVector sum45 = v4.add(v5);
            DoubleVector sum67 = v6.add(v7);
            DoubleVector difference01 = v0.sub(v1);
            DoubleVector difference23 = v2.sub(v3);
            DoubleVector difference45 = v4.sub(v5);
            DoubleVector difference67 = v6.sub(v7);
            v0 = sum01.add(sum23);
            v1 = difference01.add(difference23);
            v2 = sum01.sub(sum23);
            v3 = difference01.sub(difference23);
            v4 = sum45.add(sum67);
            v5 = difference45.add(difference67);
            v6 = sum45.sub(sum67);
            v7 = difference45.sub(difference67);
            v0.add(v4).intoArray(out, targets[0] * VECTOR + at);
            v1.add(v5).intoArray(out, targets[1] * VECTOR + at);
            v2.add(v6).intoArray(out, targets[2] * VECTOR + at);
            v3.add(v7).intoArray(out, targets[3] * VECTOR + at);
            v0.sub(v4).intoArray(out, targets[4] * VECTOR + at);
            v1.sub(v5).intoArray(out, targets[5] * VECTOR + at);
            v2.sub(v6).intoArray(out, targets[6] * VECTOR + at);
            v3.sub(v7).intoArray(out, targets[7] * VECTOR + at);
        }
    }

    @Override
    double massShare(int corner) {
        return 1.0 / 8;
    }

    @Override
    double elasticEnergy(int lane) {
        return super.elasticEnergy(lane) + restVolume[lane] * hourglass.storedEnergy(lane);
    }

    @Override
    double hourglassLoss(int lane) {
        return restVolume[lane] * hourglass.loss[lane];
    }

    @Override
    void unload(int lane) {
        super.unload(lane);
        hourglass.unload(lane);
    }

    @Override
    void exchange(StateExchange state, String name) {
        super.exchange(state, name);
        hourglass.exchange(state, name);
    }
}
