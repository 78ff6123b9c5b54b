package org.crumple.materialsui.testdata;

import java.nio.file.Path;
import java.util.Optional;
import org.crumple.material.measured.ReadOptions;

/**
 * A testing machine's file, and what the user has said about it.
 *
 * @param rate the test's strain rate in 1/s, if it is not to come from the time column
 */
public record Source(Path file, ReadOptions options, Optional<Double> rate) {
    public static Source of(Path file) {
        return new Source(file, ReadOptions.NONE, Optional.empty());
    }

    public String name() {
        return String.valueOf(file.getFileName());
    }

    Source with(ReadOptions other) {
        return new Source(file, other, rate);
    }
}
