package org.crumple.meshing.formats.dyna;

import java.util.ArrayList;
import java.util.List;

/**
 * A part as {@code *PART} gives it.
 *
 * @param card that of its number, section and material
 * @param inertia the cards of the option {@code _INERTIA}; empty without it
 * @param contact the card of the option {@code _CONTACT}; empty without it
 */
public record Part(int number, String title, Card card, List<Card> inertia, List<Card> contact) {
    private static final List<String> OPTIONS =
            List.of("INERTIA", "REPOSITION", "CONTACT", "PRINT", "ATTACHMENT", "NODES", "AVERAGED");

    /** Whether a keyword defines parts in a form that is read here. */
    public static boolean isDefinedBy(Keyword keyword) {
        return keyword.isA("PART") && OPTIONS.containsAll(keyword.options("PART"));
    }

    static Part read(Keyword keyword, Cards cards) {
        String title = cards.next().line();
        Card card = cards.next();
        List<Card> inertia = keyword.has("INERTIA") ? inertia(cards) : List.of();
        cards.skip(keyword.has("REPOSITION") ? 1 : 0);
        List<Card> contact = keyword.has("CONTACT") ? List.of(cards.next()) : List.of();
        cards.skip((keyword.has("PRINT") ? 1 : 0) + (keyword.has("ATTACHMENT") ? 1 : 0));
        return new Part(card.integer(0), title, card, inertia, contact);
    }

    /** The cards of a rigid body's mass, tensor and velocity, and that of its axes if they are local. */
    public static List<Card> inertia(Cards cards) {
        List<Card> inertia = new ArrayList<>(List.of(cards.next(), cards.next(), cards.next()));
        if (inertia.getFirst().integer(4) == 1) {
            inertia.add(cards.next());
        }
        return inertia;
    }
}
