package org.crumple.runs.model;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.crumple.cases.file.CaseFile;
import org.crumple.core.findings.Findings;
import org.crumple.core.math.Curve;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Boundary;
import org.crumple.core.mesh.Mesh;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.engine.model.Body;
import org.crumple.engine.model.Load;
import org.crumple.engine.model.Model;
import org.crumple.engine.model.Stage;
import org.crumple.engine.model.Tool;
import org.crumple.meshing.Meshes;

/** Warns of a loaded part that nothing can hold in a step without inertia: it has no equilibrium. */
public final class LooseParts {
    /** A net force below this share of the loads is rounding or faceting. */
    private static final double BALANCED = 1e-3;

    /** A load's net force on one body, and the sum of the sizes of the forces that make it up, at a factor of 1. */
    private record Push(Vec3 net, double gross, Curve factor) {}

    private LooseParts() {}

    public static void check(Model model, boolean isCustom, CaseFile file, Findings findings) {
        for (int index = 0; index < model.bodies().size(); index++) {
            int body = index;
            List<Push> pushes = model.loads().stream()
                    .map(load -> push(load, body, model.bodies().get(body)))
                    .toList();
            double start = 0;
            for (Stage stage : model.stages()) {
                Vec3 unheld = stage.inertia() ? Vec3.ZERO : unheld(model, body, pushes, (start + stage.end()) / 2);
                if (unheld.length() > 0) {
                    findings.warning(
                            file.place("parts." + model.bodies().get(body).name()),
                            "In the step \"" + stage.name() + "\", nothing holds this part against its load towards "
                                    + Display.format(unheld.unit(), Dimension.NONE) + ", so it has no equilibrium.",
                            isCustom
                                    ? "Add a support or a tool, or give the step \"inertia\": true."
                                    : "Balance the load, or point it at something that holds the part.");
                    break;
                }
                start = stage.end();
            }
        }
    }

    private static Vec3 unheld(Model model, int body, List<Push> pushes, double time) {
        Span held = new Span();
        model.supports().stream()
                .filter(support -> support.body() == body && support.from() <= time && time <= support.until())
                .forEach(support -> held.demand(support.motion().direction(), 0));
        Vec3 net = held.outside(pushes.stream()
                .map(push -> push.net.times(push.factor.at(time)))
                .reduce(Vec3.ZERO, Vec3::plus));
        double gross = pushes.stream()
                .mapToDouble(push -> push.gross * Math.abs(push.factor.at(time)))
                .sum();
        Predicate<String> touches =
                other -> model.friction().scope().meet(model.bodies().get(body).name(), other);
        // Whether contact holds is known only after the solve, so any chance of it counts, as does any joint or
        // carrier.
        boolean mayTouch = model.supports().stream()
                        .anyMatch(support -> support.body() != body
                                && touches.test(
                                        model.bodies().get(support.body()).name()))
                || !model.joints().isEmpty()
                || model.dynamics().rigidBodies().stream()
                        .anyMatch(rigid -> rigid.carried().stream().anyMatch(group -> group.body() == body))
                || model.tools().stream().anyMatch(tool -> touches.test(tool.name()) && mayResist(tool, net));
        return mayTouch || net.length() <= BALANCED * gross ? Vec3.ZERO : net;
    }

    private static boolean mayResist(Tool tool, Vec3 force) {
        return !(tool instanceof Tool.Plane plane) || plane.normal().dot(force) < -BALANCED * force.length();
    }

    private static Push push(Load load, int index, Body body) {
        if (load instanceof Load.Pressure pressure && pressure.body() == index) {
            return pressed(pressure, body.mesh());
        }
        if (load instanceof Load.NodalForces nodal && nodal.body() == index) {
            List<Vec3> forces = IntStream.range(0, nodal.nodes().length)
                    .mapToObj(k -> Vec3.at(nodal.forces(), k))
                    .toList();
            return new Push(
                    forces.stream().reduce(Vec3.ZERO, Vec3::plus),
                    forces.stream().mapToDouble(Vec3::length).sum(),
                    load.scale());
        }
        Vec3 net = switch (load) {
            case Load.Gravity gravity -> gravity.acceleration().times(body.density() * Meshes.volume(body.mesh()));
            case Load.Force force when force.body() == index -> force.total();
            default -> Vec3.ZERO;
        };
        return new Push(net, net.length(), load.scale());
    }

    private static Push pressed(Load.Pressure load, Mesh mesh) {
        Vec3 net = Vec3.ZERO;
        double gross = 0;
        int[] triangles = new Boundary(load.faces(mesh)).triangles();
        for (int k = 0; k < triangles.length; k += 3) {
            Vec3 corner = mesh.node(triangles[k]);
            Vec3 force = mesh.node(triangles[k + 1])
                    .minus(corner)
                    .cross(mesh.node(triangles[k + 2]).minus(corner))
                    .times(-load.pressure() / 2);
            net = net.plus(force);
            gross += force.length();
        }
        return new Push(net, gross, load.scale());
    }
}
