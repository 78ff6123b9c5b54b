package org.crumple.cases.assembly;

import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;

/** Lengths, as findings show them. */
final class Lengths {
    private Lengths() {}

    static String length(double metres) {
        return Display.format(metres, Dimension.LENGTH);
    }
}
