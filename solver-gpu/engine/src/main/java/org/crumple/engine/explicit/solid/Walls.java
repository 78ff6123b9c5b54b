package org.crumple.engine.explicit.solid;

import static org.crumple.engine.explicit.solid.Lanes.WIDTH;

import java.util.Arrays;
import org.crumple.core.mesh.Parent;
import org.crumple.engine.energy.StateExchange;
import org.crumple.engine.explicit.nodes.Batch;
import org.crumple.engine.fem.SolidShellForces;
import org.crumple.engine.model.Body;

/** The implicit solver's solid-shells, one at a time. Their frequency is bounded as that of plain hexahedra. */
final class Walls extends Pack {
    private static final int POINTS = 8;
    private static final int COORDINATES = 24;
    private static final ParentPoints PARENT = RegularSolids.of(Parent.HEXAHEDRON8);

    private final SolidShellForces elements;
    private final double density;
    private final double lame;
    private final double twoShear;

    Walls(Body body, Workspace work) {
        density = body.density();
        twoShear = 2 * body.law().shearModulus();
        lame = Math.max(0, body.law().bulkModulus() - twoShear / 3);
        double[] rest = new double[COORDINATES * WIDTH];
        copyCorners(work, rest);
        elements = new SolidShellForces(body.law(), rest);
        Arrays.setAll(restVolume, elements::volume);
    }

    private static void copyCorners(Workspace work, double[] positions) {
        for (int k = 0; k < positions.length; k++) {
            positions[k] = work.corners[k % COORDINATES * WIDTH + k / COORDINATES];
        }
    }

    @Override
    int advance(Workspace work, double step, double materialStep) {
        PARENT.measure(work);
        int inverted = ParentPoints.inverted(work, POINTS);
        if (inverted >= 0) {
            return inverted;
        }
        copyCorners(work, elements.positions());
        for (int lane = 0; lane < WIDTH; lane++) {
            if (!live[lane]) {
                continue;
            }
            if (!elements.advance(lane, materialStep > 0 ? materialStep : Double.POSITIVE_INFINITY)) {
                return lane;
            }
            for (int k = 0; k < COORDINATES; k++) {
                work.cornerForces[k * WIDTH + lane] = elements.resistance(k / 3, k % 3);
            }
            work.lame[lane] = lame;
            work.twoShear[lane] = twoShear + 2 * elements.vonMises(lane);
        }
        Arrays.fill(work.viscosity, 0);
        Frequency.finish(work, density);
        return -1;
    }

    @Override
    double massShare(int corner) {
        return 1.0 / 8;
    }

    @Override
    double elasticEnergy(int lane) {
        return elements.elasticEnergy(lane);
    }

    @Override
    double plasticWork(int lane) {
        return elements.plasticWork(lane);
    }

    @Override
    double dampingLoss(int lane) {
        return elements.lagLoss(lane);
    }

    @Override
    double damage(int lane) {
        return elements.damage(lane);
    }

    @Override
    Batch.Reading read(int lane) {
        return new Batch.Reading(
                live[lane] ? elements.vonMises(lane) : 0,
                elements.plasticStrain(lane),
                0,
                elements.temperature(lane),
                damage(lane));
    }

    @Override
    void exchange(StateExchange state, String name) {
        elements.exchange(state, name);
    }
}
