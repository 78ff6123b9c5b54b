package org.crumple.meshing;

import java.util.List;
import java.util.Map;

/** What a mesh file holds, in its own units and unchecked. */
record MeshFile(double[] coordinates, List<Cell> cells, Map<String, List<Cell>> groups) {
    /**
     * A point, line, face or solid.
     *
     * @param number what the file calls it
     * @param nodes corners first, in VTK's order
     */
    record Cell(long number, int dimension, int cornerCount, int[] nodes) {}
}
