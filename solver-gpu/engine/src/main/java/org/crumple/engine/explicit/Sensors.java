package org.crumple.engine.explicit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.crumple.core.math.Vec3;
import org.crumple.engine.energy.StateExchange;
import org.crumple.engine.explicit.nodes.Nodes;
import org.crumple.engine.model.Model;
import org.crumple.engine.model.NodeGroup;
import org.crumple.engine.model.Sensor;

/** Readings as means over the time between samples: a change of velocity, or an impulse, over that time. */
final class Sensors {
    private final List<Sensor> sensors;
    private final Nodes nodes;
    private final Rigids rigids;
    private final int[][] members;

    // Three numbers for each: the velocity at the last sample; or the last force and the impulse since that sample.
    private final double[] last;
    private final double[] impulses;

    Sensors(Model model, Nodes nodes, Rigids rigids) {
        this.nodes = nodes;
        this.rigids = rigids;
        sensors = model.sensors();
        members = sensors.stream()
                .map(sensor -> switch (sensor) {
                    case Sensor.Accelerometer(NodeGroup group) -> nodes.of(group);
                    case Sensor.Section(List<NodeGroup> side) ->
                        side.stream()
                                .flatMapToInt(group -> Arrays.stream(nodes.of(group)))
                                .toArray();
                    case Sensor.RigidAccelerometer _ -> new int[0];
                })
                .toArray(int[][]::new);
        last = new double[3 * members.length];
        impulses = new double[last.length];
    }

    /** The forces of elements that lie wholly on one side of a section cancel in the sum. */
    void closeStep(double step, double[] internalForces) {
        for (int k = 0; k < last.length; k++) {
            if (sensors.get(k / 3) instanceof Sensor.Section) {
                int axis = k % 3;
                double force = 0;
                for (int node : members[k / 3]) {
                    force += internalForces[3 * node + axis];
                }
                impulses[k] += (last[k] + force) / 2 * step;
                last[k] = force;
            }
        }
    }

    /** The readings over the simulated time since this was last asked. With none, it only starts afresh. */
    List<Vec3> take(double interval) {
        List<Vec3> readings = new ArrayList<>();
        for (int index = 0; index < members.length; index++) {
            Vec3 change = Vec3.at(impulses, index);
            if (!(sensors.get(index) instanceof Sensor.Section)) {
                Vec3 velocity = velocity(index);
                change = velocity.minus(Vec3.at(last, index));
                velocity.store(last, index);
            }
            readings.add(interval > 0 ? change.times(1 / interval) : Vec3.ZERO);
        }
        Arrays.fill(impulses, 0);
        return List.copyOf(readings);
    }

    private Vec3 velocity(int index) {
        if (sensors.get(index) instanceof Sensor.RigidAccelerometer(int rigidBody)) {
            return rigids.masses().get(rigidBody).velocity();
        }
        Vec3 momentum = Vec3.ZERO;
        double mass = 0;
        for (int node : members[index]) {
            momentum = momentum.plus(Vec3.at(nodes.velocities, node).times(nodes.masses[node]));
            mass += nodes.masses[node];
        }
        return momentum.times(1 / mass);
    }

    void exchange(StateExchange state) {
        state.array("sensors", last);
    }
}
