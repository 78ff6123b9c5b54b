package org.crumple.meshing.quality;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crumple.core.math.Vec3;
import org.crumple.meshing.raw.CellType;
import org.crumple.meshing.raw.RawMesh;
import org.crumple.meshing.raw.RawMeshBuilder;
import org.junit.jupiter.api.Test;

class MeshQualityTest {
    private static final double[] BRICK = {0, 0, 0, 4, 0, 0, 4, 2, 0, 0, 2, 0, 0, 0, 1, 4, 0, 1, 4, 2, 1, 0, 2, 1};

    private static RawMesh mesh(double[] points, CellType type, int[]... cells) {
        RawMeshBuilder mesh = new RawMeshBuilder();
        for (int at = 0; at < points.length; at += 3) {
            mesh.addToNodeSet("all", mesh.addNode(at, points[at], points[at + 1], points[at + 2]));
        }
        for (int[] cell : cells) {
            mesh.addCell(type, "", 101 + mesh.cellCount(), cell);
        }
        return mesh.build();
    }

    private static double measure(RawMesh mesh, Metric metric) {
        return MeshQuality.of(mesh).values(metric)[0];
    }

    @Test
    void measuresMatchClosedForms() {
        RawMesh brick = mesh(BRICK, CellType.HEX8, new int[] {0, 1, 2, 3, 4, 5, 6, 7});
        assertArrayEquals(
                new double[] {1, 4, 0, 1},
                Stream.of(Metric.values())
                        .mapToDouble(metric -> measure(brick, metric))
                        .toArray(),
                1e-12);
        assertEquals(0.5, MeshQuality.of(brick).timeSteps(1, 4, 0)[0], 1e-12);
        RawMesh regular =
                mesh(new double[] {0, 0, 0, 1, 0, 1, 1, 1, 0, 0, 1, 1}, CellType.TET4, new int[] {0, 1, 2, 3});
        assertEquals(1, measure(regular, Metric.JACOBIAN), 1e-12);
        assertEquals(2 / Math.sqrt(3), measure(regular, Metric.STEP_LENGTH), 1e-12);
        RawMesh twisted =
                mesh(new double[] {0, 0, 0, 1, 0, 0, 1, 1, 0.01, 0, 1, 0}, CellType.QUAD4, new int[] {0, 1, 2, 3});
        assertEquals(0.01 * Math.sqrt(2), measure(twisted, Metric.WARPAGE), 1e-5);
    }

    @Test
    void theWorstAndTheFlatAreLocated() {
        MeshQuality quality =
                MeshQuality.of(mesh(BRICK, CellType.TET4, new int[] {0, 1, 3, 4}, new int[] {0, 1, 2, 3}));
        assertEquals(List.of(new MeshQuality.Located(1, 102, new Vec3(2, 1, 0), 0)), quality.flat());
        assertEquals(102, quality.worst(Metric.STEP_LENGTH, 1).getFirst().number());
        assertArrayEquals(
                new int[] {1, 0, 1}, quality.histogram(Metric.JACOBIAN, 3).counts());
    }

    @Test
    void mirroredSolidsOfEveryFamilyArePutRight() {
        for (RawMesh mirrored : List.of(
                mesh(BRICK, CellType.HEX8, new int[] {4, 5, 6, 7, 0, 1, 2, 3}),
                mesh(BRICK, CellType.WEDGE6, new int[] {4, 5, 6, 0, 1, 2}),
                mesh(BRICK, CellType.PYRAMID5, new int[] {4, 5, 6, 7, 0}),
                mesh(BRICK, CellType.TET4, new int[] {0, 3, 1, 4}))) {
            assertTrue(measure(mirrored, Metric.JACOBIAN) < 0);
            RawMesh mended = Repairs.unmirror(mirrored).mesh();
            assertTrue(measure(mended, Metric.JACOBIAN) > 0);
            assertEquals(0, Repairs.unmirror(mended).count());
        }
    }

    @Test
    void anOpenBoxShowsItsHoleAndTurnsItsOddFace() {
        RawMesh box = mesh(
                BRICK,
                CellType.QUAD4,
                new int[] {0, 1, 2, 3},
                new int[] {0, 1, 5, 4},
                new int[] {1, 2, 6, 5},
                new int[] {2, 3, 7, 6},
                new int[] {3, 0, 4, 7});
        assertEquals(
                List.of(new Vec3(2, 1, 1)),
                Holes.of(box).stream().map(Holes.Loop::centre).toList());
        assertEquals(12, Holes.of(box).getFirst().perimeter());
        assertEquals(1, Repairs.alignNormals(box).count());
        assertArrayEquals(
                new int[] {0, 3, 2, 1},
                Cells.polygons(Repairs.alignNormals(box).mesh()).getFirst());
    }

    @Test
    void mergingKeepsWhatComparingEveryPairKeeps() {
        double[] points = new SplittableRandom(6).doubles(3000, -1, 1).toArray();
        List<Vec3> kept = new ArrayList<>();
        IntStream.range(0, 1000).mapToObj(node -> Vec3.at(points, node)).forEach(point -> {
            if (kept.stream().allMatch(other -> other.minus(point).length() > 0.1)) {
                kept.add(point);
            }
        });
        Repairs.Repaired merged = Repairs.mergeNodes(mesh(points, CellType.TRI3), 0.1);
        assertEquals(1000 - kept.size(), merged.count());
        assertEquals(kept.size(), merged.mesh().nodeSets().getOrDefault("all", new int[0]).length);
    }
}
