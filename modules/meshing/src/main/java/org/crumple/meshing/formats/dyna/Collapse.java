package org.crumple.meshing.formats.dyna;

import org.crumple.meshing.raw.CellType;

/** Finds the cell that a hexahedron or quadrilateral with repeated nodes really is, and puts its nodes first. */
final class Collapse {
    /** A hexahedron's three pairs of faces. The first of each runs anticlockwise seen from the second. */
    private static final int[][] FACE_PAIRS = {
        {0, 1, 2, 3, 4, 5, 6, 7}, {0, 4, 5, 1, 3, 7, 6, 2}, {0, 3, 7, 4, 1, 2, 6, 5}
    };

    private Collapse() {}

    static CellType solid(int[] nodes) {
        int distinct = countDistinct(nodes, 8);
        if (distinct == 4) {
            keepDistinct(nodes, 8);
            return CellType.TET4;
        }
        for (int pair = 0; distinct < 7 && pair < FACE_PAIRS.length; pair++) {
            int[] low = face(nodes, FACE_PAIRS[pair], 0);
            int[] high = face(nodes, FACE_PAIRS[pair], 4);
            if (distinct == 5 && countDistinct(high, 4) == 1) {
                return put(nodes, CellType.PYRAMID5, low[0], low[1], low[2], low[3], high[0]);
            }
            if (distinct == 5 && countDistinct(low, 4) == 1) {
                return put(nodes, CellType.PYRAMID5, high[3], high[2], high[1], high[0], low[0]);
            }
            for (int edge = 0; distinct == 6 && edge < 4; edge++) {
                if (low[edge] == low[(edge + 1) % 4] && high[edge] == high[(edge + 1) % 4]) {
                    keepDistinct(low, 4);
                    keepDistinct(high, 4);
                    return put(nodes, CellType.WEDGE6, low[0], low[1], low[2], high[0], high[1], high[2]);
                }
            }
        }
        return CellType.HEX8;
    }

    /** Takes four corners and four mid-side nodes, of which any that are absent repeat a corner. */
    static CellType shell(int[] nodes) {
        int corners = countDistinct(nodes, 4);
        int all = countDistinct(nodes, 8);
        if (corners != 3) {
            return all == 8 ? CellType.QUAD8 : CellType.QUAD4;
        }
        keepDistinct(nodes, 8);
        return all == 6 ? CellType.TRI6 : CellType.TRI3;
    }

    private static int[] face(int[] nodes, int[] pair, int from) {
        return new int[] {nodes[pair[from]], nodes[pair[from + 1]], nodes[pair[from + 2]], nodes[pair[from + 3]]};
    }

    private static CellType put(int[] nodes, CellType type, int... kept) {
        System.arraycopy(kept, 0, nodes, 0, kept.length);
        return type;
    }

    private static int countDistinct(int[] nodes, int count) {
        int distinct = 0;
        for (int local = 0; local < count; local++) {
            distinct += isAmong(nodes[local], nodes, local) ? 0 : 1;
        }
        return distinct;
    }

    private static void keepDistinct(int[] nodes, int count) {
        int kept = 0;
        for (int local = 0; local < count; local++) {
            if (!isAmong(nodes[local], nodes, kept)) {
                nodes[kept++] = nodes[local];
            }
        }
    }

    private static boolean isAmong(int node, int[] nodes, int count) {
        for (int local = 0; local < count; local++) {
            if (nodes[local] == node) {
                return true;
            }
        }
        return false;
    }
}
