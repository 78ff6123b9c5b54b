package org.crumple.engine.explicit.shell;

import java.util.stream.Stream;

/** A row of vectors in space. In a shell's own axes, z is along its normal and the rest is the part in its plane. */
final class Spatial extends Planar {
    final double[] z = Rows.row();

    static Spatial[] several(int count) {
        return Stream.generate(Spatial::new).limit(count).toArray(Spatial[]::new);
    }

    double[] component(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    void set(int lane, double newX, double newY, double newZ) {
        x[lane] = newX;
        y[lane] = newY;
        z[lane] = newZ;
    }
}
