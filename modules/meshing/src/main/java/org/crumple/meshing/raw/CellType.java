package org.crumple.meshing.raw;

import java.util.Locale;

/** The kinds of cell that files hold. Nodes are numbered as in VTK, corners first. */
public enum CellType {
    POINT1(0, 1, 1),
    LINE2(1, 2, 2),
    LINE3(1, 2, 3),
    TRI3(2, 3, 3),
    TRI6(2, 3, 6),
    QUAD4(2, 4, 4),
    QUAD8(2, 4, 8),
    QUAD9(2, 4, 9),
    TET4(3, 4, 4),
    TET10(3, 4, 10),
    PYRAMID5(3, 5, 5),
    /** Unlike VTK's, and as in every solver's format, nodes 0 to 2 run anticlockwise seen from the other triangle. */
    WEDGE6(3, 6, 6),
    WEDGE15(3, 6, 15),
    HEX8(3, 8, 8),
    HEX20(3, 8, 20),
    HEX27(3, 8, 27);

    private final int dimension;
    private final int cornerCount;
    private final int nodeCount;

    CellType(int dimension, int cornerCount, int nodeCount) {
        this.dimension = dimension;
        this.cornerCount = cornerCount;
        this.nodeCount = nodeCount;
    }

    public int dimension() {
        return dimension;
    }

    public int cornerCount() {
        return cornerCount;
    }

    public int nodeCount() {
        return nodeCount;
    }

    /** Its name in output, such as {@code tet10}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
