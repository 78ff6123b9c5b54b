package org.crumple.core.mesh;

/** The kinds of element. Nodes are numbered as in VTK. */
public enum ElementType {
    TET4(4, new int[][] {{0, 2, 1}, {0, 1, 3}, {1, 2, 3}, {2, 0, 3}}),
    /** Corners, then the middles of the edges 01, 12, 20, 03, 13 and 23. */
    TET10(10, new int[][] {{0, 2, 1, 6, 5, 4}, {0, 1, 3, 4, 8, 7}, {1, 2, 3, 5, 9, 8}, {2, 0, 3, 6, 7, 9}}),
    HEX8(8, hexahedronFaces()),
    /** A hexahedron that spans a wall: nodes 0 to 3 lie on one side, and 4 to 7 opposite them. */
    SOLID_SHELL8(8, hexahedronFaces()),
    /** A shell, with its nodes on the middle of the wall. Its one face is that surface. */
    TRI3(3, new int[][] {{0, 1, 2}}),
    /** A shell, likewise. */
    QUAD4(4, new int[][] {{0, 1, 2, 3}});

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
