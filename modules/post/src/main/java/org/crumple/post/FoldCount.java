package org.crumple.post;

import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Bounds;
import org.crumple.results.Frame;

/** Counts the folds of a round or square tube that stood along z, with any flats facing x and y. */
public final class FoldCount {
    /** Nodes whose heights differed by less than this share of the length were in one ring. */
    private static final double SAME_RING = 1e-3;

    /** A node further than this share of the width from a line does not stand for it, as beside a hole. */
    private static final double NEAR = 0.2;

    private FoldCount() {}

    /** The most outward crests on any of four lines up the wall, each standing over {@code depth} above both its sides. */
    public static int of(Frame.Part tube, double depth) {
        double[] start = tube.undeformed();
        return Stream.of(Vec3.X, Vec3.Y, Vec3.X.times(-1), Vec3.Y.times(-1))
                .mapToInt(outwards -> crests(
                        line(start, outwards).stream()
                                .mapToDouble(node ->
                                        Vec3.at(tube.displacements(), node).dot(outwards))
                                .toArray(),
                        depth))
                .max()
                .orElseThrow();
    }

    /** From the bottom up, the node of each ring that is nearest to the middle of one side. */
    private static Collection<Integer> line(double[] start, Vec3 outwards) {
        Bounds bounds = Bounds.of(start);
        double width = Math.abs(bounds.size().dot(outwards));
        Vec3 side = bounds.min().plus(bounds.max()).times(0.5).plus(outwards.times(width / 2));
        double[] distance = new double[start.length / 3];
        Map<Long, Integer> nearest = new TreeMap<>();
        for (int node = 0; node < distance.length; node++) {
            Vec3 offset = Vec3.at(start, node).minus(side);
            distance[node] = Math.hypot(offset.x(), offset.y());
            if (distance[node] < NEAR * width) {
                long ring = Math.round(offset.z() / (SAME_RING * bounds.size().z()));
                nearest.merge(ring, node, (held, next) -> distance[next] < distance[held] ? next : held);
            }
        }
        return nearest.values();
    }

    private static int crests(double[] bulge, double depth) {
        int crests = 0;
        boolean rising = false;
        double extreme = Double.POSITIVE_INFINITY;
        for (double value : bulge) {
            extreme = rising ? Math.max(extreme, value) : Math.min(extreme, value);
            if (Math.abs(value - extreme) > depth) {
                crests += rising ? 1 : 0;
                rising = !rising;
                extreme = value;
            }
        }
        return crests;
    }
}
