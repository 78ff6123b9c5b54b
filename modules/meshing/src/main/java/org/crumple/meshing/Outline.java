package org.crumple.meshing;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.ElementType;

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

    /** Plans an open tube with this many points around; the outline is drawn only if the mesh is built. */
    static MeshPlan tube(Sizing sizing, int around, double wall, WallOffset offset, Supplier<Outline> outline) {
        int along = sizing.along(offset.length(), 4);
        int layers = sizing.wallLayers(wall);
        ElementType element = sizing.element(true, layers);
        return sizing.swept(
                element,
                layers,
                offset.amplitude(),
                around * (along + 1.0),
                (double) around * along,
                () -> outline.get().extrude(offset, along, layers).mesh(element));
    }

    /** Adds the fibres through the wall at one height. */
    int[] ring(Sweep sweep, WallOffset offset, double z) {
        int[] ring = new int[points.size()];
        for (int k = 0; k < ring.length; k++) {
            Point point = points.get(k);
            Vec3 middle = point.position().plus(Vec3.Z.times(z));
            double shift = offset.at(point.angle(), z, point.triggerShare());
            ring[k] = sweep.fibre(
                    middle.plus(point.director().times(shift - wall / 2)),
                    middle.plus(point.director().times(shift + wall / 2)));
        }
        return ring;
    }

    private Sweep extrude(WallOffset offset, int along, int layers) {
        Sweep sweep = new Sweep(layers);
        sweep.wall(wall);
        int[] lower = ring(sweep, offset, 0);
        sweep.nameWhole("bottom", IntStream.of(lower));
        for (int row = 1; row <= along; row++) {
            int[] upper = ring(sweep, offset, offset.length() * ((double) row / along));
            sweep.band(lower, upper);
            lower = upper;
        }
        sweep.nameWhole("top", IntStream.of(lower));
        sweep.nameFaces("inner", "outer");
        return sweep;
    }
}
