package org.crumple.meshing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.crumple.core.findings.InputException;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Boundary;
import org.crumple.core.mesh.Bounds;
import org.crumple.core.mesh.ElementType;
import org.crumple.core.mesh.Mesh;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MesherTest {
    private static final Shape.RoundTube ROUND = new Shape.RoundTube(0.0515, 0.0015, 0.1, null);
    private static final Shape.Can CAN = new Shape.Can(0.066, 0.0003, 0.115, 0.0006, null, null);

    record Example(Shape shape, double volume, double tolerance, int eulerNumber, ElementType element) {}

    static Stream<Example> examples() {
        ElementType shell = ElementType.SOLID_SHELL8;
        // The can is the difference of two cylinders with frustums on their ends.
        Shape.Can can = new Shape.Can(0.06, 0.001, 0.1, null, 0.05, null);
        double height = 0.005 * Math.sqrt(3);
        double inside =
                canVolume(0.029, 0.025 - 0.001 / Math.sqrt(3), height + 0.001 * (2 - Math.sqrt(3)) - 0.001, 0.098);
        return Stream.of(
                new Example(new Shape.Box(new Vec3(1, 2, 1.5)), 3, 1e-12, 2, ElementType.HEX8),
                new Example(new Shape.Box(new Vec3(0.01, 2, 1)), 0.02, 1e-12, 2, shell),
                new Example(new Shape.Box(new Vec3(50, 1, 2)), 100, 1e-12, 2, shell),
                new Example(new Shape.Cylinder(4, 1), 4 * Math.PI, 1e-12, 2, ElementType.HEX8),
                new Example(new Shape.Cylinder(2e-6, 4e-5), 4e-17 * Math.PI, 1e-12, 2, ElementType.HEX8),
                new Example(new Shape.Cylinder(2, 0.02), 0.02 * Math.PI, 1e-12, 2, shell),
                new Example(new Shape.Sphere(2), 4 * Math.PI / 3, 0.012, 2, ElementType.HEX8),
                new Example(ROUND, Math.PI * 0.05 * 0.0015 * 0.1, 0.002, 0, shell),
                new Example(new Shape.SquareTube(51, 1, 100, 0, null), 20_000, 1e-4, 0, shell),
                new Example(new Shape.SquareTube(51, 1, 100, 5, null), 100 * (160 + 10 * Math.PI), 0.01, 0, shell),
                new Example(can, canVolume(0.03, 0.025, height, 0.1) - inside, 0.002, 4, shell));
    }

    private static double canVolume(double radius, double neck, double shoulder, double length) {
        return Math.PI
                * (radius * radius * (length - 2 * shoulder)
                        + 2 * shoulder * (radius * radius + radius * neck + neck * neck) / 3);
    }

    private static MeshOptions sized(double size, double imperfection) {
        return new MeshOptions(size, null, ElementChoice.AUTO, imperfection, false);
    }

    @ParameterizedTest
    @MethodSource("examples")
    void chosenMeshesAreSoundAndAsPlanned(Example example) {
        MeshPlan plan = Mesher.plan(example.shape(), MeshOptions.DEFAULT);
        Mesh mesh = plan.build();
        assertThat(mesh.nodeCount()).isEqualTo((int) plan.nodeCount());
        assertThat(mesh.elementCount()).isEqualTo((int) plan.elementCount()).isBetween(500, 8000);
        assertThat(mesh.blocks().getFirst().type()).isEqualTo(plan.element()).isEqualTo(example.element());
        assertThat(Meshes.volume(mesh) / example.volume()).isCloseTo(1, within(example.tolerance()));
        assertThat(Quality.scaledJacobian(mesh)).isGreaterThan(0.4);
        assertThat(Quality.eulerNumber(mesh)).isEqualTo(example.eulerNumber());
        Bounds drawn = example.shape().bounds();
        Bounds meshed = Bounds.of(mesh.coordinates());
        assertThat(meshed.min().minus(drawn.min()).length()
                        + meshed.max().minus(drawn.max()).length())
                .isLessThanOrEqualTo(
                        3 * plan.imperfection() + 1e-14 * drawn.size().length());
        assertThat(Quality.set(mesh, "bottom")).isNotEmpty().allMatch(node -> node.z() == 0);
        assertThat(Quality.set(mesh, "top"))
                .isNotEmpty()
                .allMatch(node -> node.z() == drawn.max().z());
        assertThat(mesh.sets().values()).allSatisfy(set -> assertThat(set).isSorted());
    }

    @Property(tries = 120, seed = "7", edgeCases = EdgeCasesMode.NONE)
    void everyShapeGivesSoundQuartersAtAnySize(
            @ForAll @IntRange(max = 5) int kind,
            @ForAll @DoubleRange(min = 0.06, max = 3) double size,
            @ForAll @DoubleRange(min = 0.01, max = 0.3) double wall,
            @ForAll @DoubleRange(min = 0.3, max = 2) double length) {
        Trigger trigger = new Trigger(length / 2, 0.01, length / 4);
        Shape shape = List.of(
                        new Shape.Box(new Vec3(1, 0.7, length)),
                        new Shape.Cylinder(1, length),
                        new Shape.Sphere(length / 2),
                        new Shape.RoundTube(1, wall, length, trigger),
                        new Shape.SquareTube(1, wall, length, length > 1 ? wall : 0, trigger),
                        new Shape.Can(1, wall / 10, length, 0.03, null, trigger))
                .get(kind);
        MeshPlan plan = Mesher.plan(shape, new MeshOptions(size, null, ElementChoice.AUTO, null, true));
        Mesh mesh = plan.build();
        assertThat(mesh.nodeCount()).isEqualTo((int) plan.nodeCount());
        assertThat(Quality.scaledJacobian(mesh)).isPositive();
        Mesh quarter = Meshes.keepSide(Meshes.keepSide(mesh, Vec3.ZERO, Vec3.X), Vec3.ZERO, Vec3.Y);
        assertThat(4 * Meshes.volume(quarter)).isCloseTo(Meshes.volume(mesh), withinPercentage(1e-8));
    }

    @Test
    void sizeIsMeasuredAtMidWallAndShellsSpanIt() {
        Mesh mesh = Mesher.plan(ROUND, sized(0.002, 0)).build();
        assertThat(mesh.elementCount()).isEqualTo(80 * 50);
        assertThat(mesh.sets().get("top")).hasSize(2 * 80);
        Meshes.elements(mesh.blocks().getFirst()).forEach(nodes -> {
            for (int local = 0; local < 8; local++) {
                Vec3 node = mesh.node(nodes[local]);
                assertThat(Math.hypot(node.x(), node.y())).isCloseTo(local < 4 ? 0.02425 : 0.02575, within(1e-15));
            }
        });
    }

    @Test
    void shortRingsAreFineAround() {
        Mesh ring = Mesher.plan(new Shape.RoundTube(0.1, 0.00404, 0.015, null), MeshOptions.DEFAULT)
                .build();
        assertThat(ring.sets().get("top")).hasSize(2 * 128);
        assertThat(ring.elementCount()).isEqualTo(128 * 6);
    }

    @Test
    void squareTriggerMovesTwoFacesInAndTwoOut() {
        Mesh plain = Mesher.plan(new Shape.SquareTube(51.5, 1.5, 200, 0, null), sized(2.5, 0))
                .build();
        Mesh dented = Mesher.plan(new Shape.SquareTube(51.5, 1.5, 200, 0, new Trigger(175, 0.5, 25)), sized(2.5, 0))
                .build();
        assertThat(dented.elementCount()).isEqualTo(80 * 80);
        for (int index = 0; index < plain.nodeCount(); index++) {
            Vec3 node = plain.node(index);
            boolean onXFace = Math.abs(node.x()) > Math.abs(node.y());
            double across = Math.min(25, Math.abs(onXFace ? node.y() : node.x()));
            boolean corner = Math.abs(Math.abs(node.x()) - Math.abs(node.y())) < 1e-9;
            double bump = corner || node.z() < 150
                    ? 0
                    : 0.5 * (1 + Math.cos(Math.PI * (node.z() - 175) / 25)) / 2 * Math.cos(Math.PI * across / 50);
            Vec3 expected =
                    onXFace ? Vec3.X.times(-Math.signum(node.x()) * bump) : Vec3.Y.times(Math.signum(node.y()) * bump);
            assertThat(dented.node(index).minus(node).minus(expected).length()).isLessThan(1e-12);
        }
    }

    @Test
    void imperfectionIsBoundedAndTheSameOnEveryMesh() {
        Shape tube = new Shape.RoundTube(51, 1, 50 * Math.PI, null);
        List<Vec3> coarse =
                Quality.set(Mesher.plan(tube, sized(50 * Math.PI / 20, 0.1)).build(), "outer");
        List<Vec3> fine =
                Quality.set(Mesher.plan(tube, sized(50 * Math.PI / 40, 0.1)).build(), "outer");
        assertThat(coarse)
                .allMatch(node ->
                        fine.stream().anyMatch(other -> other.minus(node).length() < 1e-9));
        assertThat(fine.stream()
                        .mapToDouble(node -> Math.abs(Math.hypot(node.x(), node.y()) - 25.5))
                        .max()
                        .orElseThrow())
                .isBetween(0.05, 0.1);
    }

    @Test
    void canEndsHaveTheirOwnThickness() {
        Mesh can = Mesher.plan(CAN, sized(0.008, 0)).build();
        assertThat(Quality.set(can, "inner").stream().mapToDouble(Vec3::z).min().orElseThrow())
                .isCloseTo(0.0006, within(1e-15));
        assertThat(Quality.set(can, "side")).allMatch(node -> Math.abs(Math.hypot(node.x(), node.y()) - 0.033) < 1e-15);
        assertThat(Boundary.of(can).within(can.sets().get("top"))).hasSize(6 * 6 + 24);
    }

    @Test
    void layersAndElementFollowTheOptions() {
        assertThat(Mesher.plan(ROUND, sized(0.0007, 0)).layers()).isEqualTo(2);
        MeshPlan solid = Mesher.plan(ROUND, new MeshOptions(0.004, 3, ElementChoice.SOLID, null, false));
        assertThat(solid.description()).isEqualTo("3000 hexahedra of 4 mm, imperfection 3 µm");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-4, 1e-7, 1e-300})
    void absurdSizesAreRefusedWithOneThatFits(double size) {
        for (Shape shape :
                List.of(new Shape.Box(new Vec3(1, 1, 1)), new Shape.Sphere(1), new Shape.Cylinder(1, 1), ROUND, CAN)) {
            assertThatThrownBy(() -> Mesher.plan(shape, sized(size, 0)))
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll("limit is 200,000", "size of at least");
        }
    }

    @Test
    void impossibleShapesAreRefused() {
        Map.of(
                        new Shape.RoundTube(1, 0.5, 1, null), "no hole",
                        new Shape.RoundTube(1, 0.1, 1, new Trigger(2, 0.01, 0.1)), "off the part",
                        new Shape.SquareTube(1, 0.1, 1, 0.04, null), "inside of the corner",
                        new Shape.SquareTube(1, 0.1, 1, 0.5, null), "flat faces",
                        new Shape.Can(1, 0.2, 1, null, null, null), "shoulder",
                        new Shape.Can(1, 0.01, 1, null, 1.0, null), "neckDiameter",
                        new Shape.Sphere(-1), "greater than zero")
                .forEach((shape, reason) -> assertThatThrownBy(() -> Mesher.plan(shape, MeshOptions.DEFAULT))
                        .hasMessageContaining(reason));
    }
}
