package org.crumple.engine.joints;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Boundary;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.ElementType;
import org.crumple.core.mesh.Mesh;

/** Some facets, sorted along a slanting line so that those near a point are soon found. */
final class Surface {
    /** No flat face of a drawn part is likely to lie across this. */
    private static final Vec3 LINE = new Vec3(1, Math.sqrt(2), Math.sqrt(3)).unit();

    final List<Facet> facets;

    /** Those of its thickest and its largest facet. */
    final double thickness;

    final double radius;

    private final double[] places;

    private Surface(Stream<Facet> unsorted) {
        facets = unsorted.sorted(Comparator.comparingDouble(facet -> facet.centre.dot(LINE)))
                .toList();
        places = facets.stream().mapToDouble(facet -> facet.centre.dot(LINE)).toArray();
        thickness = facets.stream().mapToDouble(facet -> facet.thickness).max().orElse(0);
        radius = facets.stream().mapToDouble(facet -> facet.radius).max().orElse(0);
    }

    /** The whole of a body, whose nodes start at {@code firstNode} in {@code rest}. */
    static Surface of(Mesh mesh, int firstNode, double[] rest) {
        return new Surface(Boundary.of(mesh).faces().stream()
                .filter(face -> Arrays.stream(face.nodes()).distinct().count() >= 3)
                .map(face -> facet(mesh, face, firstNode, rest))
                .filter(facet -> facet.size > 0));
    }

    private static Facet facet(Mesh mesh, Boundary.Face face, int firstNode, double[] rest) {
        int element = face.element();
        int index = 0;
        while (element >= mesh.blocks().get(index).size()) {
            element -= mesh.blocks().get(index++).size();
        }
        ElementBlock block = mesh.blocks().get(index);
        // A collapsed quadrilateral becomes a triangle, unless it has mid-edge nodes.
        int[] nodes = (face.nodes().length == 4 ? Arrays.stream(face.nodes()).distinct() : Arrays.stream(face.nodes()))
                .map(node -> firstNode + node)
                .toArray();
        if (block.type().isShell()) {
            return new Facet(nodes, new int[0], block.thickness()[element], rest);
        }
        int count = block.type().nodeCount();
        int[] all = Arrays.stream(block.nodes(), element * count, (element + 1) * count)
                .map(node -> firstNode + node)
                .toArray();
        double wall = block.type() == ElementType.SOLID_SHELL8
                ? Vec3.at(rest, all[4]).minus(Vec3.at(rest, all[0])).length()
                : 0;
        return new Facet(
                nodes,
                Arrays.stream(nodes).map(node -> behind(node, nodes, all)).toArray(),
                wall,
                rest);
    }

    /** At the corner of a hexahedron or a wedge's triangle, the node along the edge that leaves the face; otherwise the first that is not on the face. */
    private static int behind(int node, int[] face, int[] element) {
        IntStream neighbours = IntStream.range(0, Math.min(element.length, 8))
                .filter(local -> element[local] == node)
                .flatMap(local -> switch (element.length) {
                    case 8, 20 -> IntStream.of(local ^ 4, local ^ 1, local ^ 3);
                    case 6 -> IntStream.of((local + 3) % 6, local / 3 * 3, local / 3 * 3 + 1, local / 3 * 3 + 2);
                    default -> IntStream.empty();
                });
        return IntStream.concat(neighbours, IntStream.range(0, element.length))
                .map(local -> element[local])
                .filter(other -> Arrays.stream(face).noneMatch(own -> own == other))
                .findFirst()
                .orElse(node);
    }

    Surface where(Predicate<Facet> wanted) {
        return new Surface(facets.stream().filter(wanted));
    }

    /** The facets that may come within a distance of a point. */
    Stream<Facet> around(Vec3 point, double distance) {
        double place = point.dot(LINE);
        return facets.subList(index(place - distance - radius), index(place + distance + radius)).stream()
                .filter(facet -> facet.centre.minus(point).length() <= distance + facet.radius);
    }

    /** The nearest spot of each facet that comes within a distance of a point, the nearest first. */
    Stream<Facet.Spot> spots(Vec3 point, double distance) {
        return around(point, distance)
                .map(facet -> facet.nearest(point))
                .filter(spot -> spot.distance() <= distance)
                .sorted(Comparator.comparingDouble(Facet.Spot::distance));
    }

    private int index(double place) {
        int found = Arrays.binarySearch(places, place);
        return found >= 0 ? found : -found - 1;
    }
}
