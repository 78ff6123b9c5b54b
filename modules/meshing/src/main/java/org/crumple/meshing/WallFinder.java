package org.crumple.meshing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.ElementType;

/**
 * Finds the hexahedra of an imported mesh that span a wall, and renumbers them as solid-shells. It follows columns: runs
 * of elements joined through opposite faces.
 */
final class WallFinder {
    /** For each direction of a hexahedron, the turn that puts the two faces across it at nodes 0 to 3 and 4 to 7. */
    private static final int[][] TURNS = {{0, 1, 2, 3, 4, 5, 6, 7}, {0, 3, 7, 4, 1, 2, 6, 5}, {0, 4, 5, 1, 3, 7, 6, 2}};

    /** A single layer is a wall unless its elements are more than this many times as thick as they are wide. */
    private static final double THICKEST_WALL = 2.5;

    /** Likewise, of hexahedra that bend well in any direction as they are. */
    private static final double THICKEST_BENDING_WALL = 0.9;

    /** One of several layers is a shell if it is at most this share as thick as it is wide. */
    private static final double THICKEST_LAYER = 0.25;

    // Each array has an entry for each direction of each element.
    private final double[] thickness;
    private final int[] parent;
    private final double[] columnLength;
    private final int[] columnCount;

    private WallFinder(double[] coordinates, List<int[]> hexahedra) {
        int count = 3 * hexahedra.size();
        thickness = new double[count];
        parent = IntStream.range(0, count).toArray();
        Map<List<Integer>, Integer> unmatched = new HashMap<>();
        for (int span = 0; span < count; span++) {
            int[] nodes = Meshes.reordered(hexahedra.get(span / 3), TURNS[span % 3]);
            Vec3 across = Vec3.ZERO;
            for (int corner = 0; corner < 4; corner++) {
                across =
                        across.plus(Vec3.at(coordinates, nodes[corner + 4]).minus(Vec3.at(coordinates, nodes[corner])));
            }
            thickness[span] = across.length() / 4;
            for (int start = 0; start < 8; start += 4) {
                List<Integer> face =
                        Arrays.stream(nodes, start, start + 4).sorted().boxed().toList();
                Integer neighbour = unmatched.remove(face);
                if (neighbour == null) {
                    unmatched.put(face, span);
                } else {
                    parent[column(span)] = column(neighbour);
                }
            }
        }
        columnLength = new double[count];
        columnCount = new int[count];
        for (int span = 0; span < count; span++) {
            columnLength[column(span)] += thickness[span];
            columnCount[column(span)]++;
        }
    }

    /** The same solids in the same order, with those that span a wall as solid-shells. */
    static List<FileElement> find(double[] coordinates, List<FileElement> solids, ElementChoice choice) {
        List<int[]> hexahedra = solids.stream()
                .map(FileElement::nodes)
                .filter(nodes -> nodes.length == 8)
                .toList();
        WallFinder finder = new WallFinder(coordinates, hexahedra);
        List<FileElement> found = new ArrayList<>();
        int element = 0;
        for (FileElement solid : solids) {
            Optional<Integer> across = solid.nodes().length == 8
                    ? finder.wallDirection(element++, choice, solid.type() == ElementType.BENDING_HEX8)
                    : Optional.empty();
            found.add(across.map(span ->
                            solid.as(ElementType.SOLID_SHELL8, Meshes.reordered(solid.nodes(), TURNS[span % 3])))
                    .orElse(solid));
        }
        return found;
    }

    private Optional<Integer> wallDirection(int element, ElementChoice choice, boolean bends) {
        double thickestWall = bends ? THICKEST_BENDING_WALL : THICKEST_WALL;
        Predicate<Integer> eligible = switch (choice) {
            case SOLID -> _ -> false;
            case SOLID_SHELL -> _ -> true;
            case AUTO, SHELL ->
                span -> thickness[span]
                        <= width(span) * (columnCount[column(span)] == 1 ? thickestWall : THICKEST_LAYER);
        };
        return IntStream.range(3 * element, 3 * element + 3)
                .boxed()
                .filter(eligible)
                // Rounded, so that round-off cannot turn neighbours different ways in a square bar.
                .min(Comparator.comparingDouble(span -> (float) columnLength[column(span)]));
    }

    private double width(int span) {
        int first = span - span % 3;
        return Math.min(thickness[first + (span + 1) % 3], thickness[first + (span + 2) % 3]);
    }

    private int column(int span) {
        return root(parent, span);
    }

    /** The member that stands for a group, in a forest of disjoint sets. */
    static int root(int[] parent, int member) {
        int root = member;
        while (parent[root] != root) {
            parent[root] = parent[parent[root]];
            root = parent[root];
        }
        return root;
    }
}
