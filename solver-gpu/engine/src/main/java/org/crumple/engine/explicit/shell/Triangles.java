package org.crumple.engine.explicit.shell;

/**
 * A flat shell of constant strain and curvature. Each side has a shear, from its slope and its mean tilt. In a thin
 * wall that shear is taken out of the tilt before the curvature is found, which gives the mean curvature of the discrete
 * Kirchhoff-Mindlin triangle (Katili 1993). The sum of the shears round the triangle is one hourglass strain,
 * and the drilling of each side beyond that of the membrane gives three more.
 */
final class Triangles extends Kinematics {
    private static final int A = 0;
    private static final int B = 1;
    private static final int C = 2;

    /** The corners that the sides a, b and c = b − a join. */
    private static final int[] FROM = {0, 0, 1};

    private static final int[] TO = {1, 2, 2};

    private final Spatial endA = new Spatial();
    private final Spatial endB = new Spatial();

    /** For each side: the displacement of its end from its start, and its mean tilt; later, the loads on those. */
    private final Spatial[] moves = Spatial.several(3);

    private final Spatial[] tilts = Spatial.several(3);

    private final Planar[] sides = {facet.a, facet.b, new Planar()};

    /** Each side over its squared length, times its share of bending. */
    private final Planar[] bows = {new Planar(), new Planar(), new Planar()};

    private final double[] hourglass = Rows.row();
    private final double[][] hourglassRows = {hourglass, tilts[A].z, tilts[B].z, tilts[C].z};
    private final double[] circulation = Rows.row();
    private final Spatial spareA = new Spatial();
    private final Spatial spareB = new Spatial();

    Triangles() {
        super(0, 1, 2);
    }

    @Override
    double[][] hourglassRows() {
        return hourglassRows;
    }

    @Override
    void findStrains(RestShape rest, double step) {
        for (int side = A; side <= C; side++) {
            rows.sumInSpace(step, translations[TO[side]], -step, translations[FROM[side]], moves[side]);
            rows.sumInSpace(step / 2, rotations[TO[side]], step / 2, rotations[FROM[side]], tilts[side]);
        }
        rows.sumInSpace(1, positions[1], -1, positions[0], endA);
        rows.sumInSpace(1, positions[2], -1, positions[0], endB);
        rows.sumInSpace(1, endA, -0.5, moves[A], spareA);
        rows.sumInSpace(1, endB, -0.5, moves[B], spareB);
        place(spareA, spareB, rest);
        for (int side = A; side <= C; side++) {
            rows.transform(moves[side], facet.toLocal, moves[side]);
            rows.transform(tilts[side], facet.toTilt, tilts[side]);
            // From here on, z is the side's shear times its length.
            rows.addDot(1, tilts[side], sides[side], moves[side].z);
            rows.addProduct(-1, moves[side].z, bows[side], tilts[side]);
        }
        facet.gradient(moves[A], moves[B], work.membrane);
        for (Spatial tilt : tilts) {
            rows.sum(1, tilt.z, -0.5, work.membrane.curl, tilt.z);
        }
        rows.sum(2, tilts[C], -2, tilts[B], spareA);
        rows.sum(2, tilts[C], -2, tilts[A], spareB);
        facet.gradient(spareA, spareB, work.bending);

        rows.sum(1, moves[A].z, -1, moves[B].z, circulation);
        rows.sum(1, circulation, 1, moves[C].z, circulation);
        rows.product(1, circulation, facet.inverseJacobian, hourglass);
        rows.sum(1, moves[A].z, -1.0 / 3, circulation, spareA.z);
        rows.sum(1, moves[B].z, 1.0 / 3, circulation, spareB.z);
        rows.mix(spareA.z, facet.dualA, spareB.z, facet.dualB, work.shear);
    }

    @Override
    void placeAtEnd(RestShape rest) {
        place(endA, endB, rest);
        rows.dot(facet.dualA, facet.dualA, work.gradientsSquared);
        rows.addDot(1, facet.dualB, facet.dualB, work.gradientsSquared);
        rows.sum(1, facet.dualA, 1, facet.dualB, spareA);
        rows.addDot(1, spareA, spareA, work.gradientsSquared);
        // The tilts of a sliver give shear along long sides and over little area: Σ side² / jacobian measures that.
        rows.product(1, work.gradientsSquared, facet.jacobian, work.leverage);
        rows.product(1.0 / 20, work.leverage, work.leverage, work.leverage);
    }

    private void place(Spatial a, Spatial b, RestShape rest) {
        facet.place(a, b, rest);
        rows.sum(1, facet.b, -1, facet.a, sides[C]);
        for (int side = A; side <= C; side++) {
            rows.invert(sides[side], spareA.z, bows[side]);
            rows.product(1, rest.bendingShare[side], bows[side], bows[side]);
        }
    }

    @Override
    void findLoads(RestShape rest) {
        rows.dot(work.shear, facet.dualA, spareA.z);
        rows.dot(work.shear, facet.dualB, spareB.z);
        rows.product(1, hourglass, facet.inverseJacobian, hourglass);
        rows.sum(1.0 / 3, spareB.z, -1.0 / 3, spareA.z, circulation);
        rows.sum(1, circulation, 1, hourglass, moves[C].z);
        rows.sum(1, spareA.z, 1, moves[C].z, moves[A].z);
        rows.sum(1, spareB.z, -1, moves[C].z, moves[B].z);

        rows.clear(work.bending.curl);
        facet.traction(work.bending, spareA, spareB);
        rows.sum(0, spareA, -2, spareB, tilts[A]);
        rows.sum(-2, spareA, 0, spareB, tilts[B]);
        rows.sum(2, spareA, 2, spareB, tilts[C]);
        rows.sum(-0.5, tilts[A].z, -0.5, tilts[B].z, work.membrane.curl);
        rows.sum(1, work.membrane.curl, -0.5, tilts[C].z, work.membrane.curl);
        facet.traction(work.membrane, moves[A], moves[B]);
        rows.clear(moves[C].x);
        rows.clear(moves[C].y);
        for (int side = A; side <= C; side++) {
            rows.addDot(-1, tilts[side], bows[side], moves[side].z);
            rows.addProduct(1, moves[side].z, sides[side], tilts[side]);

            rows.transform(moves[side], facet.toGlobal, moves[side]);
            rows.transform(tilts[side], facet.fromTilt, tilts[side]);
        }
        rows.sumInSpace(1, moves[A], 1, moves[B], translations[0]);
        rows.sumInSpace(-1, moves[A], 1, moves[C], translations[1]);
        rows.sumInSpace(-1, moves[B], -1, moves[C], translations[2]);
        rows.sumInSpace(-0.5, tilts[A], -0.5, tilts[B], rotations[0]);
        rows.sumInSpace(-0.5, tilts[A], -0.5, tilts[C], rotations[1]);
        rows.sumInSpace(-0.5, tilts[B], -0.5, tilts[C], rotations[2]);
    }
}
