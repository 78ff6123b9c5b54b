package org.crumple.meshing;

import java.util.stream.IntStream;

/**
 * The rows of elements up a wall.
 *
 * @param depths of the lines between them below the top, if they are graded; empty if they are even
 */
record Rows(int count, double length, double[] depths) {
    static Rows of(Sizing sizing, double length) {
        Refinement zone = sizing.options().refinement();
        if (zone == null) {
            return new Rows(sizing.along(length, 4), length, new double[0]);
        }
        double[] depths = zone.marks(length, zone.radius(), zone.size(), sizing.size());
        return new Rows(depths.length - 1, length, depths);
    }

    /** From 0 up to the length. */
    double[] heights() {
        return IntStream.rangeClosed(0, count)
                .mapToDouble(row -> depths.length == 0 ? length * ((double) row / count) : length - depths[count - row])
                .toArray();
    }
}
