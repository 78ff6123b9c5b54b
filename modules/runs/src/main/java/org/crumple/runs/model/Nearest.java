package org.crumple.runs.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;

/** Finds the nearest of some points. They are sorted along a slanting line, and none is nearer than its shadow on it. */
final class Nearest {
    private static final Vec3 LINE = new Vec3(1, Math.sqrt(2), Math.PI).unit();

    private final List<Vec3> points;
    private final int[] order;
    private final double[] shadows;

    Nearest(List<Vec3> points) {
        this.points = points;
        order = IntStream.range(0, points.size())
                .boxed()
                .sorted(Comparator.comparingDouble(index -> points.get(index).dot(LINE)))
                .mapToInt(Integer::intValue)
                .toArray();
        shadows = IntStream.of(order)
                .mapToDouble(index -> points.get(index).dot(LINE))
                .toArray();
    }

    /** Its index. */
    int to(Vec3 point) {
        double shadow = point.dot(LINE);
        int found = Arrays.binarySearch(shadows, shadow);
        int above = found >= 0 ? found : -found - 1;
        int below = above - 1;
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        while (below >= 0 || above < order.length) {
            boolean down = above == order.length || (below >= 0 && shadow - shadows[below] < shadows[above] - shadow);
            int place = down ? below-- : above++;
            if (Math.abs(shadows[place] - shadow) >= least) {
                break;
            }
            double distance = points.get(order[place]).minus(point).length();
            if (distance < least) {
                least = distance;
                best = order[place];
            }
        }
        return best;
    }
}
