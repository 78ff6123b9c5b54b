package org.crumple.engine.collision;

import java.util.Arrays;
import java.util.function.Function;
import org.crumple.engine.parallel.Workers;

/**
 * Finds the point-triangle and edge-edge pairs that come within a distance on the path x + t move. Each vertex and edge
 * is represented by one of its triangles (Curtis, Tamstorf and Manocha 2008), so one tree serves and no pair is met twice.
 */
final class PairSearch {
    private final Surface surface;
    private final Workers workers;
    private final int[] triangles;
    private final int[] edges;
    private final int[] triangleEdges;

    /** For each triangle, a bit for each corner and for each side that it represents. */
    private final byte[] ownCorners;

    private final byte[] ownSides;
    private final MovingBoxes nodeBoxes;
    private final MovingBoxes edgeBoxes;
    private final Finder[] finders;
    private double[] x = {};
    private double[] move = {};
    private double distance;

    /** Sorted pairs of a node and a triangle, and of a lower and a higher edge. */
    record Pairs(int[] pointTriangles, int[] edgeEdges) {
        static final Pairs NONE = new Pairs(new int[0], new int[0]);
    }

    PairSearch(Surface surface, Workers workers) {
        this.surface = surface;
        this.workers = workers;
        triangles = surface.triangles();
        edges = surface.edges();
        triangleEdges = surface.triangleEdges();
        ownCorners = firstUses(triangles, surface.nodeCount());
        ownSides = firstUses(triangleEdges, edges.length / 2);
        nodeBoxes = new MovingBoxes(surface.nodeCount());
        edgeBoxes = new MovingBoxes(edges.length / 2);
        finders = new Finder[workers.count()];
        Arrays.setAll(finders, worker -> new Finder());
    }

    private static byte[] firstUses(int[] threePerTriangle, int count) {
        byte[] bits = new byte[threePerTriangle.length / 3];
        boolean[] used = new boolean[count];
        for (int corner = 0; corner < threePerTriangle.length; corner++) {
            if (!used[threePerTriangle[corner]]) {
                used[threePerTriangle[corner]] = true;
                bits[corner / 3] |= (byte) (1 << corner % 3);
            }
        }
        return bits;
    }

    Pairs find(TriangleTree tree, double[] x, double[] move, double distance) {
        if (tree.isIdle()) {
            return Pairs.NONE;
        }
        this.x = x;
        this.move = move;
        this.distance = distance;
        for (int node : surface.vertices()) {
            nodeBoxes.fit(node, x, move, node, distance / 2);
        }
        workers.forEach(2, (task, worker) -> {
            if (task == 0) {
                tree.refit(nodeBoxes);
            } else {
                fitEdges();
            }
        });
        tree.forEachPair(workers, (first, second, worker) -> finders[worker].visit(tree, first, second));
        return new Pairs(gather(finder -> finder.pointTriangles), gather(finder -> finder.edgeEdges));
    }

    private void fitEdges() {
        for (int edge = 0; edge < edges.length / 2; edge++) {
            edgeBoxes.join(edge, nodeBoxes, edges[2 * edge], nodeBoxes, edges[2 * edge + 1]);
        }
    }

    private int[] gather(Function<Finder, PairList> list) {
        return PairList.drain(Arrays.stream(finders).map(list).toList());
    }

    /** One thread's share of the search. */
    private final class Finder {
        private final ContinuousCollision collision = new ContinuousCollision();
        private final PairList pointTriangles = new PairList();
        private final PairList edgeEdges = new PairList();

        void visit(TriangleTree tree, int first, int second) {
            tryCorners(tree, first, second);
            tryCorners(tree, second, first);
            for (int sides = ownSides[first]; sides != 0; sides &= sides - 1) {
                int edge = triangleEdges[3 * first + Integer.numberOfTrailingZeros(sides)];
                for (int others = ownSides[second]; others != 0; others &= others - 1) {
                    int other = triangleEdges[3 * second + Integer.numberOfTrailingZeros(others)];
                    tryEdges(Math.min(edge, other), Math.max(edge, other));
                }
            }
        }

        private void tryCorners(TriangleTree tree, int owner, int triangle) {
            int a = triangles[3 * triangle];
            int b = triangles[3 * triangle + 1];
            int c = triangles[3 * triangle + 2];
            for (int corners = ownCorners[owner]; corners != 0; corners &= corners - 1) {
                int node = triangles[3 * owner + Integer.numberOfTrailingZeros(corners)];
                if (node == a || node == b || node == c || tree.apart(triangle, nodeBoxes, node)) {
                    continue;
                }
                collision.load(x, move, 1, node, a, b, c);
                if (collision.mayComeWithin(distance)) {
                    pointTriangles.add(PairList.pack(node, triangle));
                }
            }
        }

        private void tryEdges(int first, int second) {
            int a0 = edges[2 * first];
            int a1 = edges[2 * first + 1];
            int b0 = edges[2 * second];
            int b1 = edges[2 * second + 1];
            if (a0 == b0 || a0 == b1 || a1 == b0 || a1 == b1 || edgeBoxes.apart(first, edgeBoxes, second)) {
                return;
            }
            collision.load(x, move, 2, a0, a1, b0, b1);
            if (collision.mayComeWithin(distance)) {
                edgeEdges.add(PairList.pack(first, second));
            }
        }
    }
}
