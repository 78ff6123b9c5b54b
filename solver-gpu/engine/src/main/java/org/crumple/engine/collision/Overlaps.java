package org.crumple.engine.collision;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Bounds;
import org.crumple.engine.model.Body;
import org.crumple.engine.model.Model;
import org.crumple.engine.model.Tool;
import org.crumple.engine.parallel.Workers;

/** Refuses positions from which the solver cannot start. Driven tools may overlap each other. */
final class Overlaps {
    /** In films: the gap below which a surface touches, and the least gap between different owners. */
    static final double TOUCHING = 0.01;

    private static final double LEAST_GAP = 0.5;

    private final Surface surface;
    private final int[] triangles;
    private final double[] x;
    private final double film;
    private final int bodyCount;
    private final List<String> names;
    private final TrianglePairs pairs;

    /** A connected piece of the surface: the outside of a solid, or the wall of a cavity. */
    private record Shell(int owner, int[] triangles, Bounds bounds) {}

    Overlaps(Model model, Surface surface, double[] x, double film) {
        this.surface = surface;
        this.x = x;
        this.film = film;
        triangles = surface.triangles();
        bodyCount = model.bodies().size();
        names = Stream.concat(
                        model.bodies().stream().map(Body::name),
                        model.tools().stream().map(Tool::name))
                .toList();
        pairs = new TrianglePairs(x, triangles, TOUCHING * film);
    }

    /** Refuses the first of these pairs of triangles that crosses or lacks a gap. */
    void refuseClose(int[] neighbours) throws OverlapException {
        for (int i = 0; i < neighbours.length; i += 2) {
            TrianglePairs.Approach approach = pairs.approach(neighbours[i], neighbours[i + 1], LEAST_GAP * film);
            if (approach != null) {
                throw overlap(
                        surface.triangleOwner(neighbours[i]),
                        surface.triangleOwner(neighbours[i + 1]),
                        approach.where());
            }
        }
    }

    /** Different owners must be known to be apart, so that whatever is found is within one body. */
    void refuseWithinBodies(TriangleTree tree, Workers workers) throws OverlapException {
        PairSearch.Pairs touching =
                new PairSearch(surface, workers).find(tree, x, new double[x.length], TOUCHING * film);
        if (touching.pointTriangles().length > 0) {
            throw selfOverlapAt(touching.pointTriangles()[0]);
        }
        if (touching.edgeEdges().length > 0) {
            throw selfOverlapAt(surface.edges()[2 * touching.edgeEdges()[0]]);
        }
        TrianglePairs[] measures = new TrianglePairs[workers.count()];
        Arrays.setAll(measures, worker -> new TrianglePairs(x, triangles, TOUCHING * film));
        refuseClose(tree.select(workers, (lower, higher, worker) -> measures[worker].crossing(lower, higher) != null));
    }

    /** No surfaces cross by now, so one point just outside a shell tells whether all of it is buried. */
    void refuseEnclosed() throws OverlapException {
        List<Shell> shells = shells();
        for (Shell shell : shells) {
            Vec3 probe = justOutside(shell);
            double[] windings = new double[names.size()];
            for (Shell other : shells) {
                if (Math.min(shell.owner(), other.owner()) < bodyCount
                        && surface.meet(shell.owner(), other.owner())
                        && contains(other.bounds(), probe)) {
                    windings[other.owner()] += windingNumber(other, probe);
                }
            }
            for (int owner = 0; owner < windings.length; owner++) {
                if (windings[owner] > 0.5) {
                    throw overlap(shell.owner(), owner, probe);
                }
            }
        }
    }

    private List<Shell> shells() {
        int[] parents = IntStream.range(0, surface.nodeCount()).toArray();
        int[] edges = surface.edges();
        for (int i = 0; i < edges.length; i += 2) {
            parents[root(parents, edges[i + 1])] = root(parents, edges[i]);
        }
        Collection<List<Integer>> groups = IntStream.range(0, triangles.length / 3)
                .boxed()
                .collect(Collectors.groupingBy(
                        triangle -> root(parents, triangles[3 * triangle]), TreeMap::new, Collectors.toList()))
                .values();
        return groups.stream().map(this::shell).toList();
    }

    private static int root(int[] parents, int node) {
        int root = node;
        while (parents[root] != root) {
            parents[root] = parents[parents[root]];
            root = parents[root];
        }
        return root;
    }

    private Shell shell(List<Integer> members) {
        double[] corners = new double[9 * members.size()];
        for (int corner = 0; corner < 3 * members.size(); corner++) {
            corner(members.get(corner / 3), corner % 3).store(corners, corner);
        }
        return new Shell(
                surface.triangleOwner(members.getFirst()),
                members.stream().mapToInt(Integer::intValue).toArray(),
                Bounds.of(corners));
    }

    private Vec3 justOutside(Shell shell) {
        int triangle = Arrays.stream(shell.triangles())
                .filter(member -> Surface.areaVector(x, triangles, member).length() > 0)
                .findFirst()
                .orElse(shell.triangles()[0]);
        Vec3 centre = corner(triangle, 0)
                .plus(corner(triangle, 1))
                .plus(corner(triangle, 2))
                .times(1.0 / 3);
        return centre.plus(Surface.areaVector(x, triangles, triangle).unit().times(TOUCHING * film / 2));
    }

    private static boolean contains(Bounds bounds, Vec3 point) {
        for (int axis = 0; axis < 3; axis++) {
            if (point.component(axis) < bounds.min().component(axis)
                    || point.component(axis) > bounds.max().component(axis)) {
                return false;
            }
        }
        return true;
    }

    /** The solid angle of a shell over 4π (Van Oosterom and Strackee 1983): 1 inside a solid, -1 inside a cavity. */
    private double windingNumber(Shell shell, Vec3 point) {
        double halfAngles = 0;
        for (int triangle : shell.triangles()) {
            Vec3 a = corner(triangle, 0).minus(point).unit();
            Vec3 b = corner(triangle, 1).minus(point).unit();
            Vec3 c = corner(triangle, 2).minus(point).unit();
            halfAngles += Math.atan2(a.dot(b.cross(c)), 1 + a.dot(b) + b.dot(c) + c.dot(a));
        }
        return halfAngles / (2 * Math.PI);
    }

    private OverlapException selfOverlapAt(int node) {
        return overlap(surface.owner(node), surface.owner(node), Vec3.at(x, node));
    }

    private OverlapException overlap(int owner, int other, Vec3 where) {
        return new OverlapException(names.get(Math.min(owner, other)), names.get(Math.max(owner, other)), where);
    }

    private Vec3 corner(int triangle, int k) {
        return Vec3.at(x, triangles[3 * triangle + k]);
    }
}
