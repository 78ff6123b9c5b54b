package org.crumple.runs.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crumple.cases.assembly.Assembly;
import org.crumple.cases.assembly.Masses;
import org.crumple.cases.assembly.NodeSet;
import org.crumple.cases.assembly.Symmetry;
import org.crumple.cases.file.CaseFile;
import org.crumple.cases.model.Setup;
import org.crumple.core.findings.Findings;
import org.crumple.core.findings.InputException;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Mesh;
import org.crumple.engine.model.Dynamics;
import org.crumple.engine.model.Launch;
import org.crumple.engine.model.NodeGroup;
import org.crumple.engine.model.PointMass;
import org.crumple.engine.model.RigidBody;
import org.crumple.engine.model.RigidSupport;
import org.crumple.engine.model.Velocity;

/** Turns initial velocities into launches, and hands them on to the rigid bodies that ride on the thrown nodes. */
final class Launches {
    private Launches() {}

    static Dynamics dynamics(Assembly assembly, List<RigidSupport> supports, CaseFile file, Findings findings) {
        Setup setup = assembly.setup();
        List<RigidBody> bodies = RigidBodies.of(assembly, file, findings);
        List<RigidBody> riders = bodies.stream()
                .filter(body -> Objects.requireNonNull(setup.rigidBodies().get(body.name()))
                        .launch()
                        .isEmpty())
                .toList();
        List<Launch> launches = new ArrayList<>();
        setup.velocities().forEach((name, velocity) -> {
            String key = "test.velocities." + name;
            findings.attempt(file.place(key), () -> launches(assembly, velocity, riders, file, key))
                    .ifPresent(launches::addAll);
        });
        findings.throwIfErrors();
        return new Dynamics(
                List.copyOf(launches),
                Masses.pointMasses(assembly).stream()
                        .map(share -> new PointMass(Groups.of(assembly, share.set()), share.mass()))
                        .toList(),
                bodies.stream()
                        .map(body -> riders.contains(body) ? thrownWithItsNodes(body, launches) : body)
                        .toList(),
                setup.fittings().damping().mass(),
                setup.fittings().damping().stiffness(),
                supports);
    }

    /** The refusal of a launch that the planes do not allow; the key is that of its owner. */
    static InputException asymmetric(Symmetry halving, Setup.Launch launch, CaseFile file, String key) {
        boolean spin = halving.allows(launch.velocity(), Vec3.ZERO);
        return new InputException(
                file.place(key + (spin ? ".spin" : ".velocity")),
                "This would carry material through a plane of symmetry, so the halves differ.",
                spin
                        ? "Spin about the plane's normal only, or remove the plane."
                        : "Keep it within the plane, or remove the plane.");
    }

    private static List<Launch> launches(
            Assembly assembly, Setup.InitialVelocity given, List<RigidBody> riders, CaseFile file, String key) {
        Setup.Launch launch = given.launch();
        List<NodeSet> sets = NodeSet.merged(assembly.thrownBy(given));
        for (NodeSet set : sets) {
            Symmetry halving = assembly.symmetry().halving(assembly.part(set.part()), set.nodes());
            if (!halving.allows(launch.velocity(), launch.spin())) {
                throw asymmetric(halving, launch, file, key);
            }
        }
        Velocity velocity = launch.spin().length() == 0
                ? Velocity.of(launch.velocity())
                : new Velocity(
                        launch.velocity(),
                        launch.spin(),
                        given.centre().orElseGet(() -> centreOfMass(assembly, sets, riders)));
        double time = assembly.timeline().periodOf(launch).orElseThrow().start();
        if (given.field().isEmpty()) {
            return sets.stream()
                    .map(set -> new Launch(Groups.of(assembly, set), velocity, time))
                    .toList();
        }
        Nearest nearest = new Nearest(
                given.field().stream().map(Setup.PointVelocity::point).toList());
        List<Launch> launches = new ArrayList<>();
        for (NodeSet set : sets) {
            Mesh mesh = assembly.part(set.part());
            IntStream.of(set.nodes())
                    .boxed()
                    .collect(Collectors.groupingBy(
                            node -> nearest.to(mesh.node(node)), TreeMap::new, Collectors.toList()))
                    .forEach((point, nodes) -> launches.add(new Launch(
                            new NodeGroup(
                                    assembly.indexOf(set.part()),
                                    nodes.stream().mapToInt(Integer::intValue).toArray()),
                            new Velocity(
                                    velocity.linear()
                                            .plus(given.field().get(point).velocity()),
                                    velocity.angular(),
                                    velocity.centre()),
                            time)));
        }
        return launches;
    }

    private static Vec3 centreOfMass(Assembly assembly, List<NodeSet> sets, List<RigidBody> riders) {
        CentreOfMass centre = new CentreOfMass();
        for (NodeSet set : sets) {
            double[] masses = Masses.atNodes(assembly, set.part());
            Mesh mesh = assembly.part(set.part());
            IntStream.of(set.nodes()).forEach(node -> centre.add(masses[node], mesh.node(node)));
        }
        riders.stream()
                .filter(body -> sets.stream().anyMatch(set -> Groups.carries(body, Groups.of(assembly, set))))
                .forEach(body -> centre.add(body.mass(), body.centre()));
        return centre.position();
    }

    /** Of the launches that reach its nodes, it takes the earliest, and of those the last written. */
    private static RigidBody thrownWithItsNodes(RigidBody body, List<Launch> launches) {
        return launches.stream()
                .filter(launch -> Groups.carries(body, launch.group()))
                .reduce((first, second) -> second.time() <= first.time() ? second : first)
                .map(launch -> new RigidBody(
                        body.name(),
                        body.tool(),
                        body.mass(),
                        body.centre(),
                        body.inertia(),
                        body.slides(),
                        body.turns(),
                        body.carried(),
                        launch.time(),
                        launch.velocity()))
                .orElse(body);
    }
}
