package org.crumple.engine.linalg;

import static org.crumple.engine.linalg.Tiles.AREA;
import static org.crumple.engine.linalg.Tiles.SIDE;

import java.util.List;
import org.crumple.engine.parallel.Workers;

/**
 * One numeric multifrontal factorisation. A front's strips are taken in bands, and its pivot columns in panels as wide
 * as a band is high. Each tile gets the same operations in the same order whichever thread runs its band.
 */
final class Factorisation {
    /** Products are taken this many columns at a time, so that the shared strip stays in the first-level cache. */
    static final int DEPTH = 256;

    private static final int BAND_STRIPS = 8;

    /** A pivot under this part of its diagonal entry is rounding noise, and is replaced by the second part of it. */
    private static final double LEAST_PIVOT = 1e-14;

    private static final double REPLACEMENT_PIVOT = 1e-8;

    private final BlockMatrix matrix;
    private final FrontTree tree;
    private final Storage storage;
    private final double[] factor;

    /** For each worker, room for {@link #DEPTH} columns of a strip. */
    private final double[][] scratch;

    /** Stands in for a diagonal entry of zero. */
    private final double largestDiagonal;

    Factorisation(BlockMatrix matrix, FrontTree tree, Storage storage, double[][] scratch) {
        this.matrix = matrix;
        this.tree = tree;
        this.storage = storage;
        this.scratch = scratch;
        factor = storage.factor;
        double largest = 0;
        for (int node = 0; node < matrix.nodeCount(); node++) {
            for (int axis = 0; axis < 3; axis++) {
                largest = Math.max(largest, diagonalSize(node, axis));
            }
        }
        largestDiagonal = largest == 0 ? 1 : largest;
    }

    /** Returns the number of negative and replaced pivots. */
    int run(Schedule schedule, Workers workers) {
        workers.forEach(schedule.subtrees.size(), (index, worker) -> {
            Schedule.Subtree subtree = schedule.subtrees.get(index);
            schedule.assign(subtree, worker);
            for (Front front : subtree.fronts()) {
                eliminateAlone(front, worker);
            }
        });
        for (List<Front> level : schedule.levels.reversed()) {
            eliminateTogether(level, workers);
        }
        return tree.fronts.stream().mapToInt(front -> front.badPivots).sum();
    }

    private void eliminateAlone(Front front, int worker) {
        begin(front, worker);
        for (int panel = 0; panel < panels(front); panel++) {
            for (int band = panel + 1; band < bands(front); band++) {
                advance(front, panel, band, worker);
            }
        }
        for (int band = panels(front); band < bands(front); band++) {
            update(front, band, worker);
        }
    }

    /** The steps of {@link #eliminateAlone}, each as one parallel loop over the bands of all the fronts. */
    private void eliminateTogether(List<Front> level, Workers workers) {
        int count = level.size();
        int mostPanels = level.stream().mapToInt(Factorisation::panels).max().orElse(0);
        int mostBands = level.stream().mapToInt(Factorisation::bands).max().orElse(0);
        workers.forEach(count, (index, worker) -> begin(level.get(index), worker));
        for (int next = 0; next < mostPanels; next++) {
            int panel = next;
            workers.forEach(count * (mostBands - panel - 1), (index, worker) -> {
                Front front = level.get(index % count);
                int band = panel + 1 + index / count;
                if (panel < panels(front) && band < bands(front)) {
                    advance(front, panel, band, worker);
                }
            });
        }
        workers.forEach(count * mostBands, (index, worker) -> {
            Front front = level.get(index % count);
            int band = bands(front) - 1 - index / count;
            if (band >= panels(front)) {
                update(front, band, worker);
            }
        });
    }

    private static int panels(Front front) {
        return Math.ceilDiv(front.pivotStrips, BAND_STRIPS);
    }

    private static int bands(Front front) {
        return panels(front) + Math.ceilDiv(front.strips - front.pivotStrips, BAND_STRIPS);
    }

    /** The boundary starts a new band. */
    private static int firstStrip(Front front, int band) {
        int boundaryBand = band - panels(front);
        return boundaryBand < 0
                ? BAND_STRIPS * band
                : Math.min(front.strips, front.pivotStrips + BAND_STRIPS * boundaryBand);
    }

    private void begin(Front front, int worker) {
        front.badPivots = 0;
        Assembly.loadMatrix(front, tree, matrix.values(), factor);
        Assembly.addToPivotColumns(front, 0, firstStrip(front, 1), storage);
        finishTiles(front, 0, 0, worker);
    }

    /** Finishes a panel in one band. The band just below it goes on to its own diagonal, which the next panel needs. */
    private void advance(Front front, int panel, int band, int worker) {
        if (panel == 0) {
            Assembly.addToPivotColumns(front, firstStrip(front, band), firstStrip(front, band + 1), storage);
        }
        finishTiles(front, panel, band, worker);
        if (band == panel + 1 && band < panels(front)) {
            finishTiles(front, band, band, worker);
        }
    }

    private void finishTiles(Front front, int panel, int band, int worker) {
        int first = firstStrip(front, band);
        int end = firstStrip(front, band + 1);
        for (int column = firstStrip(front, panel), last = firstStrip(front, panel + 1); column < last; column++) {
            subtractProducts(front, column, Math.max(first, column), end, worker);
            if (column >= first) {
                factoriseDiagonal(front, column);
            }
            for (int strip = Math.max(first, column + 1); strip < end; strip++) {
                Tiles.divide(factor, front.factorStrip(strip) + AREA * column, front.diagonalTile(column));
            }
        }
    }

    private void update(Front front, int band, int worker) {
        int first = firstStrip(front, band);
        int end = firstStrip(front, band + 1);
        Assembly.startUpdate(front, first, end, storage);
        for (int column = front.pivotStrips; column < end; column++) {
            subtractProducts(front, column, Math.max(first, column), end, worker);
        }
    }

    /** Subtracts L S L^T, over all pivots to their left, from the tiles of some strips in one column of tiles. */
    private void subtractProducts(Front front, int column, int firstStrip, int endStrip, int worker) {
        int pivots = Math.min(SIDE * column, front.pivots());
        double[] target = column < front.pivotStrips ? factor : storage.updates;
        for (int done = 0; done < pivots; done += DEPTH) {
            int depth = Math.min(DEPTH, pivots - done);
            double[] right = factor;
            int rightAt = front.factorStrip(column) + SIDE * done;
            // Another thread may be counting bad pivots further right. Those do not alter the columns copied here.
            if (front.badPivots > 0) {
                right = scratch[worker];
                Tiles.copySigned(right, storage.signs, 3 * front.firstNode + done, factor, rightAt, depth);
                rightAt = 0;
            }
            int strip = firstStrip;
            for (; Tiles.WIDE && strip + 1 < endStrip; strip += 2) {
                Tiles.subtractTwoProducts(
                        target,
                        front.tile(strip, column),
                        front.tile(strip + 1, column),
                        factor,
                        front.factorStrip(strip) + SIDE * done,
                        front.factorStrip(strip + 1) + SIDE * done,
                        right,
                        rightAt,
                        depth);
            }
            for (; strip < endStrip; strip++) {
                int leftAt = front.factorStrip(strip) + SIDE * done;
                Tiles.subtractProduct(target, front.tile(strip, column), factor, leftAt, right, rightAt, depth);
            }
        }
    }

    /** Brings a tile into the form that {@link Storage#factor} describes. Columns of padding stay zero. */
    private void factoriseDiagonal(Front front, int strip) {
        int tile = front.diagonalTile(strip);
        int width = Math.min(SIDE, front.pivots() - SIDE * strip);
        for (int j = 0; j < width; j++) {
            int column = tile + SIDE * j;
            int unknown = 3 * front.firstNode + SIDE * strip + j;
            double pivot = checkedPivot(front, unknown, factor[column + j]);
            double sign = pivot < 0 ? -1 : 1;
            double scale = sign / Math.sqrt(sign * pivot);
            storage.signs[unknown] = sign;
            factor[column + j] = scale;
            for (int i = j + 1; i < width; i++) {
                double entry = factor[column + i] * scale;
                factor[column + i] = entry;
                factor[tile + SIDE * i + j] = -sign * entry;
                for (int k = j + 1; k <= i; k++) {
                    factor[tile + SIDE * k + i] += entry * factor[tile + SIDE * k + j];
                }
            }
        }
    }

    private double checkedPivot(Front front, int unknown, double pivot) {
        double original = diagonalSize(tree.order[unknown / 3], unknown % 3);
        boolean usable = Math.abs(pivot) > LEAST_PIVOT * original;
        if (!usable || pivot < 0) {
            front.badPivots++;
        }
        return usable ? pivot : REPLACEMENT_PIVOT * (original == 0 ? largestDiagonal : original);
    }

    private double diagonalSize(int node, int axis) {
        return Math.abs(matrix.values()[9 * matrix.diagonalSlot(node) + 4 * axis]);
    }
}
