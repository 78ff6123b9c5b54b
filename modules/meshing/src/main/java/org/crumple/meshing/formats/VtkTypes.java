package org.crumple.meshing.formats;

import java.util.Map;
import java.util.stream.Collectors;
import org.crumple.meshing.raw.CellType;
import org.jspecify.annotations.Nullable;

/** VTK's numbers for the kinds of cell. */
final class VtkTypes {
    static final int EMPTY = 0;
    static final int VERTICES = 2;
    static final int POLYLINE = 4;
    static final int STRIP = 6;
    static final int POLYGON = 7;

    private static final int PIXEL = 8;
    private static final int VOXEL = 11;
    private static final int WEDGE = 13;

    private static final int[] FROM_LATTICE = {0, 1, 3, 2, 4, 5, 7, 6};
    private static final int[] MIRRORED_WEDGE = {0, 2, 1, 3, 5, 4};

    private static final Map<Integer, CellType> EXACT = Map.ofEntries(
            Map.entry(1, CellType.POINT1),
            Map.entry(3, CellType.LINE2),
            Map.entry(5, CellType.TRI3),
            Map.entry(9, CellType.QUAD4),
            Map.entry(10, CellType.TET4),
            Map.entry(12, CellType.HEX8),
            Map.entry(WEDGE, CellType.WEDGE6),
            Map.entry(14, CellType.PYRAMID5),
            Map.entry(21, CellType.LINE3),
            Map.entry(22, CellType.TRI6),
            Map.entry(23, CellType.QUAD8),
            Map.entry(24, CellType.TET10),
            Map.entry(25, CellType.HEX20),
            Map.entry(26, CellType.WEDGE15),
            Map.entry(28, CellType.QUAD9),
            Map.entry(29, CellType.HEX27));

    /** These are renumbered, or lose their last nodes. */
    private static final Map<Integer, CellType> ADAPTED = Map.of(
            PIXEL,
            CellType.QUAD4,
            VOXEL,
            CellType.HEX8,
            27,
            CellType.PYRAMID5,
            32,
            CellType.WEDGE15,
            34,
            CellType.TRI6);

    private static final Map<CellType, Integer> CODES =
            EXACT.entrySet().stream().collect(Collectors.toUnmodifiableMap(Map.Entry::getValue, Map.Entry::getKey));

    private VtkTypes() {}

    static @Nullable CellType cell(int code) {
        CellType exact = EXACT.get(code);
        return exact == null ? ADAPTED.get(code) : exact;
    }

    static boolean isExact(int code) {
        return EXACT.containsKey(code);
    }

    static int code(CellType type) {
        return CODES.getOrDefault(type, EMPTY);
    }

    /** Where VTK lists one of a cell's nodes, and the other way round. */
    static int position(int code, int local) {
        return code == WEDGE ? MIRRORED_WEDGE[local] : code == PIXEL || code == VOXEL ? FROM_LATTICE[local] : local;
    }
}
