package org.crumple.meshing.formats.dyna;

import org.crumple.meshing.formats.scan.Lines;

/** Steps through the cards of a keyword. A blank line is a card, and cards past the last are blank. */
public final class Cards {
    private static final int[] TENS = {10, 10, 10, 10, 10, 10, 10, 10};
    private static final int[] HEADING = {10, 70};

    private final Lines lines;
    private final Keyword keyword;
    private int left;

    Cards(Lines lines, Keyword keyword, int count) {
        this.lines = lines;
        this.keyword = keyword;
        left = count;
    }

    /** Whether any card is left that is not blank. */
    public boolean hasNext() {
        return left > 0;
    }

    /** The next card, of eight fields ten wide. */
    public Card next() {
        return next(TENS);
    }

    /** The next card, whose fields have these widths in the standard layout. */
    public Card next(int... widths) {
        if (left == 0) {
            return new Card(lines, keyword, widths, true);
        }
        left--;
        do {
            lines.next();
        } while (lines.charAt(0) == '$');
        return new Card(lines.copy(), keyword, widths, false);
    }

    public void skip(int count) {
        for (int card = Math.min(count, left); card > 0; card--) {
            next();
        }
    }

    /** Reads the card that {@code _TITLE} adds; empty without that option. */
    public String title() {
        return keyword.headed() ? next().line() : "";
    }

    /** Reads the card that {@code _ID} adds, and gives its heading, or else its number; empty without that option. */
    public String heading() {
        if (!keyword.headed()) {
            return "";
        }
        Card card = next(HEADING);
        return card.written(card.isBlank(1) ? 0 : 1);
    }
}
