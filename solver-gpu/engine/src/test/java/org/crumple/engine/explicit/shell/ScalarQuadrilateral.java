package org.crumple.engine.explicit.shell;

import static org.crumple.engine.explicit.shell.ScalarWall.BENDING;
import static org.crumple.engine.explicit.shell.ScalarWall.DRILLING;
import static org.crumple.engine.explicit.shell.ScalarWall.HOURGLASS;

import org.crumple.material.law.VonMises;

final class ScalarQuadrilateral extends ScalarShell {
    private static final double[] XI = {-0.25, 0.25, 0.25, -0.25};
    private static final double[] ETA = {-0.25, -0.25, 0.25, 0.25};
    private static final double[] XI_ETA = {0.25, -0.25, 0.25, -0.25};
    private static final double[][] MODES = {{0.25, 0.25, 0.25, 0.25}, XI, ETA, XI_ETA};

    /** Flanagan and Belytschko's hourglass vector. */
    private final double[] gamma = new double[4];

    /** The slope of the warped surface at each corner. */
    private final double[] slopeX = new double[4];

    private final double[] slopeY = new double[4];
    private double warp, taperA, taperB, inverseA, inverseB;

    ScalarQuadrilateral(RestShell rest, int[] corners, VonMises law) {
        super(rest, corners, law, XI, ETA);
    }

    @Override
    void shape() {
        double hx = sum(XI_ETA, x);
        double hy = sum(XI_ETA, y);
        warp = sum(XI_ETA, z);
        taperA = (hx * by - hy * bx) / jacobian;
        taperB = (hy * ax - hx * ay) / jacobian;
        inverseA = 1 / Math.sqrt(ax * ax + ay * ay);
        inverseB = 1 / Math.sqrt(bx * bx + by * by);
        double lean = 4 * warp / jacobian;
        for (int i = 0; i < 4; i++) {
            gamma[i] = XI_ETA[i] - hx * gradientX[i] - hy * gradientY[i];
            slopeX[i] = lean * (ETA[i] * by - XI[i] * ay);
            slopeY[i] = lean * (XI[i] * ax - ETA[i] * bx);
        }
    }

    @Override
    void findStrains() {

        for (int i = 0; i < 4; i++) {
            tilt[0][i] += slopeY[i] * tilt[2][i];
            tilt[1][i] -= slopeX[i] * tilt[2][i];
            strains[DRILLING + i] = sum(MODES[i], tilt[2]);
        }
        findGradient(tilt, BENDING);
        setModes(
                HOURGLASS,
                sum(gamma, move[0]) + warp * sum(gradientX, move[2]),
                sum(gamma, move[1]) + warp * sum(gradientY, move[2]));
        setModes(HOURGLASS + 2, sum(gamma, tilt[0]), sum(gamma, tilt[1]));
        double bottom = sideShear(0, 1) / 4;
        double top = sideShear(3, 2) / 4;
        double left = sideShear(0, 3) / 4;
        double right = sideShear(1, 2) / 4;
        setShear(top + bottom, right + left);
        double uniform = taperA * (top + bottom) + taperB * (right + left);
        strains[HOURGLASS + 4] = (top - bottom - uniform) * inverseA;
        strains[HOURGLASS + 5] = (right - left - uniform) * inverseB;
    }

    private void setModes(int first, double modeX, double modeY) {
        strains[first] = (modeX * ax + modeY * ay) * inverseA * inverseA;
        strains[first + 1] = (modeX * bx + modeY * by) * inverseB * inverseB;
    }

    @Override
    void addLoads() {
        double differenceA = resultants[HOURGLASS + 4] * inverseA;
        double differenceB = resultants[HOURGLASS + 5] * inverseB;
        double meanA = shearForceOnA() - taperA * (differenceA + differenceB);
        double meanB = shearForceOnB() - taperB * (differenceA + differenceB);
        loadSide(0, 1, (meanA - differenceA) / 4);
        loadSide(3, 2, (meanA + differenceA) / 4);
        loadSide(0, 3, (meanB - differenceB) / 4);
        loadSide(1, 2, (meanB + differenceB) / 4);
        loadModes(HOURGLASS, move, warp);
        loadModes(HOURGLASS + 2, tilt, 0);
        for (int i = 0; i < 4; i++) {
            tilt[2][i] = slopeY[i] * tilt[0][i] - slopeX[i] * tilt[1][i];
            for (int mode = 0; mode < 4; mode++) {
                tilt[2][i] += MODES[mode][i] * resultants[DRILLING + mode];
            }
        }
    }

    private void loadModes(int first, double[][] field, double height) {
        double onA = resultants[first] * inverseA * inverseA;
        double onB = resultants[first + 1] * inverseB * inverseB;
        double forceX = onA * ax + onB * bx;
        double forceY = onA * ay + onB * by;
        for (int i = 0; i < 4; i++) {
            field[0][i] += gamma[i] * forceX;
            field[1][i] += gamma[i] * forceY;
            field[2][i] += height * (gradientX[i] * forceX + gradientY[i] * forceY);
        }
    }
}
