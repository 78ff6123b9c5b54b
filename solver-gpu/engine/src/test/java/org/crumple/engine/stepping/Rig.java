package org.crumple.engine.stepping;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.crumple.core.math.Curve;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Bounds;
import org.crumple.core.mesh.ElementType;
import org.crumple.core.mesh.Mesh;
import org.crumple.engine.collision.Clearance;
import org.crumple.engine.collision.OverlapException;
import org.crumple.engine.collision.Shapes;
import org.crumple.engine.model.Body;
import org.crumple.engine.model.BodyFields;
import org.crumple.engine.model.Controls;
import org.crumple.engine.model.Dynamics;
import org.crumple.engine.model.Friction;
import org.crumple.engine.model.Integrator;
import org.crumple.engine.model.Joint;
import org.crumple.engine.model.Launch;
import org.crumple.engine.model.Load;
import org.crumple.engine.model.Model;
import org.crumple.engine.model.Motion;
import org.crumple.engine.model.NodeGroup;
import org.crumple.engine.model.PointMass;
import org.crumple.engine.model.RigidBody;
import org.crumple.engine.model.Sample;
import org.crumple.engine.model.Sensor;
import org.crumple.engine.model.SimulationState;
import org.crumple.engine.model.SolverFailure;
import org.crumple.engine.model.Stage;
import org.crumple.engine.model.Support;
import org.crumple.engine.model.Tool;
import org.crumple.engine.model.Velocity;
import org.crumple.material.law.Hardening;
import org.crumple.material.law.Hencky;
import org.crumple.material.law.MaterialLaw;
import org.crumple.material.law.VonMises;

/** Builds small models for tests, and runs them. The one body, or the first, is the specimen. */
public final class Rig {
    static final Hencky ELASTIC = Hencky.of(200e9, 0.3);
    static final VonMises STEEL = new VonMises(ELASTIC, Hardening.linear(250e6, 1e9));
    static final double DENSITY = 7850;

    private final List<Body> bodies = new ArrayList<>();
    private final List<Tool> tools = new ArrayList<>();
    private final List<Support> supports = new ArrayList<>();
    private final List<Load> loads = new ArrayList<>();
    private final List<Launch> launches = new ArrayList<>();
    private final List<PointMass> pointMasses = new ArrayList<>();
    private final List<RigidBody> rigidBodies = new ArrayList<>();
    private final List<Joint> joints = new ArrayList<>();
    private final List<Sensor> sensors = new ArrayList<>();
    private double massDamping;
    private double stiffnessDamping;
    private List<Stage> stages = List.of(new Stage("only", 1, false));
    private Controls controls = Controls.AUTOMATIC;
    private double friction;
    private int threads = 2;

    /** A finished run. */
    record Result(List<Sample> samples, List<BodyFields> fields, int iterations) {
        Sample last() {
            return samples.getLast();
        }

        /** The mean displacement of some of the specimen's nodes. */
        Vec3 displacement(int[] nodes) {
            return Arrays.stream(nodes)
                    .mapToObj(node -> Vec3.at(fields.getFirst().displacements(), node))
                    .reduce(Vec3.ZERO, Vec3::plus)
                    .times(1.0 / nodes.length);
        }

        /** The largest energy residual, over the most energy put in. */
        double imbalance() {
            return samples.stream()
                            .mapToDouble(sample -> Math.abs(sample.energies().residual()))
                            .max()
                            .orElseThrow()
                    / samples.stream()
                            .mapToDouble(sample -> sample.energies().starting()
                                    + sample.energies().externalWork())
                            .max()
                            .orElseThrow();
        }
    }

    Rig(Mesh mesh, MaterialLaw law) {
        body(mesh, law);
    }

    /** A box from the origin. Solid-shells lie across z. */
    public static Mesh box(ElementType type, Vec3 size, int nx, int ny, int nz) {
        return as(
                type,
                Shapes.grid(
                        nx, ny, nz, false, at -> new Vec3(at.x() * size.x(), at.y() * size.y(), at.z() * size.z())));
    }

    /** One layer of solid-shells, around the z axis; the radius depends on the height. */
    static Mesh tube(DoubleUnaryOperator radius, double wall, double length, int around, int along) {
        return as(ElementType.SOLID_SHELL8, Shapes.grid(along, around, 1, true, at -> {
            double distance = radius.applyAsDouble(at.x() * length) + wall * (at.z() - 0.5);
            double angle = -2 * Math.PI * at.y();
            return new Vec3(distance * Math.cos(angle), distance * Math.sin(angle), at.x() * length);
        }));
    }

    /** Retypes or splits hexahedra. */
    public static Mesh as(ElementType type, Mesh hexahedra) {
        return Splitting.into(type, hexahedra);
    }

    int[] nodes(Predicate<Vec3> where) {
        Mesh mesh = bodies.getFirst().mesh();
        return IntStream.range(0, mesh.nodeCount())
                .filter(node -> where.test(mesh.node(node)))
                .toArray();
    }

    /** The specimen's nodes that lie furthest along a direction. */
    int[] face(Vec3 outward) {
        Mesh mesh = bodies.getFirst().mesh();
        double furthest = IntStream.range(0, mesh.nodeCount())
                .mapToDouble(node -> mesh.node(node).dot(outward))
                .max()
                .orElseThrow();
        double slack = 1e-9 * Bounds.of(mesh.coordinates()).size().length();
        return nodes(at -> at.dot(outward) > furthest - slack);
    }

    Rig body(Mesh mesh, MaterialLaw law) {
        bodies.add(new Body("body " + bodies.size(), mesh, law, DENSITY));
        return this;
    }

    Rig tool(Tool tool) {
        tools.add(tool);
        return this;
    }

    Rig bed() {
        return tool(new Tool.Plane("bed", Vec3.ZERO, Vec3.Z, Motion.FIXED));
    }

    /** A ram that starts at a height, as tool 0, and a bed at z = 0. */
    Rig press(double height, Curve stroke) {
        Vec3 down = Vec3.Z.times(-1);
        return tool(new Tool.Plane("ram", Vec3.Z.times(height), down, new Motion(down, stroke)))
                .bed();
    }

    Rig support(Support support) {
        supports.add(support);
        return this;
    }

    Rig move(int[] nodes, Vec3 direction, Curve travel) {
        return support(new Support(
                "support " + supports.size(), 0, nodes, new Motion(direction, travel), 0, Double.POSITIVE_INFINITY));
    }

    Rig hold(int[] nodes, Vec3... directions) {
        Arrays.stream(directions).forEach(direction -> move(nodes, direction, Curve.constant(0)));
        return this;
    }

    Rig load(Load load) {
        loads.add(load);
        return this;
    }

    Rig friction(double coefficient) {
        friction = coefficient;
        return this;
    }

    Rig stages(List<Stage> all) {
        stages = all;
        return this;
    }

    Rig controls(double stepScale, double maxTimeStep) {
        controls = new Controls(stepScale, maxTimeStep).with(controls.integrator());
        return this;
    }

    /** One stage with inertia. */
    Rig lasting(double duration, Integrator integrator) {
        controls = controls.with(integrator);
        threads = 1;
        return stages(List.of(new Stage("impact", duration, true)));
    }

    NodeGroup whole(int body) {
        return new NodeGroup(
                body, IntStream.range(0, bodies.get(body).mesh().nodeCount()).toArray());
    }

    Rig launch(int body, Velocity velocity, double time) {
        launches.add(new Launch(whole(body), velocity, time));
        return this;
    }

    Rig pointMass(int[] nodes, double mass) {
        pointMasses.add(new PointMass(new NodeGroup(0, nodes), mass));
        return this;
    }

    Rig rigid(RigidBody body) {
        rigidBodies.add(body);
        return this;
    }

    Rig joint(Joint joint) {
        joints.add(joint);
        return this;
    }

    Rig sensor(Sensor sensor) {
        sensors.add(sensor);
        return this;
    }

    Rig damping(double alpha, double beta) {
        massDamping = alpha;
        stiffnessDamping = beta;
        return this;
    }

    Model model() throws OverlapException {
        Model drawn = new Model(
                bodies,
                tools,
                supports,
                loads,
                Friction.everywhere(friction),
                stages,
                controls,
                new Dynamics(launches, pointMasses, rigidBodies, massDamping, stiffnessDamping),
                joints,
                sensors);
        return Clearance.separate(drawn, Clearance.film(drawn)).model();
    }

    /** Runs it, and again from its middle checkpoint on more threads, which must end in the very same state. */
    Result runAndResume() throws OverlapException, SolverFailure {
        List<SimulationState> checkpoints = new ArrayList<>();
        Result whole = run(simulation -> {
            if (simulation.atCheckpoint() || simulation.finished()) {
                checkpoints.add(simulation.state());
            }
        });
        try (Simulation resumed = new Simulation(model(), 2)) {
            resumed.restore(checkpoints.get(checkpoints.size() * 2 / 3));
            while (!resumed.finished()) {
                resumed.advance(() -> false);
            }
            resumed.state()
                    .arrays()
                    .forEach((name, values) -> assertThat(values)
                            .as(name)
                            .isEqualTo(checkpoints.getLast().arrays().get(name)));
        }
        return whole;
    }

    Result run() throws OverlapException, SolverFailure {
        return run(_ -> {});
    }

    Result run(Consumer<Simulation> afterEachStep) throws OverlapException, SolverFailure {
        try (Simulation simulation = new Simulation(model(), threads)) {
            List<Sample> samples = new ArrayList<>(List.of(simulation.sample()));
            int iterations = 0;
            while (!simulation.finished()) {
                iterations += simulation.advance(() -> false).iterations();
                samples.add(simulation.sample());
                afterEachStep.accept(simulation);
            }
            return new Result(
                    samples,
                    IntStream.range(0, bodies.size())
                            .mapToObj(simulation::fields)
                            .toList(),
                    iterations);
        }
    }
}
