package org.crumple.engine.explicit.shell;

import static org.crumple.engine.explicit.shell.ScalarWall.BENDING;
import static org.crumple.engine.explicit.shell.ScalarWall.DRILLING;
import static org.crumple.engine.explicit.shell.ScalarWall.HOURGLASS;

import java.util.stream.IntStream;
import org.crumple.material.law.VonMises;

/** Side k runs from corner k to the next. */
final class ScalarTriangle extends ScalarShell {
    private final double[] bendingShare;

    /** The curvature that each side's shear adds: −share sym(t ⊗ n)/area, with t along the side and n out of it. */
    private final double[][] bowing = new double[3][3];

    private final double[] shears = new double[3];

    ScalarTriangle(RestShell rest, int[] corners, VonMises law) {
        super(rest, corners, law, new double[] {-1, 1, 0}, new double[] {-1, 0, 1});
        Moduli moduli = Moduli.of(law);
        bendingShare = IntStream.of(0, 2, 1)
                .mapToDouble(side -> rest.thickness() / rest.sides().get(side).length())
                .map(ratio -> 1 / (1 + moduli.plate() / moduli.transverse() * ratio * ratio))
                .toArray();
    }

    @Override
    void shape() {
        for (int side = 0; side < 3; side++) {
            double dx = x[(side + 1) % 3] - x[side];
            double dy = y[(side + 1) % 3] - y[side];
            double scale = -2 * bendingShare[side] / (jacobian * (dx * dx + dy * dy));
            bowing[0][side] = scale * dx * dy;
            bowing[1][side] = -scale * dx * dy;
            bowing[2][side] = scale * (dy * dy - dx * dx);
        }
    }

    @Override
    void findStrains() {
        findGradient(tilt, BENDING);
        for (int side = 0; side < 3; side++) {
            shears[side] = sideShear(side, (side + 1) % 3);
            strains[DRILLING + side] = (tilt[2][side] + tilt[2][(side + 1) % 3]) / 2;
        }
        for (int k = 0; k < 3; k++) {
            strains[BENDING + k] += sum(bowing[k], shears);
        }
        double circulation = shears[0] + shears[1] + shears[2];
        setShear(shears[0] - circulation / 3, circulation / 3 - shears[2]);
        strains[HOURGLASS + 4] = circulation / jacobian;
    }

    @Override
    void addLoads() {
        double onAll = resultants[HOURGLASS + 4] / jacobian + (shearForceOnB() - shearForceOnA()) / 3;
        for (int side = 0; side < 3; side++) {
            double force = onAll + (side == 0 ? shearForceOnA() : side == 2 ? -shearForceOnB() : 0);
            for (int k = 0; k < 3; k++) {
                force += bowing[k][side] * resultants[BENDING + k];
            }
            loadSide(side, (side + 1) % 3, force);
            tilt[2][side] = (resultants[DRILLING + side] + resultants[DRILLING + (side + 2) % 3]) / 2;
        }
    }
}
