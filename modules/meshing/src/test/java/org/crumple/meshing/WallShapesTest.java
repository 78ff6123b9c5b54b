package org.crumple.meshing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.crumple.core.findings.InputException;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.ElementType;
import org.crumple.core.mesh.Mesh;
import org.crumple.meshing.quality.MeshQuality;
import org.crumple.meshing.quality.Metric;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class WallShapesTest {
    private static final double WALL = 1e-3;
    private static final double LENGTH = 0.04;

    private static MeshOptions options(@Nullable Double size, ElementChoice element) {
        return new MeshOptions(size, null, element, 0.0, true);
    }

    /** Also checks the plan's counts, and that no element is poor. */
    private static Mesh built(Shape shape, MeshOptions options) {
        MeshPlan plan = Mesher.plan(shape, options);
        Mesh mesh = plan.build();
        assertEquals(plan.elementCount(), mesh.elementCount());
        assertEquals(plan.nodeCount(), mesh.nodeCount(), 1e-6);
        assertEquals(mesh.nodeCount(), Meshes.withoutUnusedNodes(mesh).nodeCount());
        assertTrue(MeshQuality.of(mesh).worst(Metric.JACOBIAN, 1).getFirst().value() > 0.3, shape.toString());
        return mesh;
    }

    private static void assertVolume(
            double expected, double share, Shape shape, @Nullable Double size, ElementChoice element) {
        Mesh mesh = built(shape, options(size, element));
        assertEquals(expected, Meshes.volume(mesh), share * expected);
        Mesh half = Meshes.keepSide(mesh, Vec3.ZERO, Vec3.X);
        assertEquals(Meshes.volume(mesh) / 2, Meshes.volume(half), 1e-6 * expected);
    }

    private static Shape profile(Section section) {
        return new Shape.Profile(section, LENGTH, null);
    }

    @Test
    void profilesHoldTheirClosedFormVolumes() {
        Shape cells = profile(Section.multiCell(0.043, 0.031, 2, 3, WALL));
        assertVolume((0.043 * 0.031 - 6 * 0.02 * 0.009) * LENGTH, 1e-6, cells, 0.004, ElementChoice.AUTO);
        assertVolume((3 * 0.03 + 4 * 0.042) * WALL * LENGTH, 1e-9, cells, 0.004, ElementChoice.SHELL);
        Shape hat = profile(Section.topHat(0.04, 0.03, 0.01, WALL));
        double hatArea = 0.04 * 0.03 - 0.038 * 0.028 + 4 * 0.01 * WALL;
        assertVolume(hatArea * LENGTH, 0.015, hat, 0.002, ElementChoice.AUTO);
        assertVolume(hatArea * LENGTH, 0.015, hat, 0.002, ElementChoice.SHELL);
        // Five cells of six walls, seven of which are shared.
        Shape comb = profile(Section.honeycomb(0.02, 3, 2, WALL / 4));
        assertEquals(23, Section.honeycomb(0.02, 3, 2, WALL).joined().walls().size());
        for (ElementChoice element : List.of(ElementChoice.AUTO, ElementChoice.SHELL)) {
            assertVolume(23 * 0.02 / Math.sqrt(3) * WALL / 4 * LENGTH, 0.01, comb, 0.004, element);
        }
    }

    @Test
    void linesAreJoinedWhereTheyCrossTouchOrOverlap() {
        Section section = Section.ofLines(
                        List.of(
                                new double[] {-2, 0, 2, 0},
                                new double[] {0, -1, 0, 1},
                                new double[] {1, 0, 1, 1},
                                new double[] {1, 0, 3, 0}),
                        0.1)
                .joined();
        assertEquals(7, section.walls().size());
        assertEquals(0.8, section.area(), 1e-12);
    }

    @Test
    void aTriggeredProfileStandsFlatAndIsSymmetric() {
        Shape shape =
                new Shape.Profile(Section.multiCell(0.04, 0.04, 2, 2, WALL), LENGTH, new Trigger(0.038, 5e-4, 0.01));
        Mesh mesh = built(shape, new MeshOptions(0.004, null, ElementChoice.AUTO, null, true));
        IntStream.of(mesh.sets().getOrDefault("top", new int[1]))
                .forEach(node -> assertEquals(LENGTH, mesh.node(node).z(), 1e-15));
        Mesh quarter = Meshes.keepSide(Meshes.keepSide(mesh, Vec3.ZERO, Vec3.X), Vec3.ZERO, Vec3.Y);
        assertEquals(Meshes.volume(mesh), 4 * Meshes.volume(quarter), 1e-6 * Meshes.volume(mesh));
    }

    @Test
    void conesHoldTheirClosedFormVolumes() {
        assertVolume(
                Math.PI * LENGTH / 12 * (9e-4 + 3e-4 + 1e-4),
                1e-6,
                new Shape.Cone(0.03, 0.01, LENGTH, null, null),
                null,
                ElementChoice.AUTO);
        double level = WALL * Math.hypot(1, 0.5);
        for (ElementChoice element : List.of(ElementChoice.AUTO, ElementChoice.SHELL)) {
            assertVolume(
                    Math.PI * (0.04 - level) * level * LENGTH,
                    0.005,
                    new Shape.Cone(0.06, 0.02, LENGTH, WALL, null),
                    0.003,
                    element);
        }
    }

    @Test
    void holesTakeTheirOwnVolumeAndAreRound() {
        double disc = Math.PI * 16e-6 * WALL;
        List<Hole> pair = List.of(new Hole(0.008, 0.02, 0), new Hole(0.008, 0.02, Math.PI));
        Shape plate = new Shape.Plate(0.03, WALL, LENGTH, List.of(new Hole(0.008, 0.01, 0), new Hole(0.008, 0.03, 0)));
        for (ElementChoice element : List.of(ElementChoice.AUTO, ElementChoice.SHELL)) {
            assertVolume(0.03 * WALL * LENGTH - 2 * disc, 0.002, plate, null, element);
            assertVolume(
                    Math.PI * 0.039 * WALL * LENGTH - 2 * disc,
                    0.003,
                    new Shape.RoundTube(0.04, WALL, LENGTH, null, pair),
                    null,
                    element);
            assertVolume(
                    4 * 0.039 * WALL * LENGTH - 2 * disc,
                    0.001,
                    new Shape.SquareTube(0.04, WALL, LENGTH, 0, null, pair),
                    null,
                    element);
        }
        Mesh mesh =
                built(new Shape.Plate(0.03, WALL, LENGTH, List.of(new Hole(0.008, 0.01, 0.007))), MeshOptions.DEFAULT);
        IntStream.of(mesh.sets().getOrDefault("holes", new int[1]))
                .mapToObj(mesh::node)
                .forEach(node -> assertEquals(0.004, Math.hypot(node.x() - 0.007, node.z() - 0.01), 1e-12));
    }

    @Test
    void misplacedHolesAreRefused() {
        Hole hole = new Hole(0.008, 0.02, 0);
        for (List<Hole> holes : List.of(
                List.of(hole, new Hole(0.008, 0.025, 0)),
                List.of(new Hole(0.008, 0.002, 0)),
                List.of(new Hole(0.008, 0.02, Math.PI / 4)))) {
            Shape tube = new Shape.SquareTube(0.04, WALL, LENGTH, 0, null, holes);
            assertThrows(InputException.class, () -> Mesher.plan(tube, MeshOptions.DEFAULT));
        }
    }

    @Test
    void aGradedWallIsFineAtItsTop() {
        Mesh mesh = built(
                new Shape.RoundTube(0.04, WALL, 0.1, null),
                options(0.008, ElementChoice.SHELL).refined(new Refinement(0.002, 0.02)));
        double[] heights = IntStream.range(0, mesh.nodeCount())
                .mapToDouble(node -> mesh.node(node).z())
                .distinct()
                .sorted()
                .toArray();
        assertEquals(0, heights[0]);
        assertEquals(0.008, heights[1], 0.001);
        assertEquals(0.08, heights[heights.length - 11], 1e-12);
    }

    @Test
    void thickeningTakesTrianglesThatFaceEitherWay() {
        double[] square = {0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0};
        Mesh solid = Thickening.of(new Mesh(
                square,
                List.of(ElementBlock.shells(ElementType.TRI3, new int[] {0, 1, 2, 0, 3, 2}, 0.1)),
                Map.of("edge", new int[] {0, 1})));
        assertEquals(0.1, Meshes.volume(solid), 1e-12);
        assertEquals(22, solid.nodeCount());
        assertEquals(6, solid.sets().getOrDefault("edge", new int[0]).length);
    }

    @Test
    void thickeningRefusesAWallTooThickForItsCorners() {
        Shape shape = profile(Section.multiCell(0.04, 0.04, 2, 2, 0.004));
        Mesh shells = Mesher.plan(shape, options(0.001, ElementChoice.SHELL)).build();
        assertTrue(String.valueOf(assertThrows(InputException.class, () -> Thickening.of(shells))
                        .getMessage())
                .contains("too thick"));
    }

    @Test
    void theFoldsOfAMeshAreThoseOfItsShape() {
        for (Shape shape : List.of(
                new Shape.RoundTube(0.04, WALL, LENGTH, null),
                new Shape.SquareTube(0.04, WALL, LENGTH, 0, null),
                profile(Section.multiCell(0.06, 0.06, 3, 3, WALL)))) {
            for (ElementChoice element : List.of(ElementChoice.AUTO, ElementChoice.SHELL)) {
                Mesh mesh = built(shape, options(0.005, element));
                Folds folds = Folds.of(mesh, 2).orElseThrow();
                assertEquals(Folds.halfOf(shape), folds.half(), 0.08 * folds.half());
                assertEquals(0.005, folds.elementLength(), 1e-9);
            }
        }
        assertTrue(Folds.of(built(new Shape.Plate(0.03, WALL, LENGTH, List.of()), MeshOptions.DEFAULT), 2)
                .isEmpty());
    }
}
