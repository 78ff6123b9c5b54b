package org.crumple.engine.collision;

import java.util.Arrays;
import org.crumple.core.math.Vec3;

/** The planes of a surface's triangles at rest: how they stand for a curved face, and how to move them inwards. */
final class Facets {
    /** Triangles whose normals are within 50° belong to one smooth face. */
    private static final double SMOOTH = Math.cos(Math.toRadians(50));

    /** At a sharp corner a node moves no more than this many times as far as its faces. */
    static final double LONGEST_SHIFT = 4;

    /** Holds a node still in the directions that its faces leave free. */
    private static final double ANCHOR = 1e-8;

    private final Surface surface;
    private final int[] triangles;
    private final Vec3[] normals;

    /** The corners at node n are {@code corners[firstCorner[n]]} up to, but not including, those of the next node. */
    private final int[] firstCorner;

    private final int[] corners;

    Facets(Surface surface) {
        this.surface = surface;
        triangles = surface.triangles();
        normals = new Vec3[triangles.length / 3];
        Arrays.setAll(normals, triangle -> {
            Vec3 area = Surface.areaVector(surface.restPositions(), triangles, triangle);
            return area.length() > 0 ? area.unit() : Vec3.ZERO;
        });
        firstCorner = new int[surface.nodeCount() + 1];
        for (int node = 0; node < surface.nodeCount(); node++) {
            firstCorner[node + 1] = firstCorner[node] + surface.valence(node);
        }
        corners = new int[triangles.length];
        int[] next = firstCorner.clone();
        for (int corner = 0; corner < triangles.length; corner++) {
            corners[next[triangles[corner]]++] = corner;
        }
    }

    /** Outward and of unit length, or zero for a triangle without area. */
    Vec3 normal(int triangle) {
        return normals[triangle];
    }

    /**
     * For each triangle, a generous bound on its distance from the smooth face that it stands for. A strip of width w
     * that turns by θ at its edge is w θ / 8 off a cylinder; four times that also covers spheres and uneven meshes.
     */
    double[] chordErrors() {
        double[] x = surface.restPositions();
        int[] triangleEdges = surface.triangleEdges();
        int[] firstAtEdge = new int[surface.edges().length / 2];
        Arrays.fill(firstAtEdge, -1);
        double[] errors = new double[normals.length];
        for (int corner = 0; corner < triangles.length; corner++) {
            int edge = triangleEdges[corner];
            int neighbour = firstAtEdge[edge];
            if (neighbour < 0) {
                firstAtEdge[edge] = corner / 3;
            } else if (normals[neighbour].dot(normals[corner / 3]) > SMOOTH) {
                double turn = normals[neighbour].minus(normals[corner / 3]).length();
                double length = side(corner, 1).length();
                for (int triangle : new int[] {neighbour, corner / 3}) {
                    double width =
                            2 * Surface.areaVector(x, triangles, triangle).length() / length;
                    errors[triangle] = Math.max(errors[triangle], width * turn / 2);
                }
            }
        }
        return errors;
    }

    /**
     * The shift of a node that best moves each of its triangles inwards by its depth, in the sense of least squares. A
     * smooth face goes by its largest depth, so the node slides along faces that stay, and never along one that moves.
     */
    Vec3 shift(int node, double[] depths) {
        double deepest = 0;
        for (int i = firstCorner[node]; i < firstCorner[node + 1]; i++) {
            deepest = Math.max(deepest, depths[corners[i] / 3]);
        }
        if (deepest == 0) {
            return Vec3.ZERO;
        }
        // The rows of Σ w n nᵀ, weighted by the angle at the node so that the cut into triangles does not matter.
        Vec3 rowX = Vec3.X.times(ANCHOR);
        Vec3 rowY = Vec3.Y.times(ANCHOR);
        Vec3 rowZ = Vec3.Z.times(ANCHOR);
        Vec3 target = Vec3.ZERO;
        for (int i = firstCorner[node]; i < firstCorner[node + 1]; i++) {
            Vec3 normal = normals[corners[i] / 3];
            Vec3 weighted = normal.times(angle(corners[i]));
            rowX = rowX.plus(weighted.times(normal.x()));
            rowY = rowY.plus(weighted.times(normal.y()));
            rowZ = rowZ.plus(weighted.times(normal.z()));
            target = target.minus(weighted.times(faceDepth(node, normal, depths, deepest)));
        }
        return shortened(solve(rowX, rowY, rowZ, target), LONGEST_SHIFT * deepest);
    }

    static Vec3 shortened(Vec3 vector, double longest) {
        return vector.length() > longest ? vector.unit().times(longest) : vector;
    }

    private double faceDepth(int node, Vec3 normal, double[] depths, double deepest) {
        double depth = 0;
        for (int i = firstCorner[node]; i < firstCorner[node + 1] && depth < deepest; i++) {
            if (normals[corners[i] / 3].dot(normal) > SMOOTH) {
                depth = Math.max(depth, depths[corners[i] / 3]);
            }
        }
        return depth;
    }

    /** Elimination for a positive definite matrix. Cramer's rule would lose the anchor to round-off. */
    private static Vec3 solve(Vec3 rowX, Vec3 rowY, Vec3 rowZ, Vec3 right) {
        double yFromX = rowY.x() / rowX.x();
        double zFromX = rowZ.x() / rowX.x();
        Vec3 second = rowY.minus(rowX.times(yFromX));
        Vec3 third = rowZ.minus(rowX.times(zFromX));
        double zFromY = third.y() / second.y();
        double rightY = right.y() - yFromX * right.x();
        double z = (right.z() - zFromX * right.x() - zFromY * rightY) / (third.z() - zFromY * second.z());
        double y = (rightY - second.z() * z) / second.y();
        return new Vec3((right.x() - rowX.y() * y - rowX.z() * z) / rowX.x(), y, z);
    }

    private double angle(int corner) {
        return StrictMath.atan2(
                side(corner, 1).cross(side(corner, 2)).length(), side(corner, 1).dot(side(corner, 2)));
    }

    /** From a corner to the one that is {@code ahead} places further round its triangle. */
    private Vec3 side(int corner, int ahead) {
        double[] x = surface.restPositions();
        return Vec3.at(x, triangles[corner / 3 * 3 + (corner + ahead) % 3]).minus(Vec3.at(x, triangles[corner]));
    }
}
