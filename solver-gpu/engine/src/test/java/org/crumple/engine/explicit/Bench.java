package org.crumple.engine.explicit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.crumple.core.math.Curve;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.ElementType;
import org.crumple.core.mesh.Mesh;
import org.crumple.engine.collision.Shapes;
import org.crumple.engine.model.Body;
import org.crumple.engine.model.BodyFields;
import org.crumple.engine.model.Controls;
import org.crumple.engine.model.Dynamics;
import org.crumple.engine.model.Friction;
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
import org.crumple.engine.model.Solver;
import org.crumple.engine.model.SolverFailure;
import org.crumple.engine.model.Stage;
import org.crumple.engine.model.Support;
import org.crumple.engine.model.Tool;
import org.crumple.engine.model.Velocity;
import org.crumple.engine.stepping.Rig;
import org.crumple.material.law.Hencky;
import org.crumple.material.law.MaterialLaw;

/** Builds small explicit models for tests, and runs them. */
final class Bench {
    static final Hencky ELASTIC = Hencky.of(200e9, 0);
    static final double DENSITY = 8000;

    final List<Body> bodies = new ArrayList<>();
    final List<Tool> tools = new ArrayList<>();
    final List<Support> supports = new ArrayList<>();
    final List<Load> loads = new ArrayList<>();
    final List<Launch> launches = new ArrayList<>();
    final List<PointMass> pointMasses = new ArrayList<>();
    final List<RigidBody> rigidBodies = new ArrayList<>();
    final List<Sensor> sensors = new ArrayList<>();
    final List<Joint> joints = new ArrayList<>();
    List<Stage> stages;
    Controls controls = Controls.EXPLICIT;
    double friction;
    double massDamping;
    double stiffnessDamping;

    record Result(List<Sample> samples, BodyFields fields) {
        Sample last() {
            return samples.getLast();
        }

        double largest(ToDoubleFunction<Sample> measure) {
            return samples.stream().mapToDouble(measure).max().orElseThrow();
        }

        double imbalance() {
            return largest(sample -> Math.abs(sample.energies().residual()))
                    / largest(sample ->
                            sample.energies().starting() + sample.energies().externalWork());
        }
    }

    Bench(double duration) {
        stages = List.of(new Stage("only", duration, true));
    }

    /** A box of 10 mm cubes, or of finer ones if there are several across. */
    Bench bar(Vec3 corner, int across, int along, MaterialLaw law) {
        Mesh mesh = Shapes.grid(
                across,
                across,
                along,
                false,
                at -> corner.plus(new Vec3(at.x(), at.y(), at.z() * along / across).times(0.01)));
        bodies.add(new Body("bar " + bodies.size(), mesh, law, DENSITY));
        return this;
    }

    /** A shell of 1 mm. */
    static Mesh sheet(Vec3 corner, Vec3 along, Vec3 across, int count, int rows) {
        Mesh box = Rig.box(ElementType.HEX8, new Vec3(1, 1, 1), count, rows, 1);
        double[] points = new double[3 * (count + 1) * (rows + 1)];
        for (int node = 0; node < points.length / 3; node++) {
            corner.plus(along.times(box.node(node).x()))
                    .plus(across.times(box.node(node).y()))
                    .store(points, node);
        }
        int[] quads = IntStream.range(0, 4 * count * rows)
                .map(k -> box.blocks().getFirst().node(k / 4, k % 4))
                .toArray();
        return new Mesh(points, List.of(ElementBlock.shells(ElementType.QUAD4, quads, 1e-3)), Map.of());
    }

    NodeGroup nodes(int body, Predicate<Vec3> where) {
        Mesh mesh = bodies.get(body).mesh();
        return new NodeGroup(
                body,
                IntStream.range(0, mesh.nodeCount())
                        .filter(node -> where.test(mesh.node(node)))
                        .toArray());
    }

    NodeGroup level(double height) {
        return nodes(0, at -> Math.abs(at.z() - height) < 1e-9);
    }

    Bench launch(int body, Velocity velocity, double time) {
        launches.add(new Launch(nodes(body, _ -> true), velocity, time));
        return this;
    }

    Bench move(NodeGroup group, Vec3 direction, Curve travel) {
        supports.add(new Support(
                "support", group.body(), group.nodes(), new Motion(direction, travel), 0, Double.POSITIVE_INFINITY));
        return this;
    }

    Bench clamp(NodeGroup group) {
        List.of(Vec3.X, Vec3.Y, Vec3.Z).forEach(axis -> move(group, axis, Curve.constant(0)));
        return this;
    }

    Bench holdFoot() {
        return move(level(0), Vec3.Z, Curve.constant(0));
    }

    Bench floor() {
        tools.add(new Tool.Plane("floor", Vec3.ZERO, Vec3.Z, Motion.FIXED));
        return this;
    }

    Model model() {
        return new Model(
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
    }

    Result run() throws SolverFailure {
        try (Solver solver = new ExplicitSimulation(model(), 1)) {
            return finish(solver);
        }
    }

    static Result finish(Solver solver) throws SolverFailure {
        List<Sample> samples = new ArrayList<>(List.of(solver.sample()));
        while (!solver.finished()) {
            solver.advance(() -> false);
            samples.add(solver.sample());
        }
        return new Result(samples, solver.fields(0));
    }
}
