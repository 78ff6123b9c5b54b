package org.crumple.engine.linalg;

import static org.crumple.engine.linalg.Tiles.AREA;
import static org.crumple.engine.linalg.Tiles.SIDE;

import java.util.ArrayList;
import java.util.List;

/**
 * The dense matrix in which one group of nodes is eliminated. Its rows are the group's own unknowns (the pivots), then
 * those of the later nodes they are coupled to (the boundary), each padded to whole strips of {@link Tiles}. The pivot
 * columns become part of the factor; the rest is the update, which is added to the parent's front. Only tiles on and
 * below the diagonal are stored.
 */
final class Front {
    /** Adding an entry of an update takes about as long as this many flops. */
    private static final double FLOPS_PER_UPDATE_ENTRY = 30;

    /** The place in the tree's list of fronts, where the descendants come just before. */
    final int index;

    /** The place of the first pivot node in the order of elimination. */
    final int firstNode;

    final int pivotNodes;

    /** The places of the boundary nodes in the order of elimination, rising. */
    final int[] boundary;

    final int pivotStrips;
    final int strips;
    final List<Front> children = new ArrayList<>();

    /** For each boundary row, the row of the parent that it is added to. */
    final int[] parentRows;

    /** How many boundary rows are pivots of the parent. */
    int parentPivotRows;

    /** The number of fronts and the work, in flops, of this front with its descendants. */
    int subtreeSize = 1;

    double subtreeWork;

    /** This front's range of the tree's matrix entries. */
    int firstEntry;

    int endEntry;

    /** Where this front lies in the factor, in the store of updates and in the work vector of a solve. */
    long factorStart;

    long updateStart;
    int vectorStart;

    /** Negative and replaced pivots of the latest factorisation. */
    int badPivots;

    Front(int index, int firstNode, int pivotNodes, int[] boundary) {
        this.index = index;
        this.firstNode = firstNode;
        this.pivotNodes = pivotNodes;
        this.boundary = boundary;
        parentRows = new int[3 * boundary.length];
        pivotStrips = Math.ceilDiv(3 * pivotNodes, SIDE);
        strips = pivotStrips + Math.ceilDiv(parentRows.length, SIDE);
        subtreeWork = flops() + FLOPS_PER_UPDATE_ENTRY * updateSize();
    }

    int pivots() {
        return 3 * pivotNodes;
    }

    int firstBoundaryRow() {
        return SIDE * pivotStrips;
    }

    /** Where a strip's pivot columns start in the factor. */
    int factorStrip(int strip) {
        return (int) (factorStart + factorSizeAbove(strip));
    }

    /** Where the tile on the diagonal of a pivot strip starts in the factor. */
    int diagonalTile(int strip) {
        return factorStrip(strip) + AREA * strip;
    }

    /** Where a strip of the update, counted from the first boundary strip, starts in the store of updates. */
    int updateStrip(int strip) {
        return (int) (updateStart + triangle(strip));
    }

    /** Where a tile starts: in the factor if it is in the pivot columns, and in the store of updates if not. */
    int tile(int strip, int column) {
        return column < pivotStrips
                ? factorStrip(strip) + AREA * column
                : updateStrip(strip - pivotStrips) + AREA * (column - pivotStrips);
    }

    long factorSize() {
        return factorSizeAbove(strips);
    }

    long updateSize() {
        return triangle(strips - pivotStrips);
    }

    private long factorSizeAbove(int strip) {
        int inTriangle = Math.min(strip, pivotStrips);
        return triangle(inTriangle) + (long) AREA * pivotStrips * (strip - inTriangle);
    }

    private static long triangle(long strips) {
        return AREA / 2 * strips * (strips + 1);
    }

    /** Entries of the factor, without padding. */
    long entries() {
        return pivots() * (pivots() + 1L) / 2 + (long) pivots() * parentRows.length;
    }

    /** The sum of the squared column heights. */
    double flops() {
        return sumOfSquares(pivots() + parentRows.length) - sumOfSquares(parentRows.length);
    }

    private static double sumOfSquares(double last) {
        return last * (last + 1) * (2 * last + 1) / 6;
    }
}
