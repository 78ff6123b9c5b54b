package org.crumple.material.fit;

import java.util.Locale;

/** The ways to write the effect of strain rate. */
public enum RateLaw {
    COWPER_SYMONDS,
    LOGARITHMIC,
    /** A table for each rate. */
    CURVES;

    /** Its name in a case and on the command line. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
