package org.crumple.engine.contact;

import java.util.Arrays;
import org.crumple.engine.energy.StateExchange;

/** A list of loaded contacts, flat so that it can be saved. Friction acts on it. */
final class ContactForces {
    // Where each part of an entry starts. Nodes are stored as doubles, which hold them exactly.
    static final int SIZE = 0;
    static final int NODES = 1;
    static final int WEIGHTS = 5;
    static final int NORMAL = 9;
    static final int SLIP_FORCE = 12;
    static final int ENTRY = 13;

    private double[] entries = new double[0];
    private int count;
    private int loaded;

    void clear() {
        count = 0;
        loaded = 0;
    }

    /** Adds a contact whose separation is Σ weights · x over {@code size} nodes, unless it has no friction. */
    void add(int size, int[] nodes, double[] weights, double[] normal, double force, double friction) {
        loaded += force > 0 ? 1 : 0;
        if (!(friction * force > 0)) {
            return;
        }
        if (entries.length == count * ENTRY) {
            entries = Arrays.copyOf(entries, (2 * count + 16) * ENTRY);
        }
        int at = count++ * ENTRY;
        entries[at + SIZE] = size;
        for (int k = 0; k < size; k++) {
            entries[at + NODES + k] = nodes[k];
            entries[at + WEIGHTS + k] = weights[k];
        }
        System.arraycopy(normal, 0, entries, at + NORMAL, 3);
        entries[at + SLIP_FORCE] = friction * force;
    }

    /** The contacts with friction. */
    int count() {
        return count;
    }

    /** The contacts that carry force, with friction or without. */
    int loaded() {
        return loaded;
    }

    double get(int contact, int part) {
        return entries[contact * ENTRY + part];
    }

    void exchange(StateExchange state) {
        entries = state.list("contact forces", Arrays.copyOf(entries, count * ENTRY));
        count = entries.length / ENTRY;
    }
}
