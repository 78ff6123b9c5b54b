package org.crumple.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Bounds;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.Facets;
import org.crumple.core.mesh.Mesh;
import org.crumple.core.mesh.Parent;

/**
 * A plane that takes away all that lies in front of it.
 *
 * @param normal a unit vector
 * @param offset the plane's distance from the origin, along the normal
 */
public record Section(Vec3 normal, double offset) {
    /** A plane is set back by this share of the specimen, since its round positions are where whole rows of nodes lie. */
    private static final double SET_BACK = 1e-5;

    /**
     * A section at right angles to an axis.
     *
     * @param share where it lies, from 0 at the low side of the specimen to 1 at the high
     * @param highSide whether that is the side to take away
     */
    public record Setting(int axis, double share, boolean highSide) {
        /** Its coordinate along the axis. */
        public double positionIn(Bounds specimen) {
            return specimen.min().component(axis) + share * specimen.size().component(axis);
        }

        public Section through(Bounds specimen) {
            int sign = highSide ? 1 : -1;
            double size = specimen.size().component(axis);
            return new Section(
                    List.of(Vec3.X, Vec3.Y, Vec3.Z).get(axis).times(sign),
                    sign * positionIn(specimen) - SET_BACK * size);
        }
    }

    /** What is left of a surface, with a crease along the cut. */
    public Surface clip(Surface surface) {
        double[] heights = heights(surface.points());
        Patchwork left = new Patchwork(surface);
        Map<Long, Integer> crossings = new HashMap<>();
        IntBinaryOperator crossing = (kept, lost) -> crossings.computeIfAbsent((long) kept << 32 | lost, _ -> {
            double share = heights[kept] / (heights[kept] - heights[lost]);
            return left.vertex(
                    between(surface.points(), kept, lost, share),
                    between(surface.normals(), kept, lost, share),
                    surface.values()[kept] + share * (surface.values()[lost] - surface.values()[kept]));
        });
        int[] vertices = new int[4];
        int[] lines = new int[4];
        for (int triangle = 0; triangle < surface.triangleCount(); triangle++) {
            int count = 0;
            for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
                int from = surface.corners()[edge];
                int to = surface.corners()[Facets.next(edge)];
                boolean kept = heights[from] <= 0;
                if (kept) {
                    vertices[count] = from;
                    lines[count++] = surface.edges()[edge];
                }
                if (kept != (heights[to] <= 0)) {
                    vertices[count] = kept ? crossing.applyAsInt(from, to) : crossing.applyAsInt(to, from);
                    lines[count++] = kept ? Surface.CREASE : surface.edges()[edge];
                }
            }
            for (int last = 2; last < count; last++) {
                left.corner(vertices[0], last == 2 ? lines[0] : Surface.NO_LINE)
                        .corner(vertices[last - 1], lines[last - 1])
                        .corner(vertices[last], last == count - 1 ? lines[last] : Surface.NO_LINE);
            }
        }
        return left.surface();
    }

    /** The cut face: a polygon in each element that the plane passes through, with the field inside the part. */
    public Surface cap(Mesh mesh, double[] nodeValues) {
        double[] heights = heights(mesh.coordinates());
        Patchwork cap = new Patchwork(Surface.join(List.of()));
        for (ElementBlock block : mesh.blocks()) {
            int size = block.type().nodeCount();
            for (int element = 0; element < block.size(); element++) {
                int lost = 0;
                for (int local = 0; local < size; local++) {
                    lost += heights[block.node(element, local)] > 0 ? 1 : 0;
                }
                if (lost > 0 && lost < size) {
                    fan(cap, sides(block, element, mesh.coordinates(), heights, nodeValues));
                }
            }
        }
        return cap.surface();
    }

    private record Crossing(Vec3 point, double value) {}

    /** The start and end of each side of an element's polygon, anticlockwise from in front. */
    private static List<Crossing> sides(
            ElementBlock block, int element, double[] coordinates, double[] heights, double[] values) {
        List<Crossing> ends = new ArrayList<>();
        for (int side = 0; side < block.type().faceCount(); side++) {
            int[] face = block.type().face(side);
            int[] ring = IntStream.range(0, face.length)
                    .map(at ->
                            block.node(element, face[Parent.ofFace(face.length).roundRim(at)]))
                    .toArray();
            // Going round from a lost node, the face's edges pass behind the plane and come out again in pairs.
            int start = IntStream.range(0, ring.length)
                    .filter(at -> heights[ring[at]] > 0)
                    .findFirst()
                    .orElse(0);
            for (int at = start; at < start + ring.length; at++) {
                int from = ring[at % ring.length];
                int to = ring[(at + 1) % ring.length];
                if ((heights[from] > 0) != (heights[to] > 0)) {
                    double share = heights[from] / (heights[from] - heights[to]);
                    ends.add(new Crossing(
                            between(coordinates, from, to, share), values[from] + share * (values[to] - values[from])));
                }
            }
        }
        return ends;
    }

    private void fan(Patchwork cap, List<Crossing> ends) {
        int centre = cap.vertex(
                ends.stream().map(Crossing::point).reduce(Vec3.ZERO, Vec3::plus).times(1.0 / ends.size()),
                normal,
                ends.stream().mapToDouble(Crossing::value).average().orElseThrow());
        for (int end = 0; end < ends.size(); end += 2) {
            cap.corner(centre, Surface.NO_LINE)
                    .corner(cap.vertex(ends.get(end).point, normal, ends.get(end).value), Surface.MESH_LINE)
                    .corner(cap.vertex(ends.get(end + 1).point, normal, ends.get(end + 1).value), Surface.NO_LINE);
        }
    }

    private double[] heights(double[] points) {
        double[] heights = new double[points.length / 3];
        Arrays.setAll(heights, at -> Vec3.at(points, at).dot(normal) - offset);
        return heights;
    }

    private static Vec3 between(double[] vectors, int from, int to, double share) {
        return Vec3.at(vectors, from).times(1 - share).plus(Vec3.at(vectors, to).times(share));
    }
}
