package org.crumple.meshing;

import java.util.List;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;

/** The mid-wall line of a tube's cross-section, anticlockwise from the x axis. */
record Outline(List<Point> points, double wall) {
    /**
     * One point of the line.
     *
     * @param director the way through the wall, outwards, whose part along the wall's normal is 1
     * @param angle as for {@link WallOffset#at}, like {@code triggerShare}
     */
    record Point(Vec3 position, Vec3 director, double angle, double triggerShare) {}

    static Outline circle(double radius, double wall, int around) {
        return new Outline(
                IntStream.range(0, around)
                        .mapToObj(k -> {
                            Vec3 direction = Circles.direction(k, around);
                            return new Point(direction.times(radius), direction, 2 * Math.PI * k / around, 1);
                        })
                        .toList(),
                wall);
    }

    /** Adds the fibres through the wall at one height. */
    int[] ring(Sweep sweep, WallOffset offset, double z) {
        return points.stream().mapToInt(point -> fibre(sweep, point, offset, z)).toArray();
    }

    /** Adds the fibre through the wall at one place. */
    int fibre(Sweep sweep, Point point, WallOffset offset, double z) {
        Vec3 middle = point.position().plus(Vec3.Z.times(z));
        double shift = offset.at(point.angle(), z, point.triggerShare());
        return sweep.fibre(
                middle.plus(point.director().times(shift - wall / 2)),
                middle.plus(point.director().times(shift + wall / 2)));
    }
}
