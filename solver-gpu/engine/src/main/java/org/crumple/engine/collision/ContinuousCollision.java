package org.crumple.engine.collision;

/**
 * How far two primitives may follow the straight paths x + t move before they nearly touch. Reusable; keep one for each
 * thread.
 *
 * <p>This is additive collision detection (Li, Kaufman and Jiang 2021): advance by a time that cannot close the gap,
 * measure again, and repeat. Each advance here is bounded by the speed along the closest direction, not by the whole
 * relative speed, so sliding costs few advances. The answer may be early, but is never late.
 */
public final class ContinuousCollision {
    private static final int MAX_ADVANCES = 1000;

    /** A gap below this share of the coordinates cannot be told from none. */
    private static final double ROUND_OFF = 16 * Math.ulp(1.0);

    /** The search ends when the gap is within this share of the gap to be kept. */
    private static final double TOLERANCE = 0.1;

    private final ClosestPoints closest = new ClosestPoints();
    private final double[] start = new double[12];
    private final double[] velocity = new double[12];
    private final double[] current = new double[12];

    /** The nodes of the first primitive: one for a point, two for an edge. */
    private int firstCount;

    private double roundOff;

    /**
     * The largest safe t up to {@code limit}: until then at least the share {@code keep} of the starting gap remains.
     * Zero if the two already touch.
     */
    public double pointTriangle(double[] x, double[] move, int p, int a, int b, int c, double keep, double limit) {
        load(x, move, 1, p, a, b, c);
        return safeFraction(keep, Double.POSITIVE_INFINITY, limit);
    }

    /** As {@link #pointTriangle}, for two edges. */
    public double edgeEdge(double[] x, double[] move, int a0, int a1, int b0, int b1, double keep, double limit) {
        load(x, move, 2, a0, a1, b0, b1);
        return safeFraction(keep, Double.POSITIVE_INFINITY, limit);
    }

    /** Takes up a pair, of which the first {@code firstCount} nodes are one primitive. */
    void load(double[] x, double[] move, int firstCount, int n0, int n1, int n2, int n3) {
        this.firstCount = firstCount;
        double size = loadNode(x, move, 0, n0)
                + loadNode(x, move, 1, n1)
                + loadNode(x, move, 2, n2)
                + loadNode(x, move, 3, n3);
        roundOff = ROUND_OFF * size / 4;
    }

    private double loadNode(double[] x, double[] move, int slot, int node) {
        double size = 0;
        for (int axis = 0; axis < 3; axis++) {
            start[3 * slot + axis] = x[3 * node + axis];
            velocity[3 * slot + axis] = move[3 * node + axis];
            size += Math.abs(x[3 * node + axis]) + Math.abs(move[3 * node + axis]);
        }
        return size;
    }

    /** The safe t for the loaded pair, keeping the share {@code keep} of its gap but no more than {@code enough}. */
    double safeFraction(double keep, double enough, double limit) {
        double gap = gap(start);
        if (!(gap > 2 * roundOff)) {
            return 0;
        }
        double floor = Math.max(Math.min(keep * gap, enough), roundOff);
        return advance(gap, floor, floor + TOLERANCE * Math.min(floor, gap - floor), limit);
    }

    /** False only if the loaded pair stays further apart than {@code distance} for all t from 0 to 1. */
    boolean mayComeWithin(double distance) {
        double floor = distance + roundOff;
        return advance(gap(start), floor, (1 + TOLERANCE) * floor, 1) < 1;
    }

    /** Advances, never closer than {@code floor}, until the gap is down to {@code stop}. The limit alters no advance. */
    private double advance(double startGap, double floor, double stop, double limit) {
        double[] positions = start;
        double gap = startGap;
        double time = 0;
        for (int i = 0; i < MAX_ADVANCES && gap > stop; i++) {
            time += safeAdvance(positions, gap, floor);
            if (time >= limit) {
                return limit;
            }
            for (int k = 0; k < 12; k++) {
                current[k] = start[k] + time * velocity[k];
            }
            positions = current;
            gap = gap(current);
        }
        return time;
    }

    private double gap(double[] positions) {
        return Math.sqrt(
                firstCount == 1
                        ? closest.pointTriangleSquared(positions, 0, 1, 2, 3)
                        : closest.edgeEdgeSquared(positions, 0, 1, 2, 3));
    }

    /**
     * For any unit n the distance is at least the smallest n·(x_i - x_j) over the nodes i of one primitive and j of the
     * other, and each of these is linear in time. With n along the separation, they all start at the gap or above.
     */
    private double safeAdvance(double[] positions, double gap, double floor) {
        double advance = Double.POSITIVE_INFINITY;
        for (int i = 0; i < firstCount; i++) {
            for (int j = firstCount; j < 4; j++) {
                double room = alongSeparation(positions, i, j) - floor * gap;
                if (!(room > 0)) {
                    // The gap is so small that round-off has spoilt its direction.
                    return (gap - floor) / largestRelativeSpeed();
                }
                double closing = -alongSeparation(velocity, i, j);
                if (closing > 0 && room < advance * closing) {
                    advance = room / closing;
                }
            }
        }
        return advance;
    }

    private double alongSeparation(double[] vectors, int i, int j) {
        double[] direction = closest.separation;
        return direction[0] * (vectors[3 * i] - vectors[3 * j])
                + direction[1] * (vectors[3 * i + 1] - vectors[3 * j + 1])
                + direction[2] * (vectors[3 * i + 2] - vectors[3 * j + 2]);
    }

    private double largestRelativeSpeed() {
        double largestSquared = 0;
        for (int i = 0; i < firstCount; i++) {
            for (int j = firstCount; j < 4; j++) {
                largestSquared = Math.max(largestSquared, closest.pointPointSquared(velocity, i, j));
            }
        }
        return Math.sqrt(largestSquared);
    }
}
