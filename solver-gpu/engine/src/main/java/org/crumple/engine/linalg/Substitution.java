package org.crumple.engine.linalg;

import static org.crumple.engine.linalg.Tiles.SIDE;

import java.util.Arrays;
import java.util.List;
import org.crumple.engine.parallel.Workers;

/**
 * One forward and backward substitution. Each front works on its own part of a work vector and trades values only with
 * its children, in their fixed order, so threads never add to the same place.
 */
final class Substitution {
    private final FrontTree tree;
    private final double[] factor;
    private final double[] signs;
    private final double[] work;
    private final double[] vector;
    private final boolean signed;

    /** For each worker, room for all the pivot columns of a strip. */
    private final double[][] scratch;

    Substitution(FrontTree tree, Storage storage, double[][] scratch, double[] vector, boolean signed) {
        this.tree = tree;
        this.scratch = scratch;
        this.vector = vector;
        this.signed = signed;
        factor = storage.factor;
        signs = storage.signs;
        work = storage.vector;
    }

    void run(Schedule schedule, Workers workers) {
        workers.forEach(schedule.subtrees.size(), (index, _) -> {
            for (Front front : schedule.subtrees.get(index).fronts()) {
                forward(front);
            }
        });
        for (List<Front> level : schedule.levels.reversed()) {
            workers.forEach(level.size(), (index, _) -> forward(level.get(index)));
        }
        for (List<Front> level : schedule.levels) {
            workers.forEach(level.size(), (index, worker) -> backward(level.get(index), scratch[worker]));
        }
        workers.forEach(schedule.subtrees.size(), (index, worker) -> {
            for (Front front : schedule.subtrees.get(index).fronts().reversed()) {
                backward(front, scratch[worker]);
            }
        });
    }

    private void forward(Front front) {
        gather(front);
        int start = front.vectorStart;
        for (int strip = 0; strip < front.strips; strip++) {
            int depth = SIDE * Math.min(strip, front.pivotStrips);
            Tiles.subtractColumns(work, start + SIDE * strip, start, factor, front.factorStrip(strip), depth);
            if (strip < front.pivotStrips) {
                forwardInTile(front.diagonalTile(strip), start + SIDE * strip);
            }
        }
    }

    private void gather(Front front) {
        int start = front.vectorStart;
        for (int row = 0; row < front.pivots(); row++) {
            work[start + row] = vector[unknown(front, row)];
        }
        Arrays.fill(work, start + front.pivots(), start + SIDE * front.strips, 0);
        for (Front child : front.children) {
            int from = child.vectorStart + child.firstBoundaryRow();
            for (int row = 0; row < child.parentRows.length; row++) {
                work[start + child.parentRows[row]] += work[from + row];
            }
        }
    }

    private void forwardInTile(int tile, int at) {
        for (int i = 0; i < SIDE; i++) {
            double value = work[at + i];
            for (int j = 0; j < i; j++) {
                value -= factor[tile + SIDE * j + i] * work[at + j];
            }
            work[at + i] = value * Math.abs(factor[tile + SIDE * i + i]);
        }
    }

    /** Collects the products with L^T in {@code sums}, eight partial sums to a column, to read L in one sweep. */
    private void backward(Front front, double[] sums) {
        int start = front.vectorStart;
        for (int row = 0; signed && row < front.pivots(); row++) {
            work[start + row] *= signs[3 * front.firstNode + row];
        }
        Arrays.fill(sums, 0, Tiles.AREA * front.pivotStrips, 0);
        for (int strip = front.strips - 1; strip >= 0; strip--) {
            if (strip < front.pivotStrips) {
                backwardInTile(front.diagonalTile(strip), start + SIDE * strip, sums, Tiles.AREA * strip);
            }
            int depth = SIDE * Math.min(strip, front.pivotStrips);
            Tiles.addWeightedRows(sums, work, start + SIDE * strip, factor, front.factorStrip(strip), depth);
        }
        scatter(front);
    }

    private void backwardInTile(int tile, int at, double[] sums, int sumsAt) {
        for (int j = SIDE - 1; j >= 0; j--) {
            double value = work[at + j];
            for (int i = 0; i < SIDE; i++) {
                value -= sums[sumsAt + SIDE * j + i];
            }
            for (int i = SIDE - 1; i > j; i--) {
                value -= factor[tile + SIDE * j + i] * work[at + i];
            }
            work[at + j] = value * Math.abs(factor[tile + SIDE * j + j]);
        }
    }

    private void scatter(Front front) {
        int start = front.vectorStart;
        for (int row = 0; row < front.pivots(); row++) {
            vector[unknown(front, row)] = work[start + row];
        }
        for (Front child : front.children) {
            int to = child.vectorStart + child.firstBoundaryRow();
            for (int row = 0; row < child.parentRows.length; row++) {
                work[to + row] = work[start + child.parentRows[row]];
            }
        }
    }

    private int unknown(Front front, int row) {
        return 3 * tree.order[front.firstNode + row / 3] + row % 3;
    }
}
