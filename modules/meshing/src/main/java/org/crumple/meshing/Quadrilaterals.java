package org.crumple.meshing;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.crumple.core.findings.InputException;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.ElementType;
import org.crumple.core.mesh.Mesh;

/** Makes one block of quadrilaterals of a mesh of shells. If any is a triangle, each is split at its edges' middles. */
final class Quadrilaterals {
    private final Mesh mesh;

    /** Each new node, by the sorted nodes that it is the middle of. */
    private final Map<List<Integer>, Integer> middles = new LinkedHashMap<>();

    private Quadrilaterals(Mesh mesh) {
        this.mesh = mesh;
    }

    static Mesh of(Mesh mesh) {
        if (!mesh.blocks().stream().allMatch(block -> block.type().isShell())) {
            throw new InputException(
                    "Shells that share a mesh with solids cannot be thickened.",
                    "Make them a part of their own, or leave the choice of element out.");
        }
        return new Quadrilaterals(mesh)
                .build(mesh.blocks().stream().anyMatch(block -> block.type() == ElementType.TRI3 && block.size() > 0));
    }

    private Mesh build(boolean split) {
        IntStream.Builder quads = IntStream.builder();
        DoubleStream.Builder thickness = DoubleStream.builder();
        for (ElementBlock block : mesh.blocks()) {
            List<int[]> shells = Meshes.elements(block).toList();
            for (int shell = 0; shell < shells.size(); shell++) {
                for (int[] quad : split ? pieces(shells.get(shell)) : List.of(shells.get(shell))) {
                    IntStream.of(quad).forEach(quads);
                    thickness.add(block.thickness()[shell]);
                }
            }
        }
        double[] coordinates = Arrays.copyOf(mesh.coordinates(), 3 * (mesh.nodeCount() + middles.size()));
        middles.forEach((ends, node) -> ends.stream()
                .map(mesh::node)
                .reduce(Vec3.ZERO, Vec3::plus)
                .times(1.0 / ends.size())
                .store(coordinates, node));
        Map<String, int[]> sets = new TreeMap<>();
        mesh.sets()
                .forEach((name, nodes) -> sets.put(
                        name,
                        IntStream.concat(
                                        IntStream.of(nodes),
                                        middles.entrySet().stream()
                                                .filter(middle -> middle.getKey().stream()
                                                        .allMatch(end -> Arrays.binarySearch(nodes, end) >= 0))
                                                .mapToInt(Map.Entry::getValue))
                                .toArray()));
        return new Mesh(
                coordinates,
                List.of(new ElementBlock(
                        ElementType.QUAD4,
                        quads.build().toArray(),
                        thickness.build().toArray())),
                sets);
    }

    private List<int[]> pieces(int[] nodes) {
        int count = nodes.length;
        return IntStream.range(0, count)
                .mapToObj(at -> new int[] {
                    nodes[at],
                    middle(nodes[at], nodes[(at + 1) % count]),
                    middle(nodes),
                    middle(nodes[at], nodes[(at + count - 1) % count])
                })
                .toList();
    }

    private int middle(int... nodes) {
        return middles.computeIfAbsent(
                IntStream.of(nodes).sorted().boxed().toList(), _ -> mesh.nodeCount() + middles.size());
    }
}
