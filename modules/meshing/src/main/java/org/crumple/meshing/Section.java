package org.crumple.meshing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Bounds;

/** A cross-section of straight walls in the plane z = 0. Walls are joined wherever their middle lines touch or cross. */
public record Section(List<Wall> walls) {
    /** Points nearer than this share of the section's diagonal are one. */
    private static final double TOUCHING = 1e-5;

    /** A wall, by its middle line. */
    public record Wall(Vec3 from, Vec3 to, double thickness) {
        double length() {
            return to.minus(from).length();
        }

        Vec3 normal() {
            return to.minus(from).cross(Vec3.Z).unit();
        }

        Vec3 at(double share) {
            return from.times(1 - share).plus(to.times(share));
        }
    }

    /** Each line gives x and y of its points in turn. */
    public static Section ofLines(List<double[]> lines, double thickness) {
        List<Wall> walls = new ArrayList<>();
        lines.forEach(line -> addLine(walls, thickness, line));
        return new Section(List.copyOf(walls));
    }

    /** A rectangle of equal cells, by its outer size. */
    public static Section multiCell(double width, double depth, int columns, int rows, double thickness) {
        double x = (width - thickness) / 2;
        double y = (depth - thickness) / 2;
        List<Wall> walls = new ArrayList<>();
        for (int column = 0; column <= columns; column++) {
            double at = x * (2 * column - columns) / columns;
            addLine(walls, thickness, at, -y, at, y);
        }
        for (int row = 0; row <= rows; row++) {
            double at = y * (2 * row - rows) / rows;
            addLine(walls, thickness, -x, at, x, at);
        }
        return new Section(List.copyOf(walls));
    }

    /** A hat closed by a plate on its -y side. Each flange and the plate under it are one wall, twice as thick. */
    public static Section topHat(double width, double depth, double flange, double thickness) {
        double x = (width - thickness) / 2;
        double y = (depth - thickness) / 2;
        List<Wall> walls = new ArrayList<>();
        addLine(walls, thickness, x, -y, x, y, -x, y, -x, -y, x, -y);
        addLine(walls, 2 * thickness, x, -y, width / 2 + flange, -y);
        addLine(walls, 2 * thickness, -x, -y, -width / 2 - flange, -y);
        return new Section(List.copyOf(walls));
    }

    /** Regular hexagons with two walls along y. Every other row is shifted by half a cell, and has one cell fewer. */
    public static Section honeycomb(double acrossFlats, int columns, int rows, double thickness) {
        double half = acrossFlats / 2;
        double side = acrossFlats / Math.sqrt(3);
        List<Wall> walls = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            int count = columns - row % 2;
            double y = 0.75 * side * (2 * row + 1 - rows);
            for (int column = 0; column < count; column++) {
                double x = half * (2 * column + 1 - count);
                double low = y - side / 2;
                double high = y + side / 2;
                addLine(
                        walls, thickness, x + half, low, x + half, high, x, y + side, x - half, high, x - half, low, x,
                        y - side, x + half, low);
            }
        }
        return new Section(List.copyOf(walls));
    }

    /** Round both faces of every wall. */
    Bounds bounds() {
        return Bounds.of(walls.stream()
                .flatMap(wall -> {
                    Vec3 half = wall.normal().times(wall.thickness() / 2);
                    return Stream.of(wall.from(), wall.to()).flatMap(end -> Stream.of(end.plus(half), end.minus(half)));
                })
                .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y(), 0))
                .toArray());
    }

    /** That of the thinnest wall. */
    public double thickness() {
        return walls.stream().mapToDouble(Wall::thickness).min().orElse(0);
    }

    /** Of the longest wall. */
    public double span() {
        return walls.stream().mapToDouble(Wall::length).max().orElse(0);
    }

    /** By the walls' middle lines. */
    public double area() {
        return walls.stream()
                .mapToDouble(wall -> wall.length() * wall.thickness())
                .sum();
    }

    /** The same section as walls that meet only at their ends, which are then equal. A wall drawn twice is kept once. */
    public Section joined() {
        double tolerance = TOUCHING * bounds().size().length();
        List<Vec3> joints = new ArrayList<>();
        Map<Set<Integer>, Wall> pieces = new LinkedHashMap<>();
        for (Wall wall : walls) {
            int last = joint(joints, wall.from(), tolerance);
            for (double share : breaks(wall, tolerance)) {
                int next = joint(joints, wall.at(share), tolerance);
                if (next != last) {
                    pieces.putIfAbsent(
                            Set.of(last, next), new Wall(joints.get(last), joints.get(next), wall.thickness()));
                }
                last = next;
            }
        }
        return new Section(List.copyOf(pieces.values()));
    }

    /** The shares of a wall's length at which others cross it or end on it, in order, and then 1. */
    private double[] breaks(Wall wall, double tolerance) {
        DoubleStream.Builder shares = DoubleStream.builder();
        Vec3 normal = wall.normal();
        Vec3 along = wall.to().minus(wall.from()).times(1 / (wall.length() * wall.length()));
        for (Wall other : walls) {
            double start = other.from().minus(wall.from()).dot(normal);
            double end = other.to().minus(wall.from()).dot(normal);
            if (Math.abs(start) <= tolerance) {
                shares.add(other.from().minus(wall.from()).dot(along));
            }
            if (Math.abs(end) <= tolerance) {
                shares.add(other.to().minus(wall.from()).dot(along));
            }
            if (Math.min(start, end) < -tolerance && Math.max(start, end) > tolerance) {
                shares.add(other.at(start / (start - end)).minus(wall.from()).dot(along));
            }
        }
        return DoubleStream.concat(
                        shares.build().filter(share -> share > 0 && share < 1).sorted(), DoubleStream.of(1))
                .toArray();
    }

    private static int joint(List<Vec3> joints, Vec3 point, double tolerance) {
        for (int joint = joints.size() - 1; joint >= 0; joint--) {
            if (joints.get(joint).minus(point).length() <= tolerance) {
                return joint;
            }
        }
        joints.add(point);
        return joints.size() - 1;
    }

    private static void addLine(List<Wall> walls, double thickness, double... line) {
        for (int at = 0; at + 3 < line.length; at += 2) {
            Wall wall =
                    new Wall(new Vec3(line[at], line[at + 1], 0), new Vec3(line[at + 2], line[at + 3], 0), thickness);
            if (wall.length() > 0) {
                walls.add(wall);
            }
        }
    }
}
