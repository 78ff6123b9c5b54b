package org.crumple.cases.assembly;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.crumple.cases.model.Plane;
import org.crumple.cases.model.Selector;
import org.crumple.cases.model.Selector.Region;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Spelling;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Bounds;
import org.crumple.core.mesh.Mesh;
import org.crumple.core.mesh.Patches;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;

/** Some nodes of one part, sorted. */
public record NodeSet(String part, int[] nodes) {
    /** A node this share of its part's diagonal from a region is in it: mesh files often hold only seven figures. */
    private static final double SLACK = 1e-6;

    public static NodeSet whole(String part, Mesh mesh) {
        return new NodeSet(part, IntStream.range(0, mesh.nodeCount()).toArray());
    }

    /** One set for each part, so that no node is there twice. */
    public static List<NodeSet> merged(List<NodeSet> sets) {
        Map<String, BitSet> byPart = new LinkedHashMap<>();
        for (NodeSet set : sets) {
            IntStream.of(set.nodes()).forEach(byPart.computeIfAbsent(set.part(), _ -> new BitSet())::set);
        }
        return byPart.entrySet().stream()
                .map(part -> new NodeSet(part.getKey(), part.getValue().stream().toArray()))
                .toList();
    }

    public boolean has(int node) {
        return Arrays.binarySearch(nodes, node) >= 0;
    }

    /** A part's own group, written {@code PART.GROUP}. */
    static NodeSet group(String reference, Map<String, Mesh> parts) {
        int dot = reference.indexOf('.');
        String part = reference.substring(0, dot);
        String group = reference.substring(dot + 1);
        Map<String, int[]> groups = Lookup.in(parts, part).sets();
        int[] nodes = groups.get(group);
        if (nodes == null) {
            throw new InputException(
                    "The part \"" + part + "\" has no group \"" + group + "\".",
                    Spelling.remedy(group, groups.keySet().stream().sorted().toList()));
        }
        if (nodes.length == 0) {
            throw new InputException(
                    "The group \"" + reference + "\" has no nodes in the model.",
                    "If a plane of symmetry cut it away, use the group that mirrors it.");
        }
        return new NodeSet(part, nodes);
    }

    static NodeSet select(Selector selector, Map<String, Mesh> parts) {
        if (selector.part().isEmpty() && parts.size() > 1) {
            throw new InputException(
                    "The case has several parts, and this set names none.",
                    "Add \"part\", as one of: " + String.join(", ", parts.keySet()) + ".");
        }
        String part = selector.part().orElse(List.copyOf(parts.keySet()).getFirst());
        Mesh mesh = Lookup.in(parts, part);
        int[] nodes = nodesIn(selector.region(), mesh);
        if (nodes.length == 0) {
            Bounds bounds = Bounds.of(mesh.coordinates());
            throw new InputException(
                    "This set holds no nodes. As modelled, \"%s\" reaches from %s to %s."
                            .formatted(
                                    part,
                                    Display.format(bounds.min(), Dimension.LENGTH),
                                    Display.format(bounds.max(), Dimension.LENGTH)),
                    "Move the set, or widen it to take in a row of nodes.");
        }
        return new NodeSet(part, nodes);
    }

    /** The nodes of a mesh that lie in a plane; there may be none. */
    public static int[] onPlane(Plane plane, Mesh mesh) {
        return nodesIn(new Region.Slab(plane, 0), mesh);
    }

    /** The nodes of a mesh that lie in front of a plane, and not in it; there may be none. */
    public static int[] inFront(Plane plane, Mesh mesh) {
        double slack = slack(mesh);
        return where(mesh, node -> plane.height(node) > slack);
    }

    private static double slack(Mesh mesh) {
        return SLACK * Bounds.of(mesh.coordinates()).size().length();
    }

    private static int[] nodesIn(Region region, Mesh mesh) {
        double slack = slack(mesh);
        return switch (region) {
            case Region.Box(Vec3 min, Vec3 max) ->
                where(
                        mesh,
                        node -> IntStream.range(0, 3)
                                .allMatch(axis -> node.component(axis) >= min.component(axis) - slack
                                        && node.component(axis) <= max.component(axis) + slack));
            case Region.Slab(Plane middle, double tolerance) ->
                where(mesh, node -> Math.abs(middle.height(node)) <= tolerance + slack);
            case Region.Ball(Vec3 centre, double radius) ->
                where(mesh, node -> node.minus(centre).length() <= radius + slack);
            case Region.Nearest(Vec3 point) -> new int[] {nearest(mesh, point)};
            case Region.Union _ -> throw new IllegalArgumentException("A union picks from other sets.");
            case Region.Faces(List<Vec3> near) -> new Patches(mesh).nodesNear(near);
        };
    }

    private static int[] where(Mesh mesh, Predicate<Vec3> inside) {
        return IntStream.range(0, mesh.nodeCount())
                .filter(node -> inside.test(mesh.node(node)))
                .toArray();
    }

    private static int nearest(Mesh mesh, Vec3 point) {
        return IntStream.range(0, mesh.nodeCount())
                .reduce((best, node) -> mesh.node(node).minus(point).length()
                                < mesh.node(best).minus(point).length()
                        ? node
                        : best)
                .orElseThrow();
    }
}
