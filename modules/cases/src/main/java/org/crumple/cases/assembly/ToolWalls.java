package org.crumple.cases.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.crumple.cases.model.Setup;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.ElementType;
import org.crumple.core.mesh.Facets;
import org.crumple.core.mesh.Mesh;

/** Makes a closed wall of a tool's shells, as three tetrahedra under each triangle. Walls may overlap where they branch. */
final class ToolWalls {
    /** Triangles that turn by more than 120 degrees from each other get separate walls. */
    private static final double SHARPEST_COSINE = -0.5;

    /** At a corner, the wall is at most this many times as deep as it is thick. */
    private static final double LONGEST_MITRE = 3;

    private final Mesh mesh;

    /** The node at each corner of each triangle, and the triangle's thickness. */
    private final int[] corners;

    private final double[] thickness;

    /** For each corner, another that shares its place in the wall; the lowest of them has itself. */
    private final int[] parents;

    private ToolWalls(Mesh mesh) {
        this.mesh = mesh;
        IntStream.Builder nodes = IntStream.builder();
        DoubleStream.Builder walls = DoubleStream.builder();
        for (ElementBlock block : mesh.blocks()) {
            for (int shell = 0; shell < block.thickness().length; shell++) {
                for (int last = 2; last < block.type().nodeCount(); last++) {
                    nodes.add(block.node(shell, 0))
                            .add(block.node(shell, last - 1))
                            .add(block.node(shell, last));
                    walls.add(block.thickness()[shell]);
                }
            }
        }
        corners = nodes.build().toArray();
        thickness = walls.build().toArray();
        parents = IntStream.range(0, corners.length).toArray();
    }

    /** The mesh with solids in place of any shells. */
    static Mesh closed(Mesh mesh, Setup.Side surface) {
        if (!mesh.hasShells()) {
            return mesh;
        }
        ToolWalls walls = new ToolWalls(mesh);
        walls.joinNeighbours();
        return walls.build(
                switch (surface) {
                    case FRONT -> 0;
                    case MIDDLE -> 0.5;
                    case BACK -> 1;
                });
    }

    private void joinNeighbours() {
        Map<List<Integer>, Integer> open = new HashMap<>();
        for (int corner = 0; corner < corners.length; corner++) {
            int next = Facets.next(corner);
            Integer twin = open.remove(List.of(corners[next], corners[corner]));
            if (twin == null) {
                open.put(List.of(corners[corner], corners[next]), corner);
            } else if (normal(corner).dot(normal(twin)) > SHARPEST_COSINE) {
                join(next, twin);
                join(corner, Facets.next(twin));
            }
        }
    }

    private void join(int first, int second) {
        int lower = Math.min(root(first), root(second));
        parents[root(first)] = lower;
        parents[root(second)] = lower;
    }

    private int root(int corner) {
        int root = corner;
        while (parents[root] != root) {
            parents[root] = parents[parents[root]];
            root = parents[root];
        }
        return root;
    }

    /** {@code ahead} is the share of the wall that lies in front of the surface. Each front node follows its back one. */
    private Mesh build(double ahead) {
        Collection<List<Integer>> places = IntStream.range(0, corners.length)
                .boxed()
                .collect(Collectors.groupingBy(this::root, TreeMap::new, Collectors.toList()))
                .values();
        List<ElementBlock> blocks = new ArrayList<>(
                mesh.blocks().stream().filter(block -> !block.type().isShell()).toList());
        int count = blocks.isEmpty() ? 0 : mesh.nodeCount();
        double[] coordinates = Arrays.copyOf(mesh.coordinates(), 3 * (count + 2 * places.size()));
        int[] backs = new int[corners.length];
        for (List<Integer> place : places) {
            Vec3 across = across(place);
            Vec3 front = mesh.node(corners[place.getFirst()]).plus(across.times(ahead));
            for (int corner : place) {
                backs[corner] = count;
            }
            front.minus(across).store(coordinates, count++);
            front.store(coordinates, count++);
        }
        blocks.add(new ElementBlock(
                ElementType.TET4,
                IntStream.range(0, thickness.length)
                        .flatMap(triangle -> prism(Arrays.copyOfRange(backs, 3 * triangle, 3 * triangle + 3)))
                        .toArray()));
        return new Mesh(coordinates, List.copyOf(blocks), Map.of());
    }

    /** From back to front, along the mean of the normals weighted by angle, and so long that the faces keep their distance. */
    private Vec3 across(List<Integer> place) {
        Vec3 mean = place.stream()
                .map(corner -> normal(corner)
                        .times(StrictMath.acos(Math.clamp(
                                side(corner, Facets.next(corner))
                                        .unit()
                                        .dot(side(corner, Facets.next(Facets.next(corner)))
                                                .unit()),
                                -1,
                                1))))
                .reduce(Vec3.ZERO, Vec3::plus)
                .unit();
        double cosine = place.stream()
                .mapToDouble(corner -> normal(corner).dot(mean))
                .average()
                .orElseThrow();
        double wall = place.stream()
                .mapToDouble(corner -> thickness[corner / 3])
                .average()
                .orElseThrow();
        return mean.times(wall / Math.max(cosine, 1 / LONGEST_MITRE));
    }

    /** Each side is split from its lower node's back to its higher one's front, so that neighbours agree. */
    private static IntStream prism(int[] backs) {
        boolean mirrored = (backs[0] < backs[1]) ^ (backs[1] < backs[2]) ^ (backs[2] < backs[0]);
        Arrays.sort(backs);
        int low = backs[0];
        int middle = backs[1];
        int high = backs[2];
        int[] nodes = {
            low, middle, high, high + 1, low, middle, high + 1, middle + 1, low, low + 1, middle + 1, high + 1
        };
        return IntStream.range(0, nodes.length).map(at -> nodes[mirrored && at % 4 < 2 ? at ^ 1 : at]);
    }

    private Vec3 normal(int corner) {
        return side(corner, Facets.next(corner))
                .cross(side(corner, Facets.next(Facets.next(corner))))
                .unit();
    }

    private Vec3 side(int from, int to) {
        return mesh.node(corners[to]).minus(mesh.node(corners[from]));
    }
}
