package org.crumple.runs.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.crumple.cases.assembly.Assembly;
import org.crumple.cases.assembly.NodeSet;
import org.crumple.engine.model.NodeGroup;
import org.crumple.engine.model.RigidBody;

/** Sets of nodes, in the engine's terms. */
final class Groups {
    private Groups() {}

    static NodeGroup of(Assembly assembly, NodeSet set) {
        return new NodeGroup(assembly.indexOf(set.part()), set.nodes());
    }

    /** Whether a rigid body carries any of some nodes. */
    static boolean carries(RigidBody rigid, NodeGroup group) {
        return IntStream.of(group.nodes()).anyMatch(node -> carries(rigid, group.body(), node));
    }

    static boolean carries(RigidBody rigid, int body, int node) {
        return rigid.carried().stream()
                .anyMatch(own -> own.body() == body && Arrays.binarySearch(own.nodes(), node) >= 0);
    }
}
