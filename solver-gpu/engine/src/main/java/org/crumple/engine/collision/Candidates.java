package org.crumple.engine.collision;

import java.util.Arrays;
import org.crumple.engine.parallel.Workers;
import org.jspecify.annotations.Nullable;

/**
 * The point-triangle and edge-edge pairs that may be in contact, kept from one iteration to the next. Pairs that share a
 * node, and pairs whose owners do not meet, are left out.
 *
 * <p>The lists hold what comes within reach + 2 margin on a reference path. They therefore serve for any positions that
 * lie, node for node, within the margin of one point of that path, and for any straight path between two such positions.
 */
public final class Candidates {
    /** A tree fits less well as the surface folds, so a new one is built after this many searches. */
    private static final int SEARCHES_PER_TREE = 32;

    private static final int PAIRS_PER_TASK = 512;

    private final Surface surface;
    private final Workers workers;
    private final double reach;
    private final double margin;
    private final PairSearch search;
    private final ContinuousCollision[] collisions;
    private final double[] workerFractions;
    private final double[] referenceStart;
    private final double[] referenceMove;
    private PairSearch.Pairs pairs = PairSearch.Pairs.NONE;
    private @Nullable TriangleTree tree;
    private int searches;

    /** {@code reach} and {@code margin} are in metres. A wider margin makes the lists longer, and last longer. */
    public Candidates(Surface surface, Workers workers, double reach, double margin) {
        this.surface = surface;
        this.workers = workers;
        this.reach = reach;
        this.margin = margin;
        search = new PairSearch(surface, workers);
        collisions = new ContinuousCollision[workers.count()];
        Arrays.setAll(collisions, worker -> new ContinuousCollision());
        workerFractions = new double[workers.count()];
        referenceStart = new double[3 * surface.nodeCount()];
        referenceMove = new double[3 * surface.nodeCount()];
    }

    /**
     * Makes the lists hold every pair that comes within reach on the path x + t move, for t from 0 to 1.
     *
     * @return whether the lists had to be made anew
     */
    public boolean cover(double[] x, double[] move) {
        if (tree != null && (tree.isIdle() || (nearReference(x, move, 0) && nearReference(x, move, 1)))) {
            return false;
        }
        for (int k = 0; k < referenceStart.length; k++) {
            if (!Double.isFinite(x[k] + move[k])) {
                throw new IllegalArgumentException("The path of node " + k / 3 + " is not finite.");
            }
        }
        System.arraycopy(x, 0, referenceStart, 0, referenceStart.length);
        System.arraycopy(move, 0, referenceMove, 0, referenceMove.length);
        if (tree == null || searches == SEARCHES_PER_TREE) {
            tree = new TriangleTree(surface, x);
            searches = 0;
        }
        searches++;
        pairs = search.find(tree, referenceStart, referenceMove, reach + 2 * margin);
        return true;
    }

    /** Whether one s from 0 to 1 puts every vertex of x + time move within the margin of the reference path at s. */
    private boolean nearReference(double[] x, double[] move, double time) {
        double earliest = 0;
        double latest = 1;
        for (int node : surface.vertices()) {
            // |offset - s path|² ≤ margin² is a quadratic in s.
            double pathSquared = 0;
            double shadow = 0;
            double excess = -margin * margin;
            for (int k = 3 * node; k < 3 * node + 3; k++) {
                double offset = x[k] - referenceStart[k] + time * move[k];
                pathSquared += referenceMove[k] * referenceMove[k];
                shadow += offset * referenceMove[k];
                excess += offset * offset;
            }
            if ((earliest * pathSquared - 2 * shadow) * earliest + excess <= 0
                    && (latest * pathSquared - 2 * shadow) * latest + excess <= 0) {
                continue;
            }
            // A node with no solution makes these NaN, which fails the comparison too.
            double root = Math.sqrt(shadow * shadow - pathSquared * excess);
            earliest = Math.max(earliest, (shadow - root) / pathSquared);
            latest = Math.min(latest, (shadow + root) / pathSquared);
            if (!(earliest <= latest)) {
                return false;
            }
        }
        return true;
    }

    /** Drops the lists and the tree, so that nothing that follows depends on what went before. */
    public void forget() {
        tree = null;
        pairs = PairSearch.Pairs.NONE;
    }

    public int pointTriangleCount() {
        return pairs.pointTriangles().length / 2;
    }

    /** A node and a triangle for each pair, sorted. Ask again after {@link #cover}. */
    public int[] pointTriangles() {
        return pairs.pointTriangles();
    }

    public int edgeEdgeCount() {
        return pairs.edgeEdges().length / 2;
    }

    /** A lower and a higher edge for each pair, sorted. Ask again after {@link #cover}. */
    public int[] edgeEdges() {
        return pairs.edgeEdges();
    }

    /**
     * Covers the path, and returns the share of it, up to 1, over which every pair keeps the share {@code keep} of its
     * gap, or half the reach if that is less. So pairs that stay out of reach have no say, listed or not.
     */
    public double safeFraction(double[] x, double[] move, double keep) {
        cover(x, move);
        Arrays.fill(workerFractions, 1);
        int count = pointTriangleCount() + edgeEdgeCount();
        workers.forEach(Math.ceilDiv(count, PAIRS_PER_TASK), (task, worker) -> {
            double fraction = workerFractions[worker];
            for (int pair = task * PAIRS_PER_TASK; pair < Math.min(count, (task + 1) * PAIRS_PER_TASK); pair++) {
                load(collisions[worker], x, move, pair);
                fraction = collisions[worker].safeFraction(keep, reach / 2, fraction);
            }
            workerFractions[worker] = fraction;
        });
        return Arrays.stream(workerFractions).min().orElseThrow();
    }

    /** Pairs are numbered through the point-triangle list and then the edge-edge list. */
    private void load(ContinuousCollision collision, double[] x, double[] move, int pair) {
        if (pair < pointTriangleCount()) {
            int[] triangles = surface.triangles();
            int node = pointTriangles()[2 * pair];
            int corner = 3 * pointTriangles()[2 * pair + 1];
            collision.load(x, move, 1, node, triangles[corner], triangles[corner + 1], triangles[corner + 2]);
        } else {
            int[] edges = surface.edges();
            int at = 2 * (pair - pointTriangleCount());
            int first = 2 * edgeEdges()[at];
            int second = 2 * edgeEdges()[at + 1];
            collision.load(x, move, 2, edges[first], edges[first + 1], edges[second], edges[second + 1]);
        }
    }
}
