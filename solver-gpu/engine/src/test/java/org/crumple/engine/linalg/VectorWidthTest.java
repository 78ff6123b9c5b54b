package org.crumple.engine.linalg;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.crumple.engine.parallel.Workers;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The vector width is fixed when Java starts, so the kernels for other processors run in a process of their own. */
class VectorWidthTest {
    @ParameterizedTest
    @ValueSource(ints = {16, 32})
    void narrowerVectorsGiveTheSameBits(int bytes) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "--add-modules=jdk.incubator.vector",
                        "-XX:MaxVectorSize=" + bytes,
                        "-cp",
                        System.getProperty("java.class.path"),
                        VectorWidthTest.class.getName())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8)).contains(solution());
        assertThat(process.waitFor()).isZero();
    }

    public static void main(String[] arguments) {
        System.out.println(solution());
    }

    private static String solution() {
        SplittableRandom random = new SplittableRandom(3);
        Network network = Network.tube(9, 6, 2).withRandomCouplings(5, random);
        BlockMatrix matrix = network.matrix(0.02, random);
        SparseCholesky solver = new SparseCholesky(new Workers(1));
        solver.analyse(matrix, network.coordinates());
        solver.factorise(matrix);
        double[] vector = network.coordinates().clone();
        solver.solveSigned(vector);
        return Arrays.toString(vector);
    }
}
