package org.crumple.meshing.raw;

import java.util.Arrays;

/** A growing array of doubles. */
public final class DoubleList {
    private double[] numbers = new double[8];
    private int count;

    public void add(double number) {
        if (count == numbers.length) {
            numbers = Arrays.copyOf(numbers, count + count / 2);
        }
        numbers[count++] = number;
    }

    public double get(int index) {
        return numbers[index];
    }

    public int size() {
        return count;
    }

    public double[] toArray() {
        return Arrays.copyOf(numbers, count);
    }
}
