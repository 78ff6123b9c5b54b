package org.crumple.meshing.quality;

import java.util.Arrays;
import org.crumple.meshing.raw.CellType;

/** The corners, faces and edges that cells of one family share, whatever nodes they have between their corners. */
@SuppressWarnings("ImmutableEnumChecker") // The tables stay in this package, and nobody changes them.
enum Form {
    TRIANGLE(2 / Math.sqrt(3), new int[][] {{0, 1, 2}}, new int[0][]),
    QUADRILATERAL(1, new int[][] {{0, 1, 2, 3}}, new int[0][]),
    TETRAHEDRON(Math.sqrt(2), new int[][] {{0, 2, 1}, {0, 1, 3}, {1, 2, 3}, {2, 0, 3}}, new int[][] {
        {1, 2, 3}, {2, 0, 3}, {0, 1, 3}, {0, 2, 1}
    }),
    PYRAMID(Math.sqrt(2), new int[][] {{0, 3, 2, 1}, {0, 1, 4}, {1, 2, 4}, {2, 3, 4}, {3, 0, 4}}, new int[][] {
        {1, 3, 4}, {2, 0, 4}, {3, 1, 4}, {0, 2, 4}
    }),
    WEDGE(2 / Math.sqrt(3), new int[][] {{0, 2, 1}, {3, 4, 5}, {0, 1, 4, 3}, {1, 2, 5, 4}, {2, 0, 3, 5}}, new int[][] {
        {1, 2, 3}, {2, 0, 4}, {0, 1, 5}, {5, 4, 0}, {3, 5, 1}, {4, 3, 2}
    }),
    HEXAHEDRON(
            1,
            new int[][] {{0, 3, 2, 1}, {4, 5, 6, 7}, {0, 1, 5, 4}, {1, 2, 6, 5}, {2, 3, 7, 6}, {3, 0, 4, 7}},
            new int[][] {{1, 3, 4}, {2, 0, 5}, {3, 1, 6}, {0, 2, 7}, {7, 5, 0}, {4, 6, 1}, {5, 7, 2}, {6, 4, 3}});

    /** What makes the scaled Jacobian of a regular cell 1. */
    final double scale;

    /** Anticlockwise from outside. */
    final int[][] faces;

    /** For each corner of a solid, the three that it is joined to, right-handed. */
    final int[][] neighbours;

    Form(double scale, int[][] faces, int[][] neighbours) {
        this.scale = scale;
        this.faces = faces;
        this.neighbours = neighbours;
    }

    static Form of(int dimension, int corners) {
        return switch (corners) {
            case 3 -> TRIANGLE;
            case 4 -> dimension == 2 ? QUADRILATERAL : TETRAHEDRON;
            case 5 -> PYRAMID;
            case 6 -> WEDGE;
            default -> HEXAHEDRON;
        };
    }

    /** The order of nodes that turns a cell inside out, or over. */
    static int[] mirrored(CellType type) {
        int[] order = switch (type) {
            case POINT1, LINE2, LINE3 -> new int[] {0, 1, 2};
            case TRI3, TRI6 -> new int[] {0, 2, 1, 5, 4, 3};
            case QUAD4, QUAD8, QUAD9 -> new int[] {0, 3, 2, 1, 7, 6, 5, 4, 8};
            case TET4, TET10 -> new int[] {0, 2, 1, 3, 6, 5, 4, 7, 9, 8};
            case PYRAMID5 -> new int[] {0, 3, 2, 1, 4};
            case WEDGE6, WEDGE15 -> new int[] {0, 2, 1, 3, 5, 4, 8, 7, 6, 11, 10, 9, 12, 14, 13};
            case HEX8, HEX20, HEX27 ->
                new int[] {
                    0, 3, 2, 1, 4, 7, 6, 5, 11, 10, 9, 8, 15, 14, 13, 12, 16, 19, 18, 17, 22, 23, 20, 21, 24, 25, 26
                };
        };
        return Arrays.copyOf(order, type.nodeCount());
    }
}
