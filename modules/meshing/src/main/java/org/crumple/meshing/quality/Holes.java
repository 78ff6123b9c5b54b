package org.crumple.meshing.quality;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.crumple.core.math.Vec3;
import org.crumple.meshing.raw.IntList;
import org.crumple.meshing.raw.RawMesh;

/** Finds where a surface is open. */
public final class Holes {
    private Holes() {}

    /**
     * A chain of edges that have a surface cell on one side only.
     *
     * @param nodes indices, in order round it
     */
    public record Loop(int[] nodes, Vec3 centre, double perimeter) {}

    /** The longest first. Nodes that coincide should be merged beforehand. */
    public static List<Loop> of(RawMesh mesh) {
        List<int[]> polygons =
                Cells.polygons(mesh).stream().filter(nodes -> nodes.length > 2).toList();
        Edges edges = new Edges(polygons, mesh.nodeCount());
        TreeMap<Integer, List<Integer>> free = new TreeMap<>();
        for (int[] nodes : polygons) {
            for (int corner = 0; corner < nodes.length; corner++) {
                int from = nodes[corner];
                int to = nodes[(corner + 1) % nodes.length];
                if (edges.between(from, to).length == 1) {
                    free.computeIfAbsent(from, _ -> new ArrayList<>()).add(to);
                    free.computeIfAbsent(to, _ -> new ArrayList<>()).add(from);
                }
            }
        }
        List<Loop> loops = new ArrayList<>();
        while (!free.isEmpty()) {
            loops.add(follow(free.firstKey(), free, mesh.coordinates()));
        }
        loops.sort(Comparator.comparingDouble(loop -> -loop.perimeter()));
        return loops;
    }

    /** Takes the loop's edges out of the free ones. */
    private static Loop follow(int start, Map<Integer, List<Integer>> free, double[] coordinates) {
        IntList nodes = new IntList();
        Vec3 sum = Vec3.ZERO;
        double perimeter = 0;
        int node = start;
        for (List<Integer> onward = free.get(node); onward != null; onward = node == start ? null : free.get(node)) {
            int next = onward.getFirst();
            drop(free, node, next);
            drop(free, next, node);
            nodes.add(node);
            sum = sum.plus(Vec3.at(coordinates, node));
            perimeter +=
                    Vec3.at(coordinates, next).minus(Vec3.at(coordinates, node)).length();
            node = next;
        }
        return new Loop(nodes.toArray(), sum.times(1.0 / nodes.size()), perimeter);
    }

    private static void drop(Map<Integer, List<Integer>> free, int from, Integer to) {
        free.computeIfPresent(from, (_, ends) -> ends.remove(/* element */ to) && ends.isEmpty() ? null : ends);
    }
}
