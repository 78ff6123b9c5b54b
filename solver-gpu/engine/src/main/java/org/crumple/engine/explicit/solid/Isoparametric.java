package org.crumple.engine.explicit.solid;

import static org.crumple.engine.explicit.solid.Lanes.NOTHING;
import static org.crumple.engine.explicit.solid.Lanes.WIDTH;

import org.crumple.core.mesh.Parent;
import org.crumple.engine.energy.StateExchange;
import org.crumple.engine.model.Body;
import org.crumple.material.law.MaterialLaw;

/**
 * Solids with the points, masses and volume term of the implicit solver. A linear one has κₚ = 0, and otherwise
 *
 * <pre>U = ½ (κ − κₚ) V ln²(v/V) + ½ κₚ ∫ ln²J,     κₚ = min(κ, 3μ)</pre>
 */
final class Isoparametric extends BulkPack {
    private final Parent parent;
    private final ParentPoints rule;
    private final double pointwiseModulus;

    /** ln J at each point, where κₚ acts on it. */
    private final double[] pointDilatations;

    Isoparametric(Parent parent, Body body, Workspace work) {
        super(
                body,
                RegularSolids.of(parent).count(),
                body.law().volumeModulus() - pointwiseModulus(parent, body.law()));
        this.parent = parent;
        rule = RegularSolids.of(parent);
        pointwiseModulus = pointwiseModulus(parent, body.law());
        pointDilatations = new double[points.length * WIDTH];
        rule.measure(work);
        rest(work);
    }

    private static double pointwiseModulus(Parent parent, MaterialLaw law) {
        return parent.isQuadratic() ? Math.min(law.volumeModulus(), 3 * law.shearModulus()) : 0;
    }

    @Override
    int advance(Workspace work, double step, double materialStep) {
        rule.measure(work);
        int inverted = ParentPoints.inverted(work, points.length);
        if (inverted >= 0) {
            return inverted;
        }
        double[] total = work.volumes[points.length];
        System.arraycopy(work.volumes[0], 0, total, 0, WIDTH);
        for (int point = 1; point < points.length; point++) {
            for (int lane = 0; lane < WIDTH; lane++) {
                total[lane] += work.volumes[point][lane];
            }
        }
        dilate(work, total, step);
        Lanes.mix(rule.slopes, work.cornerMoves, work.moves);
        for (int point = 0; point < points.length; point++) {
            findMeanStress(work, point, total);
            Lanes.outerSum(work.moves, work.gradients, 3 * point, 3 * point + 3, work.moveGradient);
            points[point].update(work, live, materialStep);
            Lanes.shiftAndScale(work.stress, work.dampedMeanStress, pointVolumes[point]);
            Lanes.addProducts(NOTHING, 1, work.stress, work.gradients, 3 * point, 3 * point + 3, work.forces);
        }
        Lanes.mix(rule.slopesByNode, work.forces, work.cornerForces);
        Frequency.finish(work, density);
        return -1;
    }

    private void findMeanStress(Workspace work, int point, double[] total) {
        for (int lane = 0; lane < WIDTH; lane++) {
            double ratio = work.volumes[point][lane] / pointVolumes[point][lane];
            double share = ratio * restVolume[lane] / total[lane];
            double own = pointwiseModulus > 0 ? Math.log(ratio) : 0;
            pointDilatations[point * WIDTH + lane] = own;
            work.volumeRatio[lane] = ratio;
            work.meanStress[lane] = share * meanModulus * dilatation[lane] + pointwiseModulus * own;
            work.dampedMeanStress[lane] = work.meanStress[lane] + share * viscosity.stress[lane];
        }
    }

    @Override
    double massShare(int corner) {
        return parent.massShare(corner);
    }

    @Override
    double elasticEnergy(int lane) {
        double sum = super.elasticEnergy(lane);
        for (int point = 0; point < points.length; point++) {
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
