package org.crumple.cases.deck.abaqus;

import java.util.List;
import org.crumple.core.findings.Place;
import org.crumple.meshing.formats.abaqus.Card;
import org.crumple.meshing.formats.abaqus.Scope;
import org.jspecify.annotations.Nullable;

/**
 * A card with the options that follow it, as a material has its laws.
 *
 * @param step the index of the step that it is in, or -1 before the first
 */
record Block(Card card, Scope scope, int step, List<Card> options) {
    List<Card> options(String keyword) {
        return options.stream()
                .filter(option -> option.keyword().equals(keyword))
                .toList();
    }

    /** The last, if there are several. */
    @Nullable
    Card option(String keyword) {
        List<Card> found = options(keyword);
        return found.isEmpty() ? null : found.getLast();
    }

    Place place() {
        return card.place();
    }

    /** The elements of the set that its ELSET names. */
    int[] elements() {
        return scope.elements(card.required("ELSET"), place());
    }

    int referenceNode() {
        return scope.node(card.required("REFNODE"), place());
    }
}
