package org.crumple.material.tester;

import java.util.Map;
import java.util.Objects;

/**
 * What a point did.
 *
 * @param loading with the rate that was used
 * @param columns in SI and in the order of {@link Measure}; they have one length, and start from no strain
 */
public record Response(Loading loading, Map<Measure, double[]> columns, Ending ending) {
    public enum Ending {
        FINISHED,
        /** Its damage reached 1. */
        BROKE,
        /** No strain would bring its free sides to their stress, as when a loose material falls apart. */
        UNSTABLE
    }

    /** One of the {@link #columns}. */
    public double[] column(Measure measure) {
        return Objects.requireNonNull(columns.get(measure), measure.label());
    }

    public double last(Measure measure) {
        double[] values = column(measure);
        return values[values.length - 1];
    }
}
