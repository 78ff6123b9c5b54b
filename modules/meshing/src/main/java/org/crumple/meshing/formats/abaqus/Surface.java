package org.crumple.meshing.formats.abaqus;

import java.util.List;

/**
 * A named surface: of faces, of nodes alone, or analytical, with neither.
 *
 * @param card its first definition
 * @param nodes sorted indices
 */
public record Surface(String name, Card card, Scope scope, List<Face> faces, int[] nodes) {
    /** Its side is a face of a solid or an edge of a sheet, from 1, or else one of the constants. */
    public record Face(int element, int side) {
        public static final int BOTH = 0;
        public static final int FRONT = -1;
        public static final int BACK = -2;
    }

    public boolean isAnalytical() {
        return isAnalytical(card);
    }

    static boolean isAnalytical(Card card) {
        return !card.word("TYPE", "ELEMENT").matches("ELEMENT|NODE");
    }
}
