package org.crumple.engine.collision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.ElementType;
import org.crumple.core.mesh.Mesh;
import org.crumple.engine.model.Motion;
import org.crumple.engine.model.Tool;
import org.junit.jupiter.api.Test;

class SurfaceTest {
    private final Surface surface = Surface.of(Shapes.model(
            List.of(Shapes.cube(Vec3.ZERO, 2, 2)),
            new Tool.Plane("floor", new Vec3(0, 0, -1), Vec3.Z, Motion.FIXED),
            Shapes.tool("punch", Shapes.cube(new Vec3(0, 0, 3), 1, 1))));

    @Test
    void numbersBodiesThenTools() {
        assertThat(IntStream.rangeClosed(0, 3).map(surface::firstNode)).containsExactly(0, 27, 28, 36);
        assertThat(surface.bodyNodeCount()).isEqualTo(27);
        assertThat(surface.owner(27)).isEqualTo(1);
        assertThat(Vec3.at(surface.restPositions(), 27)).isEqualTo(new Vec3(0, 0, -1));
        assertThat(surface.vertices()).hasSize(34).isSorted().doesNotContain(13, 27);
    }

    @Test
    void obeysEulersFormulaForTwoClosedSurfaces() {
        assertThat(surface.vertices().length - surface.edges().length / 2 + surface.triangles().length / 3)
                .isEqualTo(4);
        assertThat(IntStream.range(0, 36).map(surface::valence).sum()).isEqualTo(surface.triangles().length);
    }

    @Test
    void sharesOutTheArea() {
        assertThat(surface.vertexArea(0)).isEqualTo(0.75);
        assertThat(surface.vertexArea(4)).isEqualTo(1);
        assertThat(IntStream.range(0, 36).mapToDouble(surface::vertexArea).sum())
                .isCloseTo(30, within(1e-12));
        assertThat(IntStream.range(0, surface.edges().length / 2)
                        .mapToDouble(surface::edgeArea)
                        .sum())
                .isCloseTo(30, within(1e-12));
    }

    @Test
    void featureSizeIsTheWallOrHalfAQuadraticEdge() {
        assertThat(Surface.featureSize(Shapes.tube(30, 0.2, 20, 60, 5))).isCloseTo(0.2, within(1e-12));
        double[] x = {0, 0, 0, 2, 0, 0, 0, 4, 0, 0, 0, 4, 1, 0, 0, 1, 2, 0, 0, 2, 0, 0, 0, 2, 1, 0, 2, 0, 2, 2};
        ElementBlock block =
                new ElementBlock(ElementType.TET10, IntStream.range(0, 10).toArray());
        assertThat(Surface.featureSize(new Mesh(x, List.of(block), Map.of()))).isEqualTo(1);
    }
}
