package org.crumple.engine.linalg;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds a small separator. The nodes are graded in eight ways: along the coordinate axes, along the principal axes of
 * their positions and by two graph distances. Every threshold of every grading is a candidate, and the best are
 * tightened by {@link MinimumCut}. A node's eight grades are the bytes of one long, so one pass over the couplings
 * prices all candidates.
 */
final class CutSearch {
    private static final int GRADINGS = 8;
    private static final int MOST_GRADES = 128;
    private static final long HIGH_BITS = 0x8080808080808080L;

    /** Graphs of this size give the fronts that hold most of the work, and repay tightening several candidates. */
    private static final int LARGE_GRAPH = 1000;

    private static final int LARGE_GRAPH_CANDIDATES = 3;

    private final NodeGraph graph;
    private final int size;
    private final int gradeCount;
    private final long[] grades;

    /** For each node, the highest grades among itself and its neighbours. */
    private final long[] highest;

    /** Nodes graded up to {@code threshold} form the first side, bar those with a neighbour above: the separator. */
    private record Candidate(int grading, int threshold, double cost) {}

    private CutSearch(NodeGraph graph) {
        this.graph = graph;
        size = graph.size();
        gradeCount = Math.min(MOST_GRADES, size);
        grades = new long[size];
        highest = new long[size];
    }

    /**
     * Cuts a graph into its connected pieces, or in two if it is connected. Gives null if no separator is found.
     *
     * @param nodes where in {@code coordinates} the graph's nodes are
     */
    static @Nullable Cut find(NodeGraph graph, int[] nodes, double[] coordinates) {
        int[] queue = new int[graph.size()];
        if (graph.spread(0, graph.unreached(), queue) < graph.size()) {
            return connectedPieces(graph, queue);
        }
        CutSearch search = new CutSearch(graph);
        search.gradeByPosition(nodes, coordinates);
        search.gradeByDistance(queue);
        return search.bestCut();
    }

    private static Cut connectedPieces(NodeGraph graph, int[] queue) {
        int[] distance = graph.unreached();
        int[] piece = new int[graph.size()];
        int pieceCount = 0;
        for (int node = 0; node < piece.length; node++) {
            if (distance[node] == NodeGraph.UNREACHED) {
                int reached = graph.spread(node, distance, queue);
                for (int i = 0; i < reached; i++) {
                    piece[queue[i]] = pieceCount;
                }
                pieceCount++;
            }
        }
        return new Cut(piece, pieceCount);
    }

    private void gradeByPosition(int[] nodes, double[] coordinates) {
        double[][] centred = new double[3][size];
        for (int axis = 0; axis < 3; axis++) {
            centre(nodes, coordinates, axis, centred[axis]);
            grade(axis, centred[axis]);
        }
        // Two Jacobi sweeps turn the positions near enough to their principal axes.
        for (int turn = 0; turn < 6; turn++) {
            decorrelate(centred[turn % 3], centred[(turn + 1) % 3]);
        }
        for (int axis = 0; axis < 3; axis++) {
            grade(3 + axis, centred[axis]);
        }
    }

    private void centre(int[] nodes, double[] coordinates, int axis, double[] centred) {
        double sum = 0;
        for (int node : nodes) {
            sum += coordinates[3 * node + axis];
        }
        double mean = sum / size;
        for (int i = 0; i < size; i++) {
            centred[i] = coordinates[3 * nodes[i] + axis] - mean;
        }
    }

    /** Rotates two coordinates in their plane so that their covariance vanishes. */
    private void decorrelate(double[] first, double[] second) {
        double covariance = 0;
        double varianceGap = 0;
        for (int i = 0; i < size; i++) {
            covariance += first[i] * second[i];
            varianceGap += first[i] * first[i] - second[i] * second[i];
        }
        double angle = StrictMath.atan2(2 * covariance, varianceGap) / 2;
        double cos = StrictMath.cos(angle);
        double sin = StrictMath.sin(angle);
        for (int i = 0; i < size; i++) {
            double turned = cos * first[i] + sin * second[i];
            second[i] = cos * second[i] - sin * first[i];
            first[i] = turned;
        }
    }

    /** Takes a finished breadth-first {@code queue}, whose last node lies at one end of the graph. */
    private void gradeByDistance(int[] queue) {
        int[] fromOneEnd = graph.unreached();
        graph.spread(queue[size - 1], fromOneEnd, queue);
        int[] fromOtherEnd = graph.unreached();
        graph.spread(queue[size - 1], fromOtherEnd, queue);
        double[] distance = new double[size];
        double[] difference = new double[size];
        for (int node = 0; node < size; node++) {
            distance[node] = fromOneEnd[node];
            difference[node] = fromOneEnd[node] - fromOtherEnd[node];
        }
        grade(6, distance);
        grade(7, difference);
    }

    private void grade(int grading, double[] values) {
        double least = values[0];
        double most = values[0];
        for (double value : values) {
            least = value < least ? value : least;
            most = value > most ? value : most;
        }
        double scale = gradeCount / (most - least);
        for (int node = 0; node < size; node++) {
            long grade = Math.min(gradeCount - 1, (int) ((values[node] - least) * scale));
            grades[node] |= grade << (8 * grading);
        }
    }

    private @Nullable Cut bestCut() {
        for (int node = 0; node < size; node++) {
            highest[node] = highestAround(node);
        }
        List<Candidate> candidates = new ArrayList<>();
        for (int grading = 0; grading < GRADINGS; grading++) {
            candidates.add(bestThreshold(grading));
        }
        candidates.sort(Comparator.comparingDouble(Candidate::cost));
        Cut best = null;
        for (Candidate candidate : candidates.subList(0, size >= LARGE_GRAPH ? LARGE_GRAPH_CANDIDATES : 1)) {
            if (Double.isFinite(candidate.cost())) {
                Cut cut = MinimumCut.tighten(graph, cutAt(candidate));
                best = best == null || cut.cost() < best.cost() ? cut : best;
            }
        }
        return best;
    }

    private long highestAround(int node) {
        int[] neighbours = graph.neighbours();
        long most = grades[node];
        for (int edge = graph.start()[node], end = graph.start()[node + 1]; edge < end; edge++) {
            long other = grades[neighbours[edge]];
            // Grades have seven bits, so a byte's high bit survives the subtraction just where most >= other.
            long notLess = ((most | HIGH_BITS) - other) & HIGH_BITS;
            long keep = notLess - (notLess >>> 7);
            most = (most & keep) | (other & ~keep);
        }
        return most;
    }

    private Candidate bestThreshold(int grading) {
        int[] withGrade = new int[gradeCount];
        int[] withHighest = new int[gradeCount];
        for (int node = 0; node < size; node++) {
            withGrade[unpack(grades[node], grading)]++;
            withHighest[unpack(highest[node], grading)]++;
        }
        double leastCost = Double.POSITIVE_INFINITY;
        int best = 0;
        int first = 0;
        int second = size;
        for (int threshold = 0; threshold < gradeCount; threshold++) {
            first += withHighest[threshold];
            second -= withGrade[threshold];
            double cost = Cut.cost(size - first - second, first, second);
            if (cost < leastCost) {
                leastCost = cost;
                best = threshold;
            }
        }
        return new Candidate(grading, best, leastCost);
    }

    private Cut cutAt(Candidate candidate) {
        int[] piece = new int[size];
        for (int node = 0; node < size; node++) {
            if (unpack(grades[node], candidate.grading()) > candidate.threshold()) {
                piece[node] = 1;
            } else if (unpack(highest[node], candidate.grading()) > candidate.threshold()) {
                piece[node] = Cut.SEPARATOR;
            }
        }
        return new Cut(piece, 2);
    }

    private static int unpack(long packed, int grading) {
        return (int) (packed >>> (8 * grading)) & 0xff;
    }
}
