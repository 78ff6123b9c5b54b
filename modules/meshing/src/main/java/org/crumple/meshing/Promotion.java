package org.crumple.meshing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.crumple.core.math.Vec3;
import org.crumple.core.mesh.ElementType;
import org.crumple.meshing.raw.IntList;
import org.crumple.meshing.raw.NumberIndex;

/**
 * Gives linear tetrahedra, which lock in bending and in plastic flow, a node in the middle of each edge. A body of them
 * that shares a face with other linear solids stays as it is, since the new nodes would open a gap there.
 */
final class Promotion {
    private final NumberIndex middles = new NumberIndex();

    /** The two ends of each edge that gains a node. */
    private final IntList added = new IntList();

    private final double[] corners;
    private final List<FileElement> solids;

    /** Linear tetrahedra share the edges of quadratic ones. */
    Promotion(double[] corners, List<FileElement> given) {
        this.corners = corners;
        for (FileElement solid : given) {
            for (int local = 4; solid.type() == ElementType.TET10 && local < 10; local++) {
                middles.putIfAbsent(edge(solid.nodes(), local), solid.nodes()[local]);
            }
        }
        BitSet held = held(given, corners.length / 3);
        solids = given.stream()
                .map(solid -> solid.type() == ElementType.TET4 && !held.get(solid.nodes()[0]) ? promoted(solid) : solid)
                .toList();
    }

    List<FileElement> solids() {
        return solids;
    }

    int addedCount() {
        return added.size() / 2;
    }

    double[] coordinates() {
        double[] coordinates = Arrays.copyOf(corners, corners.length + 3 * addedCount());
        for (int edge = 0; edge < addedCount(); edge++) {
            Vec3.at(corners, added.get(2 * edge))
                    .plus(Vec3.at(corners, added.get(2 * edge + 1)))
                    .times(0.5)
                    .store(coordinates, corners.length / 3 + edge);
        }
        return coordinates;
    }

    /** Adds to a set the middles of the edges between some corners. */
    void addMiddles(int[] nodes, int start, int count, BitSet set) {
        for (int first = start; first < start + count; first++) {
            for (int second = start; second < first; second++) {
                int middle = middles.get(key(nodes[first], nodes[second]));
                if (middle != NumberIndex.ABSENT) {
                    set.set(middle);
                }
            }
        }
    }

    /** Adds to a set each new node that lies between two of its own. */
    void addMiddles(BitSet set) {
        for (int edge = 0; edge < addedCount(); edge++) {
            if (set.get(added.get(2 * edge)) && set.get(added.get(2 * edge + 1))) {
                set.set(corners.length / 3 + edge);
            }
        }
    }

    private FileElement promoted(FileElement solid) {
        int[] ten = Arrays.copyOf(solid.nodes(), 10);
        for (int local = 4; local < ten.length; local++) {
            long edge = edge(ten, local);
            if (middles.putIfAbsent(edge, corners.length / 3 + addedCount()) == NumberIndex.ABSENT) {
                added.add((int) (edge >> Integer.SIZE));
                added.add((int) edge);
            }
            ten[local] = middles.get(edge);
        }
        return solid.as(ElementType.TET10, ten);
    }

    /** The nodes of the bodies of tetrahedra that must stay linear. */
    private static BitSet held(List<FileElement> solids, int nodeCount) {
        BitSet ofOthers = new BitSet();
        int[] parent = IntStream.range(0, nodeCount).toArray();
        for (FileElement solid : solids) {
            for (int node : solid.nodes()) {
                if (solid.type() == ElementType.TET4) {
                    parent[WallFinder.root(parent, node)] = WallFinder.root(parent, solid.nodes()[0]);
                } else if (!solid.type().parent().isQuadratic()) {
                    ofOthers.set(node);
                }
            }
        }
        BitSet roots = new BitSet();
        solids.stream()
                .filter(solid -> solid.type() == ElementType.TET4)
                .filter(solid ->
                        IntStream.of(solid.nodes()).filter(ofOthers::get).count() > 2)
                .forEach(solid -> roots.set(WallFinder.root(parent, solid.nodes()[0])));
        BitSet held = new BitSet();
        IntStream.range(0, nodeCount)
                .filter(node -> roots.get(WallFinder.root(parent, node)))
                .forEach(held::set);
        return held;
    }

    private static long edge(int[] nodes, int middle) {
        List<Integer> ends = Jacobians.TETRAHEDRON_EDGES.get(middle - 4);
        return key(nodes[ends.getFirst()], nodes[ends.getLast()]);
    }

    private static long key(int first, int second) {
        return (long) Math.min(first, second) << Integer.SIZE | Math.max(first, second);
    }
}
