package org.crumple.benchmarks;

import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
import jdk.incubator.vector.DoubleVector;
import org.crumple.engine.linalg.SparseCholesky;
import org.crumple.engine.parallel.Workers;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.decomposition.chol.CholeskyUpLooking_DSCC;
import org.ejml.sparse.csc.linsol.chol.LinearSolverCholesky_DSCC;

/** Times the sparse solver on tubes, against EJML and on two threads. Things that are compared take turns. */
public final class CholeskyBenchmark {
    private static final double LARGEST_ERROR = 1e-8;

    private CholeskyBenchmark() {}

    public static void main(String[] arguments) {
        print(
                "Java %s, %d-bit vectors, %d processors. Times are the least wall-clock time of several.",
                Runtime.version(),
                DoubleVector.SPECIES_PREFERRED.vectorBitSize(),
                Runtime.getRuntime().availableProcessors());
        compareThreads(TubeSystem.of(80, 51, 2), 60);
        compareThreads(TubeSystem.of(128, 130, 3), 5);
        compareWithEjml(TubeSystem.of(64, 52, 3), 4);
    }

    private static void compareThreads(TubeSystem system, int rounds) {
        try (Workers pair = new Workers(2)) {
            Trial one = new Trial(system, new Workers(1));
            Trial two = new Trial(system, pair);
            double[] ordering = fastest(rounds, one::order, two::order);
            double[] analysis = fastest(rounds, one::analyse, two::analyse);
            double[] factorisation = fastest(rounds, one::factorise, two::factorise);
            double[] solve = fastest(4 * rounds, one::solve, two::solve);
            one.check(one.solution);
            if (!Arrays.equals(one.solution, two.solution)) {
                throw new IllegalStateException("One thread and two give different solutions.");
            }
            double gigaflop = one.solver.factorFlops() / 1e9;
            print(
                    "%n%d unknowns: %.1f million entries in the factor, %.2f GFLOP",
                    system.unknowns(), one.solver.factorEntries() / 1e6, gigaflop);
            print("  %-24s %10s %10s %9s", "", "1 thread", "2 threads", "speed-up");
            printTimes("order and analyse, ms", ordering);
            printTimes("analyse again, ms", analysis);
            printTimes("factorise, ms", factorisation);
            printTimes("solve, ms", solve);
            print(
                    "  %-24s %10.1f %10.1f",
                    "factorise, GFLOP/s", gigaflop / factorisation[0], gigaflop / factorisation[1]);
        }
    }

    private static void compareWithEjml(TubeSystem system, int rounds) {
        Trial ours = new Trial(system, new Workers(1));
        ours.order();
        DMatrixSparseCSC upper = system.upperTriangle();
        CholeskyUpLooking_DSCC decomposition = new CholeskyUpLooking_DSCC();
        LinearSolverCholesky_DSCC ejml = new LinearSolverCholesky_DSCC(decomposition, null);
        ejml.setA(upper);
        ejml.setStructureLocked(true);
        DMatrixRMaj load = new DMatrixRMaj(ours.load);
        DMatrixRMaj solution = load.createLike();
        double[] factorisation = fastest(rounds, () -> ejml.setA(upper), ours::factorise);
        double[] solve = fastest(4 * rounds, () -> ejml.solve(load, solution), ours::solve);
        ours.check(ours.solution);
        ours.check(solution.getData());
        print("%n%d unknowns, one thread; EJML is given a nested-dissection order", system.unknowns());
        print("  %-24s %10s %10s %9s", "", "EJML", "Crumple", "speed-up");
        printTimes("factorise, ms", factorisation);
        printTimes("solve, ms", solve);
        print(
                "  %-24s %10.1f %10.1f",
                "entries, millions", decomposition.getL().nz_length / 1e6, ours.solver.factorEntries() / 1e6);
    }

    /** Our solver on a system whose solution is known. */
    private static final class Trial {
        private final TubeSystem system;
        private final SparseCholesky solver;
        private final double[] exact;
        private final double[] load;
        private final double[] solution;

        Trial(TubeSystem system, Workers workers) {
            this.system = system;
            solver = new SparseCholesky(workers);
            exact = new SplittableRandom(1).doubles(system.unknowns()).toArray();
            load = new double[exact.length];
            solution = new double[exact.length];
            system.matrix().multiplyAdd(exact, load);
        }

        void order() {
            solver.forgetOrdering();
            analyse();
        }

        void analyse() {
            solver.analyse(system.matrix(), system.coordinates());
        }

        void factorise() {
            solver.factorise(system.matrix());
        }

        void solve() {
            System.arraycopy(load, 0, solution, 0, load.length);
            solver.solve(solution);
        }

        void check(double[] found) {
            for (int i = 0; i < exact.length; i++) {
                if (Double.isNaN(found[i]) || Math.abs(found[i] - exact[i]) > LARGEST_ERROR) {
                    throw new IllegalStateException("Unknown " + i + " is " + found[i] + ", not " + exact[i] + ".");
                }
            }
        }
    }

    /** The least time of each job, in seconds. */
    private static double[] fastest(int rounds, Runnable... jobs) {
        double[] least = new double[jobs.length];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        for (int turn = 0; turn < rounds * jobs.length; turn++) {
            int job = turn % jobs.length;
            long started = System.nanoTime();
            jobs[job].run();
            least[job] = Math.min(least[job], (System.nanoTime() - started) / 1e9);
        }
        return least;
    }

    private static void printTimes(String label, double[] seconds) {
        print("  %-24s %10.1f %10.1f %9.2f", label, 1e3 * seconds[0], 1e3 * seconds[1], seconds[0] / seconds[1]);
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation is in a library that the project does not use.
    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
