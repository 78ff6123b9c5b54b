package org.crumple.engine.explicit.solid;

import static org.crumple.engine.explicit.solid.Lanes.VECTOR;
import static org.crumple.engine.explicit.solid.Lanes.WIDTH;
import static org.crumple.engine.explicit.solid.Lanes.Y;
import static org.crumple.engine.explicit.solid.Lanes.Z;

import java.util.Arrays;
import java.util.function.Function;
import org.crumple.engine.energy.StateExchange;
import org.crumple.engine.explicit.nodes.Batch;
import org.crumple.engine.explicit.nodes.Nodes;
import org.crumple.engine.model.Body;
import org.crumple.engine.model.Energies;

/** Solids of one type. It carries numbers between the nodes and its {@link Pack packs}, and deletes failed elements. */
final class SolidBatch extends Batch {
    private final int[] connectivity;
    private final int nodeCount;
    private final double density;
    private final boolean canFail;
    private final Pack[] packs;
    private final Workspace[] workspaces;
    private final double[] massShares;
    private double erodedEnergy;

    /** {@code maker} is handed a workspace whose corners hold a pack's rest shapes. */
    SolidBatch(
            int bodyIndex,
            Body body,
            int[] elements,
            int[] connectivity,
            Nodes all,
            Workspace[] workspaces,
            Function<Workspace, Pack> maker) {
        super(bodyIndex, elements, connectivity);
        this.connectivity = connectivity;
        this.workspaces = workspaces;
        nodeCount = connectivity.length / elements.length;
        density = body.density();
        canFail = body.law().canFail();
        packs = new Pack[Math.ceilDiv(elements.length, WIDTH)];
        for (int pack = 0; pack < packs.length; pack++) {
            gather(all, 0, pack * WIDTH, new boolean[WIDTH], workspaces[0]);
            packs[pack] = maker.apply(workspaces[0]);
        }
        massShares = new double[nodeCount];
        Arrays.setAll(massShares, packs[0]::massShare);
        markLive();
    }

    private void markLive() {
        for (int index = 0; index < elements.length; index++) {
            packs[index / WIDTH].live[index % WIDTH] = !eroded[index];
        }
    }

    @Override
    public void lump(Nodes all) {
        for (int k = 0; k < connectivity.length; k++) {
            all.masses[connectivity[k]] += mass(k / nodeCount) * massShares[k % nodeCount];
        }
    }

    @Override
    public double mass(int index) {
        return density * packs[index / WIDTH].restVolume[index % WIDTH];
    }

    @Override
    public int advance(Nodes all, double step, double materialStep, int worker) {
        Workspace work = workspaces[worker];
        Arrays.fill(loads, 0);
        for (int first = 0; first < elements.length; first += WIDTH) {
            Pack pack = packs[first / WIDTH];
            gather(all, step, first, pack.live, work);
            int broken = pack.advance(work, step, materialStep);
            if (broken < 0) {
                if (canFail) {
                    deleteFailed(pack, first);
                }
                broken = scatter(pack, first, work);
            }
            if (broken >= 0) {
                return Math.min(first + broken, elements.length - 1);
            }
        }
        return -1;
    }

    private void gather(Nodes all, double step, int first, boolean[] live, Workspace work) {
        double[] velocities = all.velocities;
        double[] shapes = work.corners;
        double[] moves = work.cornerMoves;
        for (int lane = 0; lane < WIDTH; lane++) {
            double[] positions = live[lane] ? all.positions : all.rest;
            double time = live[lane] ? step : 0;
            int start = nodeCount * Math.min(first + lane, elements.length - 1);
            for (int corner = 0; corner < nodeCount; corner++) {
                int from = 3 * connectivity[start + corner];
                int to = corner * VECTOR + lane;
                shapes[to] = positions[from];
                shapes[to + Y] = positions[from + 1];
                shapes[to + Z] = positions[from + 2];
                moves[to] = time * velocities[from];
                moves[to + Y] = time * velocities[from + 1];
                moves[to + Z] = time * velocities[from + 2];
            }
        }
    }

    private void deleteFailed(Pack pack, int first) {
        for (int lane = 0; lane < WIDTH; lane++) {
            if (pack.live[lane] && pack.damage(lane) >= 1) {
                erodedEnergy += pack.elasticEnergy(lane);
                pack.unload(lane);
                pack.live[lane] = false;
                erode(first + lane);
            }
        }
    }

    /** Returns a lane whose result is not finite, or else -1. */
    private int scatter(Pack pack, int first, Workspace work) {
        double[] forces = work.cornerForces;
        for (int lane = 0; lane < WIDTH; lane++) {
            if (!pack.live[lane]) {
                continue;
            }
            double stiffness = density * pack.restVolume[lane] * work.frequencySquared[lane];
            if (!Double.isFinite(stiffness + forces[lane])) {
                return lane;
            }
            int start = nodeCount * (first + lane);
            for (int corner = 0; corner < nodeCount; corner++) {
                int from = corner * VECTOR + lane;
                int to = STRIDE * corners[start + corner];
                loads[to] -= forces[from];
                loads[to + 1] -= forces[from + Y];
                loads[to + 2] -= forces[from + Z];
                loads[to + STIFFNESS] += stiffness * massShares[corner];
            }
        }
        return -1;
    }

    @Override
    public Energies energies() {
        double elastic = 0;
        double plastic = 0;
        double damping = 0;
        double hourglass = 0;
        for (int index = 0; index < elements.length; index++) {
            Pack pack = packs[index / WIDTH];
            int lane = index % WIDTH;
            elastic += pack.live[lane] ? pack.elasticEnergy(lane) : 0;
            plastic += pack.plasticWork(lane);
            damping += pack.dampingLoss(lane);
            hourglass += pack.hourglassLoss(lane);
        }
        return new Energies(0, 0, 0, elastic, plastic, 0, 0, damping, hourglass, erodedEnergy);
    }

    @Override
    public Reading read(int index) {
        return packs[index / WIDTH].read(index % WIDTH);
    }

    @Override
    protected void exchangeHistory(StateExchange state, String name) {
        erodedEnergy = state.number(name + " eroded energy", erodedEnergy);
        for (int pack = 0; pack < packs.length; pack++) {
            packs[pack].exchange(state, name + "." + pack);
        }
        markLive();
    }
}
