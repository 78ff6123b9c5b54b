package org.crumple.core.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ParentTest {
    private final SplittableRandom random = new SplittableRandom(11);

    @ParameterizedTest
    @EnumSource
    void shapeFunctionsSumToOneAndMatchTheirDerivatives(Parent parent) {
        double[] at = random.doubles(3, 0, 0.3).toArray();
        double[] values = parent.values(at[0], at[1], at[2]);
        assertThat(Arrays.stream(values).sum()).isCloseTo(1, within(1e-14));
        double[][] derivatives = parent.derivatives(at[0], at[1], at[2]);
        for (int axis = 0; axis < 3; axis++) {
            double[] moved = at.clone();
            moved[axis] += 1e-7;
            double[] slopes = parent.values(moved[0], moved[1], moved[2]);
            Arrays.setAll(slopes, node -> (slopes[node] - values[node]) / 1e-7);
            assertThat(derivatives[axis]).containsExactly(slopes, within(1e-6));
        }
    }

    /** Gauss's theorem ties the faces to the solid, on an element with crooked edges. */
    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"TRI3", "QUAD4"})
    void facesEncloseTheVolumeAndAMirrorImageKeepsIt(ElementType type) {
        double[] nodes = Arrays.stream(places(type), 0, 3 * type.nodeCount())
                .map(value -> value + (type == ElementType.TET10 ? 1e-4 : 0.1) * random.nextDouble(-1, 1))
                .toArray();
        double enclosed = 0;
        for (int side = 0; side < type.faceCount(); side++) {
            double[] face = picked(nodes, type.face(side));
            for (ParentPoint point : Parent.ofFace(face.length / 3).rule()) {
                Vec3 area = point.tangent(face, 0).cross(point.tangent(face, 1)).times(point.weight());
                for (int node = 0; node < point.values().length; node++) {
                    enclosed += point.values()[node] * Vec3.at(face, node).dot(area) / 3;
                }
            }
        }
        assertThat(volume(type, nodes)).isPositive().isCloseTo(enclosed, within(1e-7));
        double[] image = Arrays.stream(picked(nodes, type.mirrored()))
                .map(value -> -value)
                .toArray();
        assertThat(volume(type, image)).isCloseTo(volume(type, nodes), within(1e-12));
    }

    @Test
    void aCollapsedFaceMatchesATriangle() {
        Mesh mesh = new Mesh(
                new double[27],
                List.of(
                        new ElementBlock(ElementType.WEDGE6, new int[] {6, 7, 8, 0, 1, 2}),
                        new ElementBlock(ElementType.HEX8, new int[] {0, 0, 1, 2, 3, 3, 4, 5})),
                Map.of());
        assertThat(Boundary.of(mesh).within(new int[] {0, 1, 2})).isEmpty();
    }

    private static double volume(ElementType type, double[] nodes) {
        return type.parent().volumeRule().stream()
                .mapToDouble(point -> point.weight() * point.jacobian(nodes))
                .sum();
    }

    private static double[] picked(double[] nodes, int[] order) {
        return IntStream.range(0, 3 * order.length)
                .mapToDouble(k -> nodes[3 * order[k / 3] + k % 3])
                .toArray();
    }

    private static double[] places(ElementType type) {
        return switch (type) {
            case TET4, TET10 ->
                new double[] {0, 0, 0, 2, 0, 0, 0, 2, 0, 0, 0, 2, 1, 0, 0, 1, 1, 0, 0, 1, 0, 0, 0, 1, 1, 0, 1, 0, 1, 1};
            case PYRAMID5 -> new double[] {0, 0, 0, 2, 0, 0, 2, 2, 0, 0, 2, 0, 1, 1, 2};
            case WEDGE6 -> new double[] {0, 0, 0, 2, 0, 0, 0, 2, 0, 0, 0, 2, 2, 0, 2, 0, 2, 2};
            default ->
                IntStream.range(0, 60)
                        .mapToDouble(k -> Parent.cubeCoordinate(k / 3, k % 3))
                        .toArray();
        };
    }
}
