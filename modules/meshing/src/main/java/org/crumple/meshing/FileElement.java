package org.crumple.meshing;

import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.ElementType;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;

/**
 * A cell of a mesh file on its way to the solver.
 *
 * @param number what the file calls it
 * @param thickness in the file's unit; 0 if it has none
 */
record FileElement(ElementType type, int[] nodes, int number, String part, double thickness) {
    FileElement as(ElementType otherType, int[] otherNodes) {
        return new FileElement(otherType, otherNodes, number, part, thickness);
    }

    /** The subject of a sentence that helps a user to find it. */
    String named(double[] coordinates) {
        return "Element " + number + ", at " + Display.format(Vec3.at(coordinates, nodes[0]), Dimension.NONE)
                + " in the file's unit,";
    }
}
