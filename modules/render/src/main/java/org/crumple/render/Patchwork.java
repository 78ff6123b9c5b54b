package org.crumple.render;

import java.util.Arrays;
import org.crumple.core.math.Vec3;

/** A surface that grows a vertex and a triangle at a time. */
final class Patchwork {
    private double[] points;
    private double[] normals;
    private double[] values;
    private int[] corners;
    private int[] edges;
    private int vertexCount;
    private int cornerCount;

    /** Starts with a surface's vertices and none of its triangles. */
    Patchwork(Surface start) {
        vertexCount = start.values().length;
        points = start.points();
        normals = start.normals();
        values = start.values();
        corners = new int[start.corners().length];
        edges = new int[corners.length];
    }

    int vertex(Vec3 point, Vec3 normal, double value) {
        // The first vertex always finds the arrays full, so those of the starting surface are never written to.
        if (vertexCount == values.length) {
            resizeVertices(vertexCount + vertexCount / 4 + 64);
        }
        point.store(points, vertexCount);
        normal.store(normals, vertexCount);
        values[vertexCount] = value;
        return vertexCount++;
    }

    /** Adds a corner, and the line that leads on from it. Every three make a triangle. */
    Patchwork corner(int vertex, int line) {
        if (cornerCount == corners.length) {
            resizeCorners(2 * cornerCount + 64);
        }
        corners[cornerCount] = vertex;
        edges[cornerCount++] = line;
        return this;
    }

    Surface surface() {
        resizeVertices(vertexCount);
        resizeCorners(cornerCount);
        return new Surface(points, normals, values, corners, edges);
    }

    private void resizeVertices(int count) {
        points = Arrays.copyOf(points, 3 * count);
        normals = Arrays.copyOf(normals, 3 * count);
        values = Arrays.copyOf(values, count);
    }

    private void resizeCorners(int count) {
        corners = Arrays.copyOf(corners, count);
        edges = Arrays.copyOf(edges, count);
    }
}
