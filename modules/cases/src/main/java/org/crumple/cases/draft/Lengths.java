package org.crumple.cases.draft;

import java.math.BigDecimal;
import java.math.MathContext;

/** Writes lengths that were worked out, not typed. */
final class Lengths {
    /** The figures that keep a length whole and drop its rounding error. */
    static final int EXACT = 12;

    private Lengths() {}

    static String millimetres(double metres, int figures) {
        BigDecimal rounded = BigDecimal.valueOf(metres).movePointRight(3).round(new MathContext(figures));
        return rounded.stripTrailingZeros().toPlainString() + " mm";
    }
}
