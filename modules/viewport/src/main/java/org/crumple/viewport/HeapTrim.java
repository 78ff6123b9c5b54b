package org.crumple.viewport;

/**
 * Frees the arrays of large frames that are no longer on show. They live long enough to reach the old generation, which
 * Java grows to its limit, many gigabytes, before it collects. Use it from one thread.
 */
final class HeapTrim {
    private static final long MOST_GROWTH_BYTES = 256L << 20;

    private long leastUsed = used();

    void beforeFrame() {
        leastUsed = Math.min(leastUsed, used());
        if (used() - leastUsed > MOST_GROWTH_BYTES) {
            System.gc();
            leastUsed = used();
        }
    }

    private static long used() {
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
