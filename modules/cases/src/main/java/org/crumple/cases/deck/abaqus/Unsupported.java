package org.crumple.cases.deck.abaqus;

import java.util.Arrays;
import org.crumple.core.findings.Place;
import org.crumple.meshing.formats.abaqus.Card;

/** Ends the reading of a card that cannot be run. Reading goes on with the next. */
final class Unsupported extends RuntimeException {
    final transient Card card;
    final transient Place place;
    final String feature;
    final String remedy;

    /** @param feature follows the keyword in the report, as in ", TYPE=RIKS" or " with two curves"; may be empty */
    Unsupported(Card card, Place place, String feature, String remedy) {
        super(remedy, null, false, false);
        this.card = card;
        this.place = place;
        this.feature = feature;
        this.remedy = remedy;
    }

    Unsupported(Card card, String feature, String remedy) {
        this(card, card.place(), feature, remedy);
    }

    /** A parameter's value as a key, which must be one of some; the first is what its absence means. */
    static String choice(Card card, String parameter, String... known) {
        String given = card.word(parameter, Card.key(known[0]));
        if (Arrays.stream(known).map(Card::key).noneMatch(given::equals)) {
            throw new Unsupported(
                    card,
                    ", " + parameter + "=" + Card.quoted(card.text(parameter)).replace("\"", ""),
                    "It can be " + String.join(" or ", known) + ".");
        }
        return given;
    }
}
