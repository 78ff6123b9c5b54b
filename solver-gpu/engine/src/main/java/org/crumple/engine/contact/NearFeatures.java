package org.crumple.engine.contact;

import java.util.Arrays;
import org.crumple.engine.collision.ClosestPoints;
import org.crumple.engine.collision.Surface;

/**
 * The faces, edges and vertices within range of one point, each with the number of times that its barrier counts.
 *
 * <p>Summing over triangles alone would count a shared edge or vertex several times, and make a flat surface bumpy.
 * Triangles less edges plus vertices counts each closest point once (Li et al. 2023, Convergent IPC).
 */
final class NearFeatures {
    /** Three nodes for each feature, highest first, with −1 for those that an edge or a vertex lacks. */
    private int[] nodes = new int[48];

    private double[] counts = new double[16];
    private int size;
    private final ClosestPoints closest = new ClosestPoints();
    private final int[] key = new int[3];

    void clear() {
        size = 0;
    }

    int size() {
        return size;
    }

    int node(int feature, int k) {
        return nodes[3 * feature + k];
    }

    /** Zero for most features, whose shares cancel. */
    double count(int feature) {
        return Math.abs(counts[feature]) > 1e-9 ? counts[feature] : 0;
    }

    /** Adds a triangle that is within range, with half of each of its edges and its share of each vertex. */
    void addTriangle(double[] x, Surface surface, int point, int triangle, double range) {
        int[] corners = surface.triangles();
        int first = 3 * triangle;
        closest.pointTriangleSquared(x, point, corners[first], corners[first + 1], corners[first + 2]);
        addClosest(corners[first], corners[first + 1], corners[first + 2], 1);
        for (int k = 0; k < 3; k++) {
            int from = corners[first + k];
            int to = corners[first + (k + 1) % 3];
            if (closest.pointEdgeSquared(x, point, Math.min(from, to), Math.max(from, to)) < range * range) {
                addClosest(Math.min(from, to), Math.max(from, to), -1, -0.5);
            }
            if (closest.pointPointSquared(x, point, from) < range * range) {
                addClosest(from, -1, -1, 1.0 / surface.valence(from));
            }
        }
    }

    private void addClosest(int a, int b, int c, double count) {
        int first = closest.weights[1] != 0 ? a : -1;
        int second = closest.weights[2] != 0 ? b : -1;
        int third = closest.weights[3] != 0 ? c : -1;
        key[0] = Math.max(first, Math.max(second, third));
        key[2] = Math.min(first, Math.min(second, third));
        key[1] = first + second + third - key[0] - key[2];
        for (int feature = 0; feature < size; feature++) {
            if (Arrays.equals(nodes, 3 * feature, 3 * feature + 3, key, 0, 3)) {
                counts[feature] += count;
                return;
            }
        }
        if (size == counts.length) {
            counts = Arrays.copyOf(counts, 2 * size);
            nodes = Arrays.copyOf(nodes, 6 * size);
        }
        System.arraycopy(key, 0, nodes, 3 * size, 3);
        counts[size++] = count;
    }
}
