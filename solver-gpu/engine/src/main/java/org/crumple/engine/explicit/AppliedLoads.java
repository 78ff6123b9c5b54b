package org.crumple.engine.explicit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Boundary;
import org.crumple.engine.energy.StateExchange;
import org.crumple.engine.explicit.nodes.Nodes;
import org.crumple.engine.fem.FaceAreas;
import org.crumple.engine.model.Load;
import org.crumple.engine.model.Model;

/** Gravity, forces, moments and pressures on the nodes, and their work by the trapezoidal rule. */
final class AppliedLoads {
    private final Nodes nodes;
    private final List<Load> loads;

    /** For each load: the share of each node, which for gravity is its real mass; or the faces that it presses. */
    private final List<double[]> shares = new ArrayList<>();

    private final List<List<Boundary.Face>> faces = new ArrayList<>();
    private final boolean[][] deleted;
    private final double[] forces;
    private final double[] moments;
    private final double[] work;
    private final FaceAreas areas = new FaceAreas();

    /** The nodes' masses must not yet be scaled. */
    AppliedLoads(Model model, Nodes nodes) {
        this.nodes = nodes;
        loads = model.loads();
        forces = new double[loads.isEmpty() ? 0 : 3 * nodes.count];
        moments = new double[loads.stream().anyMatch(Load.ShellMoments.class::isInstance) ? forces.length : 0];
        work = new double[model.bodies().size()];
        deleted = model.bodies().stream()
                .map(body -> new boolean[body.mesh().elementCount()])
                .toArray(boolean[][]::new);
        for (Load load : loads) {
            shares.add(
                    switch (load) {
                        case Load.Gravity _ -> nodes.masses.clone();
                        case Load.Force force ->
                            FaceAreas.shares(model.bodies().get(force.body()).mesh(), force.nodes());
                        case Load.Pressure _, Load.NodalForces _, Load.ShellMoments _, Load.OnRigidBody _ ->
                            new double[0];
                    });
            faces.add(
                    load instanceof Load.Pressure pressure
                            ? pressure.faces(model.bodies().get(pressure.body()).mesh())
                            : List.of());
        }
    }

    /** Pressure no longer acts on the faces of these elements. */
    void erode(int body, boolean[] elements) {
        deleted[body] = elements;
    }

    /** Finds the forces at the end of a step. */
    void update(double time, double step) {
        if (loads.isEmpty()) {
            return;
        }
        addWork(step / 2);
        Arrays.fill(forces, 0);
        Arrays.fill(moments, 0);
        for (int index = 0; index < loads.size(); index++) {
            double scale = loads.get(index).scale().at(time);
            switch (loads.get(index)) {
                case Load.Gravity gravity -> spread(gravity.acceleration(), scale, shares.get(index), 0);
                case Load.Force force -> spread(force.total(), scale, shares.get(index), nodes.first[force.body()]);
                case Load.NodalForces nodal -> push(nodal, scale);
                case Load.ShellMoments turning -> turn(turning, scale);
                case Load.OnRigidBody _ -> {}
                case Load.Pressure pressure -> press(faces.get(index), pressure.body(), scale * pressure.pressure());
            }
        }
        addWork(step / 2);
    }

    private void push(Load.NodalForces load, double scale) {
        for (int k = 0; k < load.forces().length; k++) {
            forces[3 * (nodes.first[load.body()] + load.nodes()[k / 3]) + k % 3] += scale * load.forces()[k];
        }
    }

    private void turn(Load.ShellMoments load, double scale) {
        for (int k = 0; k < 3 * load.nodes().length; k++) {
            moments[3 * (nodes.first[load.body()] + load.nodes()[k / 3]) + k % 3] +=
                    scale * load.each().component(k % 3);
        }
    }

    private void spread(Vec3 vector, double scale, double[] each, int firstNode) {
        for (int node = 0; node < each.length; node++) {
            int at = 3 * (firstNode + node);
            forces[at] += scale * each[node] * vector.x();
            forces[at + 1] += scale * each[node] * vector.y();
            forces[at + 2] += scale * each[node] * vector.z();
        }
    }

    private void press(List<Boundary.Face> pressed, int body, double pressure) {
        for (int index = 0; index < pressed.size(); index++) {
            if (!deleted[body][pressed.get(index).element()]) {
                areas.press(pressed.get(index).nodes(), nodes.first[body], pressure, nodes.positions, forces);
            }
        }
    }

    private void addWork(double time) {
        for (int body = 0; body < work.length; body++) {
            double power = 0;
            for (int k = 3 * nodes.first[body]; k < 3 * nodes.first[body + 1]; k++) {
                power += forces[k] * nodes.velocities[k];
            }
            for (int k = 3 * nodes.first[body]; k < Math.min(3 * nodes.first[body + 1], moments.length); k++) {
                power += moments[k] * nodes.spins[k];
            }
            work[body] += power * time;
        }
    }

    void addTo(NodeRange range, double[] applied) {
        int end = Math.min(3 * range.to(), forces.length);
        for (int k = 3 * range.from(); k < end; k++) {
            applied[k] += forces[k];
        }
        for (int k = 3 * range.from(); k < Math.min(end, moments.length); k++) {
            nodes.appliedMoments[k] += moments[k];
        }
    }

    double work(int body) {
        return work[body];
    }

    void exchange(StateExchange state) {
        state.array("nodal loads", forces);
        state.arrayOrZeros("nodal moments", moments);
        state.array("work of loads", work);
    }
}
