package org.crumple.material.fit;

import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;

/**
 * One fitted constant.
 *
 * @param key its key in a case
 * @param value in SI
 */
public record Constant(String key, double value, Dimension dimension) {
    /** For example {@code yieldStress 292 MPa}. */
    @Override
    public String toString() {
        return key + " " + Display.format(value, dimension);
    }
}
