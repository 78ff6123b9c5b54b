package org.crumple.core.mesh;

import java.util.Arrays;
import org.crumple.core.math.Vec3;

/** A box along the axes. */
public record Bounds(Vec3 min, Vec3 max) {
    /** The smallest box around points given as x, y and z in turn. */
    public static Bounds of(double[] coordinates) {
        double[] low = new double[3];
        double[] high = new double[3];
        Arrays.fill(low, Double.POSITIVE_INFINITY);
        Arrays.fill(high, Double.NEGATIVE_INFINITY);
        for (int i = 0; i < coordinates.length; i++) {
            low[i % 3] = Math.min(low[i % 3], coordinates[i]);
            high[i % 3] = Math.max(high[i % 3], coordinates[i]);
        }
        return new Bounds(Vec3.at(low, 0), Vec3.at(high, 0));
    }

    public Vec3 size() {
        return max.minus(min);
    }
}
