package org.crumple.core.table;

/** A way of writing numbers. The other mark, a space or an apostrophe may group thousands. */
enum DecimalMark {
    POINT('.', ','),
    COMMA(',', '.');

    private static final String GROUPING = " '’\u00A0\u2009\u202F";
    private static final int LONGEST_NUMBER = 64;

    private final char mark;
    private final char other;

    DecimalMark(char mark, char other) {
        this.mark = mark;
        this.other = other;
    }

    /** The number in a cell as this mark or else as the other one reads it; NaN if neither does. */
    double parseEither(String cell) {
        double value = parse(cell);
        return Double.isNaN(value) ? (this == POINT ? COMMA : POINT).parse(cell) : value;
    }

    /** The finite number that fills a cell, or NaN. */
    double parse(String cell) {
        if (cell.isEmpty() || cell.length() > LONGEST_NUMBER) {
            return Double.NaN;
        }
        StringBuilder plain = new StringBuilder(cell.length() + 1);
        int start = sign(cell, 0, plain);
        int at = digits(cell, start, plain);
        if (at > start && at - start <= 3 && cell.charAt(start) != '0') {
            while (startsGroup(cell, at)) {
                at = digits(cell, at + 1, plain);
            }
        }
        boolean hasMark = at < cell.length() && cell.charAt(at) == mark;
        if (hasMark) {
            at = digits(cell, at + 1, plain.append('.'));
        }
        boolean hasDigits = at - start > (hasMark ? 1 : 0);
        if (!hasDigits || (at < cell.length() && !exponent(cell, at, hasMark, plain))) {
            return Double.NaN;
        }
        double value = Double.parseDouble(plain.toString());
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** Fortran writes D for E, and leaves the letter out before three digits. */
    private static boolean exponent(String cell, int at, boolean hasMark, StringBuilder plain) {
        boolean hasLetter = "eEdD".indexOf(cell.charAt(at)) >= 0;
        int start = sign(cell, hasLetter ? at + 1 : at, plain.append('e'));
        int end = digits(cell, start, plain);
        return end == cell.length() && (hasLetter ? end > start : hasMark && start > at && end - start == 3);
    }

    private boolean startsGroup(String cell, int at) {
        if (at + 3 >= cell.length() || (cell.charAt(at) != other && GROUPING.indexOf(cell.charAt(at)) < 0)) {
            return false;
        }
        int end = at + 1;
        while (isDigit(cell, end)) {
            end++;
        }
        return end == at + 4;
    }

    private static int sign(String cell, int at, StringBuilder plain) {
        if (at == cell.length() || "+-−–".indexOf(cell.charAt(at)) < 0) {
            return at;
        }
        plain.append(cell.charAt(at) == '+' ? '+' : '-');
        return at + 1;
    }

    private static int digits(String cell, int start, StringBuilder plain) {
        int end = start;
        while (isDigit(cell, end)) {
            end++;
        }
        plain.append(cell, start, end);
        return end;
    }

    private static boolean isDigit(String cell, int at) {
        return at < cell.length() && cell.charAt(at) >= '0' && cell.charAt(at) <= '9';
    }
}
