package org.crumple.engine.explicit.shell;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.crumple.engine.energy.StateExchange;
import org.crumple.engine.explicit.nodes.Batch;
import org.crumple.engine.explicit.nodes.Nodes;
import org.crumple.engine.model.Body;
import org.crumple.engine.model.Energies;

/** Shells of one shape, taken through each stage of a step together. */
final class ShellBatch extends Batch {
    /** A shell with less of its area left has collapsed. */
    private static final double LEAST_AREA = 1e-3;

    private final RestShape rest;
    private final double density;
    private final Wall wall;
    private final TransverseShear shear;
    private final Hourglass hourglass;
    private final StiffnessBound bound;
    private final Kinematics[] scratch;

    /** For each corner, in the order of the scratch rows: where its node is in the vectors of nodes, and in the loads. */
    private final int[][] vectorOffsets;

    private final int[][] loadOffsets;

    /** What deleted elements held in shear and in their hourglass modes. */
    private double erodedEnergy;

    ShellBatch(int bodyIndex, Body body, int[] elements, int[] connectivity, RestShape rest, Kinematics[] scratch) {
        super(bodyIndex, elements, connectivity);
        this.rest = rest;
        this.scratch = scratch;
        density = body.density();
        wall = Wall.of(body.law(), rest);
        shear = new TransverseShear(rest);
        hourglass = new Hourglass(rest);
        bound = new StiffnessBound(rest);
        vectorOffsets = offsets(connectivity, scratch[0].cornerOrder, 3);
        loadOffsets = offsets(corners, scratch[0].cornerOrder, STRIDE);
    }

    private static int[][] offsets(int[] connectivity, int[] cornerOrder, int stride) {
        return Arrays.stream(cornerOrder)
                .mapToObj(corner -> IntStream.range(0, connectivity.length / cornerOrder.length)
                        .map(element -> stride * connectivity[element * cornerOrder.length + corner])
                        .toArray())
                .toArray(int[][]::new);
    }

    @Override
    public void lump(Nodes all) {
        int cornerCount = vectorOffsets.length;
        for (int k = 0; k < corners.length; k++) {
            double share = mass(k / cornerCount) / cornerCount;
            all.masses[nodes[corners[k]]] += share;
            all.inertias[nodes[corners[k]]] +=
                    share * rest.shells.get(k / cornerCount).gyrationSquared();
        }
    }

    @Override
    public double mass(int index) {
        return density * rest.volume[index];
    }

    @Override
    public int advance(Nodes all, double step, double materialStep, int worker) {
        Kinematics shape = scratch[worker];
        Workspace work = shape.work;
        work.rows.width = rest.width;
        gather(all, shape);
        shape.findStrains(rest, step);
        shape.placeAtEnd(rest);
        int unsound = firstUnsound(work);
        if (unsound >= 0) {
            return unsound;
        }
        boolean failure = wall.advance(work, materialStep);
        shear.advance(work);
        hourglass.advance(work, shape.hourglassRows());
        bound.find(work, wall.thickness);
        shape.findLoads(rest);
        if (failure) {
            deleteFailed();
        }
        scatter(shape);
        return firstNotFinite(work.stiffness);
    }

    private void gather(Nodes all, Kinematics shape) {
        for (int slot = 0; slot < vectorOffsets.length; slot++) {
            gather(all.positions, vectorOffsets[slot], shape.positions[slot]);
            gather(all.velocities, vectorOffsets[slot], shape.translations[slot]);
            gather(all.spins, vectorOffsets[slot], shape.rotations[slot]);
        }
        for (int lane = erodedCount() > 0 ? 0 : elements.length; lane < rest.width; lane++) {
            if (lane >= elements.length || eroded[lane]) {
                shape.park(lane, rest);
            }
        }
    }

    private static void gather(double[] vectors, int[] offsets, Spatial out) {
        for (int lane = 0; lane < offsets.length; lane++) {
            int at = offsets[lane];
            out.set(lane, vectors[at], vectors[at + 1], vectors[at + 2]);
        }
    }

    /** A shell has no inside, but one that passes through zero area in a step has a strain of area beyond 2. */
    private int firstUnsound(Workspace work) {
        for (int lane = 0; lane < elements.length; lane++) {
            if (!(Math.abs(work.membrane.areal[lane]) < 1
                    && work.facet.jacobian[lane] > LEAST_AREA * rest.jacobian[lane]
                    && Double.isFinite(work.bending.areal[lane]))) {
                return lane;
            }
        }
        return -1;
    }

    private int firstNotFinite(double[] row) {
        for (int lane = 0; lane < elements.length; lane++) {
            if (!Double.isFinite(row[lane])) {
                return lane;
            }
        }
        return -1;
    }

    private void deleteFailed() {
        for (int lane = 0; lane < elements.length; lane++) {
            if (!eroded[lane] && wall.hasMostlyFailed(lane)) {
                erode(lane);
                wall.delete(lane);
                erodedEnergy += shear.delete(lane) + hourglass.delete(lane);
            }
        }
    }

    private void scatter(Kinematics shape) {
        Arrays.fill(loads, 0);
        for (int slot = 0; slot < loadOffsets.length; slot++) {
            scatter(shape.translations[slot], shape.rotations[slot], shape.work.stiffness, loadOffsets[slot]);
        }
    }

    private void scatter(Spatial force, Spatial moment, double[] stiffness, int[] offsets) {
        for (int lane = 0; lane < offsets.length; lane++) {
            if (!eroded[lane]) {
                int at = offsets[lane];
                loads[at] += force.x[lane];
                loads[at + 1] += force.y[lane];
                loads[at + 2] += force.z[lane];
                loads[at + STIFFNESS] += stiffness[lane];
                loads[at + MOMENT] += moment.x[lane];
                loads[at + MOMENT + 1] += moment.y[lane];
                loads[at + MOMENT + 2] += moment.z[lane];
            }
        }
    }

    @Override
    public Energies energies() {
        double elastic = wall.elasticEnergy() + shear.elasticEnergy();
        double plastic = wall.plasticWork() + shear.plasticWork();
        return new Energies(0, 0, 0, elastic, plastic, 0, 0, 0, hourglass.energy(), wall.erodedEnergy() + erodedEnergy);
    }

    @Override
    public Reading read(int index) {
        return wall.read(index);
    }

    @Override
    public void spreadThickness(double[] thickness) {
        for (int[] offsets : vectorOffsets) {
            for (int lane = 0; lane < offsets.length; lane++) {
                int node = offsets[lane] / 3;
                if (!eroded[lane] && wall.thickness[lane] > thickness[node]) {
                    thickness[node] = wall.thickness[lane];
                }
            }
        }
    }

    @Override
    protected void exchangeHistory(StateExchange state, String name) {
        wall.exchange(state, name);
        shear.exchange(state, name);
        hourglass.exchange(state, name);
        erodedEnergy = state.number(name + " energy of deleted elements", erodedEnergy);
    }
}
