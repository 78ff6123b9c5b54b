package org.crumple.post;

import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A curve that is travelled in time: what ties a point of a plot to a moment of the run. It has at least one point. */
public record Track(double[] time, double[] x, double[] y) {
    /** Where passes overlap, a jump across the whole run costs as much as missing by this share of the plot. */
    private static final double COST_OF_JUMP = 0.005;

    public double endTime() {
        return time[time.length - 1];
    }

    /** The point at a time, which is held within the track's own. */
    public Point2D at(double moment) {
        int found = Arrays.binarySearch(time, Math.clamp(moment, time[0], endTime()));
        if (found >= 0) {
            return new Point2D.Double(x[found], y[found]);
        }
        int after = -found - 1;
        double share = (moment - time[after - 1]) / (time[after] - time[after - 1]);
        return new Point2D.Double(between(x, after, share), between(y, after, share));
    }

    /**
     * The time that a pointer means. While x only grows, x alone decides. Once it turns back, as a stroke does in
     * unloading, the nearest point on screen does; among passes that overlap, the one nearest in time wins.
     *
     * @param width the span of x on show, and {@code height} that of y
     * @param now the time of the cursor so far
     */
    public double timeAt(Point2D pointer, double width, double height, double now) {
        boolean advances = IntStream.range(1, x.length).allMatch(row -> x[row] >= x[row - 1]);
        double yWeight = advances ? 0 : 1 / height;
        double costPerSecond = advances ? 0 : COST_OF_JUMP / (endTime() - time[0]);
        double from = Math.min(now, endTime());
        double best = time[0];
        double leastCost = Double.POSITIVE_INFINITY;
        for (int row = 1; row < x.length; row++) {
            double alongX = (x[row] - x[row - 1]) / width;
            double alongY = (y[row] - y[row - 1]) * yWeight;
            double offX = (pointer.getX() - x[row - 1]) / width;
            double offY = (pointer.getY() - y[row - 1]) * yWeight;
            double lengthSquared = alongX * alongX + alongY * alongY;
            double share = lengthSquared > 0 ? Math.clamp((offX * alongX + offY * alongY) / lengthSquared, 0, 1) : 1;
            double moment = between(time, row, share);
            double cost =
                    Math.hypot(offX - share * alongX, offY - share * alongY) + costPerSecond * Math.abs(moment - from);
            if (cost < leastCost) {
                leastCost = cost;
                best = moment;
            }
        }
        // Past the end, a closing dwell must be within reach too.
        return advances && pointer.getX() > x[x.length - 1] ? endTime() : best;
    }

    private static double between(double[] values, int after, double share) {
        return (1 - share) * values[after - 1] + share * values[after];
    }
}
