package org.crumple.meshing.formats;

import java.util.List;
import java.util.stream.IntStream;
import org.crumple.meshing.formats.scan.Tokens;
import org.crumple.meshing.raw.CellType;

/**
 * One of Gmsh's element types.
 *
 * @param nodeCount in the file, which may be more than the cell keeps
 * @param order where Gmsh lists each of the cell's nodes
 */
record GmshType(int code, CellType cell, int nodeCount, int[] order) {
    private static final int[] HEXAHEDRON = {
        0, 1, 2, 3, 4, 5, 6, 7, 8, 11, 13, 9, 16, 18, 19, 17, 10, 12, 14, 15, 22, 23, 21, 24, 20, 25, 26
    };
    private static final int[] WEDGE = {0, 1, 2, 3, 4, 5, 6, 9, 7, 12, 14, 13, 8, 10, 11};
    private static final int[] TETRAHEDRON = {0, 1, 2, 3, 4, 5, 6, 7, 9, 8};
    private static final int[] SAME = IntStream.range(0, 9).toArray();

    private static final List<GmshType> ALL = List.of(
            new GmshType(4, CellType.TET4, 4, SAME),
            new GmshType(5, CellType.HEX8, 8, SAME),
            new GmshType(2, CellType.TRI3, 3, SAME),
            new GmshType(3, CellType.QUAD4, 4, SAME),
            new GmshType(11, CellType.TET10, 10, TETRAHEDRON),
            new GmshType(15, CellType.POINT1, 1, SAME),
            new GmshType(1, CellType.LINE2, 2, SAME),
            new GmshType(8, CellType.LINE3, 3, SAME),
            new GmshType(9, CellType.TRI6, 6, SAME),
            new GmshType(16, CellType.QUAD8, 8, SAME),
            new GmshType(10, CellType.QUAD9, 9, SAME),
            new GmshType(17, CellType.HEX20, 20, HEXAHEDRON),
            new GmshType(12, CellType.HEX27, 27, HEXAHEDRON),
            new GmshType(6, CellType.WEDGE6, 6, SAME),
            new GmshType(18, CellType.WEDGE15, 15, WEDGE),
            new GmshType(13, CellType.WEDGE15, 18, WEDGE),
            new GmshType(7, CellType.PYRAMID5, 5, SAME),
            new GmshType(19, CellType.PYRAMID5, 13, SAME),
            new GmshType(14, CellType.PYRAMID5, 14, SAME));

    static GmshType of(CellType cell) {
        return ALL.stream().filter(type -> type.cell == cell).findFirst().orElseThrow();
    }

    static GmshType of(int code, Tokens input) {
        for (GmshType type : ALL) {
            if (type.code == code) {
                return type;
            }
        }
        String kind = code >= 20 && code <= 140 ? "third or higher order" : "an unknown kind";
        throw input.refusal(
                "The mesh has elements of " + kind + " (Gmsh type " + code + "), which cannot be used.",
                "Mesh it with elements of first or second order.");
    }
}
