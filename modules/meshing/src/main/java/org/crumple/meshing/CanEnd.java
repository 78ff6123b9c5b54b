package org.crumple.meshing;

import java.util.function.Function;
import org.crumple.core.math.Vec3;

/**
 * The quadrilaterals of a can's flat end. An O-grid's core is much finer than its rim, and would set an explicit step, so
 * a collar may first halve the count around.
 *
 * @param around segments of the rim; a multiple of 16 if there is a collar, and otherwise of 8
 */
record CanEnd(int around, boolean collared) {
    /** The ends do little, so a wide core saves elements there. */
    private static final double CORE = 0.66;

    private static final double COLLARED_CORE = 0.7;

    /** With fewer around, a collar leaves no room inside it. */
    private static final int LEAST_COLLARED = 48;

    static CanEnd of(double perimeter, Sizing sizing) {
        int coarsely = sizing.multiple(perimeter, 16, 16);
        return sizing.shells() && coarsely >= LEAST_COLLARED
                ? new CanEnd(coarsely, true)
                : new CanEnd(sizing.multiple(perimeter, 8, 8), false);
    }

    /** Points inside the rim. */
    double innerPointCount() {
        return disc().innerPointCount() + (collared ? 1.25 * around : 0);
    }

    double quadCount() {
        return disc().quadCount() + (collared ? 1.5 * around : 0);
    }

    /** As {@link Disc#fill}. */
    void fill(Sweep sweep, int[] rim, Function<Vec3, Integer> fibreAt, boolean upwards) {
        if (!collared) {
            disc().fill(sweep, rim, fibreAt, upwards);
            return;
        }
        double segment = 2 * Math.PI / around;
        double innerRadius = 1 - 2 * segment;
        int[] inner = new int[around / 2];
        for (int k = 0; k < inner.length; k++) {
            inner[k] = fibreAt.apply(Circles.direction(2 * k, around).times(innerRadius));
        }
        // Six quadrilaterals join each four segments of the rim to two of the inner ring.
        for (int start = 0; start < around; start += 4) {
            int[] below = {inner[start / 2], 0, 0, 0, inner[(start / 2 + 2) % inner.length]};
            for (int k = 1; k < 4; k++) {
                below[k] = fibreAt.apply(Circles.direction(start + k, around).times(1 - (k == 2 ? 0.8 : 1) * segment));
            }
            for (int k = 0; k < 4; k++) {
                quad(sweep, upwards, rim[start + k], rim[(start + k + 1) % around], below[k + 1], below[k]);
            }
            quad(sweep, upwards, below[0], below[1], below[2], inner[start / 2 + 1]);
            quad(sweep, upwards, below[2], below[3], below[4], inner[start / 2 + 1]);
        }
        disc().fill(sweep, inner, point -> fibreAt.apply(point.times(innerRadius)), upwards);
    }

    private Disc disc() {
        return collared
                ? new Disc(around / 2, Math.max(1, (around + 16) / 64), COLLARED_CORE)
                : new Disc(around, Math.max(1, (around + 12) / 24), CORE);
    }

    /** The corners run anticlockwise from above. */
    private static void quad(Sweep sweep, boolean upwards, int... corners) {
        sweep.quad(upwards ? corners : Meshes.reordered(corners, 0, 3, 2, 1));
    }
}
