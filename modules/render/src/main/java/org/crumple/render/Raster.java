package org.crumple.render;

import java.util.Arrays;

/** A z-buffer: the nearest triangle that faces the viewer at the centre of each pixel. */
final class Raster {
    private final int columns;
    private final int rows;
    private final double[] projected;
    private final int[] edges;
    private final float[] nearness;
    private final int[] triangles;

    Raster(Surface surface, Camera camera, int columns, int rows) {
        this.columns = columns;
        this.rows = rows;
        projected = camera.project(surface.corners(), columns, rows);
        edges = surface.edges();
        nearness = new float[columns * rows];
        triangles = new int[columns * rows];
        Arrays.fill(nearness, Float.NEGATIVE_INFINITY);
        Arrays.fill(triangles, -1);
        for (int triangle = 0; triangle < surface.triangleCount(); triangle++) {
            draw(triangle);
        }
    }

    /** The triangle at a pixel, or -1. */
    int triangle(int column, int row) {
        return triangles[row * columns + column];
    }

    /** Minus infinity where there is nothing, and outside the picture. */
    float nearness(int column, int row) {
        boolean inside = column >= 0 && column < columns && row >= 0 && row < rows;
        return inside ? nearness[row * columns + column] : Float.NEGATIVE_INFINITY;
    }

    /** Interpolates one component of a quantity that has {@code stride} of them at each corner. */
    static double interpolate(double[] weights, int triangle, double[] quantity, int stride, int component) {
        int at = 3 * triangle * stride + component;
        return weights[0] * quantity[at] + weights[1] * quantity[at + stride] + weights[2] * quantity[at + 2 * stride];
    }

    /** Fills in the barycentric weights of a pixel's centre. */
    void weigh(int triangle, int column, int row, double[] weights) {
        double sum = 0;
        for (int corner = 0; corner < 3; corner++) {
            weights[corner] = leftOf(triangle, (corner + 1) % 3, column + 0.5, row + 0.5);
            sum += weights[corner];
        }
        for (int corner = 0; corner < 3; corner++) {
            weights[corner] /= sum;
        }
    }

    /** The distance in pixels from a pixel's centre to the triangle's nearest edge of one kind. */
    double distanceToLine(int triangle, int kind, int column, int row) {
        double least = Double.POSITIVE_INFINITY;
        for (int edge = 0; edge < 3; edge++) {
            if (edges[3 * triangle + edge] == kind) {
                int from = 9 * triangle + 3 * edge;
                int to = 9 * triangle + 3 * ((edge + 1) % 3);
                double x = projected[to] - projected[from];
                double y = projected[to + 1] - projected[from + 1];
                least = Math.min(least, leftOf(triangle, edge, column + 0.5, row + 0.5) / Math.sqrt(x * x + y * y));
            }
        }
        return least;
    }

    private void draw(int triangle) {
        int at = 9 * triangle;
        double area = leftOf(triangle, 0, projected[at + 6], projected[at + 7]);
        if (!(area > 0)) {
            return;
        }
        int firstColumn = (int) Math.max(0, Math.ceil(least(at, 1) - 0.5));
        int lastColumn = (int) Math.min(columns - 1, Math.floor(-least(at, -1) - 0.5));
        int lastRow = (int) Math.min(rows - 1, Math.floor(-least(at + 1, -1) - 0.5));
        for (int row = (int) Math.max(0, Math.ceil(least(at + 1, 1) - 0.5)); row <= lastRow; row++) {
            for (int column = firstColumn; column <= lastColumn; column++) {
                double first = leftOf(triangle, 1, column + 0.5, row + 0.5);
                double second = leftOf(triangle, 2, column + 0.5, row + 0.5);
                double third = leftOf(triangle, 0, column + 0.5, row + 0.5);
                if (first < 0 || second < 0 || third < 0) {
                    continue;
                }
                float near = (float)
                        ((first * projected[at + 2] + second * projected[at + 5] + third * projected[at + 8]) / area);
                if (near > nearness[row * columns + column]) {
                    nearness[row * columns + column] = near;
                    triangles[row * columns + column] = triangle;
                }
            }
        }
    }

    private double least(int at, int sign) {
        return Math.min(sign * projected[at], Math.min(sign * projected[at + 3], sign * projected[at + 6]));
    }

    /** Twice the area between a point and an edge. Reversing the edge negates it exactly, so no seam can open. */
    private double leftOf(int triangle, int edge, double x, double y) {
        int from = 9 * triangle + 3 * edge;
        int to = 9 * triangle + 3 * ((edge + 1) % 3);
        return (projected[from + 1] - y) * (projected[to] - x) - (projected[from] - x) * (projected[to + 1] - y);
    }
}
