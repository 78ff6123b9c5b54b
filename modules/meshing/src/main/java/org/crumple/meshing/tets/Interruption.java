package org.crumple.meshing.tets;

import java.util.concurrent.CancellationException;

/** Lets the user cancel long work, by interrupting its thread. */
final class Interruption {
    private Interruption() {}

    static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }
}
