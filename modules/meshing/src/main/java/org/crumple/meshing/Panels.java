package org.crumple.meshing;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;

/**
 * Panels of shells on a lattice, each with its mirror image in y = 0. Panels that meet share their nodes, which makes the
 * corners and T-junctions.
 */
final class Panels {
    private final Sweep sweep;
    private final int divisions;
    private final UnaryOperator<Vec3> place;
    private final Map<Point, Integer> nodes = new HashMap<>();

    /** A lattice point, counted in shells. */
    private record Point(long x, long y, long z) {}

    /**
     * Adds shells to a sweep that has no layers.
     *
     * @param divisions shells along each side of a cell
     * @param place takes a lattice point to its position
     */
    Panels(Sweep sweep, int divisions, UnaryOperator<Vec3> place) {
        this.sweep = sweep;
        this.divisions = divisions;
        this.place = place;
    }

    /** A panel across x that faces forwards, or backwards if one of its ranges runs downwards. */
    void acrossX(int x, int fromY, int toY, int fromZ, int toZ) {
        add(new Vec3(x, fromY, fromZ), Vec3.Y.times(toY - fromY), Vec3.Z.times(toZ - fromZ));
    }

    /** Likewise, facing +y. */
    void acrossY(int y, int fromX, int toX, int fromZ, int toZ) {
        add(new Vec3(fromX, y, fromZ), Vec3.Z.times(toZ - fromZ), Vec3.X.times(toX - fromX));
    }

    /** Likewise, facing up. */
    void acrossZ(int z, int fromX, int toX, int fromY, int toY) {
        add(new Vec3(fromX, fromY, z), Vec3.X.times(toX - fromX), Vec3.Y.times(toY - fromY));
    }

    /** A parallelogram that faces along the cross product of its sides. They follow lattice lines or diagonals. */
    void add(Vec3 corner, Vec3 first, Vec3 second) {
        fill(corner, first, second);
        fill(mirrored(corner), mirrored(second), mirrored(first));
    }

    int node(Vec3 lattice) {
        Vec3 fine = lattice.times(divisions);
        return nodes.computeIfAbsent(
                new Point(Math.round(fine.x()), Math.round(fine.y()), Math.round(fine.z())),
                point -> sweep.point(place.apply(lattice(point))));
    }

    /** Names the nodes so far whose lattice points pass a test. */
    void name(String name, Predicate<Vec3> member) {
        IntStream members = nodes.entrySet().stream()
                .filter(entry -> member.test(lattice(entry.getKey())))
                .mapToInt(Map.Entry::getValue);
        sweep.nameEnds(name, members);
    }

    private void fill(Vec3 corner, Vec3 first, Vec3 second) {
        int columns = shellsAlong(first);
        int rows = shellsAlong(second);
        Vec3 along = first.times(1.0 / columns);
        Vec3 up = second.times(1.0 / rows);
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                Vec3 at = corner.plus(along.times(column)).plus(up.times(row));
                sweep.quad(node(at), node(at.plus(along)), node(at.plus(along).plus(up)), node(at.plus(up)));
            }
        }
    }

    private int shellsAlong(Vec3 side) {
        return divisions * (int) Math.max(Math.abs(side.x()), Math.max(Math.abs(side.y()), Math.abs(side.z())));
    }

    private Vec3 lattice(Point point) {
        return new Vec3((double) point.x / divisions, (double) point.y / divisions, (double) point.z / divisions);
    }

    private static Vec3 mirrored(Vec3 vector) {
        return new Vec3(vector.x(), -vector.y(), vector.z());
    }
}
