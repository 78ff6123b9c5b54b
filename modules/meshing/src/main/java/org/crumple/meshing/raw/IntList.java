package org.crumple.meshing.raw;

import java.util.Arrays;

/** A growing array of ints. */
public final class IntList {
    private int[] values = new int[8];
    private int size;

    public void add(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, size + size / 2);
        }
        values[size++] = value;
    }

    public int get(int index) {
        return values[index];
    }

    public int size() {
        return size;
    }

    public void clear() {
        size = 0;
    }

    public int[] toArray() {
        return Arrays.copyOf(values, size);
    }

    /** The values in rising order, each once. */
    public int[] toSet() {
        int[] sorted = toArray();
        Arrays.sort(sorted);
        int kept = 0;
        for (int value : sorted) {
            if (kept == 0 || sorted[kept - 1] != value) {
                sorted[kept++] = value;
            }
        }
        return kept == size ? sorted : Arrays.copyOf(sorted, kept);
    }
}
