package org.crumple.runs.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Boundary;
import org.crumple.core.mesh.Bounds;
import org.crumple.core.mesh.Mesh;
import org.crumple.engine.collision.Clearance;
import org.crumple.engine.collision.OverlapException;
import org.crumple.engine.model.Body;
import org.crumple.engine.model.Model;
import org.crumple.engine.model.Tool;

/** Refuses parts that overlap in a model for the explicit scheme, which needs no film between those that touch. */
public final class Crossings {
    /** How far a node may lie beyond a surface, as a share of its part's size. */
    private static final double SLACK = 1e-6;

    /** An edge passes through a face if each end is further from it than this share of the edge's length. */
    private static final double THROUGH = 0.01;

    /** One part's or tool's surface. */
    private record Skin(String name, double[] points, int[] triangles, boolean shell) {
        Vec3 corner(int triangle, int local) {
            return Vec3.at(points, triangles[3 * triangle + local % 3]);
        }

        Bounds bounds(int triangle) {
            double[] corners = new double[9];
            IntStream.range(0, 3).forEach(local -> corner(triangle, local).store(corners, local));
            return Bounds.of(corners);
        }
    }

    private record Facet(Skin skin, int triangle, Bounds bounds) {}

    private Crossings() {}

    public static void refuse(Model model) throws OverlapException {
        List<Body> solids =
                model.bodies().stream().filter(body -> !body.mesh().hasShells()).toList();
        if (!solids.isEmpty()) {
            Model alone = new Model(
                    solids, model.tools(), List.of(), List.of(), model.friction(), model.stages(), model.controls());
            Clearance.separate(alone, Clearance.film(alone));
        }
        List<Skin> skins = new ArrayList<>();
        for (Body body : model.bodies()) {
            Mesh mesh = body.mesh();
            skins.add(
                    new Skin(body.name(), mesh.coordinates(), Boundary.of(mesh).triangles(), mesh.hasShells()));
            refuseBehindPlanes(body, model.tools());
        }
        for (Tool tool : model.tools()) {
            if (tool instanceof Tool.Meshed meshed) {
                skins.add(new Skin(tool.name(), meshed.vertices(), meshed.triangles(), false));
            }
        }
        for (int first = 0; first < skins.size(); first++) {
            for (Skin second : skins.subList(first + 1, skins.size())) {
                if (skins.get(first).shell || second.shell) {
                    refuseCrossing(skins.get(first), second);
                }
            }
        }
    }

    private static void refuseBehindPlanes(Body body, List<Tool> tools) throws OverlapException {
        Mesh mesh = body.mesh();
        double slack = SLACK * Bounds.of(mesh.coordinates()).size().length();
        for (Tool tool : tools) {
            for (int node = 0; tool instanceof Tool.Plane plane && node < mesh.nodeCount(); node++) {
                if (plane.point().minus(mesh.node(node)).dot(plane.normal()) > slack) {
                    throw new OverlapException(body.name(), tool.name(), mesh.node(node));
                }
            }
        }
    }

    /** Sweeps along the longest side of the box that the two share, so that only facets abreast of each other meet. */
    private static void refuseCrossing(Skin first, Skin second) throws OverlapException {
        Bounds firstBox = Bounds.of(first.points);
        Bounds secondBox = Bounds.of(second.points);
        if (!meet(firstBox, secondBox)) {
            return;
        }
        int axis = IntStream.range(0, 3)
                .boxed()
                .max(Comparator.comparingDouble(each -> shared(firstBox, secondBox, each)))
                .orElseThrow();
        List<Facet> facets = Stream.concat(facetsIn(first, secondBox), facetsIn(second, firstBox))
                .sorted(Comparator.comparingDouble(facet -> facet.bounds.min().component(axis)))
                .toList();
        for (int index = 0; index < facets.size(); index++) {
            Facet one = facets.get(index);
            for (int next = index + 1;
                    next < facets.size() && shared(one.bounds, facets.get(next).bounds, axis) >= 0;
                    next++) {
                Facet other = facets.get(next);
                if (!one.skin.name.equals(other.skin.name) && meet(one.bounds, other.bounds)) {
                    Optional<Vec3> where = piercing(one, other).or(() -> piercing(other, one));
                    if (where.isPresent()) {
                        throw new OverlapException(first.name, second.name, where.get());
                    }
                }
            }
        }
    }

    private static Stream<Facet> facetsIn(Skin skin, Bounds box) {
        return IntStream.range(0, skin.triangles.length / 3)
                .mapToObj(triangle -> new Facet(skin, triangle, skin.bounds(triangle)))
                .filter(facet -> meet(facet.bounds, box));
    }

    private static boolean meet(Bounds first, Bounds second) {
        return shared(first, second, 0) >= 0 && shared(first, second, 1) >= 0 && shared(first, second, 2) >= 0;
    }

    private static double shared(Bounds first, Bounds second, int axis) {
        return Math.min(first.max().component(axis), second.max().component(axis))
                - Math.max(first.min().component(axis), second.min().component(axis));
    }

    /** Where an edge of one facet passes through another. */
    private static Optional<Vec3> piercing(Facet edges, Facet face) {
        List<Vec3> corners = IntStream.range(0, 4)
                .mapToObj(local -> face.skin.corner(face.triangle, local))
                .toList();
        Vec3 origin = corners.getFirst();
        Vec3 normal =
                corners.get(1).minus(origin).cross(corners.get(2).minus(origin)).unit();
        for (int local = 0; local < 3; local++) {
            Vec3 from = edges.skin.corner(edges.triangle, local);
            Vec3 edge = edges.skin.corner(edges.triangle, local + 1).minus(from);
            double start = from.minus(origin).dot(normal);
            double end = start + edge.dot(normal);
            if (start * end < 0 && Math.min(Math.abs(start), Math.abs(end)) > THROUGH * edge.length()) {
                Vec3 hit = from.plus(edge.times(start / (start - end)));
                if (IntStream.range(0, 3)
                        .allMatch(side -> corners.get(side + 1)
                                        .minus(corners.get(side))
                                        .cross(hit.minus(corners.get(side)))
                                        .dot(normal)
                                >= 0)) {
                    return Optional.of(hit);
                }
            }
        }
        return Optional.empty();
    }
}
