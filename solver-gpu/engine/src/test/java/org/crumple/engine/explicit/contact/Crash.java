package org.crumple.engine.explicit.contact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.crumple.core.math.Curve;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.ElementType;
import org.crumple.core.mesh.Mesh;
import org.crumple.engine.collision.Shapes;
import org.crumple.engine.explicit.ExplicitSimulation;
import org.crumple.engine.model.Body;
import org.crumple.engine.model.Controls;
import org.crumple.engine.model.Dynamics;
import org.crumple.engine.model.Friction;
import org.crumple.engine.model.Launch;
import org.crumple.engine.model.Load;
import org.crumple.engine.model.Model;
import org.crumple.engine.model.Motion;
import org.crumple.engine.model.NodeGroup;
import org.crumple.engine.model.PointMass;
import org.crumple.engine.model.RigidBody;
import org.crumple.engine.model.Sample;
import org.crumple.engine.model.SolverFailure;
import org.crumple.engine.model.Stage;
import org.crumple.engine.model.Tool;
import org.crumple.engine.model.Velocity;
import org.crumple.material.law.Hardening;
import org.crumple.material.law.Hencky;
import org.crumple.material.law.MaterialLaw;
import org.crumple.material.law.VonMises;

/** Builds small collisions for tests, and runs them. */
final class Crash {
    static final Hencky ELASTIC = Hencky.of(200e9, 0.3);
    static final VonMises STEEL = new VonMises(ELASTIC, Hardening.linear(400e6, 1e9));
    static final double DENSITY = 8000;
    static final double MM = 1e-3;

    private final List<Body> bodies = new ArrayList<>();
    private final List<Tool> tools = new ArrayList<>();
    private final List<Load> loads = new ArrayList<>();
    private final List<Launch> launches = new ArrayList<>();
    private final List<PointMass> pointMasses = new ArrayList<>();
    private final List<RigidBody> rigidBodies = new ArrayList<>();
    private double friction;

    /** A finished run, with the last positions of each body and the shortest whole step over the first. */
    record Result(List<Sample> samples, List<double[]> positions, double stepShare) {
        Sample last() {
            return samples.getLast();
        }

        double largest(ToDoubleFunction<Sample> measure) {
            return samples.stream().mapToDouble(measure).max().orElseThrow();
        }

        double input() {
            return largest(sample ->
                    sample.energies().starting() + Math.abs(sample.energies().externalWork()));
        }

        /** The last residual, over the energy put in. */
        double imbalance() {
            return Math.abs(last().energies().residual()) / input();
        }

        Vec3 momentum(int part) {
            return last().parts().get(part).momentum();
        }

        double penetration() {
            return last().health().deepestPenetration();
        }
    }

    /** Quadrilateral shells over the image of the unit square; a closed sheet joins its two ends in x. */
    static Mesh sheet(int nx, int ny, boolean closed, double wall, UnaryOperator<Vec3> map) {
        int columns = closed ? nx : nx + 1;
        double[] points = new double[3 * columns * (ny + 1)];
        for (int node = 0; node < points.length / 3; node++) {
            int row = node / columns;
            map.apply(new Vec3((double) (node % columns) / nx, (double) row / ny, 0))
                    .store(points, node);
        }
        int[] quads = IntStream.range(0, nx * ny)
                .flatMap(quad -> {
                    int left = quad / nx * columns + quad % nx;
                    int right = quad / nx * columns + (quad % nx + 1) % columns;
                    return IntStream.of(left, right, right + columns, left + columns);
                })
                .toArray();
        return new Mesh(points, List.of(ElementBlock.shells(ElementType.QUAD4, quads, wall)), Map.of());
    }

    static Mesh plate(Vec3 corner, Vec3 first, Vec3 second, int divisions, double wall) {
        return sheet(
                divisions,
                divisions,
                false,
                wall,
                at -> corner.plus(first.times(at.x())).plus(second.times(at.y())));
    }

    static Mesh tube(double bottom, double radius, double length, double wall, int around, int along) {
        return sheet(
                around,
                along,
                true,
                wall,
                at -> new Vec3(
                        radius * Math.cos(Math.TAU * at.x()),
                        radius * Math.sin(Math.TAU * at.x()),
                        bottom + length * at.y()));
    }

    static Vec3 mm(double x, double y, double z) {
        return new Vec3(x, y, z).times(MM);
    }

    static Mesh cube(double x, double y, double z, double side, int divisions) {
        return Shapes.cube(mm(x, y, z), side * MM, divisions);
    }

    Crash body(Mesh mesh, MaterialLaw law, double density, Velocity velocity) {
        bodies.add(new Body("body " + bodies.size(), mesh, law, density));
        launches.add(new Launch(nodes(_ -> true), velocity, 0));
        return this;
    }

    Crash body(Mesh mesh, MaterialLaw law, Vec3 velocity) {
        return body(mesh, law, DENSITY, Velocity.of(velocity));
    }

    /** Of the last body. */
    NodeGroup nodes(Predicate<Vec3> where) {
        Mesh mesh = bodies.getLast().mesh();
        return new NodeGroup(
                bodies.size() - 1,
                IntStream.range(0, mesh.nodeCount())
                        .filter(node -> where.test(mesh.node(node)))
                        .toArray());
    }

    Crash weigh(Predicate<Vec3> where, double mass) {
        pointMasses.add(new PointMass(nodes(where), mass));
        return this;
    }

    Crash tool(Tool tool) {
        tools.add(tool);
        return this;
    }

    Crash floor() {
        return tool(new Tool.Plane("floor", Vec3.ZERO, Vec3.Z, Motion.FIXED));
    }

    /** Sets the last tool free, as a ball of this mass and radius of gyration that carries some nodes. */
    Crash free(double mass, double gyration, Vec3 centre, Velocity velocity, NodeGroup... carried) {
        double inertia = mass * gyration * gyration;
        rigidBodies.add(new RigidBody(
                tools.getLast().name(),
                OptionalInt.of(tools.size() - 1),
                mass,
                centre,
                new double[] {inertia, inertia, inertia, 0, 0, 0},
                RigidBody.FREE,
                RigidBody.FREE,
                Arrays.asList(carried),
                0,
                velocity));
        return this;
    }

    Crash hammer(double height, double mass, double speed) {
        Vec3 down = Vec3.Z.times(-1);
        Vec3 face = Vec3.Z.times(height);
        rigidBodies.add(RigidBody.hammer("hammer", tools.size(), mass, face, down, speed));
        return tool(new Tool.Plane("hammer", face, down, Motion.FIXED));
    }

    Crash gravity(Vec3 acceleration, Curve scale) {
        loads.add(new Load.Gravity(acceleration, scale));
        return this;
    }

    Crash friction(double coefficient) {
        friction = coefficient;
        return this;
    }

    Model model(double duration, boolean inertia) {
        return new Model(
                bodies,
                tools,
                List.of(),
                loads,
                Friction.everywhere(friction),
                List.of(new Stage("only", duration, inertia)),
                Controls.EXPLICIT,
                new Dynamics(launches, pointMasses, rigidBodies, 0, 0),
                List.of(),
                List.of());
    }

    Result run(double duration) throws SolverFailure {
        return run(model(duration, true), 1, _ -> {});
    }

    static Result run(Model model, int threads, Consumer<ExplicitSimulation> atEachSample) throws SolverFailure {
        try (ExplicitSimulation simulation = new ExplicitSimulation(model, threads)) {
            List<Sample> samples = new ArrayList<>(List.of(simulation.sample()));
            List<Double> steps = new ArrayList<>();
            while (!simulation.finished()) {
                steps.add(simulation.advance(() -> false).timeStep());
                samples.add(simulation.sample());
                atEachSample.accept(simulation);
            }
            double shortest = steps.stream()
                    .limit(steps.size() * 9L / 10)
                    .min(Double::compare)
                    .orElseThrow();
            return new Result(
                    samples,
                    IntStream.range(0, model.bodies().size())
                            .mapToObj(simulation::positions)
                            .toList(),
                    shortest / steps.getFirst());
        }
    }
}
