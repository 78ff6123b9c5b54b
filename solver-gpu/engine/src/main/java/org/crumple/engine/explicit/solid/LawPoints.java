package org.crumple.engine.explicit.solid;

import static org.crumple.engine.explicit.solid.Lanes.WIDTH;

import org.crumple.engine.energy.StateExchange;
import org.crumple.engine.explicit.nodes.Batch;
import org.crumple.material.law.MaterialLaw;
import org.crumple.material.law.MaterialPoint;

/** Any law, at any strain, one point at a time. The stiffness follows the law's tangent, which is taken now and then. */
final class LawPoints implements Points {
    /** The tangent is taken again after this much strain, or after {@link #MOST_CYCLES}. */
    private static final double STALE_STRAIN = 0.01;

    private static final int MOST_CYCLES = 100;

    /** A law on a plateau keeps this share of its shear stiffness against hourglass modes. */
    private static final double LEAST_STIFFENING = 0.05;

    private static final double[] IDENTITY = {1, 0, 0, 0, 1, 0, 0, 0, 1};

    // A point's record: F, the law's measures, the bound with the state at which it was found, then the law's history.
    private static final int ELASTIC_ENERGY = 9;
    private static final int PLASTIC_WORK = 10;
    private static final int VON_MISES = 11;
    private static final int PLASTIC_STRAIN = 12;
    private static final int TEMPERATURE = 13;
    private static final int DAMAGE = 14;
    private static final int LAME = 15;
    private static final int TWO_SHEAR = 16;
    private static final int STIFFENING = 17;
    private static final int CYCLES_LEFT = 18;
    private static final int BOUND_VOLUME = 19;
    private static final int BOUND_TRACE = 20;
    private static final int HISTORY = 21;

    private final MaterialLaw law;
    private final double yieldStress;
    private final int size;
    private final double[] records;

    LawPoints(MaterialLaw law) {
        this.law = law;
        yieldStress = law.yieldStress();
        size = HISTORY + law.historySize();
        records = new double[size * WIDTH];
        for (int at = 0; at < records.length; at += size) {
            System.arraycopy(IDENTITY, 0, records, at, 9);
            law.initialise(IDENTITY, records, at + HISTORY);
            law.orient(IDENTITY, null, records, at + HISTORY);
        }
    }

    @Override
    public void update(Workspace work, boolean[] live, double materialStep) {
        work.material.timeStep = materialStep > 0 ? materialStep : Double.POSITIVE_INFINITY;
        work.material.bulkStiffness = law.volumeModulus();
        for (int lane = 0; lane < WIDTH; lane++) {
            if (live[lane]) {
                update(work, lane);
            } else {
                Lanes.clear(work.stress, lane);
                work.returned[lane] = 0;
                work.strength[lane] = 0;
                work.stiffening[lane] = 1;
            }
        }
    }

    private void update(Workspace work, int lane) {
        int at = lane * size;
        MaterialPoint point = work.material;
        work.strain.advance(work, lane, records, at);
        work.strain.findMetric(point.metric);
        point.meanStress = work.meanStress[lane];
        law.evaluate(point, records, at + HISTORY, false);
        work.strain.findStress(point);
        for (int k = 0; k < 9; k++) {
            work.stress[k * WIDTH + lane] = work.strain.stress[k] - (k % 4 == 0 ? work.meanStress[lane] : 0);
        }
        commit(point, at);
        double fall = 3 * law.shearModulus() * point.plasticIncrement;
        work.returned[lane] = fall > 0 ? fall / (fall + point.vonMises) : 0;
        work.strength[lane] = Math.max(yieldStress, point.vonMises);
        followTangent(work, work.volumeRatio[lane], at);
        work.stiffening[lane] = records[at + STIFFENING];
        work.lame[lane] = Math.max(work.lame[lane], records[at + LAME]);
        work.twoShear[lane] = Math.max(work.twoShear[lane], records[at + TWO_SHEAR]);
    }

    private void commit(MaterialPoint point, int at) {
        law.commit(point, records, at + HISTORY);
        records[at + ELASTIC_ENERGY] = point.elasticEnergy;
        records[at + PLASTIC_WORK] += point.plasticWork;
        records[at + VON_MISES] = point.vonMises;
        records[at + PLASTIC_STRAIN] = point.plasticStrain;
        records[at + TEMPERATURE] = law.heats() ? point.temperature : 0;
        records[at + DAMAGE] = law.canFail() ? point.damage : 0;
    }

    /** After the commit, the tangent is the one that unloading would meet. The bound never falls below that at rest. */
    private void followTangent(Workspace work, double volumeRatio, int at) {
        MaterialPoint point = work.material;
        double trace = point.metric[0] + point.metric[1] + point.metric[2];
        double drift = Math.abs(records[at + BOUND_VOLUME] / volumeRatio - 1)
                + Math.abs(records[at + BOUND_TRACE] / trace - 1);
        if (--records[at + CYCLES_LEFT] > 0 && drift < STALE_STRAIN) {
            return;
        }
        law.evaluate(point, records, at + HISTORY, true);
        TangentBound bound = work.tangent;
        bound.find(point, work.strain.deformation, work.strain.stress);
        double restShear = 2 * law.shearModulus();
        records[at + LAME] = Math.max(0, Math.max(bound.lame, law.bulkModulus() - restShear / 3));
        records[at + TWO_SHEAR] = Math.max(restShear, Math.max(bound.twoShear, bound.materialShear));
        records[at + STIFFENING] = Math.max(LEAST_STIFFENING, bound.materialShear / restShear);
        records[at + CYCLES_LEFT] = MOST_CYCLES;
        records[at + BOUND_VOLUME] = volumeRatio;
        records[at + BOUND_TRACE] = trace;
    }

    @Override
    public double elasticEnergy(int lane) {
        return records[lane * size + ELASTIC_ENERGY];
    }

    @Override
    public double plasticWork(int lane) {
        return records[lane * size + PLASTIC_WORK];
    }

    @Override
    public double damage(int lane) {
        return records[lane * size + DAMAGE];
    }

    @Override
    public Batch.Reading read(int lane) {
        int at = lane * size;
        return new Batch.Reading(
                records[at + VON_MISES], records[at + PLASTIC_STRAIN], 0, records[at + TEMPERATURE], damage(lane));
    }

    @Override
    public void unload(int lane) {
        records[lane * size + VON_MISES] = 0;
    }

    @Override
    public void exchange(StateExchange state, String name) {
        state.array(name + " points", records);
    }
}
