package org.crumple.meshing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.crumple.core.findings.InputException;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Bounds;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.ElementType;
import org.crumple.core.mesh.Mesh;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.meshing.quality.Edges;
import org.crumple.meshing.quality.Groups;

/**
 * Turns shells into hexahedra that fill their walls, so that an implicit run can take them. Each side of each shell is
 * offset by half its thickness. Sides that face the same space at a node share the offset, which mitres corners and
 * junctions alike.
 */
public final class Thickening {
    /** Keeps an offset from running along a wall whose normals hardly differ. */
    private static final double DAMPING = 0.05;

    private static final int CORRECTIONS = 40;

    private final Mesh mesh;
    private final ElementBlock shells;
    private final List<int[]> quads;
    private final Edges edges;
    private final Bounds bounds;

    /** Joins the corners of the shells' sides, which are numbered by {@link #corner}. */
    private final Groups spaces;

    private final BitSet onFreeEdge = new BitSet();
    private boolean branches;

    private Thickening(Mesh quadrilaterals) {
        mesh = quadrilaterals;
        shells = mesh.blocks().getFirst();
        quads = Meshes.elements(shells).toList();
        edges = new Edges(quads, mesh.nodeCount());
        bounds = Bounds.of(mesh.coordinates());
        spaces = new Groups(8 * quads.size());
        for (int quad = 0; quad < quads.size(); quad++) {
            for (int local = 0; local < 4; local++) {
                joinAt(quad, quads.get(quad)[local], quads.get(quad)[(local + 1) % 4]);
            }
        }
    }

    /**
     * One layer of solid-shells, or two if walls branch. A mesh with triangles is first split into quadrilaterals. A set
     * gains the nodes through the wall at each of its own, and blocks keep their parts.
     *
     * @throws InputException at no place, if the mesh has solids, or its walls are too thick for its elements
     */
    public static Mesh of(Mesh shells) {
        Thickening thickening = new Thickening(Quadrilaterals.of(shells));
        int layers = thickening.branches ? 2 : 1;
        Mesh solid = thickening.build(layers, ElementType.SOLID_SHELL8);
        boolean split = thickening.quads.size() > shells.elementCount();
        List<ElementBlock> blocks = new ArrayList<>();
        int start = 0;
        for (ElementBlock block : shells.blocks()) {
            int end = start + 8 * layers * (split ? block.nodes().length : block.size());
            blocks.add(new ElementBlock(
                    ElementType.SOLID_SHELL8,
                    Arrays.copyOfRange(solid.blocks().getFirst().nodes(), start, end),
                    new double[0],
                    block.part()));
            start = end;
        }
        return new Mesh(solid.coordinates(), List.copyOf(blocks), solid.sets());
    }

    static Mesh of(Mesh shells, int layers, ElementType type) {
        Thickening thickening = new Thickening(Quadrilaterals.of(shells));
        if (thickening.branches && layers % 2 == 1) {
            throw new InputException(
                    "Walls that branch need an even number of layers, not " + layers + ".",
                    "Use " + (layers + 1) + ", or leave layers out.");
        }
        return thickening.build(layers, type);
    }

    /** Joins the side of a shell that looks anticlockwise round an edge to the next side that it sees. */
    private void joinAt(int quad, int first, int second) {
        int from = Math.min(first, second);
        int to = Math.max(first, second);
        int[] fan = edges.between(from, to);
        branches |= fan.length > 2;
        if (fan.length == 1) {
            onFreeEdge.set(from);
            onFreeEdge.set(to);
            return;
        }
        Vec3 axis = mesh.node(to).minus(mesh.node(from)).unit();
        Vec3 ahead = turning(quad, from, to);
        int next = IntStream.of(fan)
                .filter(other -> other != quad)
                .boxed()
                .min(Comparator.comparingDouble(other -> {
                    Vec3 seen = turning(other, from, to);
                    return StrictMath.atan2(-ahead.cross(seen).dot(axis), -ahead.dot(seen));
                }))
                .orElseThrow();
        for (int node : new int[] {from, to}) {
            spaces.join(
                    corner(quad, node, edges.runs(quad, from, to)), corner(next, node, !edges.runs(next, from, to)));
        }
    }

    /** A shell's normal on the side that looks anticlockwise round an edge. */
    private Vec3 turning(int quad, int from, int to) {
        return normal(quad).times(edges.runs(quad, from, to) ? 1 : -1);
    }

    private Vec3 normal(int quad) {
        return shells.areaVector(mesh.coordinates(), quad).unit();
    }

    private int corner(int quad, int node, boolean front) {
        int local = 0;
        while (quads.get(quad)[local] != node) {
            local++;
        }
        return 8 * quad + (front ? 4 : 0) + local;
    }

    private record Level(int node, int space, int steps) {}

    private Mesh build(int layers, ElementType type) {
        Map<Integer, Vec3> offsets = new HashMap<>();
        Map<Level, Integer> made = new LinkedHashMap<>();
        List<Vec3> points = new ArrayList<>();
        int[] hexahedra = new int[8 * layers * quads.size()];
        for (int at = 0; at < hexahedra.length; at++) {
            int quad = at / (8 * layers);
            int node = quads.get(quad)[at % 4];
            // In half layers from the middle, which is one node for all the walls that meet there.
            int steps = 2 * (at / 8 % layers + at % 8 / 4) - layers;
            int space = spaces.of(corner(quad, node, steps > 0));
            if (space == spaces.of(corner(quad, node, steps <= 0))) {
                throw refusal(
                        node,
                        "a wall ends in the middle of another, or has only one side",
                        "Carry the wall on to an edge");
            }
            Vec3 offset = offsets.computeIfAbsent(space, _ -> offset(node, space));
            hexahedra[at] = made.computeIfAbsent(new Level(node, steps == 0 ? -1 : space, Math.abs(steps)), level -> {
                points.add(mesh.node(node).plus(offset.times((double) level.steps() / layers)));
                return points.size() - 1;
            });
        }
        if (points.size() > Mesher.MAX_NODES) {
            throw Mesher.tooLarge(
                    "Thickened, the mesh has", points.size(), "Mesh the part more coarsely, or keep it as shells.");
        }
        int[] origins = made.keySet().stream().mapToInt(Level::node).toArray();
        Map<String, int[]> sets = new TreeMap<>();
        mesh.sets()
                .forEach((name, nodes) -> sets.put(
                        name,
                        IntStream.range(0, origins.length)
                                .filter(node -> Arrays.binarySearch(nodes, origins[node]) >= 0)
                                .toArray()));
        double[] coordinates = points.stream()
                .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y(), point.z()))
                .toArray();
        ElementBlock block = new ElementBlock(type, hexahedra);
        Meshes.elements(block)
                .filter(nodes -> !(Jacobians.least(coordinates, nodes) > 0))
                .findFirst()
                .ifPresent(nodes -> {
                    throw refusal(
                            origins[nodes[0]],
                            "the wall is too thick for so small an element or so tight a bend",
                            "Use larger elements there");
                });
        return new Mesh(coordinates, List.of(block), Collections.unmodifiableMap(sets));
    }

    /** The point that is half a thickness from each side that faces a space, by damped least squares. */
    private Vec3 offset(int node, int space) {
        List<Vec3> halves = new ArrayList<>();
        for (int quad : edges.at(node)) {
            for (int sign = -1; sign <= 1; sign += 2) {
                if (spaces.of(corner(quad, node, sign > 0)) == space) {
                    halves.add(normal(quad).times(sign * shells.thickness()[quad] / 2));
                }
            }
        }
        Vec3 mean = halves.stream().reduce(Vec3.ZERO, Vec3::plus).times(1.0 / halves.size());
        Vec3 offset = mean;
        for (int correction = 0; correction < CORRECTIONS; correction++) {
            Vec3 misfit = Vec3.ZERO;
            for (Vec3 half : halves) {
                misfit = misfit.plus(half.times(1 - offset.dot(half) / half.dot(half)));
            }
            Vec3 astray = offset.minus(mean.times(offset.dot(mean) / mean.dot(mean)));
            offset = offset.plus(misfit.times(1.0 / halves.size())).minus(astray.times(DAMPING));
        }
        return onFreeEdge.get(node) ? keptInEnds(mesh.node(node), offset) : offset;
    }

    /** A wall that ends on a face of the mesh's box is cut off flat there, to stand on a platen or a plane of symmetry. */
    private Vec3 keptInEnds(Vec3 point, Vec3 offset) {
        Vec3 kept = offset;
        for (Vec3 axis : List.of(Vec3.X, Vec3.Y, Vec3.Z)) {
            double gap = Math.min(
                    point.minus(bounds.min()).dot(axis),
                    bounds.max().minus(point).dot(axis));
            if (gap <= 1e-6 * bounds.size().length() && Math.abs(kept.dot(axis)) < 0.3 * offset.length()) {
                Vec3 flat = kept.minus(axis.times(kept.dot(axis)));
                kept = flat.times(kept.dot(kept) / flat.dot(flat));
            }
        }
        return kept;
    }

    private InputException refusal(int node, String reason, String remedy) {
        return new InputException(
                "The shells cannot be thickened near " + Display.format(mesh.node(node), Dimension.LENGTH) + ": "
                        + reason + ".",
                remedy + ", or keep them as shells in an explicit run.");
    }
}
