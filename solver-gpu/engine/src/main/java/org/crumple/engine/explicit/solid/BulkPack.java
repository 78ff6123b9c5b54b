package org.crumple.engine.explicit.solid;

import static org.crumple.engine.explicit.solid.Lanes.WIDTH;

import java.util.stream.Stream;
import org.crumple.engine.energy.StateExchange;
import org.crumple.engine.explicit.nodes.Batch;
import org.crumple.engine.model.Body;

/** Elements whose volume term and bulk viscosity act on their whole volume. */
abstract class BulkPack extends Pack {
    final Points[] points;

    /** The rest volume of each point. */
    final double[][] pointVolumes;

    /** ln(v/V) of each element. */
    final double[] dilatation = Lanes.row();

    final BulkViscosity viscosity;
    final double density;

    /** The share of the bulk modulus that acts on the element's volume, in Pa. */
    final double meanModulus;

    BulkPack(Body body, int pointCount, double meanModulus) {
        this.meanModulus = meanModulus;
        points = Stream.generate(() -> Points.of(body.law())).limit(pointCount).toArray(Points[]::new);
        pointVolumes = new double[pointCount][WIDTH];
        viscosity = new BulkViscosity(body);
        density = body.density();
    }

    /** Takes the workspace's volumes as those at rest. */
    final void rest(Workspace work) {
        for (int point = 0; point < points.length; point++) {
            for (int lane = 0; lane < WIDTH; lane++) {
                pointVolumes[point][lane] = work.volumes[point][lane];
                restVolume[lane] += work.volumes[point][lane];
            }
        }
    }

    /** Brings the dilatation and the viscosity up to the elements' present volumes, which are positive. */
    final void dilate(Workspace work, double[] volume, double step) {
        double[] growth = work.firstRow;
        for (int lane = 0; lane < WIDTH; lane++) {
            double now = Math.log(volume[lane] / restVolume[lane]);
            growth[lane] = now - dilatation[lane];
            dilatation[lane] = now;
        }
        viscosity.update(work, growth, step);
    }

    @Override
    double elasticEnergy(int lane) {
        double sum = 0.5 * meanModulus * dilatation[lane] * dilatation[lane] * restVolume[lane];
        for (int point = 0; point < points.length; point++) {
            sum += pointVolumes[point][lane] * points[point].elasticEnergy(lane);
        }
        return sum;
    }

    @Override
    final double plasticWork(int lane) {
        double sum = 0;
        for (int point = 0; point < points.length; point++) {
            sum += pointVolumes[point][lane] * points[point].plasticWork(lane);
        }
        return sum;
    }

    @Override
    final double dampingLoss(int lane) {
        return restVolume[lane] * viscosity.loss[lane];
    }

    @Override
    final double damage(int lane) {
        double highest = 0;
        for (Points point : points) {
            highest = Math.max(highest, point.damage(lane));
        }
        return highest;
    }

    @Override
    final Batch.Reading read(int lane) {
        return Stream.of(points)
                .map(point -> point.read(lane))
                .reduce(BulkPack::higher)
                .orElseThrow();
    }

    private static Batch.Reading higher(Batch.Reading first, Batch.Reading second) {
        return new Batch.Reading(
                Math.max(first.vonMises(), second.vonMises()),
                Math.max(first.plasticStrain(), second.plasticStrain()),
                0,
                Math.max(first.temperature(), second.temperature()),
                Math.max(first.damage(), second.damage()));
    }

    @Override
    void unload(int lane) {
        dilatation[lane] = 0;
        viscosity.stress[lane] = 0;
        for (Points point : points) {
            point.unload(lane);
        }
    }

    @Override
    void exchange(StateExchange state, String name) {
        state.array(name + " dilatation", dilatation);
        viscosity.exchange(state, name);
        for (int point = 0; point < points.length; point++) {
            points[point].exchange(state, name + "." + point);
        }
    }
}
