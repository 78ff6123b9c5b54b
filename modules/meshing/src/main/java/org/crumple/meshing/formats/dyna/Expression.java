package org.crumple.meshing.formats.dyna;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crumple.core.findings.InputException;
import org.crumple.core.findings.Place;
import org.crumple.meshing.formats.dyna.Parameters.Value;
import org.crumple.meshing.formats.scan.Numbers;

/** A formula, by LS-DYNA's rules: whole numbers divide to a whole number, and a sign binds tighter than a power. */
final class Expression {
    private static final int LONGEST = 1000;
    private static final int DEEPEST = 100;
    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([ed][-+]?\\d+)?");
    private static final Pattern NAME = Pattern.compile("&?(\\w+)");

    private final String text;
    private final Parameters.Scope scope;
    private final Place place;
    private int at;
    private int depth;

    private Expression(String text, Parameters.Scope scope, Place place) {
        this.text = text.replaceAll("\\s", "").toLowerCase(Locale.ROOT);
        this.scope = scope;
        this.place = place;
    }

    static Value evaluate(String text, Parameters.Scope scope, Place place) {
        Expression expression = new Expression(text, scope, place);
        if (expression.text.length() > LONGEST) {
            throw expression.fault("has over " + LONGEST + " characters, the limit");
        }
        Value value = expression.sum();
        if (expression.at < expression.text.length()) {
            throw expression.fault("cannot be read");
        }
        if (!Double.isFinite(value.number())) {
            throw expression.fault("gives no finite number");
        }
        return value;
    }

    private Value sum() {
        Value left = product();
        for (int sign = sign(); sign != 0; sign = sign()) {
            Value right = product();
            left = combined(left.number() + sign * right.number(), left, right);
        }
        return left;
    }

    private Value product() {
        Value left = power();
        while (true) {
            boolean times = takes("*");
            if (!times && !takes("/")) {
                return left;
            }
            Value right = power();
            left = combined(times ? left.number() * right.number() : left.number() / right.number(), left, right);
        }
    }

    private Value power() {
        Value base = signed();
        if (!takes("**") && !takes("^")) {
            return base;
        }
        Value exponent = power();
        return combined(StrictMath.pow(base.number(), exponent.number()), base, exponent);
    }

    private Value signed() {
        if (++depth > DEEPEST) {
            throw fault("is nested too deeply");
        }
        int sign = sign();
        Value value = sign == 0 ? term() : signed();
        depth--;
        return sign < 0 ? Value.of(-value.number(), value.whole()) : value;
    }

    private Value term() {
        if (takes("(")) {
            Value inner = sum();
            close();
            return inner;
        }
        Matcher number = NUMBER.matcher(text).region(at, text.length());
        if (number.lookingAt()) {
            at = number.end();
            byte[] digits = number.group().getBytes(StandardCharsets.US_ASCII);
            return Value.of(
                    Numbers.real(digits, 0, digits.length),
                    Numbers.integer(digits, 0, digits.length) != Numbers.NOT_AN_INTEGER);
        }
        Matcher name = NAME.matcher(text).region(at, text.length());
        if (!name.lookingAt()) {
            throw fault("cannot be read");
        }
        at = name.end();
        if (!takes("(")) {
            return name.group().equals("pi") ? Value.of(Math.PI, false) : scope.get(name.group(1), place);
        }
        List<Value> arguments = new ArrayList<>();
        do {
            arguments.add(sum());
        } while (takes(","));
        close();
        return switch (arguments.size()) {
            case 1 -> call(name.group(1), arguments.getFirst());
            case 2 -> call(name.group(1), arguments.getFirst(), arguments.getLast());
            default -> throw fault("gives a function over two arguments");
        };
    }

    private Value call(String function, Value argument) {
        double x = argument.number();
        double result = switch (function) {
            case "sin" -> StrictMath.sin(x);
            case "cos" -> StrictMath.cos(x);
            case "tan" -> StrictMath.tan(x);
            case "csc" -> 1 / StrictMath.sin(x);
            case "sec" -> 1 / StrictMath.cos(x);
            case "ctn" -> 1 / StrictMath.tan(x);
            case "asin" -> StrictMath.asin(x);
            case "acos" -> StrictMath.acos(x);
            case "atan" -> StrictMath.atan(x);
            case "sinh" -> StrictMath.sinh(x);
            case "cosh" -> StrictMath.cosh(x);
            case "tanh" -> StrictMath.tanh(x);
            case "sqrt" -> Math.sqrt(x);
            case "exp" -> StrictMath.exp(x);
            case "log" -> StrictMath.log(x);
            case "log10" -> StrictMath.log10(x);
            case "abs" -> Math.abs(x);
            case "float" -> x;
            case "int", "aint" -> truncated(x);
            case "nint", "anint" -> truncated(x + Math.copySign(0.5, x));
            default -> throw fault("calls " + function + ", which is no known function of one argument");
        };
        boolean whole = function.equals("int") || function.equals("nint");
        return Value.of(result, whole || (function.equals("abs") && argument.whole()));
    }

    private Value call(String function, Value first, Value second) {
        double x = first.number();
        double y = second.number();
        return switch (function) {
            case "atan2" -> Value.of(StrictMath.atan2(x, y), false);
            case "min" -> combined(Math.min(x, y), first, second);
            case "max" -> combined(Math.max(x, y), first, second);
            case "sign" -> combined(Math.copySign(x, y), first, second);
            case "mod" -> Value.of(Math.rint(x) % Math.rint(y), true);
            default -> throw fault("calls " + function + ", which is no known function of two arguments");
        };
    }

    private static Value combined(double result, Value left, Value right) {
        boolean whole = left.whole() && right.whole();
        return Value.of(whole ? truncated(result) : result, whole);
    }

    private static double truncated(double value) {
        return value - value % 1;
    }

    private int sign() {
        if (takes("-")) {
            return -1;
        }
        return takes("+") ? 1 : 0;
    }

    private void close() {
        if (!takes(")")) {
            throw fault("lacks a closing bracket");
        }
    }

    private boolean takes(String token) {
        boolean found = text.startsWith(token, at);
        at += found ? token.length() : 0;
        return found;
    }

    private InputException fault(String what) {
        String start = text.substring(0, Math.min(text.length(), 60)).replaceAll("[^ -~]", "?");
        return new InputException(place, "The formula \"" + start + "\" " + what + ".", "Correct the formula.");
    }
}
