package org.crumple.meshing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.ElementType;
import org.jspecify.annotations.Nullable;

/** Gives linear tetrahedra, which lock in bending and in plastic flow, a node in the middle of each edge. */
final class Promotion {
    private final Map<Edge, Integer> middles = new HashMap<>();
    private final double[] coordinates;
    private final ElementBlock block;

    private record Edge(int low, int high) {
        static Edge of(int first, int second) {
            return new Edge(Math.min(first, second), Math.max(first, second));
        }

        // The default hash of two close numbers collides often.
        @Override
        public int hashCode() {
            return low * 0x9E3779B1 + high;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Edge edge && edge.low == low && edge.high == high;
        }
    }

    /** Takes tetrahedra of four or ten nodes; the first kind shares the edges of the second. */
    Promotion(double[] corners, List<int[]> tetrahedra) {
        for (int[] nodes : tetrahedra) {
            for (int local = 4; local < nodes.length; local++) {
                middles.putIfAbsent(edge(nodes, local), nodes[local]);
            }
        }
        List<Edge> added = new ArrayList<>();
        int firstAdded = corners.length / 3;
        List<int[]> promoted = new ArrayList<>();
        for (int[] nodes : tetrahedra) {
            int[] ten = Arrays.copyOf(nodes, 10);
            for (int local = nodes.length; local < ten.length; local++) {
                ten[local] = middles.computeIfAbsent(edge(nodes, local), edge -> {
                    added.add(edge);
                    return firstAdded + added.size() - 1;
                });
            }
            promoted.add(ten);
        }
        block = Meshes.block(ElementType.TET10, promoted.stream());
        coordinates = Arrays.copyOf(corners, 3 * (firstAdded + added.size()));
        for (int i = 0; i < added.size(); i++) {
            Edge edge = added.get(i);
            Vec3.at(corners, edge.low())
                    .plus(Vec3.at(corners, edge.high()))
                    .times(0.5)
                    .store(coordinates, firstAdded + i);
        }
    }

    double[] coordinates() {
        return coordinates;
    }

    ElementBlock block() {
        return block;
    }

    /** A cell's own nodes, and those in the middle of its edges. */
    IntStream nodesOf(MeshFile.Cell cell) {
        IntStream.Builder found = IntStream.builder();
        int[] nodes = cell.nodes();
        for (int first = 0; first < cell.cornerCount(); first++) {
            for (int second = 0; second < first; second++) {
                Integer middle = middles.get(Edge.of(nodes[first], nodes[second]));
                if (middle != null) {
                    found.add(middle);
                }
            }
        }
        return IntStream.concat(IntStream.of(nodes), found.build());
    }

    private static Edge edge(int[] nodes, int middle) {
        List<Integer> ends = Jacobians.TETRAHEDRON_EDGES.get(middle - 4);
        return Edge.of(nodes[ends.getFirst()], nodes[ends.getLast()]);
    }
}
