package org.crumple.material.measured;

import java.util.List;
import java.util.Locale;

/** What a column of a test's table can hold. */
public enum Role {
    TIME("s", "ms", "min"),
    FORCE("N", "kN", "lbf"),
    /** Engineering stress. */
    STRESS("MPa", "ksi", "psi", "kPa"),
    /** Engineering strain. Its column may hold the extensometer's extension, in a unit of length. */
    STRAIN("%", "mm/mm", "mm", "in"),
    /** The crosshead's travel. */
    TRAVEL("mm", "in", "m");

    private final String units;

    Role(String... units) {
        this.units = String.join(" ", units);
    }

    /** Its name in a sentence. */
    public String noun() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The option that names its column, such as {@code --force-column}. */
    public String columnOption() {
        return "--" + noun() + "-column";
    }

    /** The option that gives its unit, such as {@code --force-unit}. */
    public String unitOption() {
        return "--" + noun() + "-unit";
    }

    /** A few units to offer, the commonest first. */
    public List<String> usualUnits() {
        return List.of(units.split(" ", -1));
    }
}
