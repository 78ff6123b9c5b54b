package org.crumple.meshing.quality;

import org.crumple.core.math.Vec3;
import org.crumple.meshing.raw.CellBlock;

/** The corners of one surface or solid cell, and what is measured from them. */
record Corners(Form form, Vec3[] points) {
    static Corners of(double[] coordinates, CellBlock block, int cell) {
        int[] nodes = Cells.corners(block, cell);
        if (block.type().dimension() == 2 && nodes.length < 3) {
            nodes = new int[] {nodes[0], nodes[0], nodes[nodes.length - 1]};
        }
        Vec3[] points = new Vec3[nodes.length];
        for (int corner = 0; corner < nodes.length; corner++) {
            points[corner] = Vec3.at(coordinates, nodes[corner]);
        }
        return new Corners(Form.of(block.type().dimension(), nodes.length), points);
    }

    double measure(Metric metric) {
        return switch (metric) {
            case JACOBIAN -> Math.min(1, form.scale * (isSolid() ? solidJacobian() : surfaceJacobian()));
            case ASPECT_RATIO -> aspectRatio();
            case WARPAGE -> warpage();
            case STEP_LENGTH -> height();
        };
    }

    /** Of a solid, by the divergence theorem; negative if it is numbered as its mirror image. */
    double volume() {
        double sum = 0;
        for (int[] face : form.faces) {
            Vec3 centre = Vec3.ZERO;
            for (int corner : face) {
                centre = centre.plus(edge(0, corner));
            }
            sum += area(face).dot(centre) / face.length;
        }
        return sum / 3;
    }

    /** Its least height over its longest edge. */
    double stoutness() {
        double longest = longestEdge();
        return longest > 0 ? height() / longest : 0;
    }

    private boolean isSolid() {
        return form.faces.length > 1;
    }

    /** Corners where a hexahedron has been collapsed to a wedge are passed over. */
    private double solidJacobian() {
        double least = Double.POSITIVE_INFINITY;
        for (int corner = 0; corner < form.neighbours.length; corner++) {
            Vec3 first = edge(corner, form.neighbours[corner][0]);
            Vec3 second = edge(corner, form.neighbours[corner][1]);
            Vec3 third = edge(corner, form.neighbours[corner][2]);
            double lengths = first.length() * second.length() * third.length();
            if (lengths > 0) {
                least = Math.min(least, first.cross(second).dot(third) / lengths);
            }
        }
        return Double.isFinite(least) ? least : 0;
    }

    private double surfaceJacobian() {
        Vec3 normal = area(form.faces[0]);
        double least = 1;
        for (int corner = 0; corner < points.length; corner++) {
            Vec3 next = edge(corner, (corner + 1) % points.length);
            Vec3 last = edge(corner, (corner + points.length - 1) % points.length);
            double lengths = next.length() * last.length() * normal.length();
            least = Math.min(least, lengths > 0 ? next.cross(last).dot(normal) / lengths : 0);
        }
        return least;
    }

    private double aspectRatio() {
        double shortest = Double.POSITIVE_INFINITY;
        for (int[] face : form.faces) {
            for (int side = 0; side < face.length; side++) {
                double length = edge(face[side], face[(side + 1) % face.length]).length();
                shortest = length > 0 ? Math.min(shortest, length) : shortest;
            }
        }
        return Math.max(1, longestEdge() / shortest);
    }

    private double longestEdge() {
        double longest = 0;
        for (int[] face : form.faces) {
            for (int side = 0; side < face.length; side++) {
                longest = Math.max(
                        longest,
                        edge(face[side], face[(side + 1) % face.length]).length());
            }
        }
        return longest;
    }

    private double warpage() {
        double most = 0;
        for (int[] face : form.faces) {
            for (int start = 0; face.length == 4 && start < 2; start++) {
                Vec3 diagonal = edge(face[start], face[start + 2]);
                Vec3 first = edge(face[start], face[start + 1]).cross(diagonal);
                Vec3 second = diagonal.cross(edge(face[start], face[(start + 3) % 4]));
                double sine = first.cross(second).length();
                most = Math.max(most, sine > 0 ? StrictMath.atan2(sine, first.dot(second)) : 0);
            }
        }
        return most;
    }

    /** The least distance from a face, or from a surface cell's edge, to what lies opposite. */
    private double height() {
        if (!isSolid()) {
            double area = area(form.faces[0]).length();
            return area > 0 ? (form == Form.TRIANGLE ? 2 : 1) * area / longestEdge() : 0;
        }
        double volume = Math.abs(volume());
        double least = Double.POSITIVE_INFINITY;
        for (int[] face : form.faces) {
            // The prism on that face, of that height, holds so many of the cell.
            int taper = form == Form.HEXAHEDRON ? 1 : form == Form.WEDGE ? face.length - 2 : 3;
            least = Math.min(least, volume > 0 ? taper * volume / area(face).length() : 0);
        }
        return least;
    }

    private Vec3 area(int[] face) {
        return edge(face[0], face[2])
                .cross(edge(face[1], face[3 % face.length]))
                .times(0.5);
    }

    private Vec3 edge(int from, int to) {
        return points[to].minus(points[from]);
    }
}
