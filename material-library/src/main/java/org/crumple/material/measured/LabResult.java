package org.crumple.material.measured;

import org.crumple.core.units.Dimension;

/**
 * A result that the machine's own software wrote into the file.
 *
 * @param name as written
 * @param value in SI
 */
public record LabResult(Kind kind, String name, double value, Dimension dimension) {
    /** Which result it is. */
    public enum Kind {
        MODULUS,
        PROOF_STRESS,
        UPPER_YIELD,
        STRENGTH,
        PEAK_FORCE,
        STRAIN_AT_PEAK,
        STRAIN_AT_BREAK,
        TRAVEL_AT_PEAK,
        TIME_AT_PEAK
    }
}
