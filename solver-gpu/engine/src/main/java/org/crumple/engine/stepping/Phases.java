package org.crumple.engine.stepping;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** Wall time by phase, for the log. It never steers the solve. */
final class Phases {
    enum Phase {
        ELEMENTS,
        CONTACT,
        COLLISION_DETECTION,
        FACTORISATION,
        SUBSTITUTION
    }

    private final long[] nanoseconds = new long[Phase.values().length];

    /** Books the time since {@code started}, and returns the time now. */
    @SuppressWarnings("EnumOrdinal")
    long book(Phase phase, long started) {
        long now = System.nanoTime();
        nanoseconds[phase.ordinal()] += now - started;
        return now;
    }

    Map<String, Double> seconds() {
        Map<String, Double> seconds = new LinkedHashMap<>();
        for (int k = 0; k < nanoseconds.length; k++) {
            seconds.put(Phase.values()[k].name().toLowerCase(Locale.ROOT).replace('_', ' '), nanoseconds[k] * 1e-9);
        }
        return seconds;
    }
}
