package org.crumple.engine.stepping;

import java.util.List;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.engine.energy.StateExchange;
import org.crumple.engine.model.NodeGroup;
import org.crumple.engine.model.Sensor;

/** The sensors' readings at the end of the last step. */
final class Sensors {
    private final List<Sensor> sensors;
    private final Parts parts;
    private final Kinematics kinematics;
    private final Potential potential;
    private final double[] readings;

    Sensors(List<Sensor> sensors, Parts parts, Kinematics kinematics, Potential potential) {
        this.sensors = sensors;
        this.parts = parts;
        this.kinematics = kinematics;
        this.potential = potential;
        readings = new double[3 * sensors.size()];
    }

    /** The potential must last have been evaluated at the accepted positions. */
    void read() {
        for (int index = 0; index < sensors.size(); index++) {
            Vec3 reading = switch (sensors.get(index)) {
                case Sensor.Accelerometer(NodeGroup group) -> acceleration(group);
                case Sensor.RigidAccelerometer(int rigidBody) ->
                    Vec3.at(
                            kinematics.accelerations(),
                            potential.rigids.frames().get(rigidBody).centre);
                case Sensor.Section(List<NodeGroup> side) -> elementForce(side);
            };
            reading.store(readings, index);
        }
    }

    private Vec3 acceleration(NodeGroup group) {
        Vec3 force = Vec3.ZERO;
        double mass = 0;
        for (int local : group.nodes()) {
            int node = parts.first(group.body()) + local;
            force = force.plus(Vec3.at(kinematics.accelerations(), node).times(kinematics.masses[node]));
            mass += kinematics.masses[node];
        }
        return force.times(1 / mass);
    }

    /** The forces of elements that lie wholly on one side cancel in the sum. */
    private Vec3 elementForce(List<NodeGroup> side) {
        Vec3 force = Vec3.ZERO;
        for (NodeGroup group : side) {
            for (int local : group.nodes()) {
                force = force.minus(Vec3.at(potential.elementGradient, parts.first(group.body()) + local));
            }
        }
        return force;
    }

    List<Vec3> readings() {
        return IntStream.range(0, sensors.size())
                .mapToObj(index -> Vec3.at(readings, index))
                .toList();
    }

    void exchange(StateExchange state) {
        state.arrayOrZeros("readings", readings);
    }
}
