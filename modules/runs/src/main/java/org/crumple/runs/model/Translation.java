package org.crumple.runs.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.crumple.cases.assembly.Assembly;
import org.crumple.cases.assembly.NodeSet;
import org.crumple.cases.assembly.Timeline;
import org.crumple.cases.file.CaseFile;
import org.crumple.cases.model.Case;
import org.crumple.cases.model.Plane;
import org.crumple.cases.model.Setup;
import org.crumple.core.findings.Findings;
import org.crumple.core.math.Curve;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Boundary;
import org.crumple.core.mesh.Mesh;
import org.crumple.engine.model.Body;
import org.crumple.engine.model.Controls;
import org.crumple.engine.model.Dynamics;
import org.crumple.engine.model.Friction;
import org.crumple.engine.model.Integrator;
import org.crumple.engine.model.Load;
import org.crumple.engine.model.Model;
import org.crumple.engine.model.Motion;
import org.crumple.engine.model.RigidBody;
import org.crumple.engine.model.Stage;
import org.crumple.engine.model.Support;
import org.crumple.engine.model.Tool;
import org.crumple.material.spec.Material;

/**
 * Builds the engine's model. Bodies, tools and loads keep the case's order, with the walls at the planes of symmetry
 * after the tools. A support of the case becomes one of the same name for each direction and spell.
 */
public final class Translation {
    /** Starts the names of the walls and supports of a plane of symmetry. No name in a case has a dot. */
    static final String SYMMETRY = "symmetry.";

    private final Assembly assembly;
    private final Setup setup;
    private final Timeline timeline;

    private Translation(Assembly assembly) {
        this.assembly = assembly;
        setup = assembly.setup();
        timeline = assembly.timeline();
    }

    /** Warnings go to the findings, and errors are thrown. */
    public static Model of(Assembly assembly, CaseFile file, Findings findings) {
        Translation translation = new Translation(assembly);
        Dynamics dynamics = Launches.dynamics(assembly, file, findings);
        return new Model(
                assembly.parts().keySet().stream().map(translation::body).toList(),
                translation.tools(),
                translation.supports(dynamics.rigidBodies()),
                assembly.setup().loads().values().stream()
                        .map(translation::load)
                        .toList(),
                translation.friction(),
                assembly.timeline().periods().stream()
                        .map(period -> new Stage(period.name(), period.end(), period.inertia()))
                        .toList(),
                translation.controls(),
                dynamics,
                Joints.of(assembly),
                Sensors.of(assembly, file, findings));
    }

    private Controls controls() {
        Case.Solver solver = assembly.source().solver();
        if (assembly.scheme() == Case.Scheme.EXPLICIT) {
            return new Controls(
                    solver.stepScale(),
                    solver.maxTimeStep(),
                    Integrator.CENTRAL_DIFFERENCES,
                    solver.massScaling().orElse(0.0),
                    solver.outputInterval().orElse(0.0));
        }
        // Every implicit step is a row of the history.
        double longest = Math.min(solver.maxTimeStep(), solver.outputInterval().orElse(Double.POSITIVE_INFINITY));
        return new Controls(solver.stepScale(), longest)
                .with(solver.integrator()
                        .map(given -> Integrator.valueOf(given.name()))
                        .orElse(Integrator.IMPLICIT_DEFAULT));
    }

    private Body body(String part) {
        Material material = assembly.materialOf(part);
        return new Body(part, assembly.part(part), material.law(), material.density());
    }

    private List<Tool> tools() {
        List<Tool> tools = new ArrayList<>();
        setup.tools().forEach((name, tool) -> {
            Motion motion = tool.motion().map(given -> motion(given, List.of())).orElse(Motion.FIXED);
            tools.add(
                    tool.form() instanceof Setup.Form.HalfSpace(Plane face)
                            ? new Tool.Plane(name, face.point(), face.normal(), motion)
                            : surface(name, assembly.solidTool(name), motion));
        });
        // A part that folds towards its mirror image meets it at the plane.
        setup.symmetry()
                .forEach((name, plane) ->
                        tools.add(new Tool.Plane(SYMMETRY + name, plane.point(), plane.normal(), Motion.FIXED)));
        return List.copyOf(tools);
    }

    private static Tool surface(String name, Mesh mesh, Motion motion) {
        int[] triangles = Boundary.of(mesh).triangles();
        int[] used = IntStream.of(triangles).distinct().sorted().toArray();
        double[] vertices = new double[3 * used.length];
        Arrays.setAll(vertices, i -> mesh.coordinates()[3 * used[i / 3] + i % 3]);
        return new Tool.Meshed(
                name,
                vertices,
                IntStream.of(triangles)
                        .map(node -> Arrays.binarySearch(used, node))
                        .toArray(),
                motion);
    }

    /**
     * Those of symmetry come first, so that the forces between the halves show in no other support's reaction. They
     * leave out the nodes of rigid bodies, which keep to the planes by themselves.
     */
    private List<Support> supports(List<RigidBody> rigidBodies) {
        List<Support> supports = new ArrayList<>();
        setup.symmetry()
                .forEach((name, plane) -> assembly.parts().forEach((part, mesh) -> {
                    int[] nodes = IntStream.of(NodeSet.onPlane(plane, mesh))
                            .filter(node -> rigidBodies.stream()
                                    .noneMatch(rigid -> Groups.carries(rigid, assembly.indexOf(part), node)))
                            .toArray();
                    if (nodes.length > 0) {
                        supports.add(new Support(
                                SYMMETRY + name,
                                assembly.indexOf(part),
                                nodes,
                                still(plane.normal()),
                                0,
                                Double.POSITIVE_INFINITY,
                                new Setup.Motion(plane.normal(), 0, Optional.empty()).across()));
                    }
                }));
        setup.supports().forEach((name, support) -> {
            NodeSet set = assembly.set(support.set());
            List<Motion> motions = new ArrayList<>();
            support.motion().ifPresent(given -> motions.add(motion(given, support.steps())));
            support.held().forEach(direction -> motions.add(still(direction)));
            for (Timeline.Spell spell : timeline.spells(support.steps())) {
                motions.forEach(motion -> supports.add(new Support(
                        name,
                        assembly.indexOf(set.part()),
                        set.nodes(),
                        motion,
                        spell.from(),
                        spell.until(),
                        support.turnsHeld())));
            }
        });
        return List.copyOf(supports);
    }

    private Motion motion(Setup.Motion motion, List<String> steps) {
        return new Motion(motion.direction(), timeline.travel(motion, steps));
    }

    private static Motion still(Vec3 direction) {
        return new Motion(direction, Curve.constant(0));
    }

    private Load load(Setup.Load load) {
        Curve factor = timeline.factor(load);
        return switch (load.action()) {
            case Setup.Action.Force(String name, Vec3 total) -> {
                NodeSet set = assembly.set(name);
                yield new Load.Force(
                        assembly.indexOf(set.part()),
                        set.nodes(),
                        assembly.symmetry().modelledForce(total),
                        factor);
            }
            case Setup.Action.Pressure(String name, double pressure) -> {
                NodeSet set = assembly.set(name);
                yield new Load.Pressure(assembly.indexOf(set.part()), set.nodes(), pressure, factor);
            }
            case Setup.Action.Gravity(Vec3 acceleration) -> new Load.Gravity(acceleration, factor);
        };
    }

    /** The engine takes the first pair that matches, so contacts come before tools. */
    private Friction friction() {
        List<Friction.Pair> pairs = new ArrayList<>();
        setup.contacts()
                .values()
                .forEach(
                        contact -> pairs.add(new Friction.Pair(contact.first(), contact.second(), contact.friction())));
        List<String> movers = new ArrayList<>(assembly.parts().keySet());
        movers.addAll(setup.rigidBodies().keySet());
        for (String mover : movers) {
            setup.tools()
                    .forEach((name, tool) ->
                            tool.friction().ifPresent(own -> pairs.add(new Friction.Pair(mover, name, own))));
            setup.symmetry().keySet().forEach(name -> pairs.add(new Friction.Pair(mover, SYMMETRY + name, 0)));
        }
        return new Friction(setup.friction(), List.copyOf(pairs));
    }
}
