package org.crumple.engine.explicit.contact;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The edges of the surface, sorted by their ends, without the diagonals of quadrilaterals. An edge's wings are the far
 * corners of the facets at it. A free edge has one wing, on a shell, and does not lie in a plane of symmetry.
 */
final class Edges {
    /** Two vertices each, the lower first. */
    final int[] ends;

    /** The first edge whose lower end is each vertex; the last entry is the count. */
    final int[] firstAt;

    final int[] wingStart;
    final int[] wings;

    private final Vertices vertices;
    private final BitSet free = new BitSet();
    private final BitSet freeSides = new BitSet();
    private final BitSet freeEnds = new BitSet();

    Edges(Vertices vertices, Facets facets, Pairing pairing) {
        this.vertices = vertices;
        firstAt = new int[vertices.count + 1];
        IntList foundEnds = new IntList();
        IntList foundStarts = new IntList();
        IntList foundWings = new IntList();
        for (int vertex = 0; vertex < vertices.count; vertex++) {
            long[] sides = sidesFrom(vertex, facets);
            for (int k = 0; k < sides.length; k++) {
                if (k == 0 || sides[k] >> 32 != sides[k - 1] >> 32) {
                    foundEnds.add(vertex);
                    foundEnds.add((int) (sides[k] >> 32));
                    foundStarts.add(foundWings.size());
                }
                foundWings.add((int) sides[k]);
            }
            firstAt[vertex + 1] = foundStarts.size();
        }
        foundStarts.add(foundWings.size());
        ends = foundEnds.toArray();
        wingStart = foundStarts.toArray();
        wings = foundWings.toArray();
        for (int edge = 0; edge < count(); edge++) {
            int wing = wings[wingStart[edge]];
            if (wingCount(edge) == 1
                    && facets.isShell(wing / 3)
                    && !pairing.shareMirror(ends[2 * edge], ends[2 * edge + 1])) {
                free.set(edge);
                freeSides.set(cornerAhead(wing, 1));
                freeEnds.set(ends[2 * edge]);
                freeEnds.set(ends[2 * edge + 1]);
            }
        }
    }

    /** The sides that lead to higher vertices, sorted, each as its far end and then its wing. */
    private static long[] sidesFrom(int vertex, Facets facets) {
        long[] sides = new long[2 * (facets.fanStart[vertex + 1] - facets.fanStart[vertex])];
        int count = 0;
        for (int k = facets.fanStart[vertex]; k < facets.fanStart[vertex + 1]; k++) {
            int corner = facets.fan[k];
            for (int places = 1; places <= 2; places++) {
                int wing = cornerAhead(corner, 3 - places);
                int end = facets.ahead(corner, places);
                if (end > vertex && !facets.isDiagonal(cornerAhead(wing, 1))) {
                    sides[count++] = (long) end << 32 | wing;
                }
            }
        }
        Arrays.sort(sides, 0, count);
        return Arrays.copyOf(sides, count);
    }

    private static int cornerAhead(int corner, int places) {
        return corner - corner % 3 + (corner + places) % 3;
    }

    int count() {
        return ends.length / 2;
    }

    int wingCount(int edge) {
        return wingStart[edge + 1] - wingStart[edge];
    }

    /** The larger half wall at its ends. */
    double radius(int edge) {
        return Math.max(vertices.radius(ends[2 * edge]), vertices.radius(ends[2 * edge + 1]));
    }

    double restLength(int edge, Vector3 scratch) {
        return scratch.between(vertices.rest, ends[2 * edge], ends[2 * edge + 1])
                .length();
    }

    boolean isFree(int edge) {
        return free.get(edge);
    }

    /** Whether the side from a facet's corner to the next is a free edge. */
    boolean isFreeSide(int corner) {
        return freeSides.get(corner);
    }

    boolean endsFreeEdge(int vertex) {
        return freeEnds.get(vertex);
    }

    /** The length at rest that a tenth of some edges fall short of, or zero if there are none. */
    double shortLength(IntPredicate ofOwner) {
        Vector3 along = new Vector3();
        double[] lengths = IntStream.range(0, count())
                .filter(edge -> ofOwner.test(vertices.owners[ends[2 * edge]]))
                .mapToDouble(edge -> restLength(edge, along))
                .filter(length -> length > 0)
                .sorted()
                .toArray();
        return lengths.length == 0 ? 0 : lengths[lengths.length / 10];
    }
}
