package org.crumple.engine.explicit.shell;

import java.util.Arrays;
import java.util.stream.Stream;
import org.crumple.engine.energy.StateExchange;
import org.crumple.engine.explicit.nodes.Batch.Reading;
import org.crumple.material.law.MaterialLaw;
import org.crumple.material.law.MaterialPoint;

/**
 * A wall of any law, one point at a time. Each point keeps its deformation gradient in the plane. That of the middle is
 * the facet's stretch, and the others follow it and add each step's bending.
 */
final class GeneralWall extends Wall {
    private static final int MIDDLE = LAYERS / 2;
    private static final double[] GLOBAL_AXES = {1, 0, 0, 0, 1, 0, 0, 0, 1};

    private final MaterialLaw law;
    private final PlaneStress planeStress;
    private final double[] history;

    /** 2x2 by rows, as are the two below. */
    private final double[] deformation;

    private final double[] stretching = new double[4];
    private final double[] curving = new double[4];

    private final double[] dilatation;
    private final double[] elasticEnergy;
    private final double[] plasticWork;
    private final double[] vonMises;

    /** The stress at which each point last flowed. */
    private final double[] flowStress;

    private final double[] plasticStrain;
    private final double[] temperature;
    private final double[] damage;
    private final double[] force = new double[3];
    private final double[] moment = new double[3];

    GeneralWall(MaterialLaw law, RestShape rest) {
        super(rest);
        this.law = law;
        planeStress = new PlaneStress(law);
        int count = intact.length;
        history = new double[count * law.historySize()];
        deformation = new double[4 * count];
        dilatation = new double[count];
        elasticEnergy = new double[count];
        plasticWork = new double[count];
        vonMises = new double[count];
        flowStress = new double[count];
        plasticStrain = new double[count];
        temperature = new double[count];
        damage = new double[count];
        Arrays.fill(flowStress, law.yieldStress());
        for (int lane = 0; lane < rest.shells.size(); lane++) {
            RestShell shell = rest.shells.get(lane);
            double[] toGlobal = Stream.of(shell.xAxis(), shell.yAxis(), shell.normal())
                    .flatMapToDouble(axis -> Arrays.stream(new double[] {axis.x(), axis.y(), axis.z()}))
                    .toArray();
            for (int point = lane; point < count; point += width) {
                law.initialise(toGlobal, history, point * law.historySize());
                law.orient(GLOBAL_AXES, shell.normal(), history, point * law.historySize());
                deformation[4 * point] = 1;
                deformation[4 * point + 3] = 1;
            }
        }
    }

    @Override
    boolean advance(Workspace work, double materialStep) {
        planeStress.point.timeStep = materialStep;
        boolean failure = false;
        for (int lane = 0; lane < width; lane++) {
            work.flow[lane] = 0;
            work.stiffening[lane] = 1;
            Arrays.fill(force, 0);
            Arrays.fill(moment, 0);
            if (lane < rest.shells.size() && !hasMostlyFailed(lane)) {
                deform(work, lane);
                failure |= respond(work, lane);
            }
            work.strength[lane] = 0;
            for (int layer = 0; layer < LAYERS; layer++) {
                work.strength[lane] += WEIGHTS[layer] * flowStress[layer * width + lane];
            }
            store(force, work.membrane, lane);
            store(moment, work.bending, lane);
        }
        return failure;
    }

    private void store(double[] parts, Tensor out, int lane) {
        out.areal[lane] = rest.volume[lane] * parts[0];
        out.difference[lane] = rest.volume[lane] * parts[1];
        out.shear[lane] = rest.volume[lane] * parts[2];
    }

    private void deform(Workspace work, int lane) {
        findStretching(work.facet, lane);
        for (int layer = 0; layer < LAYERS; layer++) {
            // exp ε to second order.
            double halfLever = HEIGHTS[layer] * thickness[lane] / 2;
            double xx = halfLever * (work.bending.areal[lane] + work.bending.difference[lane]);
            double yy = halfLever * (work.bending.areal[lane] - work.bending.difference[lane]);
            double xy = halfLever * work.bending.shear[lane];
            curving[0] = 1 + xx + (xx * xx + xy * xy) / 2;
            curving[1] = xy * (1 + (xx + yy) / 2);
            curving[2] = curving[1];
            curving[3] = 1 + yy + (yy * yy + xy * xy) / 2;
            premultiply(stretching, layer * width + lane);
            premultiply(curving, layer * width + lane);
        }
    }

    /** The new stretch of the middle times the inverse of the old. */
    private void findStretching(Facet facet, int lane) {
        int old = 4 * (MIDDLE * width + lane);
        double inverse = 1 / determinant(MIDDLE * width + lane);
        for (int row = 0; row < 2; row++) {
            double a = (row == 0 ? facet.a.x : facet.a.y)[lane];
            double b = (row == 0 ? facet.b.x : facet.b.y)[lane];
            double alongX = a * rest.dualA.x[lane];
            double alongY = a * rest.dualA.y[lane] + b * rest.dualBy[lane];
            stretching[2 * row] = (alongX * deformation[old + 3] - alongY * deformation[old + 2]) * inverse;
            stretching[2 * row + 1] = (alongY * deformation[old] - alongX * deformation[old + 1]) * inverse;
        }
    }

    private void premultiply(double[] matrix, int point) {
        for (int column = 4 * point; column < 4 * point + 2; column++) {
            double x = deformation[column];
            double y = deformation[column + 2];
            deformation[column] = matrix[0] * x + matrix[1] * y;
            deformation[column + 2] = matrix[2] * x + matrix[3] * y;
        }
    }

    private double determinant(int point) {
        int at = 4 * point;
        return deformation[at] * deformation[at + 3] - deformation[at + 1] * deformation[at + 2];
    }

    private boolean respond(Workspace work, int lane) {
        boolean failure = false;
        double volumeRatio = 0;
        for (int layer = 0; layer < LAYERS; layer++) {
            int point = layer * width + lane;
            if (intact[point] > 0) {
                int offset = point * law.historySize();
                dilatation[point] = planeStress.solve(deformation, 4 * point, dilatation[point], history, offset);
                work.stiffening[lane] = Math.max(work.stiffening[lane], planeStress.stiffening());
                law.commit(planeStress.point, history, offset);
                keepMeasures(planeStress.point, point);
                work.flow[lane] += WEIGHTS[layer] * planeStress.point.plasticIncrement;
                if (damage[point] >= 1) {
                    fail(point);
                    failure = true;
                }
                for (int part = 0; part < 3; part++) {
                    double share = intact[point] * WEIGHTS[layer] * planeStress.stress[part];
                    force[part] += share;
                    moment[part] += share * HEIGHTS[layer] * thickness[lane];
                }
            }
            volumeRatio += WEIGHTS[layer] * Math.exp(dilatation[point]);
        }
        thickness[lane] = rest.thickness[lane] * volumeRatio / determinant(MIDDLE * width + lane);
        return failure;
    }

    private void keepMeasures(MaterialPoint measures, int point) {
        elasticEnergy[point] = measures.elasticEnergy + law.volumeModulus() * dilatation[point] * dilatation[point] / 2;
        plasticWork[point] += measures.plasticWork;
        vonMises[point] = measures.vonMises;
        plasticStrain[point] = measures.plasticStrain;
        temperature[point] = measures.temperature;
        damage[point] = measures.damage;
        if (measures.plasticIncrement > 0) {
            flowStress[point] = measures.vonMises;
        }
    }

    @Override
    double elasticEnergyAt(int point) {
        return elasticEnergy[point];
    }

    @Override
    double plasticWorkAt(int point) {
        return plasticWork[point];
    }

    @Override
    Reading readAt(int point) {
        return new Reading(vonMises[point], plasticStrain[point], 0, temperature[point], damage[point]);
    }

    @Override
    void unload(int point) {
        elasticEnergy[point] = 0;
        vonMises[point] = 0;
    }

    @Override
    void exchangePoints(StateExchange state, String name) {
        state.array(name + " history", history);
        state.array(name + " deformation", deformation);
        state.array(name + " dilatation", dilatation);
        state.array(name + " elastic energy", elasticEnergy);
        state.array(name + " plastic work", plasticWork);
        state.array(name + " von Mises stress", vonMises);
        state.array(name + " flow stress", flowStress);
        state.array(name + " plastic strain", plasticStrain);
        state.array(name + " temperature", temperature);
        state.array(name + " damage", damage);
    }
}
