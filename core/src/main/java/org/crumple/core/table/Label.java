package org.crumple.core.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A name and its unit, either of which may be empty. */
record Label(String name, String unit) {
    static final Label NONE = new Label("", "");

    private static final int LONGEST = 200;
    private static final Pattern BRACKETS = Pattern.compile("[(\\[{<（](?:in )?([^()\\[\\]{}<>（）]*)[)\\]}>）]");
    private static final Pattern BEFORE_UNIT = Pattern.compile(" (?:in|en) |[ _/,]++|(?=%$)");
    private static final Pattern LOOSE_END = Pattern.compile("[\\s_/,:=]+$");
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Z}]+");

    /** Splits headings such as {@code Load (kN)}, {@code Load [kN]}, {@code Load_kN} and {@code Load in kN}. */
    static Label of(String heading) {
        String text = tidy(heading);
        for (Matcher brackets = BRACKETS.matcher(text); brackets.find(); ) {
            String inside = brackets.group(1).strip();
            boolean last = brackets.end() == text.length();
            // "Strain (1)" counts gauges, but "Strain [1]" gives a unit.
            if (LabUnits.isUnit(inside) || (last && brackets.group().startsWith("["))) {
                return new Label(tidy(text.substring(0, brackets.start()) + text.substring(brackets.end())), inside);
            }
        }
        for (Matcher gap = BEFORE_UNIT.matcher(text); gap.find(); ) {
            String rest = text.substring(gap.end());
            if (gap.start() > 0 && LabUnits.isUnit(rest) && !rest.equals("L")) {
                return new Label(tidy(text.substring(0, gap.start())), rest);
            }
        }
        return new Label(text, "");
    }

    /** A heading with the cell under it in a row of units, which may be empty. */
    static Label of(String heading, String unit) {
        Label own = of(heading);
        String below = tidy(LabUnits.bare(unit));
        boolean addsNothing = below.isEmpty() || below.equals(own.unit) || (below.equals("-") && !own.unit.isEmpty());
        return addsNothing ? own : new Label(tidy(heading), below);
    }

    private static String tidy(String text) {
        String cut = text.substring(0, Math.min(text.length(), LONGEST));
        return LOOSE_END
                .matcher(UNPRINTABLE.matcher(cut).replaceAll(" "))
                .replaceFirst("")
                .strip();
    }
}
