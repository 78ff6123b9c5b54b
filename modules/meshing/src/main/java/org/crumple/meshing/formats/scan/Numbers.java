package org.crumple.meshing.formats.scan;

import java.nio.charset.StandardCharsets;

/** Parses the bytes from one offset up to another as a number, with any blanks around it. */
public final class Numbers {
    /** What {@link #integer} returns for anything else. */
    public static final long NOT_AN_INTEGER = Long.MIN_VALUE;

    private static final int LONGEST = 400;
    private static final int DIGITS_IN_A_LONG = 18;

    /** The powers of ten that a double holds exactly. */
    private static final double[] POWERS = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    private Numbers() {}

    /** Control characters count, for the end-of-file mark and the padding that some editors leave. */
    public static boolean isSpace(byte character) {
        return character >= 0 && character <= ' ';
    }

    /** The first offset that is not blank, or the end. */
    public static int skipSpace(byte[] text, int from, int to) {
        int at = from;
        while (at < to && isSpace(text[at])) {
            at++;
        }
        return at;
    }

    /** The end without the blanks before it. */
    public static int trimEnd(byte[] text, int from, int to) {
        int end = to;
        while (end > from && isSpace(text[end - 1])) {
            end--;
        }
        return end;
    }

    public static long integer(byte[] text, int from, int to) {
        int start = skipSpace(text, from, to);
        int end = trimEnd(text, start, to);
        int at = start < end && isSign(text[start]) ? start + 1 : start;
        if (at >= end || end - at > DIGITS_IN_A_LONG) {
            return NOT_AN_INTEGER;
        }
        long value = 0;
        for (; at < end; at++) {
            if (!isDigit(text[at])) {
                return NOT_AN_INTEGER;
            }
            value = 10 * value + (text[at] - '0');
        }
        return text[start] == '-' ? -value : value;
    }

    /** The nearest double, or NaN if it is not a finite number. 1.5e-3 may also be 1.5D-3 or 1.5-3, as in Fortran. */
    public static double real(byte[] text, int from, int to) {
        int start = skipSpace(text, from, to);
        int end = trimEnd(text, start, to);
        if (start >= end || end - start > LONGEST) {
            return Double.NaN;
        }
        int at = isSign(text[start]) ? start + 1 : start;
        long mantissa = 0;
        int digits = 0;
        int significant = 0;
        int point = -1;
        for (; at < end && (isDigit(text[at]) || (text[at] == '.' && point < 0)); at++) {
            if (text[at] == '.') {
                point = digits;
            } else {
                digits++;
                significant += significant > 0 || text[at] != '0' ? 1 : 0;
                mantissa = 10 * mantissa + (text[at] - '0');
            }
        }
        long exponent = at == end ? 0 : exponent(text, at, end);
        if (digits == 0 || exponent == NOT_AN_INTEGER) {
            return Double.NaN;
        }
        long power = exponent - (point < 0 ? 0 : digits - point);
        // One operation on two exact doubles rounds correctly.
        if (significant <= DIGITS_IN_A_LONG && mantissa <= 1L << 53 && Math.abs(power) < POWERS.length) {
            double size = power < 0 ? mantissa / POWERS[(int) -power] : mantissa * POWERS[(int) power];
            return text[start] == '-' ? -size : size;
        }
        String plain = new String(text, start, at - start, StandardCharsets.ISO_8859_1);
        double value = Double.parseDouble(exponent == 0 ? plain : plain + "e" + exponent);
        return Double.isFinite(value) ? value : Double.NaN;
    }

    private static long exponent(byte[] text, int from, int to) {
        int letter = text[from] | ' ';
        if (letter == 'e' || letter == 'd') {
            return integer(text, from + 1, to);
        }
        return isSign(text[from]) ? integer(text, from, to) : NOT_AN_INTEGER;
    }

    private static boolean isSign(byte character) {
        return character == '-' || character == '+';
    }

    private static boolean isDigit(byte character) {
        return character >= '0' && character <= '9';
    }
}
