package org.crumple.meshing;

import java.util.function.Supplier;
import org.crumple.core.mesh.ElementType;
import org.crumple.core.mesh.Mesh;

/**
 * What the mesher chose, before anything is built. Counts are doubles because a mistaken size can overflow any integer.
 *
 * @param layers as in {@link MeshOptions}; for a sphere, the shells around its core; 0 for a mesh of shells
 */
public record MeshPlan(
        double size,
        ElementType element,
        int layers,
        double imperfection,
        double nodeCount,
        double elementCount,
        Supplier<Mesh> builder) {
    public Mesh build() {
        return builder.get();
    }

    /** For the log, as in {@code 4000 solid-shell hexahedra of 2 mm, 1 layer, imperfection 3 µm}. */
    public String description() {
        boolean shell = element == ElementType.SOLID_SHELL8;
        String kind = element.isShell() ? " shells" : shell ? " solid-shell hexahedra" : " hexahedra";
        return (long) elementCount + kind + " of " + Sizing.length(size)
                + (shell ? ", " + layers + (layers == 1 ? " layer" : " layers") : "")
                + (imperfection > 0 ? ", imperfection " + Sizing.length(imperfection) : "");
    }
}
