package org.crumple.runs;

import java.io.IOException;
import org.crumple.material.plugins.PlugInFault;

/** Puts into words what goes wrong outside the case and the physics. */
public final class Faults {
    private Faults() {}

    /** What happened and what to do, in whole sentences. */
    public static String explain(Throwable fault) {
        // A worker's fault may arrive wrapped.
        for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
            if (cause instanceof PlugInFault) {
                return String.valueOf(cause.getMessage());
            }
            if (cause instanceof OutOfMemoryError) {
                return "Crumple ran out of memory; Java was allowed "
                        + (Runtime.getRuntime().maxMemory() >> 20)
                        + " MB. Use a larger mesh size or a plane of symmetry, or allow more with"
                        + " CRUMPLE_JAVA_OPTS=-Xmx16g.";
            }
            if (cause instanceof IOException) {
                return "A file cannot be written: " + cause.getMessage()
                        + ". Free some disk space or check the folder's permissions, then go on with --resume.";
            }
        }
        return "Crumple met a fault of its own (" + fault
                + "). Please report it, with the case and what --debug prints.";
    }
}
