package org.crumple.cases.draft;

import java.math.BigDecimal;
import java.math.MathContext;

/** Writes quantities that were worked out, not typed. */
final class Rounded {
    /** The figures that keep a value whole and drop its rounding error. */
    static final int EXACT = 12;

    private Rounded() {}

    static String millimetres(double metres, int figures) {
        return number(1e3 * metres, figures) + " mm";
    }

    static String number(double value, int figures) {
        return BigDecimal.valueOf(Double.isFinite(value) ? value : 0)
                .round(new MathContext(figures))
                .stripTrailingZeros()
                .toPlainString();
    }
}
