package org.crumple.meshing.raw;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.crumple.core.mesh.ElementType;

/** Finds what a cell really is: files write triangles as quadrilaterals, and other solids as hexahedra, by repeating nodes. */
public final class Collapses {
    private Collapses() {}

    /**
     * The nodes of the element that a surface or solid cell becomes; their count tells its kind. Only tetrahedra and whole
     * hexahedra keep mid-edge nodes. A solid that collapses to no known kind keeps its repeats, and one may be mirrored.
     */
    public static int[] usable(CellBlock block, int cell) {
        CellType type = block.type();
        int start = cell * type.nodeCount();
        int[] corners = Arrays.copyOfRange(block.nodes(), start, start + type.cornerCount());
        if (repeats(corners)) {
            return type.dimension() == 2 ? IntStream.of(corners).distinct().toArray() : collapsed(corners);
        }
        return switch (type) {
            case TET10 -> Arrays.copyOfRange(block.nodes(), start, start + 10);
            case HEX20, HEX27 -> Arrays.copyOfRange(block.nodes(), start, start + 20);
            default -> corners;
        };
    }

    public static ElementType solidType(int nodeCount) {
        return switch (nodeCount) {
            case 4 -> ElementType.TET4;
            case 5 -> ElementType.PYRAMID5;
            case 6 -> ElementType.WEDGE6;
            case 10 -> ElementType.TET10;
            case 20 -> ElementType.HEX20;
            default -> ElementType.HEX8;
        };
    }

    public static boolean repeats(int[] nodes) {
        for (int later = 1; later < nodes.length; later++) {
            for (int earlier = 0; earlier < later; earlier++) {
                if (nodes[earlier] == nodes[later]) {
                    return true;
                }
            }
        }
        return false;
    }

    private static int[] collapsed(int[] corners) {
        int[] distinct = IntStream.of(corners).distinct().toArray();
        if (distinct.length == 4) {
            return distinct;
        }
        ElementType type = solidType(corners.length);
        List<int[]> faces = IntStream.range(0, type.faceCount())
                .mapToObj(face -> IntStream.of(type.face(face))
                        .map(local -> corners[local])
                        .distinct()
                        .toArray())
                .toList();
        List<int[]> quadrilaterals =
                faces.stream().filter(face -> face.length == 4).toList();
        List<int[]> triangles = faces.stream().filter(face -> face.length == 3).toList();
        // Faces run anticlockwise from outside, and the base of a solid the other way.
        if (distinct.length == 5 && quadrilaterals.size() == 1 && triangles.size() == 4) {
            int[] base = quadrilaterals.getFirst();
            int apex = IntStream.of(distinct).sum() - IntStream.of(base).sum();
            return new int[] {base[0], base[3], base[2], base[1], apex};
        }
        if (distinct.length == 6 && quadrilaterals.size() == 3 && triangles.size() == 2) {
            int[] base = triangles.getFirst();
            int[] wedge = {base[0], base[2], base[1], base[0], base[0], base[0]};
            // A side runs along an edge of the base, and then up.
            for (int[] side : quadrilaterals) {
                for (int k = 0; k < 4; k++) {
                    for (int corner = 0; corner < 3; corner++) {
                        if (side[k] == wedge[(corner + 2) % 3] && side[(k + 1) % 4] == wedge[corner]) {
                            wedge[3 + corner] = side[(k + 2) % 4];
                        }
                    }
                }
            }
            return wedge;
        }
        return corners;
    }
}
