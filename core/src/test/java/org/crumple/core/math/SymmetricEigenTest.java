package org.crumple.core.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SymmetricEigenTest {
    /** Spectra from well apart to repeated, in random axes. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 1e-4, 1e-8, 1e-13, 0})
    void rebuildsTheMatrixFromOrthonormalVectors(double spread) {
        SplittableRandom random = new SplittableRandom(7);
        SymmetricEigen eigen = new SymmetricEigen();
        for (int trial = 0; trial < 2000; trial++) {
            Vec3 first = randomDirection(random);
            Vec3 second = first.cross(randomDirection(random)).unit();
            double[] values = {
                1 + random.nextDouble(-1, 1) * (trial % 2 == 0 ? 1 : spread), 1 + spread * random.nextDouble(), 1
            };
            double[] matrix = compose(values, List.of(first, second, first.cross(second)));

            eigen.decompose(matrix[0], matrix[4], matrix[8], matrix[1], matrix[5], matrix[2]);

            List<Vec3> vectors = IntStream.range(0, 3)
                    .mapToObj(i -> Vec3.at(eigen.vectors, i))
                    .toList();
            assertThat(compose(eigen.values, vectors)).containsExactly(matrix, within(1e-14));
            assertThat(compose(new double[] {1, 1, 1}, vectors))
                    .containsExactly(new double[] {1, 0, 0, 0, 1, 0, 0, 0, 1}, within(1e-14));
        }
    }

    private static Vec3 randomDirection(SplittableRandom random) {
        return new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).unit();
    }

    private static double[] compose(double[] values, List<Vec3> vectors) {
        double[] matrix = new double[9];
        for (int i = 0; i < 3; i++) {
            for (int row = 0; row < 3; row++) {
                vectors.get(i).times(values[i] * vectors.get(i).component(row)).addTo(matrix, row);
            }
        }
        return matrix;
    }
}
