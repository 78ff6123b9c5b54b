package org.crumple.cases.deck.lowering;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Bounds;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.Mesh;
import org.crumple.meshing.Meshes;
import org.crumple.meshing.raw.CellBlock;
import org.crumple.meshing.raw.Collapses;
import org.crumple.meshing.raw.IntList;
import org.crumple.meshing.raw.RawMesh;
import org.crumple.meshing.raw.RawMeshBuilder;

/** A mesh's cells by their index through all the blocks. */
final class Cells {
    private final RawMesh mesh;
    private final int[] blockOf;
    private final int[] firstOf;

    Cells(RawMesh mesh) {
        this.mesh = mesh;
        blockOf = new int[mesh.cellCount()];
        firstOf = new int[mesh.blocks().size() + 1];
        for (int block = 0; block < mesh.blocks().size(); block++) {
            firstOf[block + 1] = firstOf[block] + mesh.blocks().get(block).size();
            Arrays.fill(blockOf, firstOf[block], firstOf[block + 1], block);
        }
    }

    int count() {
        return blockOf.length;
    }

    CellBlock block(int cell) {
        return mesh.blocks().get(blockOf[cell]);
    }

    /** Zero if it has none. */
    double thickness(int cell) {
        double[] thickness = block(cell).thickness();
        return thickness.length == 0 ? 0 : thickness[local(cell)];
    }

    int[] nodes(int cell) {
        int each = block(cell).type().nodeCount();
        return Arrays.copyOfRange(block(cell).nodes(), each * local(cell), each * (local(cell) + 1));
    }

    /** Sorted, each once. */
    int[] nodesOf(int[] cells) {
        IntList nodes = new IntList();
        for (int cell : cells) {
            Arrays.stream(nodes(cell)).forEach(nodes::add);
        }
        return nodes.toSet();
    }

    Vec3 point(int node) {
        return Vec3.at(mesh.coordinates(), node);
    }

    List<Vec3> points(int[] nodes) {
        return Arrays.stream(nodes).mapToObj(this::point).toList();
    }

    List<Vec3> corners(int cell) {
        return points(nodes(cell)).subList(0, block(cell).type().cornerCount());
    }

    /** That of a solid, or of a surface with its thickness. */
    double volume(int cell) {
        return switch (block(cell).type().dimension()) {
            case 3 -> {
                int[] nodes = Collapses.usable(block(cell), local(cell));
                ElementBlock solid = new ElementBlock(Collapses.solidType(nodes.length), nodes);
                yield Math.abs(Meshes.volume(new Mesh(mesh.coordinates(), List.of(solid), Map.of())));
            }
            case 2 -> area(corners(cell)).length() * thickness(cell);
            default -> 0;
        };
    }

    /** Of a surface, and not counting one that has collapsed. */
    double shortestEdge(int cell) {
        List<Vec3> corners = corners(cell);
        return IntStream.range(0, corners.size())
                .mapToDouble(at -> corners.get((at + 1) % corners.size())
                        .minus(corners.get(at))
                        .length())
                .filter(length -> length > 0)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    static Vec3 middle(List<Vec3> points) {
        return points.stream().reduce(Vec3.ZERO, Vec3::plus).times(1.0 / points.size());
    }

    /** The normal of a triangle or quadrilateral, as long as its area. */
    static Vec3 area(List<Vec3> corners) {
        return corners.get(2)
                .minus(corners.getFirst())
                .cross(corners.getLast().minus(corners.get(1)))
                .times(0.5);
    }

    static Bounds bounds(List<Vec3> points) {
        return Bounds.of(points.stream()
                .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y(), point.z()))
                .toArray());
    }

    /** Some cells as a mesh of their own, with their nodes in the same order. */
    RawMesh mesh(int[] cells, IntFunction<String> part, IntToDoubleFunction thickness, Map<String, int[]> nodeSets) {
        RawMeshBuilder builder = new RawMeshBuilder();
        int[] kept = nodesOf(cells);
        for (int node : kept) {
            Vec3 point = point(node);
            builder.addNode(nodeNumber(node), point.x(), point.y(), point.z());
        }
        for (int cell : cells) {
            CellBlock block = block(cell);
            int[] nodes = Arrays.stream(nodes(cell))
                    .map(node -> Arrays.binarySearch(kept, node))
                    .toArray();
            builder.addCell(
                    block.type(),
                    part.apply(cell),
                    block.numbers()[local(cell)],
                    nodes,
                    thickness.applyAsDouble(cell),
                    block.bends());
        }
        nodeSets.forEach((name, nodes) ->
                Arrays.stream(nodes).forEach(node -> builder.addToNodeSet(name, Arrays.binarySearch(kept, node))));
        return builder.build();
    }

    int nodeNumber(int node) {
        return mesh.nodeNumbers()[node];
    }

    /** The groups of these cells that share nodes, in the order of their first cells. */
    List<int[]> connected(int[] cells) {
        int[] leader = IntStream.range(0, mesh.nodeCount()).toArray();
        for (int cell : cells) {
            int[] nodes = nodes(cell);
            for (int node : nodes) {
                leader[root(leader, node)] = root(leader, nodes[0]);
            }
        }
        Map<Integer, IntList> groups = new LinkedHashMap<>();
        for (int cell : cells) {
            groups.computeIfAbsent(root(leader, nodes(cell)[0]), _ -> new IntList())
                    .add(cell);
        }
        return groups.values().stream().map(IntList::toArray).toList();
    }

    private static int root(int[] leader, int node) {
        int at = node;
        while (leader[at] != at) {
            leader[at] = leader[leader[at]];
            at = leader[at];
        }
        return at;
    }

    private int local(int cell) {
        return cell - firstOf[blockOf[cell]];
    }
}
