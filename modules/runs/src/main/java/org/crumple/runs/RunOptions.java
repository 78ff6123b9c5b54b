package org.crumple.runs;

import java.nio.file.Path;

/** Where and how to run a job. */
public record RunOptions(Path folder, Start start, int threads) {
    /** What to do about a run that the folder already holds. */
    public enum Start {
        /** Refuse it. */
        FRESH,
        OVERWRITE,
        /** Go on from its checkpoint, or from time zero if it has none. */
        RESUME
    }
}
