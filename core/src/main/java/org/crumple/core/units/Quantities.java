package org.crumple.core.units;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.crumple.core.findings.InputException;

/** Reads numbers with a unit, such as {@code 1.5 mm} or {@code 10 10 10 mm}, into SI. */
public final class Quantities {
    private static final Pattern NUMBER =
            Pattern.compile("[+-]?(?:\\d++(?:[.,]\\d++)*+\\.?|\\.\\d++)(?:[eE][+-]?\\d++)?");
    private static final Pattern SEPARATOR = Pattern.compile("\\s*+[;×x]\\s*+|\\s*+,\\s++|\\s++");
    private static final Pattern THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");
    private static final int LONGEST_QUOTE = 60;

    private Quantities() {}

    /** Reads one value, or throws an {@link InputException}. */
    public static double parse(String text, Dimension dimension) {
        double[] values = parseList(text, dimension);
        if (values.length != 1) {
            throw new InputException(
                    quote(text) + " holds " + values.length + " numbers, where one is needed.",
                    "Write one number, with no spaces inside it.");
        }
        return values[0];
    }

    /** Reads values that share the unit after the last of them, or throws an {@link InputException}. */
    public static double[] parseList(String text, Dimension dimension) {
        String plain = text.replaceAll("\\h", " ").replace('−', '-').strip();
        Matcher number = NUMBER.matcher(plain);
        Matcher separator = SEPARATOR.matcher(plain);
        DoubleStream.Builder values = DoubleStream.builder();
        int end = 0;
        for (int at = 0; number.region(at, plain.length()).lookingAt(); at = separator.end()) {
            values.add(number(number.group()));
            end = number.end();
            // The 1 of "1/s" belongs to the unit.
            if (!separator.region(end, plain.length()).lookingAt() || plain.startsWith("1/", separator.end())) {
                break;
            }
        }
        if (end == 0) {
            throw new InputException(
                    quote(text) + " does not start with a number.", "Write it like " + example("1.5", dimension) + ".");
        }
        String symbol = plain.substring(end).strip();
        if (symbol.isEmpty() && dimension != Dimension.NONE) {
            throw new InputException(
                    quote(plain) + " has no unit.",
                    "Write the " + dimension.noun() + " with its unit, as in " + example(plain, dimension) + ".");
        }
        Unit unit = Unit.parse(symbol, dimension);
        double[] si = values.build().map(unit::toSi).toArray();
        if (!DoubleStream.of(si).allMatch(Double::isFinite)) {
            throw new InputException(quote(text) + " is too large to compute with.", "Check the exponent.");
        }
        return si;
    }

    /** A decimal comma is read as one, unless it could also group thousands or separate a list. */
    private static double number(String token) {
        if (token.chars().filter(letter -> letter == ',' || letter == '.').count() > 1) {
            throw new InputException(
                    quote(token) + " can be read in more than one way.",
                    "Use one decimal point, no thousands separators, and spaces between the numbers of a list.");
        }
        if (THOUSANDS.matcher(token).matches()) {
            throw new InputException(
                    "The comma in " + quote(token) + " could mark decimals or thousands.",
                    "Write " + token.replace(',', '.') + " or " + token.replace(",", "") + ".");
        }
        return Double.parseDouble(token.replace(',', '.'));
    }

    private static String example(String numbers, Dimension dimension) {
        return quote((numbers + " " + dimension.usualUnits().getFirst()).strip());
    }

    private static String quote(String text) {
        return "\"" + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "\"";
    }
}
