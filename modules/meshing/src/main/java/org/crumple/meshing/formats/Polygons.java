package org.crumple.meshing.formats;

import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.meshing.raw.CellType;
import org.crumple.meshing.raw.MeshLimits;
import org.crumple.meshing.raw.RawMeshBuilder;

/** Keeps triangles and convex quadrilaterals whole, and cuts other polygons into triangles by clipping ears. */
final class Polygons {
    static final int MAX_CORNERS = 2000;

    /** A corner whose sine is less than this is straight. */
    private static final double STRAIGHT = 1e-9;

    private final int[] nodes;
    private final Vec3[] points;
    private final Vec3 normal;

    private Polygons(RawMeshBuilder mesh, int[] nodes) {
        this.nodes = nodes;
        points = new Vec3[nodes.length];
        Vec3 area = Vec3.ZERO;
        for (int corner = 0; corner < nodes.length; corner++) {
            int node = nodes[corner];
            points[corner] = new Vec3(mesh.coordinate(node, 0), mesh.coordinate(node, 1), mesh.coordinate(node, 2));
            if (corner > 1) {
                area = area.plus(points[corner - 1].minus(points[0]).cross(points[corner].minus(points[0])));
            }
        }
        normal = area.unit();
    }

    /** Takes at least three corners. Every piece gets the same number. */
    static void add(RawMeshBuilder mesh, String part, int number, int[] corners, double thickness) {
        MeshLimits.check(corners.length, MAX_CORNERS, "corners in one polygon");
        Consumer<int[]> pieces = piece ->
                mesh.addCell(piece.length == 3 ? CellType.TRI3 : CellType.QUAD4, part, number, piece, thickness, false);
        if (corners.length == 3) {
            pieces.accept(corners);
        } else {
            new Polygons(mesh, corners).cut(pieces);
        }
    }

    private void cut(Consumer<int[]> pieces) {
        int count = nodes.length;
        int[] dents = IntStream.range(0, count)
                .filter(corner -> !(turn((corner + count - 1) % count, corner, (corner + 1) % count) > STRAIGHT))
                .toArray();
        if (count == 4 && dents.length == 0) {
            pieces.accept(nodes);
            return;
        }
        int[] next =
                IntStream.range(0, count).map(corner -> (corner + 1) % count).toArray();
        int before = 0;
        int failures = 0;
        for (int left = count; left > 2; before = next[before]) {
            int tip = next[before];
            // A polygon that crosses itself runs out of ears, and the rest of it is cut anyhow.
            boolean stuck = failures > left;
            if (stuck || left == 3 || isEar(before, tip, next[tip], dents)) {
                pieces.accept(new int[] {nodes[before], nodes[tip], nodes[next[tip]]});
                next[before] = next[tip];
                left--;
                failures = stuck ? failures : 0;
            } else {
                failures++;
            }
        }
    }

    private boolean isEar(int before, int tip, int after, int[] dents) {
        if (!(turn(before, tip, after) > STRAIGHT)) {
            return false;
        }
        for (int dent : dents) {
            // The turn is NaN, and so no obstacle, at the ear's own corners.
            if (turn(before, tip, dent) > -STRAIGHT
                    && turn(tip, after, dent) > -STRAIGHT
                    && turn(after, before, dent) > -STRAIGHT) {
                return false;
            }
        }
        return true;
    }

    /** The sine of the turn at the middle one of three corners, positive to the left. */
    private double turn(int from, int at, int to) {
        Vec3 in = points[at].minus(points[from]);
        Vec3 out = points[to].minus(points[at]);
        return in.cross(out).dot(normal) / (in.length() * out.length());
    }
}
