package org.crumple.meshing.tets;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crumple.core.findings.InputException;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.ElementType;
import org.crumple.core.mesh.Mesh;
import org.crumple.meshing.Meshes;
import org.crumple.meshing.quality.MeshQuality;
import org.crumple.meshing.quality.Metric;
import org.crumple.meshing.raw.CellType;
import org.crumple.meshing.raw.RawMesh;
import org.crumple.meshing.raw.RawMeshBuilder;
import org.junit.jupiter.api.Test;

class TetrahedraTest {
    private final RawMeshBuilder soup = new RawMeshBuilder();
    private final SplittableRandom random = new SplittableRandom(2007);

    /** As in an STL file, with nodes of its own; and facing either way. */
    private void triangle(Vec3... corners) {
        int[] nodes = Stream.of(corners)
                .mapToInt(at -> soup.addNode(soup.nodeCount(), at.x(), at.y(), at.z()))
                .toArray();
        soup.addCell(
                CellType.TRI3,
                "",
                soup.cellCount(),
                random.nextBoolean() ? nodes : new int[] {nodes[0], nodes[2], nodes[1]});
    }

    /** A regular prism along z, with a needle of a triangle in each side. Returns its volume. */
    private double prism(Vec3 foot, int sides, double radius, double height, boolean lid) {
        Vec3 up = Vec3.Z.times(height);
        for (int side = 0; side < sides; side++) {
            Vec3 from = foot.plus(spoke(side, sides).times(radius));
            Vec3 to = foot.plus(spoke(side + 1, sides).times(radius));
            Vec3 near = from.plus(to.minus(from).times(0.5)).plus(up.times(1e-5));
            triangle(foot, from, to);
            triangle(from, to, near);
            triangle(from, near, from.plus(up));
            triangle(near, to, to.plus(up));
            triangle(near, to.plus(up), from.plus(up));
            if (lid) {
                triangle(foot.plus(up), from.plus(up), to.plus(up));
            }
        }
        return sides * radius * radius * Math.sin(2 * Math.PI / sides) / 2 * height;
    }

    private static Vec3 spoke(int side, int sides) {
        return new Vec3(Math.cos(0.3 + 2 * Math.PI * side / sides), Math.sin(0.3 + 2 * Math.PI * side / sides), 0);
    }

    private Mesh assertFills(double volume, double share) {
        RawMesh filled = Tetrahedra.fill(soup.build(), null);
        Mesh mesh = new Mesh(
                filled.coordinates(),
                List.of(new ElementBlock(
                        ElementType.TET4, filled.blocks().getFirst().nodes())),
                Map.of());
        assertEquals(volume, Meshes.volume(mesh), share * volume);
        double[] heights = DoubleStream.of(MeshQuality.of(mesh).values(Metric.STEP_LENGTH))
                .sorted()
                .toArray();
        assertTrue(heights[0] > 0.2 * heights[heights.length / 2]);
        assertTrue(MeshQuality.of(mesh).worst(Metric.JACOBIAN, 1).getFirst().value() > 0);
        return mesh;
    }

    @Test
    void aPrismAskewToTheLatticeKeepsItsEdges() {
        assertFills(prism(Vec3.ZERO, 5, 1, 1.3, true), 1e-3);
    }

    @Test
    void aCylinderKeepsFlatEndsAtAnyScale() {
        Mesh mesh = assertFills(prism(new Vec3(0.1, 0, 0), 60, 0.01, 0.02, true), 0.02);
        IntStream.range(0, mesh.nodeCount())
                .mapToDouble(node -> mesh.node(node).z())
                .forEach(z -> assertTrue(Math.abs(z) < 1e-12 || z > 3e-4, "A node at " + z));
    }

    @Test
    void cavitiesAreEmptyAndBodiesApartAreKept() {
        assertFills(
                prism(Vec3.ZERO, 4, 2, 2, true)
                        - prism(new Vec3(0, 0, 0.5), 4, 1, 1, true)
                        + prism(new Vec3(4, 0, 0), 3, 1, 1, true),
                0.005);
    }

    @Test
    void bodiesThatOverlapAreUnited() {
        assertFills(prism(Vec3.ZERO, 4, 2, 2, true) + prism(new Vec3(0, 0, 1), 4, 1, 2, true) / 2, 0.02);
    }

    @Test
    void anOpenSurfaceIsRefusedWithItsHole() {
        prism(new Vec3(5, 7, 0), 6, 1, 3, false);
        String said = String.valueOf(assertThrows(InputException.class, () -> Tetrahedra.fill(soup.build(), null))
                .getMessage());
        assertTrue(said.matches("(?s).*a hole.*6 round at .?5.* 7.* 3.*"), said);
    }

    @Test
    void absurdSizesAreRefusedAndInterruptionCancels() {
        prism(Vec3.ZERO, 40, 1, 1, true);
        assertThrows(InputException.class, () -> Tetrahedra.fill(soup.build(), 1e-9));
        assertThrows(InputException.class, () -> Tetrahedra.fill(soup.build(), 1e9));
        Thread.currentThread().interrupt();
        try {
            assertThrows(CancellationException.class, () -> Tetrahedra.fill(soup.build(), null));
        } finally {
            assertTrue(Thread.interrupted());
        }
    }
}
