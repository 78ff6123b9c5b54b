package org.crumple.render.stage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Boundary;
import org.crumple.core.mesh.Bounds;
import org.crumple.core.mesh.Mesh;

/** A place for a glyph, and the unit vector that leads out of the part there. */
record Site(Vec3 point, Vec3 outwards) {
    /** The centres of a set's faces; or its nodes, if it covers no face. */
    static List<Site> in(Mesh mesh, Boundary boundary, int[] nodes) {
        List<Boundary.Face> faces = boundary.within(nodes);
        if (!faces.isEmpty()) {
            return faces.stream().map(face -> on(mesh, face.nodes())).toList();
        }
        Vec3 middle = middle(Bounds.of(mesh.coordinates()));
        return IntStream.of(nodes)
                .mapToObj(mesh::node)
                .map(point -> new Site(
                        point,
                        point.minus(middle).length() > 0 ? point.minus(middle).unit() : Vec3.Z))
                .toList();
    }

    /** The middle of the side that trails as some points, given as x, y and z in turn, move along a unit vector. */
    static Site behind(double[] points, Vec3 heading) {
        Vec3 middle = middle(Bounds.of(points));
        double depth = IntStream.range(0, points.length / 3)
                .mapToDouble(at -> middle.minus(Vec3.at(points, at)).dot(heading))
                .max()
                .orElse(0);
        return new Site(middle.minus(heading.times(depth)), heading.times(-1));
    }

    static Vec3 middle(Bounds bounds) {
        return bounds.min().plus(bounds.max()).times(0.5);
    }

    /** At most so many, no closer together than a spacing: each is the furthest from those before it. */
    static List<Site> spread(List<Site> sites, int most, double spacing) {
        double[] distances = new double[sites.size()];
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        List<Site> chosen = new ArrayList<>();
        int furthest = 0;
        while (chosen.size() < most && distances[furthest] > spacing) {
            Site latest = sites.get(furthest);
            chosen.add(latest);
            Arrays.setAll(
                    distances,
                    at -> Math.min(
                            distances[at],
                            sites.get(at).point.minus(latest.point).length()));
            for (int at = 0; at < distances.length; at++) {
                furthest = distances[at] > distances[furthest] ? at : furthest;
            }
        }
        return chosen;
    }

    private static Site on(Mesh mesh, int[] face) {
        Vec3 first = mesh.node(face[0]);
        return new Site(
                IntStream.of(face)
                        .mapToObj(mesh::node)
                        .reduce(Vec3.ZERO, Vec3::plus)
                        .times(1.0 / face.length),
                mesh.node(face[1])
                        .minus(first)
                        .cross(mesh.node(face[2]).minus(first))
                        .unit());
    }
}
