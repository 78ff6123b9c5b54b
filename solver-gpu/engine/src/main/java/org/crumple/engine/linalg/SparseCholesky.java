package org.crumple.engine.linalg;

import org.crumple.engine.parallel.Workers;
import org.jspecify.annotations.Nullable;

/**
 * A direct solver for sparse symmetric matrices: multifrontal Cholesky in a nested-dissection order. Results are the
 * same, bit for bit, for any number of threads. One instance serves one caller at a time.
 */
public final class SparseCholesky {
    /** Ordering takes about as long as this many flops for each block of the matrix and level of dissection. */
    private static final double ORDERING_FLOPS = 3000;

    /** How many factorisations a pattern is expected to serve. */
    private static final int EXPECTED_FACTORISATIONS = 4;

    private final Workers workers;
    private final Storage storage = new Storage();
    private final double[][] scratch;
    private @Nullable Analysis analysis;
    private boolean factorised;
    private @Nullable Dissection kept;

    /** The flops of the cheapest pattern in the kept order, and those spent beyond that since it was made. */
    private double leastFlops;

    private double excessFlops;

    private record Analysis(FrontTree tree, Schedule schedule) {}

    public SparseCholesky(Workers workers) {
        this.workers = workers;
        scratch = new double[workers.count()][0];
    }

    /**
     * Call when the pattern changes. The ordering is kept until the flops it has cost in excess would have paid for a
     * new one.
     *
     * @param coordinates xyz for each node at rest; may be longer than that
     * @throws OutOfMemoryError if the factor does not fit; the message gives the size needed
     */
    public void analyse(BlockMatrix pattern, double[] coordinates) {
        analysis = null;
        factorised = false;
        FrontTree tree = inKeptOrder(pattern);
        if (tree == null) {
            kept = Dissection.of(pattern, coordinates, workers);
            tree = new FrontTree(pattern, kept);
            leastFlops = tree.flops;
            excessFlops = 0;
        }
        leastFlops = Math.min(leastFlops, tree.flops);
        Schedule schedule = new Schedule(tree, workers.count());
        storage.reserve(tree, schedule);
        reserveScratch(tree);
        analysis = new Analysis(tree, schedule);
    }

    /** Gives null if a new ordering is due. */
    private @Nullable FrontTree inKeptOrder(BlockMatrix pattern) {
        if (kept == null || kept.order().length != pattern.nodeCount()) {
            return null;
        }
        FrontTree tree = new FrontTree(pattern, kept.fittedTo(pattern));
        int depth = Integer.SIZE - Integer.numberOfLeadingZeros(pattern.nodeCount());
        double orderingFlops = ORDERING_FLOPS * tree.entrySlots.length * depth;
        return excessFlops + EXPECTED_FACTORISATIONS * (tree.flops - leastFlops) > orderingFlops ? null : tree;
    }

    private void reserveScratch(FrontTree tree) {
        int columns = Factorisation.DEPTH;
        for (Front front : tree.fronts) {
            columns = Math.max(columns, front.firstBoundaryRow());
        }
        for (int worker = 0; worker < scratch.length; worker++) {
            if (scratch[worker].length < Tiles.SIDE * columns) {
                scratch[worker] = new double[Tiles.SIDE * columns];
            }
        }
    }

    /** Drops the kept ordering, so that the next {@link #analyse} depends on its arguments alone. */
    public void forgetOrdering() {
        kept = null;
    }

    /**
     * Factorises A = L S L^T with S = diag(+-1), without pivoting. A pivot under 1e-14 of its diagonal entry in size, or
     * not a number, is replaced by 1e-8 of that entry's size.
     *
     * @param matrix has the analysed pattern, and is left unchanged
     * @return the number of negative and replaced pivots, so zero if A is positive definite
     */
    public int factorise(BlockMatrix matrix) {
        FrontTree tree = analysis().tree();
        if (matrix.nodeCount() != tree.order.length || matrix.rowStart()[tree.order.length] != tree.entrySlots.length) {
            throw new IllegalArgumentException("The matrix does not have the analysed pattern; call analyse first.");
        }
        excessFlops += tree.flops - leastFlops;
        int badPivots =
                new Factorisation(matrix, tree, storage, scratch).run(analysis().schedule(), workers);
        factorised = true;
        return badPivots;
    }

    /**
     * Solves L L^T x = b in place, in the first three entries for each node. With the signs dropped, x is A^-1 b if A
     * is positive definite and a direction with x.b &gt; 0 otherwise.
     */
    public void solve(double[] vector) {
        substitute(vector, false);
    }

    /** Solves L S L^T x = b in place. */
    public void solveSigned(double[] vector) {
        substitute(vector, true);
    }

    private void substitute(double[] vector, boolean signed) {
        if (!factorised) {
            throw new IllegalStateException("There is no factor to solve with; call factorise first.");
        }
        new Substitution(analysis().tree(), storage, scratch, vector, signed)
                .run(analysis().schedule(), workers);
    }

    /** The entries of L, with the zeros inside its dense blocks. */
    public long factorEntries() {
        return analysis().tree().entries;
    }

    /** The additions and multiplications of one factorisation: the sum of the squared column heights of L. */
    public double factorFlops() {
        return analysis().tree().flops;
    }

    private Analysis analysis() {
        if (analysis == null) {
            throw new IllegalStateException("No pattern has been analysed; call analyse first.");
        }
        return analysis;
    }
}
