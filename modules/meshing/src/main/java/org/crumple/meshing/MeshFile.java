package org.crumple.meshing;

import java.util.List;
import java.util.Map;
import org.crumple.core.math.Vec3;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;

/** What a mesh file holds, in its own units and unchecked. */
record MeshFile(double[] coordinates, List<Cell> cells, Map<String, List<Cell>> groups) {
    /**
     * A point, line, face or solid.
     *
     * @param number what the file calls it
     * @param nodes corners first, in VTK's order
     */
    record Cell(long number, int dimension, int cornerCount, int[] nodes) {
        /** The subject of a sentence that helps a user to find it. */
        String named(double[] coordinates) {
            return "Element " + number + ", at " + Display.format(Vec3.at(coordinates, nodes[0]), Dimension.NONE)
                    + " in the file's unit,";
        }
    }
}
