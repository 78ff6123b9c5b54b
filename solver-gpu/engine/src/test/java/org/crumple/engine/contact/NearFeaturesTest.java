package org.crumple.engine.contact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.engine.collision.Shapes;
import org.crumple.engine.collision.Surface;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NearFeaturesTest {
    /** Over a vertex, an edge or a face of a flat surface, with several triangles in range, one feature counts, once. */
    @ParameterizedTest
    @CsvSource({"2, 2", "2.001, 2.002", "2, 2.3", "2.001, 2.3", "2.3, 2.3", "2.3, 2.31", "1.98, 2.1"})
    void aFlatSurfaceHasNoBumps(double x, double y) {
        Surface surface = Surface.of(
                Shapes.model(List.of(Shapes.cube(new Vec3(0, 0, -4), 4, 4), Shapes.cube(new Vec3(x, y, 0.05), 1, 1))));
        double[] positions = surface.restPositions();
        int point = surface.firstNode(1);
        int[] corners = surface.triangles();
        NearFeatures features = new NearFeatures();
        Gap gap = new Gap();
        for (int first = 0; corners[first] < point; first += 3) {
            gap.measurePoint(positions, point, corners[first], corners[first + 1], corners[first + 2]);
            if (gap.distance < 0.5) {
                features.addTriangle(positions, surface, point, first / 3, 0.5);
            }
        }

        int[] counted = IntStream.range(0, features.size())
                .filter(feature -> features.count(feature) != 0)
                .toArray();

        assertThat(counted).hasSize(1);
        assertThat(features.count(counted[0])).isCloseTo(1, within(1e-12));
        gap.measurePoint(
                positions,
                point,
                features.node(counted[0], 0),
                features.node(counted[0], 1),
                features.node(counted[0], 2));
        assertThat(gap.normal).containsExactly(new double[] {0, 0, 1}, within(1e-12));
    }
}
