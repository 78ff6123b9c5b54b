package org.crumple.engine.linalg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.crumple.engine.parallel.Workers;
import org.junit.jupiter.api.Test;

class OrderingTest {
    private static final int AROUND = 40;
    private static final int RING = 2 * AROUND;

    private final SplittableRandom random = new SplittableRandom(11);
    private final Network tube = Network.tube(AROUND, 41, 2);

    @Test
    void cutsATiltedTubeAtOneRing() {
        double[] tilted = tube.coordinates().clone();
        for (int at = 0; at < tilted.length; at += 3) {
            tilted[at] = 0.8 * tube.coordinates()[at] + 0.6 * tube.coordinates()[at + 2];
            tilted[at + 2] = 0.8 * tube.coordinates()[at + 2] - 0.6 * tube.coordinates()[at];
        }
        Cut cut = firstCut(new Network(tilted, tube.couplings()));
        assertThat(cut.count(Cut.SEPARATOR)).isEqualTo(RING);
        assertThat(cut.count(0)).isEqualTo(20 * RING);
    }

    @Test
    void tighteningThinsARaggedSeparator() {
        int[] piece = new int[tube.nodeCount()];
        for (int node = 0; node < piece.length; node++) {
            int ring = node / RING;
            boolean separates = ring == 20 || (Math.abs(ring - 20) == 1 && random.nextBoolean());
            piece[node] = separates ? Cut.SEPARATOR : ring / 21;
        }
        Cut cut = MinimumCut.tighten(NodeGraph.of(tube.pattern()), new Cut(piece, 2));
        assertThat(cut.count(Cut.SEPARATOR)).isEqualTo(RING);
    }

    @Test
    void noCouplingCrossesACut() {
        for (int trial = 0; trial < 50; trial++) {
            Network network = Network.tube(12, 10, 1 + trial % 3).withRandomCouplings(trial, random);
            int[] piece = firstCut(network).piece();
            assertThat(Arrays.stream(network.couplings())
                            .filter(pair -> piece[(int) pair] + piece[(int) (pair >> 32)] == 1))
                    .isEmpty();
        }
    }

    @Test
    void bodiesInTheSamePlaceCostNoMoreThanApart() {
        assertThat(freshFlops(tube.doubled())).isEqualTo(2 * freshFlops(tube));
    }

    @Test
    void beatsABandSolverEvenWhenFolded() {
        // A band as wide as one ring, which is what the tube needs before it folds.
        double bandFlops = 3.0 * tube.nodeCount() * (3 * RING) * (3 * RING);
        assertThat(freshFlops(folded(8))).isLessThan(bandFlops);
    }

    @Test
    void keepsTheOrderingUntilItsExcessWouldPayForANewOne() {
        SparseCholesky solver = new SparseCholesky(new Workers(1));
        solver.analyse(tube.pattern(), tube.coordinates());
        Network folded = folded(2);
        BlockMatrix matrix = folded.matrix(0, random);
        solver.analyse(matrix, tube.coordinates());
        double kept = solver.factorFlops();
        for (int step = 0; step < 30 && solver.factorFlops() == kept; step++) {
            solver.factorise(matrix);
            solver.analyse(matrix, tube.coordinates());
        }
        assertThat(solver.factorFlops()).isEqualTo(freshFlops(folded)).isLessThan(kept);
    }

    /** Joins ring 20 - d to ring 20 + d, for d up to {@code depth}. */
    private Network folded(int depth) {
        return tube.with(IntStream.range(0, depth * AROUND).mapToLong(contact -> {
            int centre = 20 * RING + 2 * (contact % AROUND);
            int offset = RING * (1 + contact / AROUND);
            return BlockMatrix.coupling(centre - offset, centre + offset);
        }));
    }

    private static Cut firstCut(Network network) {
        int[] nodes = IntStream.range(0, network.nodeCount()).toArray();
        return Objects.requireNonNull(CutSearch.find(NodeGraph.of(network.pattern()), nodes, network.coordinates()));
    }

    private static double freshFlops(Network network) {
        BlockMatrix pattern = network.pattern();
        return new FrontTree(pattern, Dissection.of(pattern, network.coordinates(), new Workers(1))).flops;
    }
}
