package org.crumple.meshing.formats.dyna;

import java.util.Locale;

/** What a deck numbers and gathers in sets. Each kind has numbers of its own. */
public enum Kind {
    NODE,
    PART,
    SEGMENT,
    SHELL,
    SOLID,
    TSHELL,
    BEAM,
    DISCRETE;

    boolean isElement() {
        return this != NODE && this != PART && this != SEGMENT;
    }

    /** Its name in a sentence. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
