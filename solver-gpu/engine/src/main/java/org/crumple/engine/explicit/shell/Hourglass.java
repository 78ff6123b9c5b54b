package org.crumple.engine.explicit.shell;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.crumple.engine.explicit.shell.Rows.LANES;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import jdk.incubator.vector.DoubleVector;
import org.crumple.engine.energy.StateExchange;

/**
 * Resists the strains that vary over a shell and vanish at its centre. Each has the stiffness that the material gives
 * it, so that one element bends exactly in its plane, and is limited to its fully plastic value. Where the wall flows,
 * the stresses of stretching and bending relax as well, as a small stress added to a flowing one does.
 */
final class Hourglass {
    /** The relaxation in a step over 3μ Δp/σ. At 1, the modes would take several percent of the energy of a crush. */
    static final double RELAXATION = 100;

    /**
     * Shares of the stiffness in shear over the span and of the plastic moment. With no resistance to drilling, shells
     * that meet at the slightest angle could turn against each other through a large drilling of their common node.
     */
    static final double DRILLING_STIFFNESS = 0.01;

    static final double DRILLING_STRENGTH = 0.02;

    private static final double[] ALL =
            DoubleStream.generate(() -> 1).limit(Rows.LENGTH).toArray();

    private final Mode[] modes;
    private final double relaxationModulus;
    private final double[] work;

    /**
     * @param stiffness the resultant over the strain
     * @param capacity the greatest resultant over the flow stress
     */
    private record Mode(double[] stiffness, double[] capacity, boolean relaxes, double[] resultant) {
        static Mode of(
                RestShape rest,
                ToDoubleFunction<RestShell> modulus,
                ToDoubleFunction<RestShell> strength,
                boolean relaxes) {
            return new Mode(
                    rest.row(shell -> shell.volume() * modulus.applyAsDouble(shell)),
                    rest.row(shell -> shell.volume() * strength.applyAsDouble(shell)),
                    relaxes,
                    new double[rest.width]);
        }

        Mode twin() {
            return new Mode(stiffness, capacity, relaxes, resultant.clone());
        }
    }

    Hourglass(RestShape rest) {
        modes = rest.triangles() ? ofTriangles(rest) : ofQuadrilaterals(rest);
        work = new double[rest.width];
        relaxationModulus = RELAXATION * 3 * rest.moduli.shear();
    }

    /** Each strain is linear from side to side, with a mean square of 1/3 and a mean size of 1/2. */
    private static Mode[] ofQuadrilaterals(RestShape rest) {
        double youngs = rest.moduli.youngs();
        Mode stretching = Mode.of(rest, _ -> youngs / 3, _ -> 0.5, true);
        Mode bending = Mode.of(
                rest,
                shell -> youngs * shell.thickness() * shell.thickness() / 36,
                shell -> shell.thickness() / 8,
                true);
        Mode shear =
                Mode.of(rest, shell -> shearModulus(shell, rest.moduli) / 3, shell -> shell.shearStrength() / 2, false);
        Mode drilling = drilling(rest);
        return new Mode[] {
            stretching,
            stretching.twin(),
            bending,
            bending.twin(),
            shear,
            shear.twin(),
            drilling,
            drilling.twin(),
            drilling.twin(),
            drilling.twin()
        };
    }

    /** The shear circles the centre and grows with the distance from it, whose mean square is a ninth of the span's. */
    private static Mode[] ofTriangles(RestShape rest) {
        Mode shear = Mode.of(
                rest,
                shell -> shearModulus(shell, rest.moduli) * shell.meanSpanSquared() / 9,
                shell -> shell.shearStrength() * Math.sqrt(shell.meanSpanSquared()) / 3,
                false);
        Mode drilling = drilling(rest);
        return new Mode[] {shear, drilling, drilling.twin(), drilling.twin()};
    }

    private static Mode drilling(RestShape rest) {
        return Mode.of(rest, shell -> drillingModulus(shell, rest.moduli), Hourglass::drillingStrength, false);
    }

    static double drillingModulus(RestShell shell, Moduli moduli) {
        return DRILLING_STIFFNESS * moduli.transverse(shell.meanSpanSquared(), shell.thickness());
    }

    /** The plastic moment across the span, σ t² L/4, is σ V t/4L. */
    static double drillingStrength(RestShell shell) {
        return DRILLING_STRENGTH * Math.min(1, shell.thickness() / Math.sqrt(shell.meanSpanSquared())) / 4;
    }

    /** That of the modes of transverse shear. A quadrilateral's carry its twisting moment, and must stay stiff. */
    static double shearModulus(RestShell shell, Moduli moduli) {
        return shell.triangle() ? moduli.transverse(shell.meanSpanSquared(), shell.thickness()) : moduli.transverse();
    }

    /** Replaces the hourglass strains of the step with the resultants. */
    void advance(Workspace space, double[][] strains) {
        for (int lane = 0; lane < work.length; lane += LANES.length()) {
            DoubleVector relaxation = fromArray(LANES, space.flow, lane)
                    .mul(relaxationModulus)
                    .div(fromArray(LANES, space.strength, lane));
            DoubleVector.broadcast(LANES, 1.0).div(relaxation.add(1.0)).intoArray(space.unrelaxed, lane);
        }
        for (int index = 0; index < modes.length; index++) {
            advance(modes[index], space.strength, modes[index].relaxes ? space.unrelaxed : ALL, strains[index]);
        }
    }

    private void advance(Mode mode, double[] strength, double[] kept, double[] strains) {
        for (int lane = 0; lane < work.length; lane += LANES.length()) {
            DoubleVector strain = fromArray(LANES, strains, lane);
            DoubleVector before = fromArray(LANES, mode.resultant, lane);

            DoubleVector limit = fromArray(LANES, mode.capacity, lane).mul(fromArray(LANES, strength, lane));
            DoubleVector relaxed = fromArray(LANES, mode.stiffness, lane)
                    .mul(strain)
                    .add(before)
                    .mul(fromArray(LANES, kept, lane));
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
