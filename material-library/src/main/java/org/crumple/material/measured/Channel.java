package org.crumple.material.measured;

import java.util.Arrays;
import java.util.Optional;
import org.crumple.core.table.Column;

/** One quantity through a test, in SI. It is positive in the direction of loading, in compression too. */
public final class Channel {
    private final double[] values;
    private final Optional<Column> column;
    private final String unit;

    Channel(double[] values, Optional<Column> column, String unit) {
        this.values = values;
        this.column = column;
        this.unit = unit;
    }

    /** A copy of the values, one for each row, with NaN where a cell was empty. */
    public double[] values() {
        return values.clone();
    }

    /** The largest value. */
    public double peak() {
        return Arrays.stream(values).filter(Double::isFinite).max().orElse(0);
    }

    /** The column that it was read from; empty if it was worked out from another quantity. */
    public Optional<Column> column() {
        return column;
    }

    /** The unit that the column was taken to be in; empty for a plain number or if there is no column. */
    public String unit() {
        return unit;
    }
}
