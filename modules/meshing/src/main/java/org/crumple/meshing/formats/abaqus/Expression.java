package org.crumple.meshing.formats.abaqus;

import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.jspecify.annotations.Nullable;

/** The arithmetic of *PARAMETER, which is that of Python 2: a whole number over a whole number is rounded down. */
final class Expression {
    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eEdD][-+]?\\d+)?");
    private static final Pattern NAME = Pattern.compile("[A-Za-z_]\\w*");
    private static final int LONGEST = 500;
    private static final Map<String, DoubleUnaryOperator> FUNCTIONS = Map.ofEntries(
            Map.entry("sin", StrictMath::sin),
            Map.entry("cos", StrictMath::cos),
            Map.entry("tan", StrictMath::tan),
            Map.entry("asin", StrictMath::asin),
            Map.entry("acos", StrictMath::acos),
            Map.entry("atan", StrictMath::atan),
            Map.entry("exp", StrictMath::exp),
            Map.entry("log", StrictMath::log),
            Map.entry("log10", StrictMath::log10),
            Map.entry("sqrt", StrictMath::sqrt),
            Map.entry("float", number -> number));

    private final String text;
    private final Function<String, @Nullable String> parameters;
    private final Place place;
    private int at;

    private record Value(double number, boolean whole) {
        static Value of(String literal) {
            return new Value(Row.parse(literal), literal.matches("-?\\d+"));
        }

        Value with(Value other, double result) {
            return new Value(result, whole && other.whole && result == Math.rint(result));
        }
    }

    Expression(String text, Function<String, @Nullable String> parameters, Place place) {
        this.text = text.replaceAll("\\s", "");
        this.parameters = parameters;
        this.place = place;
    }

    /** The value, as it would be written in a data line. */
    String evaluate() {
        if (text.length() > LONGEST) {
            throw refusal("it is over " + LONGEST + " characters long");
        }
        Value value = sum();
        if (at < text.length()) {
            throw refusal(Card.quoted(text.substring(at)) + " is not understood");
        }
        if (!Double.isFinite(value.number())) {
            throw refusal("its value is not a finite number");
        }
        boolean whole = value.whole() && value.number() == (long) value.number();
        return whole ? Long.toString((long) value.number()) : Double.toString(value.number());
    }

    private Value sum() {
        Value left = product();
        while (text.startsWith("+", at) || text.startsWith("-", at)) {
            Value right = product();
            left = left.with(right, left.number() + right.number());
        }
        return left;
    }

    private Value product() {
        Value left = signed();
        while (text.startsWith("*", at) || text.startsWith("/", at)) {
            boolean divides = text.charAt(at++) == '/';
            Value right = signed();
            double result = divides ? left.number() / right.number() : left.number() * right.number();
            left = left.with(right, left.whole() && right.whole() ? Math.floor(result) : result);
        }
        return left;
    }

    private Value signed() {
        if (take("-")) {
            Value value = signed();
            return new Value(-value.number(), value.whole());
        }
        if (take("+")) {
            return signed();
        }
        Value base = term();
        return take("**") ? power(base, signed()) : base;
    }

    private static Value power(Value base, Value exponent) {
        return base.with(exponent, StrictMath.pow(base.number(), exponent.number()));
    }

    private Value term() {
        if (take("(")) {
            return closed(sum());
        }
        String number = take(NUMBER);
        if (!number.isEmpty()) {
            return Value.of(number);
        }
        String name = take(NAME);
        if (take("(")) {
            return call(name.toLowerCase(Locale.ROOT), sum());
        }
        String value = parameters.apply(name);
        if (value == null && !name.equalsIgnoreCase("pi")) {
            throw refusal(name.isEmpty() ? "a number is missing" : Card.quoted(name) + " is not defined before it");
        }
        return value == null ? new Value(Math.PI, false) : Value.of(value);
    }

    private Value call(String name, Value first) {
        if (take(",")) {
            Value second = closed(sum());
            return switch (name) {
                case "pow" -> power(first, second);
                case "min" -> first.number() <= second.number() ? first : second;
                case "max" -> first.number() >= second.number() ? first : second;
                default -> throw refusal(Card.quoted(name) + " is not a known function of two numbers");
            };
        }
        double argument = closed(first).number();
        DoubleUnaryOperator function = FUNCTIONS.get(name);
        if (function != null) {
            return new Value(function.applyAsDouble(argument), false);
        }
        return switch (name) {
            case "abs" -> new Value(Math.abs(argument), first.whole());
            case "int" -> new Value((double) (long) argument, true);
            default -> throw refusal(Card.quoted(name) + " is not a known function");
        };
    }

    private Value closed(Value value) {
        if (!take(")")) {
            throw refusal("a bracket is not closed");
        }
        return value;
    }

    private boolean take(String symbol) {
        boolean found = text.startsWith(symbol, at);
        at += found ? symbol.length() : 0;
        return found;
    }

    private String take(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(at, text.length());
        String found = matcher.lookingAt() ? matcher.group() : "";
        at += found.length();
        return found;
    }

    private InputException refusal(String reason) {
        return new InputException(
                place, "The parameter cannot be worked out: " + reason + ".", "Correct it, or write its value.");
    }
}
