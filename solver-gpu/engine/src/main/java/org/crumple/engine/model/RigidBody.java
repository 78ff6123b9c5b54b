package org.crumple.engine.model;

import java.util.List;
import java.util.OptionalInt;
import org.crumple.core.math.Vec3;

/**
 * A rigid mass that moves as the forces on it dictate. It has weight. The masses of the nodes that it carries add to
 * its own, and stay in their bodies' books.
 *
 * @param tool the index of the tool that is its surface, whose own motion is then ignored; a plane never turns
 * @param mass may be zero if it carries nodes
 * @param inertia about the centre at time zero, in kg m², as xx, yy, zz, xy, yz and xz of the tensor
 * @param slides the directions in which the centre is free to move: up to three, of unit length and at right angles
 * @param turns the fixed axes about which it is free to turn, likewise
 * @param carried nodes that move with it; no support acts on them
 * @param release it stands still until this time, which is zero or the start of a stage
 * @param velocity what it is given then, booked as for a {@link Launch}
 */
public record RigidBody(
        String name,
        OptionalInt tool,
        double mass,
        Vec3 centre,
        double[] inertia,
        List<Vec3> slides,
        List<Vec3> turns,
        List<NodeGroup> carried,
        double release,
        Velocity velocity) {
    public static final List<Vec3> FREE = List.of(Vec3.X, Vec3.Y, Vec3.Z);

    /** A mass behind a tool, guided along a unit direction. */
    public static RigidBody hammer(String name, int tool, double mass, Vec3 centre, Vec3 direction, double speed) {
        return new RigidBody(
                name,
                OptionalInt.of(tool),
                mass,
                centre,
                new double[6],
                List.of(direction),
                List.of(),
                List.of(),
                0,
                Velocity.of(direction.times(speed)));
    }

    /** How far its furthest node or vertex is from its centre. */
    public double reach(Model model) {
        double reach = 0;
        for (NodeGroup group : carried) {
            for (int node : group.nodes()) {
                reach = Math.max(
                        reach,
                        model.bodies()
                                .get(group.body())
                                .mesh()
                                .node(node)
                                .minus(centre)
                                .length());
            }
        }
        if (tool.isPresent() && model.tools().get(tool.getAsInt()) instanceof Tool.Meshed meshed) {
            for (int vertex = 0; vertex < meshed.vertices().length / 3; vertex++) {
                reach = Math.max(
                        reach, Vec3.at(meshed.vertices(), vertex).minus(centre).length());
            }
        }
        return reach;
    }
}
