package org.crumple.core.mesh;

import org.crumple.core.math.Vec3;

/**
 * An integration point of a {@link Parent}. Its methods take x, y and z of each of one element's nodes in turn. The
 * arrays are shared, and nobody changes them.
 *
 * @param values each node's shape function
 * @param derivatives theirs along each of the three parent axes
 */
public record ParentPoint(double weight, double[] values, double[][] derivatives) {
    /** The determinant of the map from the parent element. */
    public double jacobian(double[] positions) {
        double sum = 0;
        for (int axis = 0; axis < 3; axis++) {
            int next = (axis + 1) % 3;
            int last = (axis + 2) % 3;
            sum += tangent(positions, 0, axis)
                    * (tangent(positions, 1, next) * tangent(positions, 2, last)
                            - tangent(positions, 1, last) * tangent(positions, 2, next));
        }
        return sum;
    }

    public Vec3 tangent(double[] positions, int parentAxis) {
        return new Vec3(
                tangent(positions, parentAxis, 0),
                tangent(positions, parentAxis, 1),
                tangent(positions, parentAxis, 2));
    }

    /** One component of a tangent. */
    public double tangent(double[] positions, int parentAxis, int axis) {
        double[] slopes = derivatives[parentAxis];
        double sum = 0;
        for (int node = 0; node < slopes.length; node++) {
            sum += slopes[node] * positions[3 * node + axis];
        }
        return sum;
    }

    /** The gradient in space of one parent coordinate. */
    public Vec3 dual(double[] positions, int parentAxis) {
        return tangent(positions, (parentAxis + 1) % 3)
                .cross(tangent(positions, (parentAxis + 2) % 3))
                .times(1 / jacobian(positions));
    }
}
