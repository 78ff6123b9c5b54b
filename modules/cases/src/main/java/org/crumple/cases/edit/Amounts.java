package org.crumple.cases.edit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.crumple.cases.json.JsonText;
import org.crumple.core.math.Vec3;
import org.crumple.core.units.Dimension;
import org.crumple.core.units.Display;
import org.crumple.core.units.Quantities;
import org.crumple.core.units.Unit;
import org.crumple.core.units.UnitSystem;

/** Numbers and their unit, as text. */
public final class Amounts {
    private static final Pattern NUMBERS = Pattern.compile("[-+−\\d.,;eE×x\\h]*[\\d.]");
    private static final MathContext SHOWN = new MathContext(6);

    /** Enough to keep what a person wrote, and few enough to drop the rounding of a change of unit. */
    private static final MathContext STORED = new MathContext(13);

    private Amounts() {}

    /** The text as typed, with the display unit added to bare numbers. */
    public static String withUnit(String typed, Dimension dimension, UnitSystem units) {
        String text = typed.strip();
        return NUMBERS.matcher(text).matches()
                ? (text + " " + units.unitFor(dimension).symbol()).strip()
                : text;
    }

    /** For example {@code 50.8 25.4 mm}, to six figures. */
    public static String shown(Unit unit, double... si) {
        return text(SHOWN, unit, si);
    }

    /** JSON for SI values, in metric units. */
    static String json(Dimension dimension, double... si) {
        return json(text(STORED, UnitSystem.METRIC.unitFor(dimension), si), si.length > 1);
    }

    /** JSON for a value that is only a suggestion, to four figures. */
    static String rounded(Dimension dimension, double si) {
        return json(dimension, Double.parseDouble(Display.number(si)));
    }

    static String json(Dimension dimension, Vec3 si) {
        return json(dimension, si.x(), si.y(), si.z());
    }

    /** JSON for text that the reader accepts: numbers if it has no unit, and else the text as it is. */
    static String json(String text, boolean list) {
        if (!NUMBERS.matcher(text).matches()) {
            return JsonText.quote(text);
        }
        String numbers = DoubleStream.of(Quantities.parseList(text, Dimension.NONE))
                .mapToObj(value -> plain(BigDecimal.valueOf(value)))
                .collect(Collectors.joining(", "));
        return list ? "[" + numbers + "]" : numbers;
    }

    /** The unit after the numbers of a text that the reader accepts; empty if there is none. */
    static String symbolOf(String text) {
        Matcher numbers = NUMBERS.matcher(text);
        return text.substring(numbers.lookingAt() ? numbers.end() : 0).strip();
    }

    static String stored(Unit unit, double si) {
        return text(STORED, unit, si);
    }

    static String plain(BigDecimal value) {
        BigDecimal shortest = value.stripTrailingZeros();
        double size = Math.abs(value.doubleValue());
        return size == 0 || (size >= 1e-5 && size < 1e7)
                ? shortest.toPlainString()
                : shortest.toString().toLowerCase(Locale.ROOT).replace("+", "");
    }

    private static String text(MathContext figures, Unit unit, double... si) {
        return DoubleStream.of(si)
                .map(value -> Math.clamp(unit.fromSi(value), -Double.MAX_VALUE, Double.MAX_VALUE))
                .mapToObj(value -> plain(new BigDecimal(value).round(figures)))
                .collect(Collectors.joining(" ", "", " " + unit.symbol()))
                .strip();
    }
}
