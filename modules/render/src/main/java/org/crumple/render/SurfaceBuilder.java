package org.crumple.render;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Boundary;

/** Finds the smooth normals and the lines of a set of faces. */
final class SurfaceBuilder {
    /** Faces that started at more than 37 degrees to each other meet in a crease. */
    private static final double CREASE_COSINE = 0.8;

    private final double[] positions;
    private final int[] nodes;
    private final int[] faceOfTriangle;
    private final Vec3[] normals;
    private final Vec3[] undeformedNormals;
    private final List<List<Integer>> trianglesAtNode;

    SurfaceBuilder(double[] positions, double[] undeformed, List<Boundary.Face> faces) {
        this.positions = positions;
        nodes = new Boundary(faces).triangles();
        faceOfTriangle = IntStream.range(0, faces.size())
                .flatMap(face ->
                        IntStream.generate(() -> face).limit(faces.get(face).triangles().length / 3))
                .toArray();
        normals = normals(positions);
        undeformedNormals = normals(undeformed);
        trianglesAtNode = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(positions.length / 3)
                .toList();
        for (int corner = 0; corner < nodes.length; corner++) {
            trianglesAtNode.get(nodes[corner]).add(corner / 3);
        }
    }

    /** Builds the surface, with this kind of line where two faces meet smoothly. */
    Surface build(double[] nodeValues, int smoothLine) {
        Surface surface = new Surface(
                new double[3 * nodes.length],
                new double[3 * nodes.length],
                new double[nodes.length],
                new int[nodes.length]);
        for (int corner = 0; corner < nodes.length; corner++) {
            int triangle = corner / 3;
            int next = nodes[3 * triangle + (corner + 1) % 3];
            Vec3 normal = Vec3.ZERO;
            int line = Surface.CREASE;
            for (int other : trianglesAtNode.get(nodes[corner])) {
                boolean sameFace = faceOfTriangle[other] == faceOfTriangle[triangle];
                if (sameFace || undeformedNormals[other].dot(undeformedNormals[triangle]) > CREASE_COSINE) {
                    normal = normal.plus(normals[other].times(angleAt(other, nodes[corner])));
                    if (other != triangle && localIndex(other, next) >= 0) {
                        line = sameFace ? Surface.NO_LINE : smoothLine;
                    }
                }
            }
            Vec3.at(positions, nodes[corner]).store(surface.corners(), corner);
            unitOrZero(normal).store(surface.normals(), corner);
            surface.values()[corner] = nodeValues[nodes[corner]];
            surface.edges()[corner] = line;
        }
        return surface;
    }

    /** Weighting by angle makes the normal independent of how quadrilaterals are split. */
    private double angleAt(int triangle, int node) {
        int local = localIndex(triangle, node);
        Vec3 first = side(positions, triangle, local, 1);
        Vec3 second = side(positions, triangle, local, 2);
        return Math.atan2(first.cross(second).length(), first.dot(second));
    }

    private int localIndex(int triangle, int node) {
        int local = 2;
        while (local >= 0 && nodes[3 * triangle + local] != node) {
            local--;
        }
        return local;
    }

    private Vec3[] normals(double[] points) {
        return IntStream.range(0, nodes.length / 3)
                .mapToObj(triangle -> unitOrZero(side(points, triangle, 0, 1).cross(side(points, triangle, 0, 2))))
                .toArray(Vec3[]::new);
    }

    private Vec3 side(double[] points, int triangle, int from, int steps) {
        return Vec3.at(points, nodes[3 * triangle + (from + steps) % 3])
                .minus(Vec3.at(points, nodes[3 * triangle + from]));
    }

    private static Vec3 unitOrZero(Vec3 vector) {
        return vector.length() > 0 ? vector.unit() : Vec3.ZERO;
    }
}
