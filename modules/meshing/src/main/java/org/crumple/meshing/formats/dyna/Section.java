package org.crumple.meshing.formats.dyna;

import java.util.Map;

/**
 * A section of shells, solids or thick shells.
 *
 * @param card its first card
 * @param second the card of a shell's thicknesses; for others, the first again
 */
public record Section(Card card, Card second) {
    static void read(Keyword keyword, Map<String, Section> sections) {
        boolean shell = keyword.name().equals("SECTION_SHELL");
        if (!shell && !keyword.name().equals("SECTION_SOLID") && !keyword.name().equals("SECTION_TSHELL")) {
            return;
        }
        for (Cards cards = keyword.cards(); cards.hasNext(); ) {
            cards.title();
            Card card = cards.next();
            if (card.isBlank()) {
                continue;
            }
            if (sections.put(card.label(0), new Section(card, shell ? cards.next() : card)) != null) {
                throw card.refusal("section " + card.label(0) + " is defined twice.", "Renumber one of them.");
            }
            if (!keyword.has("SOLID") && card.integer(6) == 1) {
                // The angles of a composite's layers, eight to a card.
                cards.skip(Math.ceilDiv((int) card.real(3, 2), 8));
            }
        }
    }

    public int formulation() {
        return card.integer(1);
    }

    /** That of a shell at one of its four corners; 0 if none is given. */
    double thickness(int corner) {
        return card.keyword().has("SHELL") ? second.real(corner, second.real(0)) : 0;
    }

    /** Whether it asks for hexahedra that are good in bending. */
    boolean bends() {
        int form = formulation();
        return card.keyword().has("TSHELL") || form == -1 || form == -2 || Math.abs(form) == 18 || form == 62;
    }
}
