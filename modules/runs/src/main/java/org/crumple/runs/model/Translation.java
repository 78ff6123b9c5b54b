package org.crumple.runs.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crumple.cases.assembly.Assembly;
import org.crumple.cases.assembly.Timeline;
import org.crumple.cases.file.CaseFile;
import org.crumple.cases.model.Case;
import org.crumple.cases.model.Plane;
import org.crumple.cases.model.Setup;
import org.crumple.core.findings.Findings;
import org.crumple.core.mesh.Boundary;
import org.crumple.core.mesh.Mesh;
import org.crumple.engine.model.Body;
import org.crumple.engine.model.ContactScope;
import org.crumple.engine.model.Controls;
import org.crumple.engine.model.Dynamics;
import org.crumple.engine.model.Friction;
import org.crumple.engine.model.Integrator;
import org.crumple.engine.model.Joint;
import org.crumple.engine.model.Model;
import org.crumple.engine.model.Motion;
import org.crumple.engine.model.Stage;
import org.crumple.engine.model.Tool;
import org.crumple.material.spec.Material;

/**
 * Builds the engine's model. Bodies, tools and loads keep the case's order, with the walls at the planes of symmetry
 * after the tools, and then the anchors of couplings.
 */
public final class Translation {
    /** Starts the names of the walls and supports of a plane of symmetry. No name in a case has a dot. */
    static final String SYMMETRY = "symmetry.";

    private final Assembly assembly;
    private final Setup setup;
    private final Timeline timeline;
    private final PointSupports points;

    private Translation(Assembly assembly) {
        this.assembly = assembly;
        setup = assembly.setup();
        timeline = assembly.timeline();
        points = new PointSupports(assembly);
    }

    /** Warnings go to the findings, and errors are thrown. */
    public static Model of(Assembly assembly, CaseFile file, Findings findings) {
        Translation translation = new Translation(assembly);
        Dynamics dynamics = Launches.dynamics(assembly, translation.points.ofRigidBodies(), file, findings);
        List<Tool> tools = translation.tools();
        List<Tool> anchors = translation.points.anchors();
        List<Joint> ties = translation.points.ties(assembly.parts().size() + tools.size());
        return new Model(
                assembly.parts().keySet().stream().map(translation::body).toList(),
                Stream.concat(tools.stream(), anchors.stream()).toList(),
                Supports.of(assembly, dynamics.rigidBodies()),
                new Loads(assembly, translation.points).all(),
                translation.friction(anchors),
                assembly.timeline().periods().stream()
                        .map(period -> new Stage(period.name(), period.end(), period.inertia(), period.maxTimeStep()))
                        .toList(),
                translation
                        .controls()
                        .withSmallStrain(assembly.source().solver().smallStrain()),
                dynamics,
                Stream.concat(Joints.of(assembly, file, findings).stream(), ties.stream())
                        .toList(),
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
        Mesh mesh = assembly.part(part);
        Map<Integer, Body.Substance> others = new TreeMap<>();
        for (int block = 0; block < mesh.blocks().size(); block++) {
            Material own = assembly.source().materialOf(part, mesh.blocks().get(block));
            if (!own.equals(material)) {
                others.put(block, new Body.Substance(own.law(), own.density()));
            }
        }
        return new Body(part, mesh, material.law(), material.density(), others);
    }

    private List<Tool> tools() {
        List<Tool> tools = new ArrayList<>();
        setup.tools().forEach((name, tool) -> {
            Motion motion = tool.motion()
                    .map(given -> new Motion(given.direction(), timeline.travel(given, List.of())))
                    .orElse(Motion.FIXED);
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

    /** The engine takes the first pair that matches, so contacts come before tools. */
    private Friction friction(List<Tool> anchors) {
        List<Friction.Pair> pairs = new ArrayList<>();
        setup.contacts()
                .values()
                .forEach(contact -> contact.friction()
                        .ifPresent(own -> pairs.add(new Friction.Pair(contact.first(), contact.second(), own))));
        List<String> movers = new ArrayList<>(assembly.parts().keySet());
        movers.addAll(setup.rigidBodies().keySet());
        for (String mover : movers) {
            setup.tools()
                    .forEach((name, tool) ->
                            tool.friction().ifPresent(own -> pairs.add(new Friction.Pair(mover, name, own))));
            setup.symmetry().keySet().forEach(name -> pairs.add(new Friction.Pair(mover, SYMMETRY + name, 0)));
        }
        return new Friction(setup.friction(), List.copyOf(pairs), scope(movers, anchors));
    }

    /** The walls at planes of symmetry meet all that moves, and anchors nothing. */
    private ContactScope scope(List<String> movers, List<Tool> anchors) {
        boolean everywhere = setup.touchesEverywhere();
        Set<List<String>> exceptions = new HashSet<>();
        setup.contacts().values().stream()
                .filter(contact -> contact.touch() != everywhere)
                .forEach(contact -> exceptions.add(List.of(contact.first(), contact.second())));
        List<String> unlike = everywhere
                ? anchors.stream().map(Tool::name).toList()
                : setup.symmetry().keySet().stream()
                        .map(name -> SYMMETRY + name)
                        .toList();
        movers.forEach(mover -> unlike.forEach(tool -> exceptions.add(List.of(mover, tool))));
        return new ContactScope(everywhere, exceptions);
    }
}
