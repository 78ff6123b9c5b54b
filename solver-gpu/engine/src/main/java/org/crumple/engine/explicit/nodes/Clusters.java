package org.crumple.engine.explicit.nodes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Bounds;
import org.crumple.core.mesh.ElementBlock;

/** Splits a block of elements into compact groups, so that a batch has few nodes for its elements. */
public final class Clusters {
    private Clusters() {}

    /** Indices into the block, in sorted groups of {@code size}; only the last can be smaller. */
    public static List<int[]> of(ElementBlock block, double[] coordinates, int size) {
        int nodeCount = block.type().nodeCount();
        double[] centres = new double[3 * block.size()];
        for (int k = 0; k < block.nodes().length; k++) {
            Vec3.at(coordinates, block.nodes()[k]).addTo(centres, k / nodeCount);
        }
        List<int[]> groups = new ArrayList<>();
        if (block.size() > 0) {
            bisect(IntStream.range(0, block.size()).toArray(), centres, size, groups);
        }
        return groups;
    }

    private static void bisect(int[] elements, double[] centres, int size, List<int[]> groups) {
        if (elements.length <= size) {
            Arrays.sort(elements);
            groups.add(elements);
            return;
        }
        int axis = longestAxis(elements, centres);
        int[] sorted = Arrays.stream(elements)
                .boxed()
                .sorted(Comparator.comparingDouble(element -> centres[3 * element + axis]))
                .mapToInt(Integer::intValue)
                .toArray();
        int middle = Math.ceilDiv(elements.length, size) / 2 * size;
        bisect(Arrays.copyOf(sorted, middle), centres, size, groups);
        bisect(Arrays.copyOfRange(sorted, middle, sorted.length), centres, size, groups);
    }

    private static int longestAxis(int[] elements, double[] centres) {
        double[] points = new double[3 * elements.length];
        Arrays.setAll(points, k -> centres[3 * elements[k / 3] + k % 3]);
        Vec3 extent = Bounds.of(points).size();
        return extent.x() >= Math.max(extent.y(), extent.z()) ? 0 : extent.y() >= extent.z() ? 1 : 2;
    }
}
