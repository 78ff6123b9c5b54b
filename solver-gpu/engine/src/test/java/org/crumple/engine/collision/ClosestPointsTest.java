package org.crumple.engine.collision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.crumple.core.math.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClosestPointsTest {
    private final ClosestPoints closest = new ClosestPoints();

    @Test
    void weightsTellFaceEdgeAndVertex() {
        double[] x = {0, 0, 0, 4, 0, 0, 0, 4, 0, 1, 2, 3, 1, -2, 0, 7, -4, 0};
        assertThat(closest.pointTriangleSquared(x, 3, 0, 1, 2)).isEqualTo(9);
        assertThat(closest.weights).containsExactly(1, -0.25, -0.25, -0.5);
        assertThat(closest.pointTriangleSquared(x, 4, 0, 1, 2)).isEqualTo(4);
        assertThat(closest.weights).containsExactly(1, -0.75, -0.25, 0);
        assertThat(closest.pointTriangleSquared(x, 5, 0, 1, 2)).isEqualTo(25);
        assertThat(closest.weights).containsExactly(1, 0, -1, 0);
        assertThat(closest.pointEdgeSquared(x, 4, 1, 0)).isEqualTo(4);
        assertThat(closest.weights).containsExactly(1, -0.25, -0.75, 0);
        assertThat(closest.pointPointSquared(x, 5, 1)).isEqualTo(25);
        assertThat(closest.separation).containsExactly(3, -4, 0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-7, 1, 50})
    void findsTheMinimumForOrdinaryAndDegeneratePrimitives(double scale) {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 3000; trial++) {
            double[] x = Shapes.noise(random, 12, scale);
            double flatness = Math.pow(10, -(trial % 20));
            // Squashing towards a slanted line makes slivers and nearly parallel edges.
            for (int node = 0; node < 4; node++) {
                Vec3 point = Vec3.at(x, node);
                Vec3 onLine = new Vec3(0.3, -0.5, 0.8).times(point.x());
                boolean lifted = trial % 3 == 0 && node < 1 + trial % 2;
                onLine.plus(point.times(flatness))
                        .plus(Vec3.Y.times(lifted ? 0.01 * scale : 0))
                        .store(x, node);
            }
            if (trial % 7 == 0) {
                Vec3.at(x, 2).store(x, 3);
            }
            assertMinimum(x, 1, closest.pointTriangleSquared(x, 0, 1, 2, 3), scale);
            assertMinimum(x, 2, closest.edgeEdgeSquared(x, 0, 1, 2, 3), scale);
        }
    }

    /** Two points of convex sets are the closest if no node lies further towards the other set. */
    private void assertMinimum(double[] x, int firstCount, double squared, double scale) {
        Vec3 separation = Vec3.at(closest.separation, 0);
        Vec3 combined = Vec3.ZERO;
        double[] sums = new double[2];
        for (int node = 0; node < 4; node++) {
            double weight = closest.weights[node];
            assertThat(node < firstCount ? weight : 0 - weight).isBetween(0.0, 1.0);
            sums[node < firstCount ? 0 : 1] += weight;
            combined = combined.plus(Vec3.at(x, node).times(weight));
        }
        assertThat(sums).containsExactly(new double[] {1, -1}, within(1e-15));
        assertThat(combined.minus(separation).length()).isLessThan(1e-13 * scale);
        assertThat(squared).isEqualTo(separation.dot(separation));
        for (int i = 0; i < firstCount; i++) {
            for (int j = firstCount; j < 4; j++) {
                assertThat(separation.dot(Vec3.at(x, i).minus(Vec3.at(x, j))))
                        .isGreaterThan(squared - 1e-9 * scale * scale);
            }
        }
    }
}
