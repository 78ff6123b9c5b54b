package org.crumple.render;

import java.util.Arrays;
import java.util.List;

/** A z-buffer: the nearest triangle that faces the viewer at the centre of each pixel. */
final class Raster {
    private final int columns;
    private final int rows;
    private final List<Projection> projections;
    private final float[] nearness;
    private final int[] triangles;
    private final short[] owners;
    private final double[] weights = new double[3];

    Raster(List<Body> bodies, Camera camera, int columns, int rows) {
        this.columns = columns;
        this.rows = rows;
        projections = bodies.stream()
                .map(body -> new Projection(body, camera, columns, rows))
                .toList();
        nearness = new float[columns * rows];
        triangles = new int[columns * rows];
        owners = new short[columns * rows];
        Arrays.fill(nearness, Float.NEGATIVE_INFINITY);
        Arrays.fill(owners, (short) -1);
        for (short owner = 0; owner < bodies.size(); owner++) {
            for (int triangle = 0; triangle < bodies.get(owner).surface().triangleCount(); triangle++) {
                draw(owner, triangle);
            }
        }
    }

    /** The number of the body at a pixel, or -1. */
    int owner(int column, int row) {
        return owners[row * columns + column];
    }

    Projection projection(int owner) {
        return projections.get(owner);
    }

    /** The owner's triangle at a pixel. */
    int triangle(int column, int row) {
        return triangles[row * columns + column];
    }

    /** Minus infinity where there is nothing, and outside the picture. */
    float nearness(int column, int row) {
        boolean inside = column >= 0 && column < columns && row >= 0 && row < rows;
        return inside ? nearness[row * columns + column] : Float.NEGATIVE_INFINITY;
    }

    private void draw(short owner, int triangle) {
        Projection seen = projections.get(owner);
        if (!seen.facesViewer(triangle)) {
            return;
        }
        int firstColumn = (int) Math.max(0, Math.ceil(seen.least(triangle, 0, 1) - 0.5));
        int lastColumn = (int) Math.min(columns - 1, Math.floor(-seen.least(triangle, 0, -1) - 0.5));
        int lastRow = (int) Math.min(rows - 1, Math.floor(-seen.least(triangle, 1, -1) - 0.5));
        for (int row = (int) Math.max(0, Math.ceil(seen.least(triangle, 1, 1) - 0.5)); row <= lastRow; row++) {
            for (int column = firstColumn; column <= lastColumn; column++) {
                if (seen.weigh(triangle, column + 0.5, row + 0.5, weights)) {
                    float near = (float) seen.nearness(triangle, weights);
                    int pixel = row * columns + column;
                    if (near >= nearness[pixel]) {
                        nearness[pixel] = near;
                        triangles[pixel] = triangle;
                        owners[pixel] = owner;
                    }
                }
            }
        }
    }
}
