package org.crumple.engine.model;

import java.util.List;

/** Reads a vector, in the fixed axes. */
public sealed interface Sensor {
    /** The acceleration of the centre of mass of some nodes, in m/s². */
    record Accelerometer(NodeGroup group) implements Sensor {}

    /** The acceleration of the centre of a rigid body, by its index in the model. */
    record RigidAccelerometer(int rigidBody) implements Sensor {}

    /** The force in N that the rest of their bodies exerts on some nodes through the elements that join them. */
    record Section(List<NodeGroup> side) implements Sensor {}
}
