package org.crumple.meshing.raw;

import java.util.Locale;
import org.crumple.core.findings.InputException;

/** How much a mesh file may hold. The solver's own limit is lower. */
public final class MeshLimits {
    /** Of a file, of all the files that one includes, and of what a compressed one expands to. */
    public static final int MAX_BYTES = 512 << 20;

    public static final int MAX_NODES = 10_000_000;
    public static final int MAX_CELLS = 5_000_000;

    /** Of all sets together. */
    public static final int MAX_SET_MEMBERS = 20_000_000;

    public static final int MAX_INCLUDE_DEPTH = 16;
    public static final int MAX_INCLUDES = 1000;

    private MeshLimits() {}

    /** Returns a count of some things, such as "nodes", or refuses it, at no place. */
    public static int check(long count, int limit, String things) {
        if (count > limit) {
            throw new InputException(
                    String.format(Locale.ROOT, "The file has over %,d %s, the limit.", limit, things),
                    "Mesh the part more coarsely, or save less of the model.");
        }
        return (int) count;
    }
}
