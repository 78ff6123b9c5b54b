package org.crumple.engine.explicit.shell;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.crumple.engine.explicit.shell.Rows.LANES;

import jdk.incubator.vector.DoubleVector;

/**
 * Bounds each shell's highest frequency ω, and gives ω² times the mass that it lumps at a corner.
 *
 * <p>Let G be the sum of ∇N ⊗ ∇N over the corners. The membrane's value is exactly V g E/(1 − ν²), with g = ½ tr G +
 * √(¼ tr² G − (1 − ν²) det G). That of bending and shear is at most the sum of their own, and is the lower of the two
 * unless the wall has thickened greatly. Taper and warp couple the modes, which a last factor
 * allows for; it is tested against eigenvalues.
 */
final class StiffnessBound {
    /** Taking the sides' shear out of a triangle's tilts raises its stiffness in bending by less than this factor. */
    private static final double BOWING = 4;

    private final RestShape rest;

    /** det G times the squared Jacobian. */
    private final double determinantScale;

    /** Over the volume, the stiffness of bending and shear is (bending t² + sliding) g + tilting (1 + leverage). */
    private final double[] bending;

    private final double[] sliding;
    private final double[] tilting;

    StiffnessBound(RestShape rest) {
        this.rest = rest;
        determinantScale = rest.triangles() ? 3 : 1.0 / 16;
        bending = rest.row(
                shell -> (shell.triangle() ? BOWING : 1) * rest.moduli.plate() / (12 * shell.gyrationSquared()));
        sliding = rest.row(shell -> shearModulus(shell, rest.moduli) + Hourglass.shearModulus(shell, rest.moduli) / 3);
        tilting = rest.row(shell -> shearModulus(shell, rest.moduli) / (shell.cornerCount() * shell.gyrationSquared()));
    }

    private static double shearModulus(RestShell shell, Moduli moduli) {
        return TransverseShear.greatestModulus(shell, moduli) + Hourglass.shearModulus(shell, moduli) / 3;
    }

    void find(Workspace work, double[] thickness) {
        double plate = rest.moduli.plate();
        double coupling = determinantScale * (1 - rest.moduli.poissonsRatio() * rest.moduli.poissonsRatio());
        for (int lane = 0; lane < rest.width; lane += LANES.length()) {
            DoubleVector half = fromArray(LANES, work.gradientsSquared, lane).mul(0.5);
            DoubleVector inverse = fromArray(LANES, work.facet.inverseJacobian, lane);
            DoubleVector gradient = half.mul(half)
                    .sub(inverse.mul(inverse).mul(coupling))
                    .abs()
                    .sqrt()
                    .add(half);
            DoubleVector wall = fromArray(LANES, thickness, lane);
            DoubleVector bent = wall.mul(wall).mul(gradient);
            DoubleVector flexure = bent.mul(fromArray(LANES, bending, lane))
                    .add(gradient.mul(fromArray(LANES, sliding, lane)))
                    .add(fromArray(LANES, work.leverage, lane).add(1.0).mul(fromArray(LANES, tilting, lane)));
            DoubleVector distorted = bent.mul(1.0 / 12)
                    .add(0.5)
                    .mul(fromArray(LANES, work.distortion, lane))
                    .add(1.0);
            gradient.mul(plate)
                    .max(flexure)
                    .mul(distorted)
                    .mul(fromArray(LANES, work.stiffening, lane))
                    .mul(fromArray(LANES, rest.volume, lane))
                    .intoArray(work.stiffness, lane);
        }
    }
}
