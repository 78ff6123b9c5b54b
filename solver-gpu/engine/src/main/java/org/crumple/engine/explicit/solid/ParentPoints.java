package org.crumple.engine.explicit.solid;

import static org.crumple.engine.explicit.solid.Lanes.NOTHING;
import static org.crumple.engine.explicit.solid.Lanes.WIDTH;

/** The integration points of an element type, at each of which the three tangents give the gradient. */
final class ParentPoints {
    /** The derivative of each node's shape function, along each parent axis at each point in turn; and its transpose. */
    final double[][] slopes;

    final double[][] slopesByNode;
    private final double[] weights;
    private final Frequency frequency;

    ParentPoints(double[][] slopes, double[] weights, Frequency frequency) {
        this.slopes = slopes;
        this.weights = weights;
        this.frequency = frequency;
        slopesByNode = new double[slopes[0].length][slopes.length];
        for (int row = 0; row < slopes.length; row++) {
            for (int node = 0; node < slopesByNode.length; node++) {
                slopesByNode[node][row] = slopes[row][node];
            }
        }
    }

    int count() {
        return weights.length;
    }

    /** Finds the workspace's volumes, gradients and reaches from its corners. */
    void measure(Workspace work) {
        Lanes.mix(slopes, work.corners, work.shape);
        Frequency.clear(work);
        for (int first = 0; first < slopes.length; first += 3) {
            for (int i = 0; i < 3; i++) {
                Lanes.addCross(
                        NOTHING, 1, work.shape, first + (i + 1) % 3, first + (i + 2) % 3, work.gradients, first + i);
            }
            double[] volume = work.volumes[first / 3];
            double weight = weights[first / 3];
            Lanes.dotSum(weight, work.shape, work.gradients, first, first + 1, volume);
            Lanes.divide(work.gradients, first, first + 3, weight, volume);
            frequency.reach(work, first, first + 3);
        }
    }

    /** A lane in which one of the workspace's first volumes is not positive, or else -1. */
    static int inverted(Workspace work, int pointCount) {
        for (int point = 0; point < pointCount; point++) {
            double[] volume = work.volumes[point];
            for (int lane = 0; lane < WIDTH; lane++) {
                if (!(volume[lane] > 0)) {
                    return lane;
                }
            }
        }
        return -1;
    }
}
