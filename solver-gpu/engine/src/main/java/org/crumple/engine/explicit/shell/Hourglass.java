package org.crumple.engine.explicit.shell;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.crumple.engine.explicit.shell.Rows.LANES;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import jdk.incubator.vector.DoubleVector;
import org.crumple.engine.energy.StateExchange;

/**
 * Resists the strains that vary over a shell and vanish at its centre. Each has the stiffness that the material gives
 * it, so that one element bends exactly in its plane, and is limited to its fully plastic value. Where the wall flows,
 * the stresses of stretching and bending relax as well, as a small stress added to a flowing one does.
 */
final class Hourglass {
    /** The relaxation in a step is this many times 3μ Δp/σ. */
    private static final double RELAXATION = 4;

    private final Mode[] modes;
    private final double[] work;

    /**
     * @param stiffness the resultant over the strain
     * @param capacity the greatest resultant over the flow stress
     * @param relaxation in Pa
     */
    private record Mode(double[] stiffness, double[] capacity, double relaxation, double[] resultant) {
        static Mode of(
                RestShape rest,
                ToDoubleFunction<RestShell> modulus,
                ToDoubleFunction<RestShell> strength,
                double relaxation) {
            return new Mode(
                    rest.row(shell -> shell.volume() * modulus.applyAsDouble(shell)),
                    rest.row(shell -> shell.volume() * strength.applyAsDouble(shell)),
                    relaxation,
                    new double[rest.width]);
        }

        Mode twin() {
            return new Mode(stiffness, capacity, relaxation, resultant.clone());
        }
    }

    Hourglass(RestShape rest) {
        modes = rest.triangles() ? ofTriangles(rest) : ofQuadrilaterals(rest);
        work = new double[rest.width];
    }

    /** Each strain is linear from side to side, with a mean square of 1/3 and a mean size of 1/2. */
    private static Mode[] ofQuadrilaterals(RestShape rest) {
        double youngs = rest.moduli.youngs();
        double relaxation = RELAXATION * 3 * rest.moduli.shear();
        Mode stretching = Mode.of(rest, _ -> youngs / 3, _ -> 0.5, relaxation);
        Mode bending = Mode.of(
                rest,
                shell -> youngs * shell.thickness() * shell.thickness() / 36,
                shell -> shell.thickness() / 8,
                relaxation);
        Mode shear =
                Mode.of(rest, shell -> shearModulus(shell, rest.moduli) / 3, shell -> shell.shearStrength() / 2, 0);
        return new Mode[] {stretching, stretching.twin(), bending, bending.twin(), shear, shear.twin()};
    }

    /** The shear circles the centre and grows with the distance from it, whose mean square is a ninth of the span's. */
    private static Mode[] ofTriangles(RestShape rest) {
        return new Mode[] {
            Mode.of(
                    rest,
                    shell -> shearModulus(shell, rest.moduli) * shell.meanSpanSquared() / 9,
                    shell -> shell.shearStrength() * Math.sqrt(shell.meanSpanSquared()) / 3,
                    0)
        };
    }

    /** That of the modes of transverse shear. A quadrilateral's carry its twisting moment, and must stay stiff. */
    static double shearModulus(RestShell shell, Moduli moduli) {
        return shell.triangle() ? moduli.transverse(shell.meanSpanSquared(), shell.thickness()) : moduli.transverse();
    }

    /** Replaces the hourglass strains of the step with the resultants. */
    void advance(Workspace space) {
        for (int index = 0; index < modes.length; index++) {
            Planar pair = space.hourglass[index / 2];
            advance(modes[index], space.strength, space.flow, index % 2 == 0 ? pair.x : pair.y);
        }
    }

    private void advance(Mode mode, double[] strength, double[] flow, double[] strains) {
        for (int lane = 0; lane < work.length; lane += LANES.length()) {
            DoubleVector strain = fromArray(LANES, strains, lane);
            DoubleVector before = fromArray(LANES, mode.resultant, lane);
            DoubleVector flowStress = fromArray(LANES, strength, lane);
            DoubleVector limit = fromArray(LANES, mode.capacity, lane).mul(flowStress);
            DoubleVector relaxed = fromArray(LANES, mode.stiffness, lane)
                    .mul(strain)
                    .add(before)
                    .div(fromArray(LANES, flow, lane)
                            .mul(mode.relaxation)
                            .div(flowStress)
                            .add(1.0));
            DoubleVector floor = limit.neg();
            DoubleVector after = relaxed.blend(limit, limit.lt(relaxed)).blend(floor, relaxed.lt(floor));
            after.intoArray(mode.resultant, lane);
            after.intoArray(strains, lane);
            after.add(before)
                    .mul(strain)
                    .mul(0.5)
                    .add(fromArray(LANES, work, lane))
                    .intoArray(work, lane);
        }
    }

    /** All the work done on the modes, whether stored or lost, in J. */
    double energy() {
        return Arrays.stream(work).sum();
    }

    /** Unloads an element, and returns the energy that it held. */
    double delete(int lane) {
        double held = 0;
        for (Mode mode : modes) {
            held += mode.resultant[lane] * mode.resultant[lane] / (2 * mode.stiffness[lane]);
            mode.resultant[lane] = 0;
        }
        work[lane] -= held;
        return held;
    }

    void exchange(StateExchange state, String name) {
        state.array(name + " hourglass work", work);
        for (int index = 0; index < modes.length; index++) {
            state.array(name + " hourglass mode " + index, modes[index].resultant);
        }
    }
}
