package org.crumple.meshing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Bounds;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.ElementType;
import org.crumple.core.mesh.Mesh;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShellMeshTest {
    private static final Shape TUBE = new Shape.SquareTube(0.0515, 0.0015, 0.2, 0, new Trigger(0.175, 0.0005, 0.025));
    private static final Shape.Vehicle CAR = new Shape.Vehicle(4.4, 1.8, 1.45, 0.001);

    /** A square, a triangle that faces the other way, and another written as a quadrilateral. */
    private static final String SURFACE = """
            $MeshFormat
            2.2 0 8
            $EndMeshFormat
            $Nodes
            6
            1 0 0 0
            2 2 0 0
            3 2 2 0
            4 0 2 0
            5 4 0 0
            6 4 2 0
            $EndNodes
            $Elements
            3
            1 3 2 1 1 1 2 3 4
            2 2 2 1 1 2 3 5
            3 3 2 2 1 3 5 6 6
            $EndElements
            """;

    @TempDir
    Path folder;

    private static MeshPlan explicit(Shape shape, @Nullable Double size) {
        return Mesher.plan(shape, new MeshOptions(size, null, ElementChoice.AUTO, null, false, true, null));
    }

    /** The least of area over longest side, which sets an explicit step. */
    private static double narrowest(Mesh mesh) {
        ElementBlock block = mesh.blocks().getFirst();
        return IntStream.range(0, 4 * block.size())
                .mapToDouble(at -> block.areaVector(mesh.coordinates(), at / 4).length()
                        / mesh.node(block.node(at / 4, at % 4))
                                .minus(mesh.node(block.node(at / 4, (at + 1) % 4)))
                                .length())
                .min()
                .orElseThrow();
    }

    @Test
    void shellsHaveTheVolumeSetsAndOutsideOfTheSolidMesh() {
        for (Shape shape : List.of(
                TUBE,
                new Shape.SquareTube(0.05, 0.001, 0.05, 0.006, null),
                new Shape.RoundTube(0.05, 0.001, 0.04, null),
                new Shape.Can(0.066, 0.0002, 0.05, 0.0005, null, null),
                new Shape.Box(new Vec3(0.05, 0.001, 0.04)))) {
            MeshPlan plan = explicit(shape, 0.0025);
            Mesh shells = plan.build();
            Mesh solid = Mesher.plan(shape, new MeshOptions(0.0025, null, ElementChoice.AUTO, null, false))
                    .build();
            assertThat(plan.element()).isEqualTo(ElementType.QUAD4);
            assertThat(shells.nodeCount()).isEqualTo((int) plan.nodeCount());
            assertThat(shells.elementCount()).isEqualTo((int) plan.elementCount());
            assertThat(shells.sets().keySet()).isEqualTo(solid.sets().keySet());
            assertThat(Meshes.volume(shells)).isCloseTo(Meshes.volume(solid), withinPercentage(0.5));
            Bounds outside = Bounds.of(shells.outline());
            assertThat(outside.size()
                            .minus(Bounds.of(solid.coordinates()).size())
                            .length())
                    .isLessThan(2e-4);
            assertThat(narrowest(shells)).isGreaterThan(0.55 * 0.0025);
        }
    }

    @Test
    void aSquareTubeHasEvenShellsAndItsTrigger() {
        Mesh mesh = explicit(TUBE, 0.0025).build();
        assertThat(mesh.elementCount()).isEqualTo(80 * 80);
        assertThat(Bounds.of(mesh.coordinates()).max().y()).isCloseTo(0.0255, within(3e-6));
        assertThat(Quality.set(mesh, "top")).hasSize(80).allMatch(node -> node.z() == 0.2);
    }

    @Test
    void cansAreClosedAndFaceOutwardsAtEverySize() {
        Shape can = new Shape.Can(0.066, 0.0002, 0.04, null, null, null);
        double inside = Quality.enclosedVolume(explicit(can, 0.0015).build());
        assertThat(inside).isBetween(Math.PI * 0.027 * 0.027 * 0.04, Math.PI * 0.033 * 0.033 * 0.04);
        for (double size : new double[] {0.002, 0.003, 0.0045, 0.006}) {
            Mesh mesh = explicit(can, size).build();
            assertThat(Quality.eulerNumber(mesh)).isEqualTo(2);
            assertThat(Quality.enclosedVolume(mesh)).isCloseTo(inside, withinPercentage(1));
            Mesh quarter = Meshes.keepSide(
                    Meshes.keepSide(
                            Mesher.plan(can, new MeshOptions(size, null, ElementChoice.SHELL, null, true))
                                    .build(),
                            Vec3.ZERO,
                            Vec3.X),
                    Vec3.ZERO,
                    Vec3.Y);
            assertThat(4 * Meshes.volume(quarter)).isCloseTo(Meshes.volume(mesh), withinPercentage(0.01));
        }
    }

    @Test
    void noCornerRadiusMakesSlivers() {
        for (double radius = 0.0006; radius < 0.01; radius *= 1.3) {
            assertThat(narrowest(explicit(new Shape.SquareTube(0.05, 0.001, 0.02, radius, null), 0.004)
                            .build()))
                    .isGreaterThan(0.5 * 0.004);
        }
    }

    @Test
    void onlyThinWallsInExplicitRunsBecomeShells() {
        assertThat(Mesher.plan(TUBE, MeshOptions.DEFAULT).element()).isEqualTo(ElementType.SOLID_SHELL8);
        assertThat(explicit(TUBE, null).element()).isEqualTo(ElementType.QUAD4);
        assertThat(explicit(new Shape.RoundTube(0.05, 0.005, 0.1, null), null)
                        .element()
                        .isShell())
                .isFalse();
        assertThat(explicit(new Shape.Box(new Vec3(1, 1, 30)), null).element().isShell())
                .isFalse();
        assertThat(Mesher.plan(TUBE, new MeshOptions(null, 2, ElementChoice.AUTO, null, false, true, null))
                        .layers())
                .isEqualTo(2);
        MeshOptions shells = new MeshOptions(null, null, ElementChoice.SHELL, null, false);
        assertThatThrownBy(() -> Mesher.plan(new Shape.Sphere(1), shells)).hasMessageContaining("no wall");
    }

    @Test
    void aSheetInAPlaneOfSymmetryIsHalved() {
        Mesh sheet = explicit(new Shape.Box(new Vec3(1, 0.01, 1)), 0.25).build();
        assertThat(Meshes.volume(Meshes.keepSide(sheet, Vec3.ZERO, Vec3.Y))).isCloseTo(0.005, within(1e-15));
        assertThat(Meshes.volume(Meshes.scale(sheet, 2))).isCloseTo(0.08, within(1e-15));
    }

    @Test
    void vehiclesOfAnyProportionFillTheirBoxAndAreSymmetric() {
        SplittableRandom random = new SplittableRandom(4);
        for (int divisions : new int[] {1, 1, 1, 2}) {
            Shape car = new Shape.Vehicle(4.4, random.nextDouble(1.1, 2.9), random.nextDouble(0.9, 2.2), 0.001);
            MeshPlan plan = explicit(car, 0.1 / divisions);
            Mesh mesh = plan.build();
            assertThat(mesh.nodeCount()).isEqualTo((int) plan.nodeCount());
            assertThat(mesh.elementCount()).isEqualTo((int) plan.elementCount());
            Bounds outside = Bounds.of(mesh.outline());
            assertThat(outside.min().minus(car.bounds().min()).length()).isLessThan(0.001);
            assertThat(outside.max().minus(car.bounds().max()).length()).isLessThan(0.001);
            assertThat(narrowest(mesh)).isGreaterThan(0.3 * plan.size());
            assertThat(mesh.sets().values()).hasSize(10).allMatch(set -> set.length > 0);
            assertThat(Quality.set(mesh, "bottom")).allMatch(node -> Math.abs(node.z() - 0.001) < 1e-12);
            assertThat(2 * Meshes.volume(Meshes.keepSide(mesh, Vec3.ZERO, Vec3.Y)))
                    .isCloseTo(Meshes.volume(mesh), withinPercentage(1e-8));
        }
    }

    @Test
    void aVehicleHasTJunctionsAndNoPanelTwice() {
        List<int[]> quads =
                Meshes.elements(explicit(CAR, null).build().blocks().getFirst()).toList();
        assertThat(quads.stream()
                        .map(quad -> IntStream.of(quad).sorted().boxed().toList()))
                .doesNotHaveDuplicates();
        Map<Set<Integer>, Long> atEdge = quads.stream()
                .flatMap(quad -> IntStream.range(0, 4).mapToObj(k -> Set.of(quad[k], quad[(k + 1) % 4])))
                .collect(Collectors.groupingBy(edge -> edge, Collectors.counting()));
        assertThat(Set.copyOf(atEdge.values())).containsExactlyInAnyOrder(1L, 2L, 3L, 4L);
    }

    @Test
    void impossibleVehiclesAreRefused() {
        assertThatThrownBy(() -> explicit(new Shape.Vehicle(4.4, 0.018, 1.45, 0.001), null))
                .hasMessageContaining("out of proportion");
        assertThatThrownBy(() -> explicit(CAR, 0.001)).hasMessageContaining("the limit is");
    }

    @Test
    void aFilesSurfacesBecomeShellsThatFaceOneWay() throws IOException {
        Path file = Files.writeString(folder.resolve("sheet.msh"), SURFACE);
        assertThat(MeshFiles.isSurface(file)).isTrue();
        Mesh mesh = MeshFiles.read(file, 0.01, ElementChoice.AUTO, 0.001);
        assertThat(mesh.blocks())
                .extracting(ElementBlock::type)
                .containsExactly(ElementType.QUAD4, ElementType.TRI3, ElementType.TRI3);
        assertThat(Meshes.volume(mesh)).isCloseTo(8e-7, withinPercentage(1e-10));
        assertThat(mesh.sets().get("surface-2")).containsExactly(2, 4, 5);
        assertThat(mesh.blocks())
                .allMatch(block -> IntStream.range(0, block.size())
                        .allMatch(shell ->
                                block.areaVector(mesh.coordinates(), shell).z() > 0));
        assertThatThrownBy(() -> MeshFiles.read(file, 1, ElementChoice.AUTO)).hasMessageContaining("only surfaces");
        assertThatThrownBy(() -> MeshFiles.read(file, 1, ElementChoice.SOLID, 0.1))
                .hasMessageContaining("only become shells");
    }

    @Test
    void unsoundShellsAreNamed() throws IOException {
        Path dented = Files.writeString(folder.resolve("dented.msh"), SURFACE.replace("3 2 2 0", "3 0.5 0.5 0"));
        assertThatThrownBy(() -> MeshFiles.read(dented, 1, ElementChoice.AUTO, 0.1))
                .hasMessageContainingAll("Element 1,", "not convex");
        Path flat = Files.writeString(folder.resolve("flat.msh"), SURFACE.replace("5 4 0 0", "5 2 1 0"));
        assertThatThrownBy(() -> MeshFiles.read(flat, 1, ElementChoice.AUTO, 0.1))
                .hasMessageContainingAll("Element 2,", "no area");
    }
}
