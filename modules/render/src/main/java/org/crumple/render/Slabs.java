package org.crumple.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.Boundary;
import org.crumple.core.mesh.ElementBlock;
import org.crumple.core.mesh.ElementType;
import org.crumple.core.mesh.Mesh;

/**
 * Gives a mesh's shells their thickness. The shells that continue one another round a node make a fan, which has a point
 * on each face of the wall; at a T-junction the slabs simply overlap. These points follow the mesh's own nodes.
 */
final class Slabs {
    /** In a sharp fold, a mitre is no longer than the wall's thickness over this. */
    private static final double LEAST_COSINE = 0.5;

    private final int nodeCount;
    private final List<Shell> shells = new ArrayList<>();
    private final int[] nodeOfCorner;
    private final int[] fanOfCorner;
    private final int[] nodeOfFan;
    private final BitSet joinedEdges = new BitSet();

    /** Its corners are numbered on from {@code first}, and an edge like the corner that it starts from. */
    private record Shell(int block, int element, int first, int count) {
        int next(int corner) {
            return first + (corner - first + 1) % count;
        }

        IntStream corners() {
            return IntStream.range(first, first + count);
        }
    }

    /** An edge of a shell, by the corners at its ends. */
    private record Edge(int from, int to) {}

    Slabs(Mesh mesh, BitSet hidden) {
        nodeCount = mesh.nodeCount();
        IntStream.Builder nodes = IntStream.builder();
        int corners = 0;
        int firstElement = 0;
        for (int index = 0; index < mesh.blocks().size(); index++) {
            ElementBlock block = mesh.blocks().get(index);
            int count = block.type().nodeCount();
            for (int element = 0; element < block.thickness().length; element++) {
                if (!hidden.get(firstElement + element)) {
                    shells.add(new Shell(index, element, corners, count));
                    Arrays.stream(block.nodes(), element * count, (element + 1) * count)
                            .forEach(nodes);
                    corners += count;
                }
            }
            firstElement += block.size();
        }
        nodeOfCorner = nodes.build().toArray();
        int[] leaders = leaders();
        int[] firstCorners = IntStream.range(0, corners)
                .filter(corner -> leaders[corner] == corner)
                .toArray();
        nodeOfFan =
                IntStream.of(firstCorners).map(corner -> nodeOfCorner[corner]).toArray();
        fanOfCorner = IntStream.of(leaders)
                .map(leader -> Arrays.binarySearch(firstCorners, leader))
                .toArray();
    }

    int pointCount() {
        return nodeCount + 2 * nodeOfFan.length;
    }

    int nodeOf(int point) {
        return point < nodeCount ? point : nodeOfFan[(point - nodeCount) / 2];
    }

    /** Both faces of each shell, and a rim wherever no other continues it. */
    List<Boundary.Face> faces() {
        List<Boundary.Face> faces = new ArrayList<>();
        for (Shell shell : shells) {
            faces.add(new Boundary.Face(shell.corners().map(this::above).toArray(), 0));
            int last = 2 * shell.first + shell.count;
            // The same diagonal splits both faces, or those of a warped shell would cross.
            faces.add(new Boundary.Face(
                    shell.corners()
                            .map(corner -> below(corner == shell.first ? corner : last - corner))
                            .toArray(),
                    0));
            shell.corners().filter(edge -> !joinedEdges.get(edge)).forEach(edge -> {
                int to = shell.next(edge);
                faces.add(new Boundary.Face(new int[] {below(edge), below(to), above(to), above(edge)}, 0));
            });
        }
        return faces;
    }

    /** A hexahedron for each shell; that of a triangle repeats its last edge. */
    ElementBlock hexahedra() {
        int[] points = new int[8 * shells.size()];
        Arrays.setAll(points, at -> {
            Shell shell = shells.get(at / 8);
            int corner = shell.first + Math.min(at % 4, shell.count - 1);
            return at % 8 < 4 ? below(corner) : above(corner);
        });
        return new ElementBlock(ElementType.HEX8, points);
    }

    /** The points, when the mesh has this shape and these thicknesses. */
    double[] points(Mesh mesh) {
        double[] normalSums = new double[3 * nodeOfFan.length];
        double[] thicknessSums = new double[nodeOfFan.length];
        int[] counts = new int[nodeOfFan.length];
        for (Shell shell : shells) {
            ElementBlock block = mesh.blocks().get(shell.block);
            Vec3 area = block.areaVector(mesh.coordinates(), shell.element);
            Vec3 normal = area.length() > 0 ? area.unit() : Vec3.ZERO;
            for (int corner = shell.first; corner < shell.first + shell.count; corner++) {
                int fan = fanOfCorner[corner];
                Vec3.at(normalSums, fan).plus(normal).store(normalSums, fan);
                thicknessSums[fan] += block.thickness()[shell.element];
                counts[fan]++;
            }
        }
        double[] points = Arrays.copyOf(mesh.coordinates(), 3 * pointCount());
        for (int fan = 0; fan < nodeOfFan.length; fan++) {
            // The mean of unit normals is as long as the mean cosine between it and them.
            Vec3 mean = Vec3.at(normalSums, fan).times(1.0 / counts[fan]);
            double cosine = Math.max(LEAST_COSINE, mean.length());
            Vec3 half = mean.times(thicknessSums[fan] / counts[fan] / (2 * cosine * cosine));
            mesh.node(nodeOfFan[fan]).minus(half).store(points, nodeCount + 2 * fan);
            mesh.node(nodeOfFan[fan]).plus(half).store(points, nodeCount + 2 * fan + 1);
        }
        return points;
    }

    private int below(int corner) {
        return nodeCount + 2 * fanOfCorner[corner];
    }

    private int above(int corner) {
        return below(corner) + 1;
    }

    /** For each corner, the one that stands for its fan. Two shells that are alone on an edge and face alike are joined. */
    private int[] leaders() {
        Map<Long, List<Edge>> byEnds = new HashMap<>();
        for (Shell shell : shells) {
            shell.corners().forEach(from -> {
                int start = nodeOfCorner[from];
                int end = nodeOfCorner[shell.next(from)];
                byEnds.computeIfAbsent(
                                (long) Math.min(start, end) * nodeCount + Math.max(start, end), _ -> new ArrayList<>())
                        .add(new Edge(from, shell.next(from)));
            });
        }
        int[] leaders = IntStream.range(0, nodeOfCorner.length).toArray();
        for (List<Edge> edges : byEnds.values()) {
            Edge one = edges.getFirst();
            Edge other = edges.getLast();
            if (edges.size() == 2 && nodeOfCorner[one.from] == nodeOfCorner[other.to]) {
                unite(leaders, one.from, other.to);
                unite(leaders, one.to, other.from);
                joinedEdges.set(one.from);
                joinedEdges.set(other.from);
            }
        }
        Arrays.setAll(leaders, corner -> leader(leaders, corner));
        return leaders;
    }

    /** The lower corner leads, whatever the order of joining. */
    private static void unite(int[] leaders, int one, int other) {
        int first = leader(leaders, one);
        int second = leader(leaders, other);
        leaders[Math.max(first, second)] = Math.min(first, second);
    }

    private static int leader(int[] leaders, int corner) {
        int leader = corner;
        while (leaders[leader] != leader) {
            leader = leaders[leader];
        }
        return leader;
    }
}
