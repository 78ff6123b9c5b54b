package org.crumple.engine.collision;

import java.util.Arrays;
import java.util.List;

/** A growing list of pairs of indices, each packed so that the pairs sort by their first and then their second. */
final class PairList {
    private long[] values = new long[64];
    private int size;

    static long pack(int first, int second) {
        return (long) first << 32 | second;
    }

    static int[] unpack(long[] packed) {
        int[] pairs = new int[2 * packed.length];
        for (int i = 0; i < packed.length; i++) {
            pairs[2 * i] = (int) (packed[i] >> 32);
            pairs[2 * i + 1] = (int) packed[i];
        }
        return pairs;
    }

    void add(long value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size);
        }
        values[size++] = value;
    }

    /** Empties the lists of several threads into one sorted array of pairs. */
    static int[] drain(List<PairList> lists) {
        PairList all = new PairList();
        for (PairList list : lists) {
            for (int i = 0; i < list.size; i++) {
                all.add(list.values[i]);
            }
            list.size = 0;
        }
        return unpack(all.sortedDistinct());
    }

    long[] sortedDistinct() {
        Arrays.sort(values, 0, size);
        int distinct = 0;
        for (int i = 0; i < size; i++) {
            if (distinct == 0 || values[i] != values[distinct - 1]) {
                values[distinct++] = values[i];
            }
        }
        size = distinct;
        return Arrays.copyOf(values, size);
    }
}
