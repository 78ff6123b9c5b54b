package org.crumple.runs.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Boundary;
import org.crumple.core.mesh.Bounds;
import org.crumple.core.mesh.Mesh;
import org.crumple.engine.model.Body;

/**
 * The surface of a part or a solid tool, as flat triangles.
 *
 * @param thickness of its thinnest shell, in metres; zero if it has none
 */
record Skin(String name, double[] points, int[] triangles, double thickness) {
    /** An edge passes through a facet if each end is further from it than this share of the edge's length. */
    private static final double THROUGH = 0.01;

    /** One triangle, and the box around its material. */
    record Facet(Skin skin, List<Vec3> corners, Bounds bounds) {
        Vec3 middle() {
            return corners.stream().reduce(Vec3.ZERO, Vec3::plus).times(1.0 / 3);
        }

        /** Where one of another facet's edges passes through this one. */
        Optional<Vec3> piercedBy(Facet other) {
            for (int local = 0; local < 3; local++) {
                Vec3 from = other.corners.get(local);
                Vec3 edge = other.corners.get((local + 1) % 3).minus(from);
                double start = height(from);
                double end = height(from.plus(edge));
                if (start * end < 0 && Math.min(Math.abs(start), Math.abs(end)) > THROUGH * edge.length()) {
                    Vec3 hit = from.plus(edge.times(start / (start - end)));
                    if (covers(hit)) {
                        return Optional.of(hit);
                    }
                }
            }
            return Optional.empty();
        }

        /** Whether a point lies straight over the facet, and no further from it than a distance. */
        boolean isNear(Vec3 point, double distance) {
            return Math.abs(height(point)) < distance && covers(point);
        }

        private Vec3 normal() {
            Vec3 origin = corners.getFirst();
            return corners.get(1)
                    .minus(origin)
                    .cross(corners.get(2).minus(origin))
                    .unit();
        }

        private double height(Vec3 point) {
            return point.minus(corners.getFirst()).dot(normal());
        }

        private boolean covers(Vec3 point) {
            return IntStream.range(0, 3).allMatch(side -> {
                Vec3 from = corners.get(side);
                return corners.get((side + 1) % 3)
                                .minus(from)
                                .cross(point.minus(from))
                                .dot(normal())
                        >= 0;
            });
        }

        /** Signed, as seen from a point (Van Oosterom and Strackee). */
        private double solidAngle(Vec3 point) {
            Vec3 a = corners.get(0).minus(point).unit();
            Vec3 b = corners.get(1).minus(point).unit();
            Vec3 c = corners.get(2).minus(point).unit();
            return 2 * Math.atan2(a.cross(b).dot(c), 1 + a.dot(b) + b.dot(c) + c.dot(a));
        }
    }

    static Skin of(Body body) {
        Mesh mesh = body.mesh();
        double thinnest = mesh.blocks().stream()
                .flatMapToDouble(block -> DoubleStream.of(block.thickness()))
                .min()
                .orElse(0);
        return new Skin(body.name(), mesh.coordinates(), Boundary.of(mesh).triangles(), thinnest);
    }

    boolean isShell() {
        return thickness > 0;
    }

    Bounds bounds() {
        return padded(points);
    }

    Stream<Facet> facets() {
        return IntStream.range(0, triangles.length / 3).mapToObj(triangle -> {
            double[] corners = new double[9];
            Arrays.setAll(corners, at -> points[3 * triangles[3 * triangle + at / 3] + at % 3]);
            return new Facet(
                    this, List.of(Vec3.at(corners, 0), Vec3.at(corners, 1), Vec3.at(corners, 2)), padded(corners));
        });
    }

    /** For a closed surface, which fills the whole sky of a point inside it and half that of a point on it. */
    boolean encloses(Vec3 point) {
        return facets().mapToDouble(facet -> facet.solidAngle(point)).sum() > 3 * Math.PI;
    }

    private Bounds padded(double[] some) {
        Bounds bare = Bounds.of(some);
        Vec3 pad = new Vec3(1, 1, 1).times(thickness / 2);
        return new Bounds(bare.min().minus(pad), bare.max().plus(pad));
    }
}
