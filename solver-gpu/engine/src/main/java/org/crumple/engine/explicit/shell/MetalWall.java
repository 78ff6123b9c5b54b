package org.crumple.engine.explicit.shell;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.crumple.engine.explicit.shell.Rows.LANES;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import org.crumple.engine.energy.StateExchange;
import org.crumple.engine.explicit.metal.YieldPoints;
import org.crumple.engine.explicit.nodes.Batch.Reading;
import org.crumple.material.law.Strength;

/**
 * J2 plasticity in plane stress, on Kirchhoff stress in the facet's axes. With the stress split as in {@link Tensor}
 * into p, d and s, the von Mises stress is q² = p² + 3(d² + s²), and flow by Δp to the stress σ divides p by
 * 1 + K Δp/σ and the others by 1 + 3μ Δp/σ, where K is the areal modulus.
 */
final class MetalWall extends Wall {
    /** The share of the trial stress that is mixed into the old one, to give a direction to one that is nearly zero. */
    private static final double FALLBACK = 1e-3;

    /** In Pa². */
    private static final double TINY = 1e-200;

    private final double[] areal;
    private final double[] difference;
    private final double[] shear;
    private final YieldPoints points;
    private final double arealModulus;
    private final double shearModulus;

    MetalWall(Strength strength, RestShape rest) {
        super(rest);
        areal = new double[intact.length];
        difference = new double[intact.length];
        shear = new double[intact.length];
        points = new YieldPoints(strength, intact.length);
        arealModulus = rest.moduli.areal();
        shearModulus = rest.moduli.shear();
    }

    @Override
    boolean advance(Workspace work, double materialStep) {
        boolean failure = false;
        work.rows.clear(work.flow);
        work.rows.clear(work.strength);
        for (int layer = 0; layer < LAYERS; layer++) {
            int first = layer * width;
            findTrialStress(work, first, HEIGHTS[layer]);
            if (points.flow(first, width, work.trialStress, work.returnModulus, materialStep, work.plasticIncrement)) {
                returnToYield(work, first, WEIGHTS[layer]);
                failure |= points.canFail() && wear(work, first, materialStep);
            }
        }
        addMeanYieldStress(work.strength);
        integrate(areal, work.membrane.areal, work.bending.areal);
        integrate(difference, work.membrane.difference, work.bending.difference);
        integrate(shear, work.membrane.shear, work.bending.shear);
        findThicknessAndStiffening(work);
        return failure;
    }

    /**
     * Flow lowers q at the slope 3μ − (3μ − K) p²/q². Its mean over a return is, to second order, a quarter of that at
     * the trial stress and three quarters of that at the final one, for which the old stress stands.
     */
    private void findTrialStress(Workspace work, int first, double height) {
        Tensor membrane = work.membrane;
        Tensor bending = work.bending;
        for (int lane = 0; lane < width; lane += LANES.length()) {
            int point = first + lane;
            DoubleVector lever = fromArray(LANES, thickness, lane).mul(height);
            DoubleVector bearing = fromArray(LANES, intact, point);
            DoubleVector rigidity = bearing.mul(shearModulus);
            DoubleVector oldP = fromArray(LANES, areal, point);
            DoubleVector oldD = fromArray(LANES, difference, point);
            DoubleVector oldS = fromArray(LANES, shear, point);
            DoubleVector p = fromArray(LANES, bending.areal, lane)
                    .mul(lever)
                    .add(fromArray(LANES, membrane.areal, lane))
                    .mul(bearing.mul(arealModulus))
                    .add(oldP);
            DoubleVector d = fromArray(LANES, bending.difference, lane)
                    .mul(lever)
                    .add(fromArray(LANES, membrane.difference, lane))
                    .mul(rigidity)
                    .add(oldD);
            DoubleVector s = fromArray(LANES, bending.shear, lane)
                    .mul(lever)
                    .add(fromArray(LANES, membrane.shear, lane))
                    .mul(rigidity)
                    .add(oldS);
            p.intoArray(areal, point);
            d.intoArray(difference, point);
            s.intoArray(shear, point);
            DoubleVector arealSquared = p.mul(p);
            DoubleVector misesSquared = d.mul(d).add(s.mul(s)).mul(3.0).add(arealSquared);
            misesSquared.sqrt().intoArray(work.trialStress, lane);
            DoubleVector oldAreal = oldP.mul(oldP);
            DoubleVector oldMises = oldD.mul(oldD).add(oldS.mul(oldS)).mul(3.0).add(oldAreal);
            DoubleVector nonzero = misesSquared.add(TINY);
            DoubleVector oldShare = oldAreal.add(arealSquared.mul(FALLBACK)).div(oldMises.add(nonzero.mul(FALLBACK)));
            oldShare.mul(3.0)
                    .add(arealSquared.div(nonzero))
                    .mul((arealModulus - 3 * shearModulus) / 4)
                    .add(3 * shearModulus)
                    .intoArray(work.returnModulus, lane);
        }
    }

    /** Turns the stress as the backward Euler rule does, and scales it to lie exactly on the yield surface. */
    private void returnToYield(Workspace work, int first, double weight) {
        for (int lane = 0; lane < width; lane += LANES.length()) {
            int point = first + lane;
            DoubleVector increment = fromArray(LANES, work.plasticIncrement, lane);
            VectorMask<Double> elastic = increment.compare(VectorOperators.LE, 0.0);
            DoubleVector reached = fromArray(LANES, work.trialStress, lane)
                    .sub(fromArray(LANES, work.returnModulus, lane).mul(increment));
            DoubleVector p = fromArray(LANES, areal, point);
            DoubleVector d = fromArray(LANES, difference, point);
            DoubleVector s = fromArray(LANES, shear, point);
            DoubleVector turned = increment.mul(3 * shearModulus).add(reached).mul(p);
            DoubleVector kept = increment.mul(arealModulus).add(reached);
            DoubleVector scale = reached.div(d.mul(d)
                    .add(s.mul(s))
                    .mul(kept.mul(kept))
                    .mul(3.0)
                    .add(turned.mul(turned))
                    .sqrt());
            DoubleVector deviatorScale = kept.mul(scale).blend(1.0, elastic);
            turned.mul(scale).blend(p, elastic).intoArray(areal, point);
            d.mul(deviatorScale).intoArray(difference, point);
            s.mul(deviatorScale).intoArray(shear, point);
            increment.mul(weight).add(fromArray(LANES, work.flow, lane)).intoArray(work.flow, lane);
            DoubleVector byRate =
                    reached.sub(fromArray(LANES, points.yieldStress, point)).blend(0.0, elastic);
            byRate.mul(weight).add(fromArray(LANES, work.strength, lane)).intoArray(work.strength, lane);
        }
    }

    private boolean wear(Workspace work, int first, double materialStep) {
        boolean failure = false;
        for (int lane = 0; lane < width; lane++) {
            double increment = work.plasticIncrement[lane];
            if (increment > 0) {
                int point = first + lane;
                points.wear(point, increment, 2 * areal[point] / (3 * vonMises(point)), materialStep);
                if (points.damage[point] >= 1) {
                    fail(point);
                    failure = true;
                }
            }
        }
        return failure;
    }

    private void addMeanYieldStress(double[] out) {
        double[] levels = points.yieldStress;
        for (int lane = 0; lane < width; lane += LANES.length()) {
            DoubleVector outer = fromArray(LANES, levels, lane).add(fromArray(LANES, levels, 4 * width + lane));
            DoubleVector inner = fromArray(LANES, levels, width + lane).add(fromArray(LANES, levels, 3 * width + lane));
            DoubleVector middle = fromArray(LANES, levels, 2 * width + lane);
            outer.mul(WEIGHTS[0])
                    .add(inner.mul(WEIGHTS[1]))
                    .add(middle.mul(WEIGHTS[2]))
                    .add(fromArray(LANES, out, lane))
                    .intoArray(out, lane);
        }
    }

    private void integrate(double[] stress, double[] force, double[] moment) {
        for (int lane = 0; lane < width; lane += LANES.length()) {
            DoubleVector bottom = fromArray(LANES, stress, lane);
            DoubleVector lower = fromArray(LANES, stress, width + lane);
            DoubleVector middle = fromArray(LANES, stress, 2 * width + lane);
            DoubleVector upper = fromArray(LANES, stress, 3 * width + lane);
            DoubleVector top = fromArray(LANES, stress, 4 * width + lane);
            DoubleVector volume = fromArray(LANES, rest.volume, lane);
            top.add(bottom)
                    .mul(WEIGHTS[4])
                    .add(upper.add(lower).mul(WEIGHTS[3]))
                    .add(middle.mul(WEIGHTS[2]))
                    .mul(volume)
                    .intoArray(force, lane);
            top.sub(bottom)
                    .mul(WEIGHTS[4] * HEIGHTS[4])
                    .add(upper.sub(lower).mul(WEIGHTS[3] * HEIGHTS[3]))
                    .mul(volume.mul(fromArray(LANES, thickness, lane)))
                    .intoArray(moment, lane);
        }
    }

    /** Flow keeps the volume, so the thickness follows from the area and from ln J = 2p/3κ. */
    private void findThicknessAndStiffening(Workspace work) {
        double halfDilatationPerStress = 1 / (3 * rest.moduli.bulk());
        double compliance = 1 / rest.moduli.plate();
        for (int lane = 0; lane < width; lane += LANES.length()) {
            DoubleVector perVolume = DoubleVector.broadcast(LANES, 1.0).div(fromArray(LANES, rest.volume, lane));
            DoubleVector force = fromArray(LANES, work.membrane.areal, lane);
            DoubleVector half = force.mul(perVolume).mul(halfDilatationPerStress);
            DoubleVector rootOfJ =
                    half.mul(1.0 / 6).add(0.5).mul(half).add(1.0).mul(half).add(1.0);
            DoubleVector shrinkage =
                    fromArray(LANES, rest.jacobian, lane).mul(fromArray(LANES, work.facet.inverseJacobian, lane));
            rootOfJ.mul(rootOfJ)
                    .mul(shrinkage)
                    .mul(fromArray(LANES, rest.thickness, lane))
                    .intoArray(thickness, lane);
            force.abs()
                    .add(fromArray(LANES, work.membrane.difference, lane).abs())
                    .add(fromArray(LANES, work.membrane.shear, lane).abs())
                    .mul(perVolume)
                    .mul(compliance)
                    .add(1.0)
                    .intoArray(work.stiffening, lane);
        }
    }

    private double deviatorSquared(int point) {
        return difference[point] * difference[point] + shear[point] * shear[point];
    }

    private double vonMises(int point) {
        return Math.sqrt(areal[point] * areal[point] + 3 * deviatorSquared(point));
    }

    @Override
    double elasticEnergyAt(int point) {
        return (areal[point] * areal[point] / arealModulus + deviatorSquared(point) / shearModulus) / 2;
    }

    @Override
    double plasticWorkAt(int point) {
        return points.work[point];
    }

    @Override
    Reading readAt(int point) {
        return new Reading(
                vonMises(point), points.plasticStrain[point], 0, points.temperature[point], points.damage[point]);
    }

    @Override
    void unload(int point) {
        areal[point] = 0;
        difference[point] = 0;
        shear[point] = 0;
    }

    @Override
    void exchangePoints(StateExchange state, String name) {
        state.array(name + " areal stress", areal);
        state.array(name + " stress difference", difference);
        state.array(name + " shear stress", shear);
        points.exchange(state, name);
    }
}
