package org.crumple.engine.explicit.contact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.crumple.engine.explicit.contact.Crash.ELASTIC;
import static org.crumple.engine.explicit.contact.Crash.MM;
import static org.crumple.engine.explicit.contact.Crash.cube;
import static org.crumple.engine.explicit.contact.Crash.mm;
import static org.crumple.engine.explicit.contact.Crash.plate;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.ElementType;
import org.crumple.core.mesh.Mesh;
import org.crumple.engine.collision.Shapes;
import org.crumple.engine.model.Joint;
import org.crumple.engine.model.Model;
import org.crumple.engine.model.Motion;
import org.crumple.engine.model.NodeGroup;
import org.crumple.engine.model.Tool;
import org.crumple.engine.model.Velocity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where surfaces begin to push, and where they must not. */
class TouchingTest {
    private static final Tool FLOOR = new Tool.Plane("floor", Vec3.ZERO, Vec3.Z, Motion.FIXED);

    private static Mesh flat(double height, int divisions, double wall) {
        return plate(mm(0, 0, height), mm(10, 0, 0), mm(0, 10, 0), divisions, wall * MM);
    }

    /** The body is free for a fall of so many millimetres, and no further. */
    private static void assertTouchesAfter(Bench bench, int body, double fall) {
        bench.move(body, mm(0, 0, 0.002 - fall));
        assertThat(bench.contact.count()).isZero();
        assertThat(bench.move(body, mm(0, 0, -0.004)).force(body).z()).isPositive();
        assertThat(bench.contact.deepestPenetration()).isCloseTo(0.002 * MM, withinPercentage(1));
    }

    @Test
    void sheetsStopAWallApart() {
        assertTouchesAfter(new Bench(List.of(flat(0, 3, 1), flat(3, 4, 2))), 1, 1.5);
    }

    @Test
    void aSheetStandsHalfItsPresentWallOffAPlane() {
        Bench bench = new Bench(List.of(flat(3, 3, 1)), FLOOR);
        Arrays.fill(bench.nodes.thickness, 1.4 * MM);
        assertTouchesAfter(bench, 0, 2.3);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 30})
    void aTubeStandsOnItsEndNodes(int along) {
        Mesh tube = Crash.tube(MM, 4 * MM, 10 * MM, 2 * MM, 12, along);
        assertTouchesAfter(new Bench(List.of(tube), FLOOR), 0, 1);
        assertTouchesAfter(new Bench(List.of(tube, cube(-10, -10, -20, 20, 3))), 0, 1);
        assertTouchesAfter(new Bench(List.of(tube, plate(mm(-9, -9, -1), mm(20, 0, 0), mm(0, 20, 0), 3, MM))), 0, 1.5);
    }

    @Test
    void aVertexThatCrossesAThinSheetIsPushedBack() {
        Bench bench = new Bench(List.of(flat(0, 3, 0.01), flat(0.05, 4, 0.01)));
        bench.move(1, node -> bench.nodes.bodyOf(node) == 1 ? mm(0, 0, -0.2) : Vec3.ZERO);
        double shallow = bench.force(1).z();
        assertThat(shallow).isPositive();
        assertThat(bench.move(1, mm(0.3, 0.2, -0.64)).force(1).z()).isGreaterThan(5 * shallow);
    }

    @Test
    void aFacetedOverlapStartsWithoutForceAndStillHolds() {
        Mesh ring = Shapes.tube(10 * MM, 2 * MM, 4 * MM, 12, 2);
        Mesh shaft = Shapes.tube(8 * MM, 2 * MM, 4 * MM, 17, 2);
        Bench bench = new Bench(List.of(ring, shaft)).move(1, Vec3.ZERO);
        assertThat(bench.contact.count()).isZero();
        assertThat(bench.contact.energies(0).contact()).isZero();
        assertThat(bench.move(1, mm(0.01, 0, 0)).force(1).x()).isNegative();
        assertThat(bench.contact.deepestPenetration()).isLessThan(0.011 * MM);
    }

    @Test
    void aFineMeshWithCornersAndAJunctionDoesNotTouchItself() {
        Mesh angle = Crash.sheet(
                20, 6, false, 2 * MM, at -> mm(Math.min(0, 10 * at.x() - 5), 3 * at.y(), Math.max(0, 10 * at.x() - 5)));
        Mesh tee = withFlange(angle);
        for (Mesh mesh : List.of(angle, tee)) {
            Bench bench = new Bench(List.of(mesh));
            bench.move(50, node -> bench.rest(node).times(-0.3));
            assertThat(bench.contact.count()).isZero();
        }
    }

    /** Mirrors the leg that lies along x, whose last column of nodes is the tenth. */
    private static Mesh withFlange(Mesh angle) {
        int count = angle.nodeCount();
        int[] quads = angle.blocks().getFirst().nodes();
        int[] mirrored = IntStream.range(0, quads.length)
                .filter(k -> k / 4 % 20 < 10)
                .map(k -> quads[k] % 21 == 10 ? quads[k] : count + quads[k] / 21 * 10 + quads[k] % 21)
                .toArray();
        double[] points = Arrays.copyOf(angle.coordinates(), 3 * (count + 70));
        for (int node = 0; node < 70; node++) {
            Vec3 source = angle.node(node / 10 * 21 + node % 10);
            new Vec3(-source.x(), source.y(), 0).store(points, count + node);
        }
        return new Mesh(
                points,
                List.of(angle.blocks().getFirst(), ElementBlock.shells(ElementType.QUAD4, mirrored, 2 * MM)),
                Map.of());
    }

    @Test
    void aTightFoldTouchesItself() {
        Mesh vee = Crash.sheet(4, 2, false, MM, at -> mm(Math.abs(10 * at.x() - 5), 5 * at.y(), 10 * at.x() - 5));
        Bench bench = new Bench(List.of(vee));
        bench.move(100, node -> new Vec3(0, 0, -0.85 * bench.rest(node).z()));
        assertThat(bench.forceAt(1).z()).isNegative();
        assertThat(bench.forceAt(3).z()).isPositive();
    }

    @Test
    void nodesInAPlaneOfSymmetryFeelNothingOfIt() {
        Bench bench = new Bench(
                List.of(cube(0, 0, 0, 10, 1), cube(20, 0, 0.005, 10, 1)),
                new Tool.Plane("symmetry.z", Vec3.ZERO, Vec3.Z, Motion.FIXED));
        bench.move(10, _ -> mm(0, 0, -0.01));
        assertThat(bench.force(0).length()).isZero();
        assertThat(bench.force(1).z()).isPositive();
    }

    @Test
    void tiedFacesLeaveEachOtherAlone() {
        Model loose = Shapes.model(List.of(cube(0, 0, 0, 10, 1), cube(0, 0, 10, 10, 1)));
        Joint tie = new Joint.Tie(
                "glue", new NodeGroup(1, new int[] {0, 1, 2, 3}), new NodeGroup(0, new int[] {4, 5, 6, 7}));
        Model tied = new Model(
                loose.bodies(),
                loose.tools(),
                loose.supports(),
                loose.loads(),
                loose.friction(),
                loose.stages(),
                loose.controls(),
                loose.dynamics(),
                List.of(tie),
                List.of());
        assertThat(new Bench(loose).move(1, mm(0, 0, -0.01)).contact.count()).isEqualTo(8);
        assertThat(new Bench(tied).move(1, mm(0, 0, -0.01)).contact.count()).isZero();
    }

    @Test
    void nodesIgnoreTheToolThatCarriesThem() {
        Crash crash = new Crash().body(cube(0, 0, 0, 10, 1), ELASTIC, Vec3.ZERO).floor();
        crash.free(1, MM, Vec3.ZERO, Velocity.REST, crash.nodes(at -> at.x() == 0));
        Bench bench = new Bench(crash.model(1, true)).move(0, mm(0, 0, -0.01));
        assertThat(bench.forceAt(0).z()).isZero();
        assertThat(bench.forceAt(1).z()).isPositive();
    }

    @Test
    void erosionOpensAHoleWhoseFloorMakesContact() {
        Bench bench = new Bench(List.of(cube(0, 0, 0, 9, 3), cube(3.5, 3.5, 9, 2, 1)));
        bench.move(1, mm(0, 0, -0.01));
        double stored = bench.contact.energies(0).contact();
        boolean[] deleted = new boolean[27];
        deleted[22] = true;
        bench.contact.erode(0, deleted);
        bench.move(1, mm(0, 0, -2.9));
        assertThat(bench.contact.count()).isZero();
        assertThat(bench.contact.energies(0).dampingLoss()).isGreaterThan(stored);
        assertThat(bench.move(1, mm(0, 0, -0.1)).force(1).z()).isPositive();
    }

    @Test
    void freedNodesCollideAsPoints() {
        Bench bench = new Bench(List.of(cube(0, 0, 0, 9, 3), cube(3.5, 3.5, 10, 2, 2)));
        boolean[] deleted = new boolean[8];
        Arrays.fill(deleted, true);
        bench.contact.erode(1, deleted);
        bench.move(1, mm(0, 0, -2.01));
        assertThat(bench.contact.count()).isEqualTo(18);
    }
}
