package org.crumple.engine.explicit.shell;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.crumple.engine.explicit.shell.Rows.LANES;

import jdk.incubator.vector.DoubleVector;

/**
 * A bilinear shell, x = centre + ξ a + η b + ξη h, with its strains taken at the centre. Displacements and tilts are
 * split into the same four modes. The part of h along the normal is the warp, and the rest is the taper.
 *
 * <p>Transverse shear is taken along the sides (Dvorkin and Bathe 1984). Six hourglass strains give the variation over
 * the element of the stretching, bending and shear along a and along b, and four the drilling of the corners
 * beyond that of the membrane.
 */
final class Quadrilaterals extends Kinematics {
    private static final int MEAN = 0;
    private static final int A = 1;
    private static final int B = 2;
    private static final int H = 3;

    private final Spatial moveA = translations[A];
    private final Spatial moveB = translations[B];
    private final Spatial moveH = translations[H];
    private final Spatial tilt = rotations[MEAN];
    private final Spatial tiltA = rotations[A];
    private final Spatial tiltB = rotations[B];
    private final Spatial tiltH = rotations[H];

    private final Planar stretchingModes = new Planar();
    private final Planar bendingModes = new Planar();
    private final Planar shearModes = new Planar();

    private final double[][] hourglassRows = {
        stretchingModes.x,
        stretchingModes.y,
        bendingModes.x,
        bendingModes.y,
        shearModes.x,
        shearModes.y,
        tilt.z,
        tiltA.z,
        tiltB.z,
        tiltH.z
    };

    /** In the facet's axes. */
    private final Spatial h = new Spatial();

    /** The multiples of a and of b that make up the taper. */
    private final Planar taper = new Planar();

    /** a/|a|² and b/|b|². */
    private final Planar perA = new Planar();

    private final Planar perB = new Planar();
    private final Planar inverseLengths = new Planar();

    /** The tilt that drilling gives the corners' own normals, which lean by the warp, at ξ = 1 and at η = 1. */
    private final Planar leanA = new Planar();

    private final Planar leanB = new Planar();

    private final Planar spare = new Planar();

    Quadrilaterals() {
        super(2, 3, 1, 0);
    }

    @Override
    double[][] hourglassRows() {
        return hourglassRows;
    }

    @Override
    void findStrains(RestShape rest, double step) {
        swapCornersAndModes(positions, 0.25);
        swapCornersAndModes(translations, 0.25 * step);
        swapCornersAndModes(rotations, 0.25 * step);
        Spatial middleA = positions[MEAN];
        Spatial middleB = translations[MEAN];
        rows.sumInSpace(1, positions[A], -0.5, moveA, middleA);
        rows.sumInSpace(1, positions[B], -0.5, moveB, middleB);
        rows.sumInSpace(1, positions[H], -0.5, moveH, h);
        place(middleA, middleB, h, rest);
        transformModes(facet.toLocal, facet.toTilt);

        facet.gradient(moveA, moveB, work.membrane);
        removeDrilling();
        facet.gradient(tiltA, tiltB, work.bending);
        Planar slope = work.shear;
        rows.mix(moveA.z, facet.dualA, moveB.z, facet.dualB, slope);
        rows.addProduct(1, h.z, slope, moveH);
        findHourglass(moveA, moveB, moveH, stretchingModes);
        findHourglass(tiltA, tiltB, tiltH, bendingModes);
        addTiltsToShear();
    }

    /** Turns each corner back about its own normal, until it drills as the membrane does. */
    private void removeDrilling() {
        rows.sum(1, tilt.z, -0.5, work.membrane.curl, tilt.z);
        rows.addMix(1, tiltA.z, leanA, tiltB.z, leanB, tilt);
        rows.addMix(1, tilt.z, leanA, tiltH.z, leanB, tiltA);
        rows.addMix(1, tiltH.z, leanA, tilt.z, leanB, tiltB);
        rows.addMix(1, tiltB.z, leanA, tiltA.z, leanB, tiltH);
    }

    /** What a linear field does not explain of the mode h, as a strain along a and one along b. */
    private void findHourglass(Planar modeA, Planar modeB, Planar modeH, Planar out) {
        rows.addMix(-1, taper.x, modeA, taper.y, modeB, modeH);
        rows.dot(modeH, perA, out.x);
        rows.dot(modeH, perB, out.y);
    }

    /** Half the sum of the shears of opposite sides is the mean shear, and half their difference is a mode. */
    private void addTiltsToShear() {
        rows.dot(tiltB, h, spare.x);
        rows.dot(tiltA, h, spare.y);
        rows.addMix(1, spare.x, facet.dualA, spare.y, facet.dualB, work.shear);
        rows.addDot(-1, work.shear, h, moveH.z);
        rows.sum(1, work.shear, 1, tilt, work.shear);
        rows.copy(moveH.z, spare.x);
        rows.addDot(1, tiltB, facet.a, spare.x);
        rows.addDot(1, tiltA, facet.b, moveH.z);
        rows.product(1, spare.x, inverseLengths.x, shearModes.x);
        rows.product(1, moveH.z, inverseLengths.y, shearModes.y);
    }

    @Override
    void placeAtEnd(RestShape rest) {
        place(positions[A], positions[B], positions[H], rest);
        for (int lane = 0; lane < rows.width; lane += LANES.length()) {
            DoubleVector ax = fromArray(LANES, facet.dualA.x, lane);
            DoubleVector ay = fromArray(LANES, facet.dualA.y, lane);
            DoubleVector bx = fromArray(LANES, facet.dualB.x, lane);
            DoubleVector by = fromArray(LANES, facet.dualB.y, lane);
            DoubleVector dualsSquared =
                    ax.mul(ax).add(ay.mul(ay)).add(bx.mul(bx)).add(by.mul(by));
            DoubleVector taperA = fromArray(LANES, taper.x, lane);
            DoubleVector taperB = fromArray(LANES, taper.y, lane);
            DoubleVector warp = fromArray(LANES, h.z, lane);
            DoubleVector hx = fromArray(LANES, h.x, lane);
            DoubleVector hy = fromArray(LANES, h.y, lane);
            hx.mul(hx).add(hy.mul(hy)).mul(dualsSquared).intoArray(work.leverage, lane);
            dualsSquared.mul(0.25).intoArray(work.gradientsSquared, lane);
            warp.mul(warp)
                    .mul(dualsSquared)
                    .add(taperA.mul(taperA))
                    .add(taperB.mul(taperB))
                    .intoArray(work.distortion, lane);
        }
    }

    private void place(Spatial a, Spatial b, Spatial globalH, RestShape rest) {
        facet.place(a, b, rest);
        rows.transform(globalH, facet.toLocal, h);
        rows.invert(facet.a, inverseLengths.x, perA);
        rows.invert(facet.b, inverseLengths.y, perB);
        for (int lane = 0; lane < rows.width; lane += LANES.length()) {
            DoubleVector ax = fromArray(LANES, facet.a.x, lane);
            DoubleVector ay = fromArray(LANES, facet.a.y, lane);
            DoubleVector minusBx = fromArray(LANES, facet.b.x, lane).neg();
            DoubleVector minusBy = fromArray(LANES, facet.b.y, lane).neg();
            DoubleVector inverse = fromArray(LANES, facet.inverseJacobian, lane);
            DoubleVector hx = fromArray(LANES, h.x, lane).mul(inverse);
            DoubleVector hy = fromArray(LANES, h.y, lane).mul(inverse);
            DoubleVector lean = fromArray(LANES, h.z, lane).mul(inverse);
            hy.mul(minusBx).sub(hx.mul(minusBy)).intoArray(taper.x, lane);
            hy.mul(ax).sub(hx.mul(ay)).intoArray(taper.y, lane);
            ax.mul(lean).intoArray(leanA.x, lane);
            ay.mul(lean).intoArray(leanA.y, lane);
            minusBx.mul(lean).intoArray(leanB.x, lane);
            minusBy.mul(lean).intoArray(leanB.y, lane);
        }
    }

    /** Each mode's rows now take the load that works on it. */
    @Override
    void findLoads(RestShape rest) {
        rows.clear(work.bending.curl);
        facet.traction(work.bending, tiltA, tiltB);
        spreadHourglass(bendingModes, tiltA, tiltB, tiltH);
        Planar onSlope = work.shear;
        spreadShear();
        addDrillingMoments();
        facet.traction(work.membrane, moveA, moveB);
        spreadHourglass(stretchingModes, moveA, moveB, moveH);
        rows.addProduct(1, h.z, moveH, onSlope);
        rows.dot(onSlope, facet.dualA, moveA.z);
        rows.dot(onSlope, facet.dualB, moveB.z);

        transformModes(facet.toGlobal, facet.fromTilt);
        for (int axis = 0; axis < 3; axis++) {
            rows.clear(translations[MEAN].component(axis));
        }
        swapCornersAndModes(translations, -0.25);
        swapCornersAndModes(rotations, -0.25);
    }

    /** The transpose of {@link #findHourglass}. */
    private void spreadHourglass(Planar resultants, Planar modeA, Planar modeB, Planar modeH) {
        rows.mix(resultants.x, perA, resultants.y, perB, modeH);
        rows.addProduct(-1, taper.x, modeH, modeA);
        rows.addProduct(-1, taper.y, modeH, modeB);
    }

    /** The transpose of {@link #addTiltsToShear}. It leaves the load on the slope in place of the shear force. */
    private void spreadShear() {
        rows.product(1, shearModes.x, inverseLengths.x, shearModes.x);
        rows.product(1, shearModes.y, inverseLengths.y, shearModes.y);
        rows.sum(1, shearModes.x, 1, shearModes.y, moveH.z);
        rows.copy(work.shear.x, tilt.x);
        rows.copy(work.shear.y, tilt.y);
        rows.addProduct(-1, moveH.z, h, work.shear);
        rows.dot(work.shear, facet.dualA, spare.x);
        rows.dot(work.shear, facet.dualB, spare.y);
        rows.addMix(1, spare.x, h, shearModes.x, facet.a, tiltB);
        rows.addMix(1, spare.y, h, shearModes.y, facet.b, tiltA);
    }

    /** The transpose of {@link #removeDrilling}. */
    private void addDrillingMoments() {
        addDrillingMoment(tiltA, tiltB, tilt);
        addDrillingMoment(tilt, tiltH, tiltA);
        addDrillingMoment(tiltH, tilt, tiltB);
        addDrillingMoment(tiltB, tiltA, tiltH);
        rows.sum(-0.5, tilt.z, 0, tilt.z, work.membrane.curl);
    }

    private void addDrillingMoment(Planar byLeanA, Planar byLeanB, Spatial out) {
        rows.addDot(1, byLeanA, leanA, out.z);
        rows.addDot(1, byLeanB, leanB, out.z);
    }

    private void transformModes(double[][] forTranslations, double[][] forRotations) {
        for (int mode = A; mode <= H; mode++) {
            rows.transform(translations[mode], forTranslations, translations[mode]);
        }
        for (Spatial mode : rotations) {
            rows.transform(mode, forRotations, mode);
        }
    }

    /** With the corners in this order, the matrix between them and the modes is Hadamard's, which is symmetric. */
    private void swapCornersAndModes(Spatial[] field, double scale) {
        for (int axis = 0; axis < 3; axis++) {
            hadamard(
                    field[MEAN].component(axis),
                    field[A].component(axis),
                    field[B].component(axis),
                    field[H].component(axis),
                    scale);
        }
    }

    private void hadamard(double[] first, double[] second, double[] third, double[] fourth, double scale) {
        for (int lane = 0; lane < rows.width; lane += LANES.length()) {
            DoubleVector one = fromArray(LANES, first, lane);
            DoubleVector two = fromArray(LANES, second, lane);
            DoubleVector three = fromArray(LANES, third, lane);
            DoubleVector four = fromArray(LANES, fourth, lane);
            DoubleVector upperSum = one.add(two);
            DoubleVector upperDifference = one.sub(two);
            DoubleVector lowerSum = three.add(four);
            DoubleVector lowerDifference = three.sub(four);
            upperSum.add(lowerSum).mul(scale).intoArray(first, lane);
            upperDifference.add(lowerDifference).mul(scale).intoArray(second, lane);
            upperSum.sub(lowerSum).mul(scale).intoArray(third, lane);
            upperDifference.sub(lowerDifference).mul(scale).intoArray(fourth, lane);
        }
    }
}
