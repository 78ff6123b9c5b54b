package org.crumple.core.units;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crumple.core.findings.InputException;

/**
 * A unit of measurement.
 *
 * @param factor the SI value of one of it
 * @param zero the SI value of its zero, which only a temperature scale has
 */
public record Unit(String symbol, double factor, Powers powers, double zero) {
    private static final double STANDARD_GRAVITY = 9.80665;
    private static final int LONGEST_SYMBOL = 60;
    private static final Pattern FACTOR = Pattern.compile("[ *.·⋅-]*([\\p{L}°%\"']+)(?:(?:\\^|\\*\\*)?(-?\\d))?");

    Unit(String symbol, double factor, Powers powers) {
        this(symbol, factor, powers, 0);
    }

    /**
     * Reads a unit such as {@code kg/m^3}, {@code N/mm²} or {@code kg m/s}. Everything after a slash divides.
     *
     * @throws InputException if it is not a unit
     */
    public static Unit parse(String symbol) {
        // Compatibility forms turn superscripts into digits, the micro sign into mu and hard spaces into spaces.
        String plain = Normalizer.normalize(symbol.replace('º', '°'), Normalizer.Form.NFKC)
                .replace('−', '-')
                .replaceAll("[()\\[\\]]", " ")
                // Millipascals are known only in a viscosity, as elsewhere they are a slip for MPa.
                .replaceAll("mPa[ *.·⋅-]*s", "cP");
        if (plain.length() > LONGEST_SYMBOL) {
            throw unreadable(plain.substring(0, LONGEST_SYMBOL) + "...");
        }
        double factor = 1;
        double zero = 0;
        Powers powers = Powers.NONE;
        String[] groups = plain.split("/", -1);
        for (int group = 0; group < groups.length; group++) {
            String text = groups[group].strip();
            if (text.isEmpty() && group > 0) {
                throw unreadable(symbol);
            }
            if (group == 0 && groups.length > 1 && text.equals("1")) {
                continue;
            }
            Matcher match = FACTOR.matcher(text);
            for (int at = 0; at < text.length(); at = match.end()) {
                if (!match.region(at, text.length()).lookingAt()) {
                    throw unreadable(symbol);
                }
                Unit named = NamedUnits.find(match.group(1));
                int power = (group == 0 ? 1 : -1) * (match.group(2) == null ? 1 : Integer.parseInt(match.group(2)));
                factor *= StrictMath.pow(named.factor, power);
                powers = powers.times(named.powers, power);
                // Inside another unit, a degree is a difference of temperature.
                zero = plain.strip().equals(named.symbol) ? named.zero : 0;
            }
        }
        return new Unit(symbol.strip(), factor, powers, zero);
    }

    /**
     * Reads a unit of a known dimension. As an acceleration, {@code g} is standard gravity.
     *
     * @throws InputException if it is not a unit of that dimension
     */
    public static Unit parse(String symbol, Dimension dimension) {
        if (dimension == Dimension.ACCELERATION && symbol.strip().equals("g")) {
            return new Unit("g", STANDARD_GRAVITY, parse(dimension.siSymbol()).powers);
        }
        Unit unit = parse(symbol);
        if (unit.measures(dimension)) {
            return unit;
        }
        if (dimension == Dimension.NONE) {
            throw new InputException("This is a plain number, but it has the unit " + unit.symbol + ".", "Remove it.");
        }
        String actual = Dimension.of(unit)
                .filter(found -> found != Dimension.NONE)
                .map(found -> found.noun() + ", not of ")
                .map(words -> " is a unit of " + words)
                .orElse(" is not a unit of ");
        throw new InputException(
                "\"" + unit.symbol + "\"" + actual + dimension.noun() + ".",
                "Use a unit such as " + String.join(", ", dimension.usualUnits()) + ".");
    }

    public boolean measures(Dimension dimension) {
        return powers.equals(parse(dimension.siSymbol()).powers);
    }

    public double toSi(double value) {
        return zero == 0 ? value * factor : value * factor + zero;
    }

    public double fromSi(double value) {
        return (value - zero) / factor;
    }

    private static InputException unreadable(String symbol) {
        return new InputException(
                "\"" + symbol + "\" cannot be read as a unit.", "Write units in the style of mm, kg/m^3 or N/mm^2.");
    }
}
