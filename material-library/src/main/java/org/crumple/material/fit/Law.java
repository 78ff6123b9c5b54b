package org.crumple.material.fit;

import java.util.Locale;

/** The ways to write a fitted hardening curve. */
public enum Law {
    /** The data themselves, thinned, and then an extrapolation. */
    TABLE,
    LINEAR,
    POWER,
    SWIFT,
    VOCE;

    /** Its name in a case and on the command line. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
