package org.crumple.core.table;

import java.util.Arrays;

/** One column of a table, as it was written: nothing is converted. */
public final class Column {
    private final int number;
    private final String name;
    private final String unit;
    private final double[] values;

    Column(int number, String name, String unit, double[] values) {
        this.number = number;
        this.name = name;
        this.unit = unit;
        this.values = values;
    }

    /** Its place in the file, from 1. */
    public int number() {
        return number;
    }

    /** Its heading without the unit; empty if it has none. */
    public String name() {
        return name;
    }

    /** Its unit as written, without brackets; empty if it has none. {@link LabUnits} reads it. */
    public String unit() {
        return unit;
    }

    /** A copy of its numbers, one for each row of the table, with NaN where a cell holds none. */
    public double[] values() {
        return values.clone();
    }

    /** False for a column of words, dates or empty cells. */
    public boolean hasNumbers() {
        return Arrays.stream(values).anyMatch(value -> !Double.isNaN(value));
    }

    /** As messages name it: {@code 3 "Load" (kN)}. */
    @Override
    public String toString() {
        return number + (name.isEmpty() ? "" : " \"" + name + "\"") + (unit.isEmpty() ? "" : " (" + unit + ")");
    }
}
