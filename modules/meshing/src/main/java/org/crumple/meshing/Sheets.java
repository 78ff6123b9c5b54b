package org.crumple.meshing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crumple.core.findings.InputException;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.ElementType;
import org.crumple.meshing.raw.Collapses;

/** Makes shells of those triangles and quadrilaterals of a file that are not faces of its solids. */
final class Sheets {
    /** A corner whose sine is less than this has no area. */
    private static final double FLAT = 1e-6;

    private Sheets() {}

    /** Leaves out repeats and faces of solids, unless the file gives them a thickness. */
    static List<FileElement> apartFrom(List<FileElement> solids, List<FileElement> surfaces) {
        Set<List<Integer>> taken = new HashSet<>();
        if (!surfaces.isEmpty()) {
            solids.forEach(solid -> faces(solid).map(Sheets::key).forEach(taken::add));
        }
        return surfaces.stream()
                .filter(surface -> taken.add(key(surface.nodes())) || surface.thickness() > 0)
                .toList();
    }

    /** Refuses shells that have no area or are not convex, and makes each sheet face one way. */
    static List<FileElement> sound(double[] coordinates, List<FileElement> shells) {
        shells.forEach(shell -> check(coordinates, shell));
        List<int[]> turned =
                new ArrayList<>(shells.stream().map(FileElement::nodes).toList());
        orient(turned);
        return IntStream.range(0, shells.size())
                .mapToObj(at -> shells.get(at).as(shells.get(at).type(), turned.get(at)))
                .toList();
    }

    /** The corners of each face. */
    private static Stream<int[]> faces(FileElement solid) {
        ElementType type = Collapses.solidType(solid.type().parent().cornerCount());
        return IntStream.range(0, type.faceCount()).mapToObj(face -> Meshes.reordered(solid.nodes(), type.face(face)));
    }

    static List<Integer> key(int... nodes) {
        return IntStream.of(nodes).sorted().boxed().toList();
    }

    /** Every corner must turn the same way about the shell's normal. */
    private static void check(double[] coordinates, FileElement cell) {
        int[] corners = cell.nodes();
        int count = corners.length;
        List<Vec3> edges = IntStream.range(0, count)
                .mapToObj(k -> Vec3.at(coordinates, corners[(k + 1) % count]).minus(Vec3.at(coordinates, corners[k])))
                .toList();
        List<Vec3> turns = IntStream.range(0, count)
                .mapToObj(k -> edges.get(k).cross(edges.get((k + 1) % count)))
                .toList();
        Vec3 normal = turns.stream().reduce(Vec3.ZERO, Vec3::plus);
        double longest = edges.stream().mapToDouble(Vec3::length).max().orElseThrow();
        boolean flat = !(normal.length() > FLAT * longest * longest);
        if (flat || turns.stream().anyMatch(turn -> turn.dot(normal) < -FLAT * normal.dot(normal))) {
            throw new InputException(
                    cell.named(coordinates) + (flat ? " has no area." : " is not convex."),
                    "Mesh again more finely there, or with triangles.");
        }
    }

    /** Turns shells over so that each sheet faces as its first shell does. A sheet ends where three or more meet. */
    private static void orient(List<int[]> shells) {
        Map<List<Integer>, List<Integer>> atEdge = new HashMap<>();
        for (int shell = 0; shell < shells.size(); shell++) {
            int[] nodes = shells.get(shell);
            for (int k = 0; k < nodes.length; k++) {
                atEdge.computeIfAbsent(key(nodes[k], nodes[(k + 1) % nodes.length]), _ -> new ArrayList<>())
                        .add(shell);
            }
        }
        BitSet reached = new BitSet();
        Deque<Integer> waiting = new ArrayDeque<>();
        for (int seed = 0; seed < shells.size(); seed = reached.nextClearBit(seed)) {
            reached.set(seed);
            waiting.add(seed);
            while (!waiting.isEmpty()) {
                int[] nodes = shells.get(waiting.remove());
                for (int k = 0; k < nodes.length; k++) {
                    int to = nodes[(k + 1) % nodes.length];
                    List<Integer> pair = atEdge.getOrDefault(key(nodes[k], to), List.of());
                    for (int other : pair) {
                        if (pair.size() == 2 && !reached.get(other)) {
                            reached.set(other);
                            waiting.add(other);
                            shells.set(other, against(shells.get(other), nodes[k], to));
                        }
                    }
                }
            }
        }
    }

    /** The shell, facing so that it runs against an edge of its neighbour. */
    private static int[] against(int[] nodes, int from, int to) {
        int count = nodes.length;
        boolean along = IntStream.range(0, count).anyMatch(k -> nodes[k] == from && nodes[(k + 1) % count] == to);
        return along
                ? IntStream.range(0, count).map(k -> nodes[(count - k) % count]).toArray()
                : nodes;
    }
}
