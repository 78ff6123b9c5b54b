package org.crumple.engine.explicit.solid;

import static org.crumple.engine.explicit.solid.Lanes.NOTHING;
import static org.crumple.engine.explicit.solid.Lanes.WIDTH;

import org.crumple.engine.energy.StateExchange;
import org.crumple.engine.model.Body;
import org.crumple.material.law.MaterialLaw;

/**
 * Ten-node tetrahedra with four points. Their masses and their volume term are those of the implicit solver:
 *
 * <pre>U = ½ (κ − κₚ) V ln²(v/V) + ½ κₚ ∫ ln²J,     κₚ = min(κ, 3μ)</pre>
 */
final class Tetrahedra extends BulkPack {
    private static final int POINTS = 4;

    /** The parent is a regular tetrahedron, of volume 8/3, so that it favours no direction. */
    private static final int[][] CORNERS = {{1, 1, 1}, {-1, 1, -1}, {1, -1, -1}, {-1, -1, 1}};

    private static final int[][] EDGES = {{0, 1}, {1, 2}, {2, 0}, {0, 3}, {1, 3}, {2, 3}};

    /**
     * The factors are the parent's largest eigenvalues against its lumped masses: of the derivative along any one direction,
     * of the divergence and of the gradient.
     */
    private static final ParentPoints PARENT = new ParentPoints(slopes(), 2.0 / 3, new Frequency(6.35, 10.125, 6.44));

    private final double pointwiseModulus;

    /** ln J at each point. */
    private final double[] pointDilatations = new double[POINTS * WIDTH];

    Tetrahedra(Body body, Workspace work) {
        super(body, POINTS, body.law().volumeModulus() - pointwiseModulus(body.law()));
        pointwiseModulus = pointwiseModulus(body.law());
        PARENT.measure(work);
        rest(work);
    }

    private static double pointwiseModulus(MaterialLaw law) {
        return Math.min(law.volumeModulus(), 3 * law.shearModulus());
    }

    /** The barycentric coordinate of the corner c is (1 + c·ξ)/4. */
    private static double[][] slopes() {
        double far = (5 - Math.sqrt(5)) / 20;
        double[][] slopes = new double[3 * POINTS][10];
        for (int row = 0; row < slopes.length; row++) {
            double[] barycentric = {far, far, far, far};
            barycentric[row / 3] = 1 - 3 * far;
            int axis = row % 3;
            for (int corner = 0; corner < 4; corner++) {
                slopes[row][corner] = (barycentric[corner] - 0.25) * CORNERS[corner][axis];
            }
            for (int edge = 0; edge < 6; edge++) {
                int from = EDGES[edge][0];
                int to = EDGES[edge][1];
                slopes[row][4 + edge] = barycentric[from] * CORNERS[to][axis] + barycentric[to] * CORNERS[from][axis];
            }
        }
        return slopes;
    }

    @Override
    int advance(Workspace work, double step, double materialStep) {
        PARENT.measure(work);
        int inverted = ParentPoints.inverted(work, POINTS);
        if (inverted >= 0) {
            return inverted;
        }
        double[][] volumes = work.volumes;
        double[] total = volumes[POINTS];
        for (int lane = 0; lane < WIDTH; lane++) {
            total[lane] = volumes[0][lane] + volumes[1][lane] + volumes[2][lane] + volumes[3][lane];
        }
        dilate(work, total, step);
        Lanes.mix(PARENT.slopes, work.cornerMoves, work.moves);
        for (int point = 0; point < POINTS; point++) {
            findMeanStress(work, point, total);
            Lanes.outerSum(work.moves, work.gradients, 3 * point, 3 * point + 3, work.moveGradient);
            points[point].update(work, live, materialStep);
            Lanes.shiftAndScale(work.stress, work.dampedMeanStress, pointVolumes[point]);
            Lanes.addProducts(NOTHING, 1, work.stress, work.gradients, 3 * point, 3 * point + 3, work.forces);
        }
        Lanes.mix(PARENT.slopesByNode, work.forces, work.cornerForces);
        Frequency.finish(work, density);
        return -1;
    }

    private void findMeanStress(Workspace work, int point, double[] total) {
        for (int lane = 0; lane < WIDTH; lane++) {
            double ratio = work.volumes[point][lane] / pointVolumes[point][lane];
            double share = ratio * restVolume[lane] / total[lane];
            double own = Math.log(ratio);
            pointDilatations[point * WIDTH + lane] = own;
            work.volumeRatio[lane] = ratio;
            work.meanStress[lane] = share * meanModulus * dilatation[lane] + pointwiseModulus * own;
            work.dampedMeanStress[lane] = work.meanStress[lane] + share * viscosity.stress[lane];
        }
    }

    @Override
    double massShare(int corner) {
        return corner < 4 ? 1.0 / 36 : 4.0 / 27;
    }

    @Override
    double elasticEnergy(int lane) {
        double sum = super.elasticEnergy(lane);
        for (int point = 0; point < POINTS; point++) {
            double own = pointDilatations[point * WIDTH + lane];
            sum += 0.5 * pointwiseModulus * own * own * pointVolumes[point][lane];
        }
        return sum;
    }

    @Override
    void exchange(StateExchange state, String name) {
        super.exchange(state, name);
        state.array(name + " point dilatations", pointDilatations);
    }
}
