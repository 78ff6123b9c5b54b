package org.crumple.engine.explicit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.crumple.core.math.Curve;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.ElementType;
import org.crumple.core.mesh.Mesh;
import org.crumple.engine.collision.Clearance;
import org.crumple.engine.collision.OverlapException;
import org.crumple.engine.energy.Assembly;
import org.crumple.engine.explicit.nodes.Nodes;
import org.crumple.engine.joints.ExplicitJoints;
import org.crumple.engine.joints.ImplicitJoints;
import org.crumple.engine.joints.JointCheck;
import org.crumple.engine.linalg.BlockMatrix;
import org.crumple.engine.model.Body;
import org.crumple.engine.model.Controls;
import org.crumple.engine.model.Joint;
import org.crumple.engine.model.Load;
import org.crumple.engine.model.NodeGroup;
import org.crumple.engine.model.Solver;
import org.crumple.engine.model.SolverFailure;
import org.crumple.engine.model.Stage;
import org.crumple.engine.stepping.Rig;
import org.crumple.engine.stepping.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JoinedBodiesTest {
    private static final Vec3 MIDDLE = new Vec3(0.0043, 0.0052, 0.01);

    private final Bench bench = new Bench(1e-3);
    private final SplittableRandom random = new SplittableRandom(3);

    private void add(Mesh mesh) {
        bench.bodies.add(new Body("body " + bench.bodies.size(), mesh, Bench.ELASTIC, Bench.DENSITY));
    }

    /** A sheet or a cube of 10 mm, whose lower side is at a height. */
    private static Mesh piece(ElementType type, double height, int count) {
        if (type.isShell()) {
            return Bench.sheet(Vec3.Z.times(height), Vec3.X.times(0.01), Vec3.Y.times(0.01), count, count);
        }
        Mesh box = Rig.box(type, new Vec3(0.01, 0.01, 0.01), count, count, count);
        double[] points = box.coordinates();
        return box.withCoordinates(IntStream.range(0, points.length)
                .mapToDouble(k -> points[k] + (k % 3 == 2 ? height : 0))
                .toArray());
    }

    private NodeGroup level(int body, double height) {
        return bench.nodes(body, at -> Math.abs(at.z() - height) < 1e-9);
    }

    /** Two unmatched pieces, 0.2 mm apart, with a tie and a weld. */
    private void stack(ElementType lower, ElementType upper) {
        add(piece(lower, lower.isShell() ? 0.01 : 0, 2));
        add(piece(upper, 0.0102, 3));
        bench.joints.add(new Joint.Tie("tie", level(1, 0.0102), level(0, 0.01)));
        bench.joints.add(
                new Joint.SpotWeld("weld", 0, 1, MIDDLE, 0.004, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY));
    }

    private double[] noise(int length, double size) {
        return random.doubles(length, -size, size).toArray();
    }

    /** Returns the work that the joints' new forces and moments would have done in the step. */
    private static double step(Nodes nodes, ExplicitJoints springs) {
        Arrays.setAll(nodes.positions, k -> nodes.positions[k] + nodes.velocities[k]);
        Arrays.fill(nodes.appliedForces, 0);
        Arrays.fill(nodes.appliedMoments, 0);
        springs.apply(1);
        return IntStream.range(0, 3 * nodes.count)
                .mapToDouble(
                        k -> nodes.appliedForces[k] * nodes.velocities[k] + nodes.appliedMoments[k] * nodes.spins[k])
                .sum();
    }

    @ParameterizedTest
    @CsvSource({"HEX8,HEX8", "TET10,HEX8", "HEX20,HEX20", "WEDGE6,PYRAMID5", "HEX8,QUAD4", "QUAD4,HEX8", "QUAD4,QUAD4"})
    void springsStoreTheirWorkKeepBothMomentaAndIgnoreARigidTurn(ElementType lower, ElementType upper) {
        stack(lower, upper);
        bench.joints.forEach(
                joint -> assertThat(new JointCheck(bench.model()).fault(joint)).isEmpty());
        Nodes nodes = new Nodes(bench.model());
        Arrays.fill(nodes.masses, 1);
        Arrays.fill(nodes.inertias, 1e-6);
        Arrays.fill(nodes.stiffness, 1e9);
        ExplicitJoints springs = new ExplicitJoints(bench.model(), nodes);
        System.arraycopy(noise(3 * nodes.count, 1e-7), 0, nodes.velocities, 0, 3 * nodes.count);
        System.arraycopy(noise(3 * nodes.count, 1e-4), 0, nodes.spins, 0, 3 * nodes.count);
        double work = -step(nodes, springs) / 2;
        double energy = springs.energies(0).elastic();
        assertThat(2 * energy).isPositive().isCloseTo(work, withinPercentage(0.1));
        Vec3 gibbs = new Vec3(0.2, -0.3, 0.4);
        Vec3 force = Vec3.ZERO;
        Vec3 moment = Vec3.ZERO;
        for (int node = 0; node < nodes.count; node++) {
            Vec3 at = Vec3.at(nodes.positions, node);
            force = force.plus(Vec3.at(nodes.appliedForces, node));
            moment =
                    moment.plus(at.cross(Vec3.at(nodes.appliedForces, node))).plus(Vec3.at(nodes.appliedMoments, node));
            gibbs.cross(at.plus(gibbs.cross(at)))
                    .times(2 / (1 + gibbs.dot(gibbs)))
                    .store(nodes.velocities, node);
            gibbs.times(2).store(nodes.spins, node);
        }
        assertThat(force.length()).isLessThan(1e-10);
        assertThat(moment.length()).isLessThan(1e-12);
        step(nodes, springs);
        assertThat(springs.energies(0).elastic()).isCloseTo(energy, withinPercentage(1e-6));
    }

    @Test
    void implicitDerivativesMatchFiniteDifferences() {
        stack(ElementType.TET10, ElementType.HEX8);
        double[] rest = new Nodes(bench.model()).rest;
        ImplicitJoints term = new ImplicitJoints(bench.model(), rest);
        Assembly assembly = new Assembly(
                rest.length / 3,
                BlockMatrix.of(
                        rest.length / 3,
                        IntStream.range(0, rest.length / 3)
                                .mapToLong(node -> BlockMatrix.coupling(node, node))
                                .toArray()));
        double[] offset = noise(rest.length, 1e-5);
        double[] move = noise(rest.length, 1e-7);
        double[] energies = new double[3];
        double[][] gradients = new double[3][];
        for (int side : new int[] {-1, 1, 0}) {
            assembly.clear(true);
            energies[side + 1] = term.evaluate(
                    IntStream.range(0, rest.length)
                            .mapToDouble(k -> rest[k] + offset[k] + side * move[k])
                            .toArray(),
                    assembly);
            gradients[side + 1] = assembly.gradient().clone();
        }
        assertThat(IntStream.range(0, rest.length)
                        .mapToDouble(k -> gradients[1][k] * move[k])
                        .sum())
                .isCloseTo((energies[2] - energies[0]) / 2, withinPercentage(1e-5));
        double[] product = new double[rest.length];
        assembly.multiplyAdd(move, product);
        assertThat(product)
                .containsExactly(
                        IntStream.range(0, rest.length)
                                .mapToDouble(k -> (gradients[2][k] - gradients[0][k]) / 2)
                                .toArray(),
                        within(1e-4));
    }

    @Test
    void jointsThatReachNothingAreFaults() {
        add(piece(ElementType.HEX8, 0, 2));
        add(piece(ElementType.HEX8, 0.02, 2));
        assertThat(new JointCheck(bench.model()).fault(new Joint.Tie("far", level(1, 0.02), level(0, 0.01))))
                .get()
                .asString()
                .contains("'far' joins nothing");
        assertThat(new JointCheck(bench.model()).fault(new Joint.SpotWeld("far", 0, 1, MIDDLE, 0.004, 1, 1)))
                .get()
                .asString()
                .contains("'body 1' is more than");
        assertThat(new JointCheck(bench.model()).fault(new Joint.SpotWeld("one", 0, 0, MIDDLE, 0.004, 1, 1)))
                .get()
                .asString()
                .contains("no two sheets");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aWeldBreaksAtItsStrength(boolean explicit) throws SolverFailure, OverlapException {
        add(piece(ElementType.HEX8, 0, 2));
        add(piece(ElementType.HEX8, 0.01, 3));
        bench.joints.add(new Joint.SpotWeld("weld", 0, 1, new Vec3(0.005, 0.005, 0.01), 0.004, 5000, 9000));
        bench.clamp(level(0, 0));
        bench.move(level(1, 0.02), Vec3.Z, Curve.ramp(1e-3, 4e-5));
        bench.stages = List.of(new Stage("pull", 1e-3, explicit));
        bench.controls = explicit ? Controls.EXPLICIT : Controls.AUTOMATIC;
        try (Solver solver = explicit
                ? new ExplicitSimulation(bench.model(), 1)
                : new Simulation(
                        Clearance.separate(bench.model(), Clearance.film(bench.model()))
                                .model(),
                        1)) {
            Bench.Result result = Bench.finish(solver);
            assertThat(result.last().health().brokenWelds()).containsExactly("weld");
            assertThat(result.last().energies().eroded()).isPositive();
            // The freed cubes ring, so only the samples up to the break count.
            long whole = result.samples().stream()
                    .filter(sample -> sample.health().brokenWelds().isEmpty())
                    .count();
            assertThat(result.samples().stream()
                            .limit(whole + 1)
                            .mapToDouble(sample -> sample.reactions().getLast().z())
                            .max()
                            .orElseThrow())
                    .isCloseTo(5000, withinPercentage(3));
        }
    }

    /** A cantilever whose root is tied to a face sags by F L³/3EI, and a little more for the tie. */
    @Test
    void aShellsEdgeCarriesItsMoment() throws SolverFailure {
        add(Bench.sheet(new Vec3(0.004, 0, 0.01), Vec3.Z.times(0.04), Vec3.Y.times(0.01), 16, 3));
        add(piece(ElementType.HEX8, 0, 2));
        bench.joints.add(new Joint.Tie("root", level(0, 0.01), level(1, 0.01)));
        bench.clamp(level(1, 0));
        bench.stages = List.of(new Stage("load", 6e-3, true));
        bench.massDamping = 6000;
        bench.loads.add(new Load.Force(0, level(0, 0.05).nodes(), Vec3.X, Curve.constant(1)));
        try (Solver solver = new ExplicitSimulation(bench.model(), 1)) {
            double sag = Bench.finish(solver)
                    .fields()
                    .displacements()[3 * level(0, 0.05).nodes()[0]];
            assertThat(sag / (Math.pow(0.04, 3) / (3 * 200e9 * 1e-11 / 12))).isBetween(0.99, 1.1);
        }
    }

    /** A bar of two tied halves is pulled. What it yields beyond F L/EA is counted in layers of its elements. */
    @ParameterizedTest
    @CsvSource({"HEX8, 2, 2", "HEX8, 2, 3", "QUAD4, 4, 4", "QUAD4, 4, 5"})
    void aTieYieldsLikeALayerAtMost(ElementType type, int lower, int upper) throws SolverFailure {
        for (int half = 0; half < 2; half++) {
            int count = half == 0 ? lower : upper;
            add(
                    type.isShell()
                            ? Bench.sheet(
                                    Vec3.Z.times(0.01 * half), Vec3.Z.times(0.01), Vec3.Y.times(0.01), count, count)
                            : piece(type, 0.01 * half, count));
        }
        bench.joints.add(new Joint.Tie("butt", level(1, 0.01), level(0, 0.01)));
        bench.holdFoot().move(level(1, 0.02), Vec3.Z, Curve.ramp(1e-3, 1e-5));
        bench.massDamping = 1e4;
        double stiffness = bench.run().last().reactions().getLast().z() / 1e-5;
        double layers = (200e9 * (type.isShell() ? 1e-5 : 1e-4) / stiffness - 0.02) / (0.01 / lower);
        assertThat(layers).isBetween(0.3, 1.2);
    }
}
