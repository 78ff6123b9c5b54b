package org.crumple.meshing.raw;

import java.util.Arrays;

/** Finds an index from a number, however large or sparse the numbers are, and boxes nothing. */
public final class NumberIndex {
    public static final int ABSENT = -1;

    /** Runs of this many consecutive numbers share a stretch of the table, which spares the cache. */
    private static final int RUN_BITS = 3;

    private long[] numbers = new long[64];
    private int[] indices = empty(64);
    private int size;

    /** The index that a number has, or {@link #ABSENT}. */
    public int get(long number) {
        return indices[slot(number)];
    }

    /** Gives a number an index that is not negative, unless it has one. Returns what {@link #get} did before. */
    public int putIfAbsent(long number, int index) {
        int slot = slot(number);
        if (indices[slot] != ABSENT) {
            return indices[slot];
        }
        numbers[slot] = number;
        indices[slot] = index;
        if (2 * ++size > numbers.length) {
            grow();
        }
        return ABSENT;
    }

    public int size() {
        return size;
    }

    private int slot(long number) {
        int mask = numbers.length - 1;
        long mixed = (number >>> RUN_BITS) * 0x9E3779B97F4A7C15L;
        mixed = (mixed ^ (mixed >>> 32)) * 0xD6E8FEB86659FD93L;
        int slot = (int) ((mixed >>> 32) + (number & ((1 << RUN_BITS) - 1))) & mask;
        while (indices[slot] != ABSENT && numbers[slot] != number) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private void grow() {
        long[] oldNumbers = numbers;
        int[] oldIndices = indices;
        numbers = new long[2 * oldNumbers.length];
        indices = empty(numbers.length);
        for (int old = 0; old < oldNumbers.length; old++) {
            if (oldIndices[old] != ABSENT) {
                int slot = slot(oldNumbers[old]);
                numbers[slot] = oldNumbers[old];
                indices[slot] = oldIndices[old];
            }
        }
    }

    private static int[] empty(int length) {
        int[] slots = new int[length];
        Arrays.fill(slots, ABSENT);
        return slots;
    }
}
