package org.crumple.engine.explicit.contact;

import java.util.Arrays;
import java.util.List;
import org.crumple.engine.explicit.nodes.Nodes;
import org.crumple.engine.explicit.nodes.RigidState;
import org.crumple.engine.model.Model;
import org.crumple.engine.model.Tool;

/**
 * The bodies' nodes and then the vertices of the meshed tools, in one numbering. Their owners are the bodies and then the
 * tools; a plane owns none.
 */
final class Vertices {
    final Nodes nodes;
    final List<RigidState> tools;
    final int bodyCount;
    final int count;

    /** Where each owner's vertices start; the last entry is the count. */
    final int[] first;

    final int[] owners;
    final double[] rest;
    final double[] positions;
    final double[] velocities;

    Vertices(Model model, Nodes nodes, List<RigidState> tools) {
        this.nodes = nodes;
        this.tools = List.copyOf(tools);
        bodyCount = model.bodies().size();
        first = Arrays.copyOf(nodes.first, bodyCount + tools.size() + 1);
        for (int tool = 0; tool < tools.size(); tool++) {
            int size = model.tools().get(tool) instanceof Tool.Meshed meshed ? meshed.vertices().length / 3 : 0;
            first[bodyCount + tool + 1] = first[bodyCount + tool] + size;
        }
        count = first[ownerCount()];
        owners = new int[count];
        rest = Arrays.copyOf(nodes.rest, 3 * count);
        for (int owner = 0; owner < ownerCount(); owner++) {
            Arrays.fill(owners, first[owner], first[owner + 1], owner);
            if (isTool(owner) && model.tools().get(owner - bodyCount) instanceof Tool.Meshed meshed) {
                System.arraycopy(meshed.vertices(), 0, rest, 3 * first[owner], meshed.vertices().length);
            }
        }
        positions = count == nodes.count ? nodes.positions : rest.clone();
        velocities = count == nodes.count ? nodes.velocities : new double[3 * count];
    }

    int ownerCount() {
        return first.length - 1;
    }

    boolean isTool(int owner) {
        return owner >= bodyCount;
    }

    RigidState tool(int owner) {
        return tools.get(owner - bodyCount);
    }

    /** Half the present wall at a node of a shell, and otherwise zero. */
    double radius(int vertex) {
        return vertex < nodes.count ? nodes.thickness[vertex] / 2 : 0;
    }

    /** Brings a range of positions and velocities up to date. The two vectors are scratch. */
    void follow(int from, int to, Vector3 arm, Vector3 spin) {
        if (count == nodes.count) {
            return;
        }
        if (from < nodes.count) {
            int length = 3 * (Math.min(to, nodes.count) - from);
            System.arraycopy(nodes.positions, 3 * from, positions, 3 * from, length);
            System.arraycopy(nodes.velocities, 3 * from, velocities, 3 * from, length);
        }
        for (int vertex = Math.max(from, nodes.count); vertex < to; vertex++) {
            RigidState tool = tool(owners[vertex]);
            arm.set(-tool.restCentre.x(), -tool.restCentre.y(), -tool.restCentre.z())
                    .add(rest, vertex, 1)
                    .transform(tool.rotation);
            spin.load(tool.spin, 0).cross(spin, arm).add(tool.velocity, 0, 1).store(velocities, vertex);
            arm.add(tool.centre, 0, 1).store(positions, vertex);
        }
    }
}
