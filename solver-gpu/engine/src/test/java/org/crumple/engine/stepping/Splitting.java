package org.crumple.engine.stepping;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.ElementType;
import org.crumple.core.mesh.Mesh;

/** Turns a mesh of hexahedra into one of any other solid, with straight edges. */
final class Splitting {
    private static final int[][] TETRAHEDRA = {
        {0, 1, 2, 6}, {0, 2, 3, 6}, {0, 3, 7, 6}, {0, 7, 4, 6}, {0, 4, 5, 6}, {0, 5, 1, 6}
    };
    private static final int[][] WEDGES = {{0, 1, 2, 4, 5, 6}, {0, 2, 3, 4, 6, 7}};
    private static final int[][] PYRAMID_BASES = {
        {0, 1, 2, 3}, {4, 7, 6, 5}, {0, 4, 5, 1}, {1, 5, 6, 2}, {2, 6, 7, 3}, {3, 7, 4, 0}
    };
    private static final int[] WHOLE = {0, 1, 2, 3, 4, 5, 6, 7};
    private static final int[][] TETRAHEDRON_EDGES = {{0, 1}, {1, 2}, {2, 0}, {0, 3}, {1, 3}, {2, 3}};
    private static final int[][] HEXAHEDRON_EDGES = {
        {0, 1}, {1, 2}, {2, 3}, {3, 0}, {4, 5}, {5, 6}, {6, 7}, {7, 4}, {0, 4}, {1, 5}, {2, 6}, {3, 7}
    };

    private final List<Vec3> points = new ArrayList<>();
    private final Map<List<Integer>, Integer> middles = new HashMap<>();

    private Splitting() {}

    static Mesh into(ElementType type, Mesh hexahedra) {
        Splitting splitting = new Splitting();
        IntStream.range(0, hexahedra.nodeCount()).mapToObj(hexahedra::node).forEach(splitting.points::add);
        ElementBlock block = hexahedra.blocks().getFirst();
        IntStream.Builder nodes = IntStream.builder();
        for (int element = 0; element < block.size(); element++) {
            int[] whole = Arrays.copyOfRange(block.nodes(), 8 * element, 8 * element + 8);
            for (int[] piece : pieces(type)) {
                int[] corners = picked(whole, piece);
                IntStream.of(corners).forEach(nodes::add);
                if (type == ElementType.PYRAMID5) {
                    nodes.add(splitting.middle(whole));
                } else if (type.parent().isQuadratic()) {
                    for (int[] edge : type == ElementType.TET10 ? TETRAHEDRON_EDGES : HEXAHEDRON_EDGES) {
                        nodes.add(splitting.middle(picked(corners, edge)));
                    }
                }
            }
        }
        double[] coordinates = splitting.points.stream()
                .flatMapToDouble(at -> DoubleStream.of(at.x(), at.y(), at.z()))
                .toArray();
        return new Mesh(
                coordinates, List.of(new ElementBlock(type, nodes.build().toArray())), Map.of());
    }

    private static int[][] pieces(ElementType type) {
        return switch (type) {
            case TET4, TET10 -> TETRAHEDRA;
            case WEDGE6 -> WEDGES;
            case PYRAMID5 -> PYRAMID_BASES;
            default -> new int[][] {WHOLE};
        };
    }

    private static int[] picked(int[] nodes, int[] places) {
        return IntStream.of(places).map(place -> nodes[place]).toArray();
    }

    private int middle(int[] nodes) {
        return middles.computeIfAbsent(IntStream.of(nodes).sorted().boxed().toList(), _ -> {
            points.add(IntStream.of(nodes)
                    .mapToObj(points::get)
                    .reduce(Vec3.ZERO, Vec3::plus)
                    .times(1.0 / nodes.length));
            return points.size() - 1;
        });
    }
}
