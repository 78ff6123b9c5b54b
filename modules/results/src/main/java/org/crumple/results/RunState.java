package org.crumple.results;

/** What has become of a run, from its summary and its lock. */
public enum RunState {
    /** The folder has no summary, and no solver. */
    NOT_STARTED,
    RUNNING,
    FINISHED,
    FAILED,
    CANCELLED,
    /** The summary says that it runs, but no solver holds the folder. */
    KILLED,
    /** A file of the folder cannot be read. */
    DAMAGED
}
