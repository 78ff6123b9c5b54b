package org.crumple.meshing.tets;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Bounds;
import org.crumple.meshing.quality.Groups;

/**
 * Closed triangles, and what they enclose, whichever way they face. A body is a connected piece. One that lies inside an
 * odd number of others is a cavity, and bodies that overlap are united.
 */
final class Surface {
    // Skew to every likely face and edge.
    private static final Vec3 RAY = new Vec3(0.5377216, 0.6180339, 0.5735764).unit();
    private static final Vec3 ACROSS =
            RAY.cross(new Vec3(0.2718281, -0.9141592, 0.1414213)).unit();

    private static final int RAYS_ACROSS = 160;
    private static final int PROBES = 24;

    /** The sum of the bodies' volumes is trusted if rays find the same to this share. Otherwise they overlap. */
    private static final double AGREEMENT = 0.015;

    private final List<Vec3[]> triangles;
    private final BoxTree tree;
    private final Bounds bounds;
    private final int[] bodyOf;
    private final BitSet cavities = new BitSet();
    private final double volume;
    private final double area;

    private record Hit(double distance, int body) {}

    /** Takes triangles that face as their neighbours do. */
    Surface(double[] coordinates, List<int[]> corners) {
        triangles = corners.stream()
                .map(nodes -> IntStream.of(nodes)
                        .mapToObj(node -> Vec3.at(coordinates, node))
                        .toArray(Vec3[]::new))
                .toList();
        tree = new BoxTree(triangles);
        bounds = Bounds.of(triangles.stream()
                .flatMap(Stream::of)
                .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y(), point.z()))
                .toArray());
        Groups bodies = new Groups(coordinates.length / 3);
        for (int[] nodes : corners) {
            bodies.join(nodes[0], nodes[1]);
            bodies.join(nodes[0], nodes[2]);
        }
        bodyOf = corners.stream().mapToInt(nodes -> bodies.of(nodes[0])).toArray();
        double sum = 0;
        for (List<Integer> body : IntStream.range(0, bodyOf.length)
                .boxed()
                .collect(Collectors.groupingBy(this::body, TreeMap::new, Collectors.toList()))
                .values()) {
            boolean cavity = isCavity(body);
            cavities.set(bodyOf[body.getFirst()], cavity);
            sum += (cavity ? -1 : 1)
                    * Math.abs(body.stream().mapToDouble(this::coneVolume).sum());
        }
        double sampled = sampledVolume();
        volume = Math.abs(sampled - sum) <= AGREEMENT * sum ? sum : sampled;
        area = IntStream.range(0, bodyOf.length)
                .mapToDouble(triangle -> areaVector(triangle).length())
                .sum();
    }

    Bounds bounds() {
        return bounds;
    }

    double volume() {
        return volume;
    }

    double area() {
        return area;
    }

    BoxTree tree() {
        return tree;
    }

    int body(int triangle) {
        return bodyOf[triangle];
    }

    /** The bodies that are not cavities. */
    BitSet solids() {
        BitSet solids = new BitSet();
        IntStream.of(bodyOf).forEach(solids::set);
        solids.andNot(cavities);
        return solids;
    }

    Vec3 areaVector(int triangle) {
        Vec3[] corners = triangles.get(triangle);
        return corners[1].minus(corners[0]).cross(corners[2].minus(corners[0])).times(0.5);
    }

    boolean contains(Vec3 point) {
        return depth(around(point)) > 0;
    }

    /** The share of the way from a point inside to one outside at which the surface is last crossed. */
    double exit(Vec3 inside, Vec3 outside) {
        List<Hit> hits = hits(inside, outside.minus(inside), 1, 1e-7);
        return hits.isEmpty() ? 0.5 : hits.getLast().distance();
    }

    private Set<Integer> around(Vec3 point) {
        Set<Integer> bodies = new HashSet<>();
        hits(point, RAY, Double.MAX_VALUE, 0).forEach(hit -> toggle(bodies, hit.body()));
        return bodies;
    }

    private static void toggle(Set<Integer> bodies, int body) {
        if (!bodies.add(body)) {
            bodies.remove(body);
        }
    }

    private int depth(Set<Integer> bodies) {
        return bodies.stream().mapToInt(body -> cavities.get(body) ? -1 : 1).sum();
    }

    /** Probes the middles of some of its triangles, and its furthest corner each way. */
    private boolean isCavity(List<Integer> body) {
        List<Vec3> corners = body.stream()
                .flatMap(triangle -> Stream.of(triangles.get(triangle)))
                .toList();
        List<Vec3> probes = new ArrayList<>();
        for (int probe = 0; probe < PROBES; probe++) {
            Vec3[] triangle = triangles.get(body.get((int) ((long) probe * body.size() / PROBES)));
            probes.add(triangle[0].plus(triangle[1]).plus(triangle[2]).times(1.0 / 3));
        }
        for (Vec3 axis : List.of(Vec3.X, Vec3.Y, Vec3.Z)) {
            probes.add(Collections.min(corners, Comparator.comparingDouble(axis::dot)));
            probes.add(Collections.max(corners, Comparator.comparingDouble(axis::dot)));
        }
        Set<Integer> enclosing = around(probes.getFirst());
        enclosing.remove(bodyOf[body.getFirst()]);
        for (int probe = 1; probe < probes.size() && !enclosing.isEmpty(); probe++) {
            enclosing.retainAll(around(probes.get(probe)));
        }
        return enclosing.size() % 2 == 1;
    }

    private double coneVolume(int triangle) {
        return areaVector(triangle).dot(triangles.get(triangle)[0].minus(bounds.min())) / 3;
    }

    /** Sums the lengths inside along a grid of rays. */
    private double sampledVolume() {
        Vec3 up = RAY.cross(ACROSS);
        Bounds shadow = Bounds.of(triangles.stream()
                .flatMap(Stream::of)
                .flatMapToDouble(point -> DoubleStream.of(point.dot(ACROSS), point.dot(up), point.dot(RAY)))
                .toArray());
        Vec3 step = shadow.size().times(1.0 / RAYS_ACROSS);
        double length = 0;
        for (int row = 0; row < RAYS_ACROSS; row++) {
            Interruption.check();
            for (int column = 0; column < RAYS_ACROSS; column++) {
                Vec3 origin = ACROSS.times(shadow.min().x() + (column + 0.5) * step.x())
                        .plus(up.times(shadow.min().y() + (row + 0.5) * step.y()))
                        .plus(RAY.times(shadow.min().z() - step.z()));
                Set<Integer> bodies = new HashSet<>();
                double last = 0;
                for (Hit hit : hits(origin, RAY, Double.MAX_VALUE, 0)) {
                    length += depth(bodies) > 0 ? hit.distance() - last : 0;
                    last = hit.distance();
                    toggle(bodies, hit.body());
                }
            }
        }
        return length * step.x() * step.y();
    }

    /** By Möller and Trumbore's (1997) test, nearest first. The slack widens each triangle, so that none is missed at an edge. */
    private List<Hit> hits(Vec3 origin, Vec3 direction, double end, double slack) {
        List<Hit> hits = new ArrayList<>();
        tree.along(origin, direction, end, triangle -> {
            Vec3[] corners = triangles.get(triangle);
            Vec3 first = corners[1].minus(corners[0]);
            Vec3 second = corners[2].minus(corners[0]);
            Vec3 offset = origin.minus(corners[0]);
            Vec3 sweep = direction.cross(second);
            Vec3 lever = offset.cross(first);
            double determinant = first.dot(sweep);
            double alongFirst = offset.dot(sweep) / determinant;
            double alongSecond = direction.dot(lever) / determinant;
            double distance = second.dot(lever) / determinant;
            boolean grazes = Math.abs(determinant) <= 1e-12 * first.length() * sweep.length();
            if (!grazes
                    && alongFirst >= -slack
                    && alongSecond >= -slack
                    && alongFirst + alongSecond <= 1 + slack
                    && distance > 0
                    && distance < end) {
                hits.add(new Hit(distance, bodyOf[triangle]));
            }
        });
        hits.sort(Comparator.comparingDouble(Hit::distance));
        return hits;
    }
}
