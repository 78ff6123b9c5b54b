package org.crumple.engine.linalg;

import static org.crumple.engine.linalg.Tiles.SIDE;

import java.util.Arrays;

/** Fills fronts with the entries of the matrix and the updates of their children. */
final class Assembly {
    private Assembly() {}

    /** Sets a front's pivot columns to the matrix's entries. */
    static void loadMatrix(Front front, FrontTree tree, double[] values, double[] factor) {
        Arrays.fill(factor, front.factorStrip(0), front.factorStrip(front.strips), 0);
        for (int entry = front.firstEntry; entry < front.endEntry; entry++) {
            int slot = tree.entrySlots[entry];
            int row = tree.entryRows[entry];
            int column = tree.entryColumns[entry];
            int from = 9 * (slot < 0 ? ~slot : slot);
            int rowStep = slot < 0 ? 1 : 3;
            int columnStep = 4 - rowStep;
            for (int i = 0; i < 3; i++, row++, from += rowStep) {
                int at = front.factorStrip(row / SIDE) + row % SIDE + SIDE * column;
                factor[at] = values[from];
                if (column + 1 <= row) {
                    factor[at + SIDE] = values[from + columnStep];
                }
                if (column + 2 <= row) {
                    factor[at + 2 * SIDE] = values[from + 2 * columnStep];
                }
            }
        }
    }

    /** Adds the children's updates to the pivot columns of some strips. */
    static void addToPivotColumns(Front front, int firstStrip, int endStrip, Storage storage) {
        for (int i = 0; i < front.children.size(); i++) {
            addChild(front, front.children.get(i), firstStrip, endStrip, true, storage);
        }
    }

    /** Sets some boundary strips of a front's update to the sum of the children's. */
    static void startUpdate(Front front, int firstStrip, int endStrip, Storage storage) {
        int from = front.updateStrip(firstStrip - front.pivotStrips);
        Arrays.fill(storage.updates, from, front.updateStrip(endStrip - front.pivotStrips), 0);
        for (int i = 0; i < front.children.size(); i++) {
            addChild(front, front.children.get(i), firstStrip, endStrip, false, storage);
        }
    }

    /** Works in runs of rows that are consecutive, and in one strip, in both the child and the parent. */
    private static void addChild(
            Front front, Front child, int firstStrip, int endStrip, boolean pivotColumns, Storage storage) {
        int[] rows = child.parentRows;
        int found = Arrays.binarySearch(rows, SIDE * firstStrip);
        int first = found < 0 ? ~found : found;
        while (first < rows.length && rows[first] < SIDE * endStrip) {
            int end = endOfRun(rows, first);
            int strip = rows[first] / SIDE;
            int row = rows[first] % SIDE;
            int targetAt = pivotColumns
                    ? front.factorStrip(strip)
                    : front.updateStrip(strip - front.pivotStrips) - SIDE * front.firstBoundaryRow();
            Tiles.addRows(
                    pivotColumns ? storage.factor : storage.updates,
                    targetAt,
                    row,
                    row + end - first,
                    storage.updates,
                    child.updateStrip(first / SIDE) + first % SIDE - row,
                    rows,
                    pivotColumns ? 0 : child.parentPivotRows,
                    pivotColumns ? Math.min(end, child.parentPivotRows) : end);
            first = end;
        }
    }

    private static int endOfRun(int[] rows, int first) {
        int end = Math.min(rows.length, first + SIDE - Math.max(first % SIDE, rows[first] % SIDE));
        while (rows[end - 1] - rows[first] != end - 1 - first) {
            end--;
        }
        return end;
    }
}
