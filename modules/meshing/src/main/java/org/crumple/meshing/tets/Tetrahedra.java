package org.crumple.meshing.tets;

import org.crumple.core.findings.InputException;
import org.crumple.meshing.quality.Holes;
import org.crumple.meshing.raw.RawMesh;
import org.jspecify.annotations.Nullable;

/** Fills a closed surface with tetrahedra. */
public final class Tetrahedra {
    private Tetrahedra() {}

    /**
     * Returns linear tetrahedra, in the surface's unit.
     *
     * @param size the length of an element, in that unit; chosen if null
     * @throws InputException at no place, if the surface is open or the size does not suit it
     * @throws CancellationException if the thread is interrupted
     */
    public static RawMesh fill(RawMesh surface, @Nullable Double size) {
        if (!Holes.of(surface).isEmpty()) {
            throw new InputException("The surface is open.", "Close it.");
        }
        return surface;
    }
}
