package org.crumple.meshing.formats.abaqus;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.crumple.meshing.raw.CellType;

/** What the names of element types mean for a mesh: the cell, the order of its nodes, and its faces. */
final class ElementShapes {
    private static final Pattern SOLID =
            Pattern.compile("(?:(?:C|DC|DCC|AC|EC|EMC|FC|F|Q|COH|GK)3D|SC|CSS)(\\d{1,2})[A-Z]*");
    private static final Pattern SHEET = Pattern.compile(
            "(?:(?:R|M|SFM)3D|(?:DC|DCC|AC|EMC|COH)(?:2D|AX)|CPS|CPEG?|CG?AX|WARP2D|D?S|US|STRI)(\\d)\\w*");
    private static final Pattern TWO_NODES = Pattern.compile(
            "(?:B|PIPE|FRAME)[23][13D]\\w*|(?:T|R|RB|CONN)[23]D2\\w*|RAX2|D?[SM]G?AX1|DC1D2|(?:SPRING|DASHPOT)[A2]|GAP\\w+|JOINTC");
    private static final Pattern THREE_NODES = Pattern.compile("(?:B|PIPE)[23]2\\w*|T[23]D3\\w*|D?[SM]G?AX2\\w*|DC1D3");
    private static final Pattern POINT = Pattern.compile("MASS|ROTARYI|HEATCAP|SPRING1|DASHPOT1|DCOUP[23]D");

    private static final int[][] TET_FACES = {
        {0, 2, 1, 6, 5, 4}, {0, 1, 3, 4, 8, 7}, {1, 2, 3, 5, 9, 8}, {2, 0, 3, 6, 7, 9}
    };
    private static final int[][] PYRAMID_FACES = {{0, 3, 2, 1}, {0, 1, 4}, {1, 2, 4}, {2, 3, 4}, {3, 0, 4}};
    private static final int[][] WEDGE_FACES = {
        {0, 2, 1, 8, 7, 6},
        {3, 4, 5, 9, 10, 11},
        {0, 1, 4, 3, 6, 13, 9, 12},
        {1, 2, 5, 4, 7, 14, 10, 13},
        {2, 0, 3, 5, 8, 12, 11, 14}
    };
    private static final int[][] HEX_FACES = {
        {0, 3, 2, 1, 11, 10, 9, 8, 24}, {4, 5, 6, 7, 12, 13, 14, 15, 25}, {0, 1, 5, 4, 8, 17, 12, 16, 22},
        {1, 2, 6, 5, 9, 18, 13, 17, 21}, {2, 3, 7, 6, 10, 19, 14, 18, 23}, {3, 0, 4, 7, 11, 16, 15, 19, 20}
    };
    private static final int[][] TRIANGLE_EDGES = {{0, 1, 3}, {1, 2, 4}, {2, 0, 5}};
    private static final int[][] QUAD_EDGES = {{0, 1, 4}, {1, 2, 5}, {2, 3, 6}, {3, 0, 7}};

    private static final int[] LINE3_ORDER = {0, 2, 1};
    private static final int[] HEX27_CENTRES = {26, 24, 23, 25, 21, 22, 20};

    private ElementShapes() {}

    /** The cell of the type that an *ELEMENT card names. */
    static CellType of(Card card) {
        String name = Card.key(card.required("TYPE"));
        if (POINT.matcher(name).matches()) {
            return CellType.POINT1;
        }
        if (TWO_NODES.matcher(name).matches()) {
            return CellType.LINE2;
        }
        if (THREE_NODES.matcher(name).matches()) {
            return CellType.LINE3;
        }
        for (CellType type : CellType.values()) {
            Matcher matcher = (type.dimension() == 3 ? SOLID : SHEET).matcher(name);
            if (type.dimension() > 1 && matcher.matches() && Integer.parseInt(matcher.group(1)) == type.nodeCount()) {
                return type;
            }
        }
        throw card.refusal("The element type " + Card.quoted(name) + " is unknown.", "Use a solid or shell type.");
    }

    /** Whether hexahedra of this type are meant to bend with one element through the wall. */
    static boolean bends(String name) {
        return name.startsWith("C3D8I") || name.startsWith("SC8") || name.startsWith("CSS8");
    }

    /** Where in the file's list a cell's node stands. */
    static int position(CellType type, int local) {
        if (type == CellType.LINE3) {
            return LINE3_ORDER[local];
        }
        return type == CellType.HEX27 && local >= 20 ? HEX27_CENTRES[local - 20] : local;
    }

    /** The count of a solid's faces, or of a sheet's edges. */
    static int sideCount(CellType type) {
        return sides(type).length;
    }

    /** The local nodes of a side, from 1. A face's corners come first, anticlockwise seen from outside. */
    static IntStream side(CellType type, int side) {
        return Arrays.stream(sides(type)[side - 1]).filter(local -> local < type.nodeCount());
    }

    private static int[][] sides(CellType type) {
        return switch (type) {
            case TET4, TET10 -> TET_FACES;
            case PYRAMID5 -> PYRAMID_FACES;
            case WEDGE6, WEDGE15 -> WEDGE_FACES;
            case HEX8, HEX20, HEX27 -> HEX_FACES;
            case TRI3, TRI6 -> TRIANGLE_EDGES;
            case QUAD4, QUAD8, QUAD9 -> QUAD_EDGES;
            case POINT1, LINE2, LINE3 -> new int[0][];
        };
    }
}
