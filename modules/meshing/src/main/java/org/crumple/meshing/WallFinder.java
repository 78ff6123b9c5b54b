package org.crumple.meshing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.ElementBlock;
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

    /** The bulk hexahedra and the solid-shells; either block may be empty. */
    static List<ElementBlock> blocks(double[] coordinates, List<int[]> hexahedra, ElementChoice choice) {
        WallFinder finder = new WallFinder(coordinates, hexahedra);
        Stream.Builder<int[]> bulk = Stream.builder();
        Stream.Builder<int[]> shells = Stream.builder();
        for (int element = 0; element < hexahedra.size(); element++) {
            Optional<Integer> across = finder.wallDirection(element, choice);
            if (across.isPresent()) {
                shells.add(Meshes.reordered(hexahedra.get(element), TURNS[across.get() % 3]));
            } else {
                bulk.add(hexahedra.get(element));
            }
        }
        return List.of(
                Meshes.block(ElementType.HEX8, bulk.build()), Meshes.block(ElementType.SOLID_SHELL8, shells.build()));
    }

    private Optional<Integer> wallDirection(int element, ElementChoice choice) {
        Predicate<Integer> eligible = switch (choice) {
            case SOLID -> _ -> false;
            case SOLID_SHELL -> _ -> true;
            case AUTO, SHELL ->
                span -> thickness[span]
                        <= width(span) * (columnCount[column(span)] == 1 ? THICKEST_WALL : THICKEST_LAYER);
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
        int root = span;
        while (parent[root] != root) {
            parent[root] = parent[parent[root]];
            root = parent[root];
        }
        return root;
    }
}
