package org.crumple.meshing.tets;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Bounds;

/** A tree of boxes round points, segments or triangles, each given by its corners. */
final class BoxTree {
    private static final int LEAF = 4;

    private final List<Vec3[]> items;
    private final Integer[] order;
    private final Node root;

    /** The point of an item that is nearest to another. */
    record Nearest(int item, Vec3 point, double distance) {}

    private record Node(Bounds box, int from, int to, List<Node> halves) {}

    BoxTree(List<Vec3[]> items) {
        this.items = items;
        order = IntStream.range(0, items.size()).boxed().toArray(Integer[]::new);
        root = build(0, order.length);
    }

    /** Among the items that pass a test and lie within reach. */
    Optional<Nearest> nearest(Vec3 point, double reach, IntPredicate eligible) {
        return Optional.of(nearest(root, point, eligible, new Nearest(-1, point, reach)))
                .filter(found -> found.item() >= 0);
    }

    /** Visits at least the items that meet origin + t direction, for t from 0 to an end. */
    void along(Vec3 origin, Vec3 direction, double end, IntConsumer visitor) {
        along(root, origin, direction, end, visitor);
    }

    private Node build(int from, int to) {
        Interruption.check();
        double[] corners = new double[9 * (to - from)];
        for (int at = from; at < to; at++) {
            Vec3[] item = items.get(order[at]);
            for (int corner = 0; corner < 3; corner++) {
                item[corner % item.length].store(corners, 3 * (at - from) + corner);
            }
        }
        Bounds box = Bounds.of(corners);
        if (to - from <= LEAF) {
            return new Node(box, from, to, List.of());
        }
        Vec3 size = box.size();
        int axis = size.x() >= Math.max(size.y(), size.z()) ? 0 : size.y() >= size.z() ? 1 : 2;
        Arrays.sort(order, from, to, Comparator.comparingDouble(item -> middle(items.get(item), axis)));
        int half = (from + to) / 2;
        return new Node(box, from, to, List.of(build(from, half), build(half, to)));
    }

    private static double middle(Vec3[] item, int axis) {
        double sum = 0;
        for (Vec3 corner : item) {
            sum += corner.component(axis);
        }
        return sum;
    }

    private Nearest nearest(Node node, Vec3 point, IntPredicate eligible, Nearest sofar) {
        if (gapSquared(node.box(), point) > sofar.distance() * sofar.distance()) {
            return sofar;
        }
        if (!node.halves().isEmpty()) {
            int first = gapSquared(node.halves().get(0).box(), point)
                            <= gapSquared(node.halves().get(1).box(), point)
                    ? 0
                    : 1;
            return nearest(
                    node.halves().get(1 - first),
                    point,
                    eligible,
                    nearest(node.halves().get(first), point, eligible, sofar));
        }
        Nearest best = sofar;
        for (int at = node.from(); at < node.to(); at++) {
            if (eligible.test(order[at])) {
                Vec3 foot = foot(items.get(order[at]), point);
                double distance = foot.minus(point).length();
                best = distance < best.distance() ? new Nearest(order[at], foot, distance) : best;
            }
        }
        return best;
    }

    private void along(Node node, Vec3 origin, Vec3 direction, double end, IntConsumer visitor) {
        double enter = 0;
        double leave = end;
        Bounds box = node.box();
        double slack = 1e-9 * box.size().length();
        for (int axis = 0; axis < 3; axis++) {
            double low = (box.min().component(axis) - slack - origin.component(axis)) / direction.component(axis);
            double high = (box.max().component(axis) + slack - origin.component(axis)) / direction.component(axis);
            enter = Math.max(enter, Math.min(low, high));
            leave = Math.min(leave, Math.max(low, high));
        }
        if (enter > leave) {
            return;
        }
        for (Node half : node.halves()) {
            along(half, origin, direction, end, visitor);
        }
        for (int at = node.from(); node.halves().isEmpty() && at < node.to(); at++) {
            visitor.accept(order[at]);
        }
    }

    private static double gapSquared(Bounds box, Vec3 point) {
        double sum = 0;
        for (int axis = 0; axis < 3; axis++) {
            double at = point.component(axis);
            double gap = Math.max(
                    0, Math.max(box.min().component(axis) - at, at - box.max().component(axis)));
            sum += gap * gap;
        }
        return sum;
    }

    private static Vec3 foot(Vec3[] item, Vec3 point) {
        if (item.length < 3) {
            return onSegment(item[0], item[item.length - 1], point);
        }
        Vec3 normal = item[1].minus(item[0]).cross(item[2].minus(item[0]));
        boolean within = normal.dot(normal) > 0;
        Vec3 best = item[0];
        for (int side = 0; side < 3; side++) {
            Vec3 to = item[(side + 1) % 3];
            if (to.minus(item[side]).cross(point.minus(item[side])).dot(normal) <= 0) {
                within = false;
                Vec3 foot = onSegment(item[side], to, point);
                best = foot.minus(point).length() < best.minus(point).length() ? foot : best;
            }
        }
        return within ? point.minus(normal.times(point.minus(item[0]).dot(normal) / normal.dot(normal))) : best;
    }

    private static Vec3 onSegment(Vec3 from, Vec3 to, Vec3 point) {
        Vec3 span = to.minus(from);
        double squared = span.dot(span);
        return squared > 0 ? from.plus(span.times(Math.clamp(point.minus(from).dot(span) / squared, 0, 1))) : from;
    }
}
