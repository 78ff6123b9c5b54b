package org.crumple.render.stage;

import java.util.BitSet;
import org.crumple.cases.assembly.Assembly;
import org.crumple.core.mesh.Mesh;

/** Some of the solved share of a part, to be picked out with its mirror images. */
public sealed interface Highlight {
    String part();

    /** The mesh whose numbers it uses. */
    Mesh mesh();

    /** Whether its numbers hold for this assembly. */
    default boolean suits(Assembly assembly) {
        return mesh().equals(assembly.parts().get(part()));
    }

    /** The rest of the part is seen through, since they may lie inside it. */
    record Elements(String part, Mesh mesh, BitSet elements) implements Highlight {}

    /** Sorted, and at least one. */
    record Nodes(String part, Mesh mesh, int[] nodes) implements Highlight {}
}
