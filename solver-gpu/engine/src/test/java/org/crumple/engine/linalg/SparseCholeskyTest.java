package org.crumple.engine.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.crumple.engine.parallel.Workers;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SparseCholeskyTest {
    private final SplittableRandom random = new SplittableRandom(7);
    private final SparseCholesky solver = new SparseCholesky(new Workers(1));

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.02, 0.5, 1})
    void agreesWithDenseElimination(double negativeShare) {
        Network network = Network.tube(11, 7, 2).withRandomCouplings(20, random);
        BlockMatrix matrix = network.matrix(negativeShare, random);
        double[] original = matrix.values().clone();
        double[] load = load(network);
        DMatrixRMaj expected = new DMatrixRMaj(load.length, 1);
        assertThat(CommonOps_DDRM.solve(dense(matrix), new DMatrixRMaj(load), expected))
                .isTrue();

        solver.analyse(matrix, network.coordinates());
        assertThat(solver.factorise(matrix)).isEqualTo(negativeDiagonalEntries(matrix));
        solver.solveSigned(load);

        assertThat(load).containsExactly(expected.getData(), within(1e-13));
        assertThat(matrix.values()).isEqualTo(original);
    }

    @Test
    void solvesRandomPatternsOfEverySmallSize() {
        for (int nodeCount = 0; nodeCount < 90; nodeCount++) {
            assertSolves(
                    solver,
                    Network.cloud(nodeCount, random).withRandomCouplings(nodeCount * random.nextInt(6), random));
        }
    }

    @Test
    void solvesFrontsDeeperThanOneProduct() {
        assertSolves(solver, Network.cloud(210, random).withRandomCouplings(6000, random));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, Double.NaN, Double.POSITIVE_INFINITY})
    void needsNoUsableCoordinates(double coordinate) {
        Network network = Network.tube(12, 9, 2).doubled();
        Arrays.fill(network.coordinates(), coordinate);
        assertSolves(solver, network);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void followsAChangingPattern(int threads) {
        Network bodies = Network.tube(14, 10, 2).doubled();
        try (Workers workers = new Workers(threads)) {
            SparseCholesky threaded = new SparseCholesky(workers);
            for (int contacts : new int[] {0, 1, 8, 40, 3, 300, 0, 12}) {
                assertSolves(threaded, bodies.withRandomCouplings(contacts, random));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 8})
    void givesTheSameBitsOnAnyNumberOfThreads(int threads) {
        Network network = Network.tube(30, 24, 3).withRandomCouplings(30, random);
        BlockMatrix matrix = network.matrix(0.002, random);
        double[] load = load(network);
        try (Workers workers = new Workers(threads)) {
            assertThat(solution(new SparseCholesky(workers), network, matrix, load))
                    .isEqualTo(solution(solver, network, matrix, load));
        }
    }

    @Test
    void forgettingTheOrderingErasesHistory() {
        Network tube = Network.tube(16, 12, 2);
        Network touching = tube.withRandomCouplings(6, random);
        BlockMatrix matrix = touching.matrix(0, random);
        double[] load = load(tube);
        double[] fresh = solution(new SparseCholesky(new Workers(1)), touching, matrix, load);

        solver.analyse(tube.pattern(), tube.coordinates());
        assertThat(solution(solver, touching, matrix, load)).isNotEqualTo(fresh);
        solver.forgetOrdering();
        assertThat(solution(solver, touching, matrix, load)).isEqualTo(fresh);
    }

    @Test
    void droppingTheSignsGivesADescentDirection() {
        Network network = Network.tube(10, 8, 2);
        double[] load = load(network);
        double[] direction = solution(solver, network, network.matrix(0.7, random), load);
        assertThat(IntStream.range(0, load.length)
                        .mapToDouble(i -> load[i] * direction[i])
                        .sum())
                .isPositive();
    }

    @Test
    void solvesOneNodeAndLeavesTheRestOfTheVector() {
        BlockMatrix matrix = singleBlock(4, 0, 0, 0, -16, 0, 0, 0, 1);
        assertThat(solver.factorise(matrix)).isEqualTo(1);
        double[] unsigned = {8, 8, 8, 5};
        double[] signed = unsigned.clone();
        solver.solve(unsigned);
        solver.solveSigned(signed);
        assertThat(unsigned).containsExactly(2, 0.5, 8, 5);
        assertThat(signed).containsExactly(2, -0.5, 8, 5);
        assertThat(solver.factorEntries()).isEqualTo(3 + 2 + 1);
        assertThat(solver.factorFlops()).isEqualTo(9 + 4 + 1);
    }

    @Test
    void replacesAndCountsVanishingPivots() {
        assertThat(solver.factorise(singleBlock(1, -1, 0, -1, 1, 0, 0, 0, 0))).isEqualTo(2);
        double[] balanced = {1, -1, 0};
        solver.solve(balanced);
        assertThat(balanced).containsExactly(new double[] {1, 0, 0}, within(1e-15));
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY})
    void reportsValuesThatAreNotFiniteAndRecovers(double value) {
        Network network = Network.tube(10, 8, 2);
        BlockMatrix matrix = network.matrix(0, random);
        matrix.values()[9 * matrix.rowStart()[50]] = value;
        solver.analyse(matrix, network.coordinates());
        assertThat(solver.factorise(matrix)).isPositive();
        solver.solve(load(network));
        assertSolves(solver, network);
    }

    @Test
    void refusesAFactorThatCannotFit() {
        Network tangle = Network.cloud(60_000, random).withRandomCouplings(300_000, random);
        assertThatThrownBy(() -> solver.analyse(tangle.pattern(), tangle.coordinates()))
                .isInstanceOf(OutOfMemoryError.class)
                .hasMessageMatching("Solving for 180000 unknowns needs \\d+ MB of memory.*coarser mesh.*");
        assertSolves(solver, Network.tube(6, 4, 2));
    }

    @Test
    void refusesCallsOutOfTurn() {
        BlockMatrix other = Network.tube(6, 4, 2).pattern();
        assertThatThrownBy(() -> solver.factorise(other)).hasMessageContaining("call analyse");
        singleBlock(new double[9]);
        assertThatThrownBy(() -> solver.factorise(other)).hasMessageContaining("analysed pattern");
        assertThatThrownBy(() -> solver.solve(new double[3])).hasMessageContaining("call factorise");
    }

    private BlockMatrix singleBlock(double... values) {
        BlockMatrix matrix = new BlockMatrix(new int[] {0, 1}, new int[] {0}, values);
        solver.analyse(matrix, new double[3]);
        return matrix;
    }

    private double[] load(Network network) {
        return random.doubles(3L * network.nodeCount(), -1, 1).toArray();
    }

    private void assertSolves(SparseCholesky cholesky, Network network) {
        BlockMatrix matrix = network.matrix(random.nextBoolean() ? 0 : 0.1, random);
        double[] expected = load(network);
        double[] vector = new double[expected.length];
        matrix.multiplyAdd(expected, vector);
        cholesky.analyse(matrix, network.coordinates());
        assertThat(cholesky.factorise(matrix)).isEqualTo(negativeDiagonalEntries(matrix));
        cholesky.solveSigned(vector);
        assertThat(vector).containsExactly(expected, within(1e-12));
    }

    private static double[] solution(SparseCholesky cholesky, Network network, BlockMatrix matrix, double[] load) {
        double[] vector = load.clone();
        cholesky.analyse(matrix, network.coordinates());
        cholesky.factorise(matrix);
        cholesky.solve(vector);
        return vector;
    }

    private static long negativeDiagonalEntries(BlockMatrix matrix) {
        return IntStream.range(0, 3 * matrix.nodeCount())
                .filter(row -> matrix.values()[9 * matrix.diagonalSlot(row / 3) + 4 * (row % 3)] < 0)
                .count();
    }

    private static DMatrixRMaj dense(BlockMatrix matrix) {
        int size = 3 * matrix.nodeCount();
        double[][] rows = new double[size][size];
        for (int row = 0; row < size; row++) {
            double[] unit = new double[size];
            unit[row] = 1;
            matrix.multiplyAdd(unit, rows[row]);
        }
        return new DMatrixRMaj(rows);
    }
}
