package org.crumple.core.mesh;

/** The kinds of element. Nodes are numbered as in VTK. */
public enum ElementType {
    /** It locks, and is only for meshes in which it shares faces with other linear solids. */
    TET4(4, new int[][] {{0, 2, 1}, {0, 1, 3}, {1, 2, 3}, {2, 0, 3}}),
    /** Corners, then the middles of the edges 01, 12, 20, 03, 13 and 23. */
    TET10(10, new int[][] {{0, 2, 1, 6, 5, 4}, {0, 1, 3, 4, 8, 7}, {1, 2, 3, 5, 9, 8}, {2, 0, 3, 6, 7, 9}}),
    HEX8(8, hexahedronFaces()),
    /** A hexahedron that spans a wall: nodes 0 to 3 lie on one side, and 4 to 7 opposite them. */
    SOLID_SHELL8(8, hexahedronFaces()),
    /** A shell, with its nodes on the middle of the wall. Its one face is that surface. */
    TRI3(3, new int[][] {{0, 1, 2}}),
    /** A shell, likewise. */
    QUAD4(4, new int[][] {{0, 1, 2, 3}}),
    /** A hexahedron with incompatible modes, which bends with one layer in any direction. */
    BENDING_HEX8(8, hexahedronFaces()),
    /** Corners, then the middles of the edges 01, 12, 23, 30, 45, 56, 67, 74, 04, 15, 26 and 37. */
    HEX20(20, new int[][] {
        {0, 3, 2, 1, 11, 10, 9, 8},
        {4, 5, 6, 7, 12, 13, 14, 15},
        {0, 1, 5, 4, 8, 17, 12, 16},
        {1, 2, 6, 5, 9, 18, 13, 17},
        {2, 3, 7, 6, 10, 19, 14, 18},
        {3, 0, 4, 7, 11, 16, 15, 19}
    }),
    /** Unlike VTK's, and as in every solver's format, nodes 0 to 2 run anticlockwise seen from the other triangle. */
    WEDGE6(6, new int[][] {{0, 2, 1}, {3, 4, 5}, {0, 1, 4, 3}, {1, 2, 5, 4}, {2, 0, 3, 5}}),
    /** The base, anticlockwise seen from the apex, and then the apex. */
    PYRAMID5(5, new int[][] {{0, 3, 2, 1}, {0, 1, 4}, {1, 2, 4}, {2, 3, 4}, {3, 0, 4}});

    private final int nodeCount;

    @SuppressWarnings("ImmutableEnumChecker") // Only copies leave this class.
    private final int[][] faces;

    ElementType(int nodeCount, int[][] faces) {
        this.nodeCount = nodeCount;
        this.faces = faces;
    }

    public int nodeCount() {
        return nodeCount;
    }

    public boolean isShell() {
        return faces.length == 1;
    }

    public Parent parent() {
        return isShell() ? Parent.ofFace(nodeCount) : Parent.ofSolid(nodeCount);
    }

    /** The order of nodes that gives a mirrored element a positive volume again, or turns a shell over. */
    public int[] mirrored() {
        return switch (this) {
            case TRI3 -> new int[] {0, 2, 1};
            case QUAD4 -> new int[] {0, 3, 2, 1};
            case TET4 -> new int[] {0, 2, 1, 3};
            case TET10 -> new int[] {0, 2, 1, 3, 6, 5, 4, 7, 9, 8};
            case PYRAMID5 -> new int[] {0, 3, 2, 1, 4};
            case WEDGE6 -> new int[] {0, 2, 1, 3, 5, 4};
            case HEX8, SOLID_SHELL8, BENDING_HEX8 -> new int[] {0, 3, 2, 1, 4, 7, 6, 5};
            case HEX20 -> new int[] {0, 3, 2, 1, 4, 7, 6, 5, 11, 10, 9, 8, 15, 14, 13, 12, 16, 19, 18, 17};
        };
    }

    public int faceCount() {
        return faces.length;
    }

    /** The local nodes of a face: its corners, anticlockwise from outside, then any mid-edge nodes. */
    public int[] face(int index) {
        return faces[index].clone();
    }

    private static int[][] hexahedronFaces() {
        return new int[][] {{0, 3, 2, 1}, {4, 5, 6, 7}, {0, 1, 5, 4}, {1, 2, 6, 5}, {2, 3, 7, 6}, {3, 0, 4, 7}};
    }
}
