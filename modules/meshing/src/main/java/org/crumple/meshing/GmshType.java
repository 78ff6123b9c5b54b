package org.crumple.meshing;

import java.util.Map;

/** One of Gmsh's element types. */
record GmshType(int dimension, int nodeCount, int cornerCount) {
    private static final Map<Integer, GmshType> READ = Map.ofEntries(
            Map.entry(15, new GmshType(0, 1, 1)),
            Map.entry(1, new GmshType(1, 2, 2)),
            Map.entry(8, new GmshType(1, 3, 2)),
            Map.entry(2, new GmshType(2, 3, 3)),
            Map.entry(9, new GmshType(2, 6, 3)),
            Map.entry(3, new GmshType(2, 4, 4)),
            Map.entry(16, new GmshType(2, 8, 4)),
            Map.entry(10, new GmshType(2, 9, 4)),
            Map.entry(4, new GmshType(3, 4, 4)),
            Map.entry(11, new GmshType(3, 10, 4)),
            Map.entry(5, new GmshType(3, 8, 8)));

    static GmshType of(int code, MshInput input) {
        GmshType type = READ.get(code);
        if (type != null) {
            return type;
        }
        String kind = switch (code) {
            case 6, 13, 18 -> "prisms";
            case 7, 14, 19 -> "pyramids";
            case 12, 17 -> "second-order hexahedra";
            default -> code >= 20 && code <= 140 ? "elements of third or higher order" : "elements of an unknown kind";
        };
        throw input.refusal(
                "The mesh has " + kind + " (Gmsh type " + code + "), which cannot be used.",
                "Mesh it with 4-node or 10-node tetrahedra, or with 8-node hexahedra.");
    }
}
