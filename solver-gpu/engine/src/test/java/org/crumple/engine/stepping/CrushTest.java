package org.crumple.engine.stepping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.crumple.core.math.Curve;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Boundary;
import org.crumple.core.mesh.Bounds;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.ElementType;
import org.crumple.core.mesh.Mesh;
import org.crumple.engine.collision.BruteForceCrossings;
import org.crumple.engine.collision.Shapes;
import org.crumple.engine.model.SimulationState;
import org.crumple.engine.model.Stage;
import org.crumple.material.law.Hardening;
import org.crumple.material.law.Hencky;
import org.crumple.material.law.VonMises;
import org.junit.jupiter.api.Test;

/** Whole crushes of coarse tubes. */
class CrushTest {
    private static final VonMises ALLOY = new VonMises(
            Hencky.of(69e9, 0.33), Hardening.table(new double[] {0, 0.1, 1}, new double[] {180e6, 240e6, 300e6}));

    private static Rig foldingTube() {
        Mesh mesh = Rig.tube(height -> 0.01 + 1e-4 * Math.sin(height * 400) * height / 0.03, 0.001, 0.03, 16, 20);
        return new Rig(mesh, ALLOY).friction(0.2).press(0.03, Curve.ramp(1, 0.02));
    }

    @Test
    void foldsNeverCrossOrInvertAndTheEnergyAddsUp() throws Exception {
        Rig rig = foldingTube();
        Mesh mesh = rig.model().bodies().getFirst().mesh();
        int[] triangles = Boundary.of(mesh).triangles();
        Rig.Result result = rig.run(simulation -> {
            assertThat(BruteForceCrossings.count(simulation.positions(0), triangles))
                    .isZero();
            assertThat(leastCornerVolume(mesh.withCoordinates(simulation.positions(0))))
                    .isPositive();
        });
        assertThat(result.last().energies().contact()).as("the folds touch").isPositive();
        assertThat(Bounds.of(result.fields().getFirst().positions()).size().z()).isCloseTo(0.01, withinPercentage(0.2));
        assertThat(result.last().toolForces().getFirst().z())
                .isCloseTo(-result.last().toolForces().getLast().z(), withinPercentage(0.2));
        assertThat(result.imbalance()).isLessThan(0.01);
    }

    /** A slice of a tube between two planes through its axis, folded to a radius near its wall. A bulge fixes where. */
    @Test
    void oneLayerOfSolidShellsFoldsLikeAFineSolidMesh() throws Exception {
        double ratio = sliceWork(ElementType.SOLID_SHELL8, 1, 40) / sliceWork(ElementType.HEX8, 4, 108);
        assertThat(ElementsTest.report("folding slice", ratio)).isCloseTo(1, within(0.03));
    }

    private static double sliceWork(ElementType type, int layers, int along) throws Exception {
        double angle = 0.04 / along / 0.025;
        Rig rig = new Rig(
                Rig.as(type, Shapes.grid(1, along, layers, false, at -> {
                    double radius =
                            0.025 + 0.0015 * (at.z() - 0.5) + 1e-4 * Math.exp(-Math.pow((at.y() - 0.5) / 0.1, 2));
                    return new Vec3(
                            radius * Math.cos(angle * at.x()), radius * Math.sin(angle * at.x()), 0.04 * at.y());
                })),
                ALLOY);
        Vec3 across = new Vec3(-Math.sin(angle), Math.cos(angle), 0);
        rig.hold(rig.face(Vec3.Y.times(-1)), Vec3.Y).hold(rig.face(across), across);
        return rig.friction(0.2)
                        .press(0.04, Curve.ramp(1, 0.022))
                        .run()
                        .last()
                        .energies()
                        .externalWork()
                / angle;
    }

    private static double leastCornerVolume(Mesh mesh) {
        ElementBlock block = mesh.blocks().getFirst();
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < 8 * block.size(); k++) {
            int element = k / 8;
            int face = k & 4;
            Vec3 corner = mesh.node(block.node(element, k % 8));
            Vec3 next = mesh.node(block.node(element, face + (k + 1) % 4)).minus(corner);
            Vec3 previous = mesh.node(block.node(element, face + (k + 3) % 4)).minus(corner);
            Vec3 across = mesh.node(block.node(element, (k + 4) % 8)).minus(corner);
            least = Math.min(least, next.cross(previous).dot(across) * (face == 0 ? 1 : -1));
        }
        return least;
    }

    @Test
    void neitherThreadsNorAResumeChangeOneBit() throws Exception {
        List<SimulationState> checkpoints = new ArrayList<>();
        Rig.Result whole = foldingTube().run(simulation -> {
            if (simulation.atCheckpoint()) {
                checkpoints.add(simulation.state());
            }
        });
        try (Simulation resumed = new Simulation(foldingTube().model(), 3)) {
            resumed.restore(checkpoints.get(checkpoints.size() / 2));
            assertThatThrownBy(() -> resumed.advance(() -> true)).isInstanceOf(CancellationException.class);
            while (!resumed.finished()) {
                resumed.advance(() -> false);
                assertThat(whole.samples())
                        .filteredOn(sample -> sample.time() == resumed.time())
                        .singleElement()
                        .usingRecursiveComparison()
                        .isEqualTo(resumed.sample());
            }
            assertThat(resumed.positions(0)).isEqualTo(whole.fields().getFirst().positions());
        }
    }

    /** Li, Li and Jiang 2022, figure 16, with their soft metal: the stored energy rises and falls, and does not grow. */
    @Test
    void tenCyclesOfPressAndPullKeepTheElasticEnergyBounded() throws Exception {
        Mesh mesh = Rig.tube(height -> 0.033 + 3e-4 * Math.sin(height * 120), 0.002, 0.08, 12, 12);
        Rig rig = new Rig(mesh, new VonMises(Hencky.of(7e9, 0.3), Hardening.linear(36.7e6, 30e6)));
        Curve travel = new Curve(
                IntStream.rangeClosed(0, 20).asDoubleStream().toArray(),
                IntStream.rangeClosed(0, 20)
                        .mapToDouble(leg -> -0.008 * (leg % 2))
                        .toArray());
        rig.move(rig.face(Vec3.Z), Vec3.Z, travel)
                .hold(rig.face(Vec3.Z), Vec3.X, Vec3.Y)
                .hold(rig.face(Vec3.Z.times(-1)), Vec3.X, Vec3.Y, Vec3.Z);

        Rig.Result result = rig.stages(List.of(new Stage("cycles", 20, false))).run();

        double[] peaks = new double[10];
        result.samples().forEach(sample -> {
            int cycle = Math.min(9, (int) (sample.time() / 2));
            peaks[cycle] = Math.max(peaks[cycle], sample.energies().elastic());
        });
        System.out.println("verification: peak elastic energy by cycle: " + Arrays.toString(peaks));
        assertThat(Arrays.stream(peaks).max().orElseThrow()).isLessThan(2 * peaks[0]);
        assertThat(result.last().energies().plasticWork()).isGreaterThan(20 * peaks[0]);
        assertThat(result.imbalance()).isLessThan(0.01);
    }
}
