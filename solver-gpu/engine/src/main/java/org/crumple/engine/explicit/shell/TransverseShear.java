package org.crumple.engine.explicit.shell;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.crumple.engine.explicit.shell.Rows.LANES;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import org.crumple.core.math.Vec3;
import org.crumple.engine.energy.StateExchange;

/**
 * The mean transverse shear of a batch's shells. It is elastic up to a limit that follows the wall's flow stress, and
 * slips beyond it. Its compliance includes {@link Moduli#bendingCompliance} over the shell's span in each direction.
 */
final class TransverseShear {
    /** The modulus times the volume, in J. */
    private final double[] stiffnessXx;

    private final double[] stiffnessYy;
    private final double[] stiffnessXy;

    /** The greatest resultant over the flow stress, in m³. */
    private final double[] capacity;

    private final Planar elasticStrain;
    private final double[] plasticWork;

    private record Modulus(double xx, double yy, double xy) {
        static Modulus of(RestShell shell, Moduli moduli) {
            Vec3 x = shell.xAxis();
            Vec3 y = shell.yAxis();
            double xx = 1 / moduli.transverse(shell.span(x, x), shell.thickness());
            double yy = 1 / moduli.transverse(shell.span(y, y), shell.thickness());
            double xy = moduli.bendingCompliance(shell.span(x, y), shell.thickness());
            double determinant = xx * yy - xy * xy;
            return new Modulus(yy / determinant, xx / determinant, -xy / determinant);
        }
    }

    TransverseShear(RestShape rest) {
        stiffnessXx = rest.row(
                shell -> shell.volume() * Modulus.of(shell, rest.moduli).xx());
        stiffnessYy = rest.row(
                shell -> shell.volume() * Modulus.of(shell, rest.moduli).yy());
        stiffnessXy = rest.row(
                shell -> shell.volume() * Modulus.of(shell, rest.moduli).xy());
        capacity = rest.row(shell -> shell.volume() * shell.shearStrength());
        elasticStrain = new Planar(new double[rest.width], new double[rest.width]);
        plasticWork = new double[rest.width];
    }

    /** The modulus in the stiffest direction, in Pa. */
    static double greatestModulus(RestShell shell, Moduli moduli) {
        Modulus modulus = Modulus.of(shell, moduli);
        return (modulus.xx() + modulus.yy()) / 2 + Math.hypot((modulus.xx() - modulus.yy()) / 2, modulus.xy());
    }

    /** Replaces the shear strain of the step with the resultant. */
    void advance(Workspace work) {
        for (int lane = 0; lane < capacity.length; lane += LANES.length()) {
            DoubleVector strainX = fromArray(LANES, elasticStrain.x, lane).add(fromArray(LANES, work.shear.x, lane));
            DoubleVector strainY = fromArray(LANES, elasticStrain.y, lane).add(fromArray(LANES, work.shear.y, lane));
            DoubleVector coupling = fromArray(LANES, stiffnessXy, lane);
            DoubleVector trialX =
                    fromArray(LANES, stiffnessXx, lane).mul(strainX).add(coupling.mul(strainY));
            DoubleVector trialY =
                    fromArray(LANES, stiffnessYy, lane).mul(strainY).add(coupling.mul(strainX));
            DoubleVector size =
                    trialX.mul(trialX).add(trialY.mul(trialY)).sqrt().add(Double.MIN_NORMAL);
            DoubleVector kept = fromArray(LANES, capacity, lane)
                    .mul(fromArray(LANES, work.strength, lane))
                    .div(size)
                    .min(1.0);
            strainX.mul(kept).intoArray(elasticStrain.x, lane);
            strainY.mul(kept).intoArray(elasticStrain.y, lane);
            trialX.mul(kept).intoArray(work.shear.x, lane);
            trialY.mul(kept).intoArray(work.shear.y, lane);
            DoubleVector slipWork = trialX.mul(strainX).add(trialY.mul(strainY)).mul(kept.sub(kept.mul(kept)));
            slipWork.add(fromArray(LANES, plasticWork, lane)).intoArray(plasticWork, lane);
        }
    }

    private double elasticEnergy(int lane) {
        double x = elasticStrain.x[lane];
        double y = elasticStrain.y[lane];
        return (stiffnessXx[lane] * x * x + stiffnessYy[lane] * y * y) / 2 + stiffnessXy[lane] * x * y;
    }

    double elasticEnergy() {
        double sum = 0;
        for (int lane = 0; lane < capacity.length; lane++) {
            sum += elasticEnergy(lane);
        }
        return sum;
    }

    double plasticWork() {
        return Arrays.stream(plasticWork).sum();
    }

    /** Unloads an element, and returns the energy that it held. */
    double delete(int lane) {
        double held = elasticEnergy(lane);
        elasticStrain.x[lane] = 0;
        elasticStrain.y[lane] = 0;
        return held;
    }

    void exchange(StateExchange state, String name) {
        state.array(name + " transverse shear x", elasticStrain.x);
        state.array(name + " transverse shear y", elasticStrain.y);
        state.array(name + " work of transverse slip", plasticWork);
    }
}
