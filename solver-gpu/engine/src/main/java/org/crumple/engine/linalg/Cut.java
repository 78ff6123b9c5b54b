package org.crumple.engine.linalg;

/**
 * A division of a graph's nodes into pieces that are coupled only through a separator.
 *
 * @param piece for each node, the number of its piece or {@link #SEPARATOR}
 */
record Cut(int[] piece, int pieceCount) {
    static final int SEPARATOR = -1;

    /** Cuts whose smaller side has less than this share are a last resort: they make the dissection deep. */
    private static final double LEAST_SHARE = 0.2;

    private static final double LOPSIDED_PENALTY = 100;

    /** What a cut in two costs: small separators and even sides are cheap, and an empty side is infinitely dear. */
    static double cost(int separator, int first, int second) {
        if (first == 0 || second == 0) {
            return Double.POSITIVE_INFINITY;
        }
        double ratio = separator / ((double) first * second);
        return Math.min(first, second) < LEAST_SHARE * (first + second) ? LOPSIDED_PENALTY * ratio : ratio;
    }

    double cost() {
        return cost(count(SEPARATOR), count(0), count(1));
    }

    int count(int label) {
        int count = 0;
        for (int each : piece) {
            count += each == label ? 1 : 0;
        }
        return count;
    }
}
