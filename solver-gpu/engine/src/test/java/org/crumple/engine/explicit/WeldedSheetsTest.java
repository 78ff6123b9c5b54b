package org.crumple.engine.explicit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.crumple.core.math.Curve;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.ElementType;
import org.crumple.core.mesh.Mesh;
import org.crumple.engine.joints.JointCheck;
import org.crumple.engine.model.Body;
import org.crumple.engine.model.Joint;
import org.crumple.engine.model.Load;
import org.crumple.engine.model.NodeGroup;
import org.crumple.engine.model.Sample;
import org.crumple.engine.model.SimulationState;
import org.crumple.engine.model.Solver;
import org.crumple.engine.model.SolverFailure;
import org.crumple.engine.model.Velocity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Spot welds between shells of 1 mm that lie on each other, in whole runs. */
class WeldedSheetsTest {
    private static final double MM = 1e-3;
    private static final double TENSION = 400;
    private static final double SHEAR = 1000;

    private Bench bench = new Bench(1);

    private static Mesh strip(double x, double y, double z, double length, double width, double size) {
        return Bench.sheet(
                new Vec3(x, y, z).times(MM),
                Vec3.X.times(length * MM),
                Vec3.Y.times(width * MM),
                (int) Math.round(length / size),
                (int) Math.round(width / size));
    }

    private static Mesh together(Mesh lower, Mesh upper) {
        int[] quads = IntStream.concat(
                        Arrays.stream(lower.blocks().getFirst().nodes()),
                        Arrays.stream(upper.blocks().getFirst().nodes()).map(node -> node + lower.nodeCount()))
                .toArray();
        return new Mesh(
                DoubleStream.concat(Arrays.stream(lower.coordinates()), Arrays.stream(upper.coordinates()))
                        .toArray(),
                List.of(ElementBlock.shells(ElementType.QUAD4, quads, MM)),
                Map.of());
    }

    /** Welds the bodies, or the two sheets of one, on the z axis. */
    private void weld(double duration, double tension, double shear, Mesh... meshes) {
        bench = new Bench(duration);
        for (Mesh mesh : meshes) {
            bench.bodies.add(new Body("sheet " + bench.bodies.size(), mesh, Bench.ELASTIC, Bench.DENSITY));
        }
        bench.joints.add(
                new Joint.SpotWeld("weld", 0, meshes.length - 1, Vec3.Z.times(MM / 2), 5 * MM, tension, shear));
    }

    private NodeGroup upper(Predicate<Vec3> where) {
        return bench.nodes(bench.bodies.size() - 1, at -> at.z() > 0 && where.test(at));
    }

    /** Gathers speed evenly, so that the strips hardly ring. */
    private Curve pull(double travel) {
        double[] times = IntStream.rangeClosed(0, 40)
                .mapToDouble(k -> bench.stages.getFirst().end() * k / 40)
                .toArray();
        return new Curve(
                times,
                IntStream.rangeClosed(0, 40)
                        .mapToDouble(k -> travel * k * k / 1600)
                        .toArray());
    }

    private void crossTension(double lowerSize, double upperSize, boolean oneBody) {
        Mesh lower = strip(-8, -4, 0, 16, 8, lowerSize);
        Mesh upper = strip(-4, -8, 1, 8, 16, upperSize);
        weld(1.5e-3, TENSION, SHEAR, oneBody ? new Mesh[] {together(lower, upper)} : new Mesh[] {lower, upper});
        bench.clamp(bench.nodes(0, at -> Math.abs(at.x()) > 7.9 * MM));
        bench.move(upper(at -> Math.abs(at.y()) > 7.9 * MM), Vec3.Z, pull(0.55 * MM));
    }

    private void assertBreaksAt(double strength) throws SolverFailure {
        Bench.Result result = bench.run();
        double peak = result.samples().stream()
                .takeWhile(sample -> sample.health().brokenWelds().isEmpty())
                .mapToDouble(sample -> sample.reactions().getLast().length())
                .max()
                .orElseThrow();
        assertThat(result.last().health().brokenWelds()).containsExactly("weld");
        assertThat(peak).isCloseTo(strength, withinPercentage(3));
        assertThat(result.imbalance()).isLessThan(0.01);
    }

    @ParameterizedTest
    @CsvSource({"1, 1, false", "2, 1.6, false", "4, 2.7, false", "2, 1.6, true"})
    void crossTensionBreaksAtTheNormalStrength(double lowerSize, double upperSize, boolean oneBody)
            throws SolverFailure {
        crossTension(lowerSize, upperSize, oneBody);
        assertBreaksAt(TENSION);
    }

    @ParameterizedTest
    @CsvSource({"2, 2, false", "4, 2.7, false", "2, 1.6, true"})
    void lapShearBreaksAtTheShearStrength(double lowerSize, double upperSize, boolean oneBody) throws SolverFailure {
        Mesh lower = strip(-16, -4, 0, 20, 8, lowerSize);
        Mesh upper = strip(-4, -4, 1, 20, 8, upperSize);
        weld(1.5e-3, SHEAR, SHEAR, oneBody ? new Mesh[] {together(lower, upper)} : new Mesh[] {lower, upper});
        bench.clamp(bench.nodes(0, at -> at.x() < -15.9 * MM));
        NodeGroup grip = upper(at -> at.x() > 15.9 * MM);
        bench.move(grip, Vec3.Z, Curve.constant(0)).move(grip, Vec3.X, pull(0.1 * MM));
        assertBreaksAt(SHEAR);
    }

    /** Two free plates, of which the upper is thrown. */
    private void throwApart(Vec3 velocity, double duration) {
        weld(duration, TENSION, SHEAR, strip(-4, -4, 0, 8, 8, 2), strip(-4, -4, 1, 8, 8, 1.6));
        bench.launch(1, Velocity.of(velocity), 0);
    }

    @ParameterizedTest
    @CsvSource({"10, 0, 1000", "0, 10, 400", "0, 100, 400"})
    void aSuddenPullPassesTheStrengthForAMomentAndKeepsTheBooks(double along, double off, double strength)
            throws SolverFailure {
        throwApart(new Vec3(along, 0, off), 1e-5);
        Bench.Result result = bench.run();
        Sample broken = result.samples().stream()
                .filter(sample -> !sample.health().brokenWelds().isEmpty())
                .findFirst()
                .orElseThrow();
        double impulse = broken.parts().getFirst().momentum().length();
        assertThat(impulse / broken.time()).isBetween(0.8 * strength, strength);
        assertThat(Math.abs(broken.energies().residual()))
                .isLessThan(0.01 * broken.energies().eroded());
    }

    /** The tap takes the weld's spring past the strength, but for less time than that spring takes to swing. */
    @Test
    void ringingDoesNotBreakIt() throws SolverFailure {
        throwApart(Vec3.X.times(3.5), 3e-5);
        Bench.Result result = bench.run();
        double strongest = IntStream.range(1, result.samples().size())
                .mapToDouble(row -> {
                    Sample before = result.samples().get(row - 1);
                    Sample after = result.samples().get(row);
                    return after.parts()
                                    .getFirst()
                                    .momentum()
                                    .minus(before.parts().getFirst().momentum())
                                    .length()
                            / (after.time() - before.time());
                })
                .max()
                .orElseThrow();
        assertThat(strongest).isCloseTo(SHEAR, withinPercentage(1));
        assertThat(result.last().health().brokenWelds()).isEmpty();
    }

    /** The plates lie wholly under the weld, so only contact that has come back can part them. */
    @Test
    void sheetsMeetAgainOnceItHasBroken() throws SolverFailure {
        weld(1e-4, TENSION, SHEAR, strip(-2, -2, 0, 4, 4, 4), strip(-1.5, -1.5, 1, 3, 3, 3));
        bench.clamp(bench.nodes(0, _ -> true));
        bench.loads.add(new Load.Gravity(Vec3.Z.times(-2e6), Curve.constant(1)));
        Bench.Result result = bench.launch(1, Velocity.of(Vec3.Z.times(50)), 0).run();
        assertThat(result.last().health().brokenWelds()).containsExactly("weld");
        assertThat(result.last().health().deepestPenetration()).isPositive().isLessThan(0.5 * MM);
    }

    @Test
    void oneCheckServesThousandsOfWelds() {
        weld(1, TENSION, SHEAR, strip(0, 0, 0, 500, 500, 5), strip(0, 0, 1, 250, 500, 5));
        JointCheck check = new JointCheck(bench.model());
        assertThat(IntStream.range(0, 2000)
                        .mapToObj(k -> new Vec3(10 + 20 * (k % 25), 0.24 * k, 0.5).times(MM))
                        .filter(point -> check.fault(new Joint.SpotWeld("weld", 0, 1, point, 5 * MM, 1, 1))
                                .isEmpty()))
                .hasSize(13 * 80)
                .allMatch(point -> point.x() < 251 * MM);
    }

    /** Each sample is one cycle, so runs resume before the overload, within it and after the break. */
    @Test
    void resumesBitForBit() throws SolverFailure {
        throwApart(new Vec3(6, 1, 1), 8e-6);
        List<SimulationState> states = new ArrayList<>();
        try (Solver whole = new ExplicitSimulation(bench.model(), 1)) {
            while (!whole.finished()) {
                states.add(whole.state());
                whole.advance(() -> false);
            }
            assertThat(whole.sample().health().brokenWelds()).containsExactly("weld");
            for (int row = 0; row < states.size(); row += 4) {
                try (Solver resumed = new ExplicitSimulation(bench.model(), 1)) {
                    resumed.restore(states.get(row));
                    assertThat(Bench.finish(resumed).last().energies())
                            .isEqualTo(whole.sample().energies());
                    assertThat(resumed.positions(0)).containsExactly(whole.positions(0));
                    assertThat(resumed.positions(1)).containsExactly(whole.positions(1));
                }
            }
        }
    }
}
