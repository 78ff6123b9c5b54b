package org.crumple.engine.explicit.contact;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.Mesh;
import org.crumple.engine.collision.Shapes;
import org.crumple.engine.explicit.nodes.Nodes;
import org.crumple.engine.explicit.nodes.RigidState;
import org.crumple.engine.model.Model;
import org.crumple.engine.model.Tool;
import org.crumple.engine.parallel.Workers;

/** Contact alone, on nodes that move only as a test says. */
final class Bench {
    private static final double STEP = 1e-6;

    final Nodes nodes;
    final PenaltyContact contact;

    Bench(Model model) {
        nodes = new Nodes(model);
        Arrays.fill(nodes.masses, 1e-3);
        Arrays.fill(nodes.stiffness, 1e9);
        for (int body = 0; body < model.bodies().size(); body++) {
            for (ElementBlock block : model.bodies().get(body).mesh().blocks()) {
                for (int k = 0; k < block.nodes().length && block.type().isShell(); k++) {
                    nodes.thickness[nodes.first[body] + block.nodes()[k]] = block.thickness()[0];
                }
            }
        }
        List<RigidState> tools = model.tools().stream()
                .map(_ -> new RigidState(Vec3.ZERO, Double.POSITIVE_INFINITY))
                .toList();
        contact = new PenaltyContact(model, nodes, tools, (_, _) -> false, new Workers(1));
        contact.apply(0);
    }

    Bench(List<Mesh> meshes, Tool... tools) {
        this(Shapes.model(meshes, tools));
    }

    /** Moves each node by a vector that depends on its number, in some equal steps. */
    Bench move(int steps, IntFunction<Vec3> shift) {
        for (int step = 0; step < steps; step++) {
            for (int node = 0; node < nodes.count; node++) {
                Vec3 part = shift.apply(node).times(1.0 / steps);
                part.times(1 / STEP).store(nodes.velocities, node);
                part.addTo(nodes.positions, node);
            }
            Arrays.fill(nodes.appliedForces, 0);
            contact.apply(STEP);
        }
        return this;
    }

    Bench move(int body, Vec3 shift) {
        return move(100, node -> nodes.bodyOf(node) == body ? shift : Vec3.ZERO);
    }

    Vec3 rest(int node) {
        return Vec3.at(nodes.rest, node);
    }

    Vec3 forceAt(int node) {
        return Vec3.at(nodes.appliedForces, node);
    }

    Vec3 force(int body) {
        return IntStream.range(nodes.first[body], nodes.first[body + 1])
                .mapToObj(this::forceAt)
                .reduce(Vec3.ZERO, Vec3::plus);
    }
}
