package org.crumple.engine.joints;

import java.util.Arrays;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Parent;

/** A shell, or an outer face of a solid, at rest. Its parent coordinates ξ and η run from 0 to 1. */
final class Facet {
    private static final int PROJECTION_STEPS = 8;

    /** An offset under this share of the facet's size is round-off. */
    private static final double NEGLIGIBLE = 1e-12;

    /** Three, four, six or eight, numbered through the model. */
    final int[] nodes;

    /** That of a shell or a solid-shell; zero for any other element. */
    final double thickness;

    final Vec3 centre;

    /** Of unit length; out of a solid. */
    final Vec3 normal;

    /** The root of its area; not positive if it has none. */
    final double size;

    /** How far its nodes lie from its centre. */
    final double radius;

    /** For each node, one that lies deeper in the solid; empty for a shell. */
    private final int[] behind;

    private final double[] rest;

    /** The place on a facet that is nearest to some point, and how far that point is. */
    record Spot(Facet facet, double xi, double eta, Vec3 position, double distance) {
        /** A point in space, as the material here carries it along. */
        Combination carry(Vec3 point) {
            return facet.interpolation(facet.shapes(xi, eta)).add(1, turn(point.minus(position)));
        }

        /** A vector, likewise. */
        Combination turn(Vec3 vector) {
            return facet.turn(xi, eta, vector);
        }
    }

    Facet(int[] nodes, int[] behind, double thickness, double[] rest) {
        this.nodes = nodes;
        this.behind = behind;
        this.thickness = thickness;
        this.rest = rest;
        double middle = middle();
        Vec3 point = combine(shapes(middle, middle));
        Vec3 area = combine(slopes(middle, middle, 1, 0)).cross(combine(slopes(middle, middle, 0, 1)));
        centre = point;
        normal = area.unit();
        size = Math.sqrt(area.length() * (isQuadrilateral() ? 1 : 0.5));
        radius = Arrays.stream(nodes)
                .mapToDouble(node -> Vec3.at(rest, node).minus(point).length())
                .max()
                .orElseThrow();
    }

    boolean isShell() {
        return behind.length == 0;
    }

    boolean has(int node) {
        return Arrays.stream(nodes).anyMatch(own -> own == node);
    }

    /** By Gauss-Newton steps that stay on the facet. Past its rim the spot is near, if not quite the nearest. */
    Spot nearest(Vec3 point) {
        double xi = middle();
        double eta = xi;
        for (int step = 0; step < PROJECTION_STEPS; step++) {
            Vec3 first = combine(slopes(xi, eta, 1, 0));
            Vec3 second = combine(slopes(xi, eta, 0, 1));
            Vec3 move = resolve(point.minus(combine(shapes(xi, eta))), first, second, first.cross(second));
            if (!(move.length() < Double.POSITIVE_INFINITY) || Math.hypot(move.x(), move.y()) < NEGLIGIBLE) {
                break;
            }
            xi = Math.clamp(xi + move.x(), 0, 1);
            eta = Math.clamp(eta + move.y(), 0, 1);
            double excess = isQuadrilateral() ? 0 : Math.max(0, xi + eta - 1) / 2;
            xi -= excess;
            eta -= excess;
        }
        Vec3 position = combine(shapes(xi, eta));
        return new Spot(this, xi, eta, position, point.minus(position).length());
    }

    /** Writes a vector in terms of the two tangents and the fibre that runs through the material. */
    private Combination turn(double xi, double eta, Vec3 vector) {
        Combination sum = new Combination();
        if (vector.length() < NEGLIGIBLE * size) {
            return sum;
        }
        Combination first = interpolation(slopes(xi, eta, 1, 0));
        Combination second = interpolation(slopes(xi, eta, 0, 1));
        Combination fibre = fibre(shapes(xi, eta));
        Vec3 parts = resolve(vector, first.atRest(rest), second.atRest(rest), fibre.atRest(rest));
        return sum.add(parts.x(), first).add(parts.y(), second).add(parts.z(), fibre);
    }

    /** A shell's arms lie along its normal, since its nodes hardly resist a turn about that. */
    private Combination fibre(double[] shapes) {
        Combination sum = new Combination();
        for (int k = 0; k < nodes.length; k++) {
            if (isShell()) {
                sum.addArm(nodes[k], normal.times(shapes[k]));
            } else {
                sum.addNode(nodes[k], shapes[k]).addNode(behind[k], -shapes[k]);
            }
        }
        return sum;
    }

    /** The factors of three vectors whose sum is the given one. */
    private static Vec3 resolve(Vec3 vector, Vec3 a, Vec3 b, Vec3 c) {
        return new Vec3(vector.dot(b.cross(c)), vector.dot(c.cross(a)), vector.dot(a.cross(b)))
                .times(1 / a.dot(b.cross(c)));
    }

    private double middle() {
        return isQuadrilateral() ? 0.5 : 1.0 / 3;
    }

    private boolean isQuadrilateral() {
        return Parent.ofFace(nodes.length).cornerCount() == 4;
    }

    private double[] shapes(double xi, double eta) {
        Parent parent = Parent.ofFace(nodes.length);
        return isQuadrilateral() ? parent.values(2 * xi - 1, 2 * eta - 1, 0) : parent.values(xi, eta, 0);
    }

    /** A central difference, which is exact for quadratics. */
    private double[] slopes(double xi, double eta, double alongXi, double alongEta) {
        double[] ahead = shapes(xi + alongXi / 2, eta + alongEta / 2);
        double[] back = shapes(xi - alongXi / 2, eta - alongEta / 2);
        Arrays.setAll(ahead, k -> ahead[k] - back[k]);
        return ahead;
    }

    private Combination interpolation(double[] weights) {
        Combination sum = new Combination();
        for (int k = 0; k < nodes.length; k++) {
            sum.addNode(nodes[k], weights[k]);
        }
        return sum;
    }

    private Vec3 combine(double[] weights) {
        Vec3 sum = Vec3.ZERO;
        for (int k = 0; k < nodes.length; k++) {
            sum = sum.plus(Vec3.at(rest, nodes[k]).times(weights[k]));
        }
        return sum;
    }
}
