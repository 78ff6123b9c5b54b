package org.crumple.render;

import org.crumple.core.mesh.Facets;

/** A body as a camera sees it, in pixels from the top left of the picture. */
final class Projection {
    private final Body body;
    private final int[] corners;
    private final double[] projected;

    Projection(Body body, Camera camera, int columns, int rows) {
        this.body = body;
        corners = body.surface().corners();
        projected = camera.project(body.surface().points(), columns, rows);
    }

    Body body() {
        return body;
    }

    /** Whether a triangle's outside is towards the viewer. */
    boolean facesViewer(int triangle) {
        int third = 3 * corners[3 * triangle + 2];
        return leftOf(3 * triangle, projected[third], projected[third + 1]) > 0;
    }

    /** Fills in the barycentric weights of a point, and tells whether a triangle that faces the viewer covers it. */
    boolean weigh(int triangle, double x, double y, double[] weights) {
        double first = leftOf(3 * triangle + 1, x, y);
        double second = leftOf(3 * triangle + 2, x, y);
        double third = leftOf(3 * triangle, x, y);
        double sum = first + second + third;
        if (first < 0 || second < 0 || third < 0 || !(sum > 0)) {
            return false;
        }
        weights[0] = first / sum;
        weights[1] = second / sum;
        weights[2] = third / sum;
        return true;
    }

    double nearness(int triangle, double[] weights) {
        return body.surface().interpolate(weights, triangle, projected, 3, 2);
    }

    /** The least of a triangle's columns (axis 0) or rows (axis 1); with a sign of -1, minus the greatest. */
    double least(int triangle, int axis, int sign) {
        return Math.min(
                sign * projected[3 * corners[3 * triangle] + axis],
                Math.min(
                        sign * projected[3 * corners[3 * triangle + 1] + axis],
                        sign * projected[3 * corners[3 * triangle + 2] + axis]));
    }

    /** The distance from a point to the triangle's nearest edge of one kind. */
    double distanceToLine(int triangle, int kind, double x, double y) {
        double least = Double.POSITIVE_INFINITY;
        for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
            if (body.surface().edges()[edge] == kind) {
                int from = 3 * corners[edge];
                int to = 3 * corners[Facets.next(edge)];
                double across = projected[to] - projected[from];
                double down = projected[to + 1] - projected[from + 1];
                least = Math.min(least, leftOf(edge, x, y) / Math.sqrt(across * across + down * down));
            }
        }
        return least;
    }

    /** Twice the area between a point and an edge. Reversing the edge negates it exactly, so no seam can open. */
    private double leftOf(int edge, double x, double y) {
        int from = 3 * corners[edge];
        int to = 3 * corners[Facets.next(edge)];
        return (projected[from + 1] - y) * (projected[to] - x) - (projected[from] - x) * (projected[to + 1] - y);
    }
}
