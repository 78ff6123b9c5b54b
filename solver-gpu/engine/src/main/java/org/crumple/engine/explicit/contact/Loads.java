package org.crumple.engine.explicit.contact;

import java.util.Arrays;
import org.crumple.engine.explicit.nodes.Nodes;
import org.crumple.engine.explicit.nodes.RigidState;

/** The forces that one task has found, kept until they can be summed in a fixed order. */
final class Loads {
    private final Vertices vertices;

    /** A vertex; or the count of vertices plus an owner, for its centre; or −1 − owner, for a moment on it. */
    private int[] targets = new int[0];

    private double[] vectors = new double[0];
    private double[] stiffnesses = new double[0];
    private int size;
    private final Vector3 force = new Vector3();
    private final Vector3 arm = new Vector3();

    Loads(Vertices vertices) {
        this.vertices = vertices;
    }

    void add(int target, Vector3 vector, double stiffness) {
        if (size == targets.length) {
            targets = Arrays.copyOf(targets, 2 * size + 16);
            vectors = Arrays.copyOf(vectors, 3 * targets.length);
            stiffnesses = Arrays.copyOf(stiffnesses, targets.length);
        }
        targets[size] = target;
        stiffnesses[size] = stiffness;
        vector.store(vectors, size++);
    }

    void addAtCentre(int toolOwner, Vector3 vector, double stiffness) {
        add(vertices.count + toolOwner, vector, stiffness);
    }

    void addMoment(int toolOwner, Vector3 moment) {
        add(-1 - toolOwner, moment, 0);
    }

    /** Adds them to the nodes and the tools, and forgets them. */
    void deliver() {
        Nodes nodes = vertices.nodes;
        for (int row = 0; row < size; row++) {
            int target = targets[row];
            force.load(vectors, row);
            if (target < 0) {
                force.addTo(vertices.tool(-1 - target).moment, 0);
            } else if (target < nodes.count) {
                force.addTo(nodes.appliedForces, target);
                nodes.appliedStiffness[target] += stiffnesses[row];
            } else {
                boolean atVertex = target < vertices.count;
                RigidState tool = vertices.tool(atVertex ? vertices.owners[target] : target - vertices.count);
                force.addTo(tool.force, 0);
                tool.stiffness += stiffnesses[row];
                if (atVertex) {
                    arm.load(vertices.positions, target).add(tool.centre, 0, -1);
                    arm.cross(arm, force).addTo(tool.moment, 0);
                }
            }
        }
        size = 0;
    }
}
