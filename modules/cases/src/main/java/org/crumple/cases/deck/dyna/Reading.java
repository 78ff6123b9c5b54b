package org.crumple.cases.deck.dyna;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.crumple.cases.deck.DeckReport;
import org.crumple.cases.deck.Item;
import org.crumple.core.findings.Place;
import org.crumple.core.math.Vec3;
import org.crumple.meshing.formats.dyna.Card;
import org.crumple.meshing.formats.dyna.Cards;
import org.crumple.meshing.formats.dyna.DynaModel;
import org.crumple.meshing.formats.dyna.Keyword;

/** What has been made of a deck so far. A keyword that no reader has taken by the end is unsupported. */
final class Reading {
    private final DynaModel model;
    private final DeckReport report = new DeckReport();
    private final List<Item> items = new ArrayList<>();
    private final Set<Keyword> taken = new HashSet<>();
    private final Set<Keyword> graded = new HashSet<>();

    Reading(DynaModel model) {
        this.model = model;
    }

    DynaModel model() {
        return model;
    }

    void add(Item item) {
        items.add(item);
    }

    List<Item> items() {
        return List.copyOf(items);
    }

    /** The keywords of some names that are not yet taken, in the deck's order. They count as used unless graded. */
    List<Keyword> take(String... names) {
        List<String> wanted = List.of(names);
        return take(keyword -> wanted.contains(keyword.name()));
    }

    List<Keyword> take(Predicate<Keyword> wanted) {
        return model.keywords().stream()
                .filter(keyword -> wanted.test(keyword) && taken.add(keyword))
                .toList();
    }

    /** Likewise those of a stem, with any of some options. */
    List<Keyword> takeWithOptions(String stem, String... options) {
        List<String> known = List.of(options);
        return take(keyword -> keyword.isA(stem) && known.containsAll(keyword.options(stem)));
    }

    /** Takes keywords that have one card to an entry. With {@code _ID}, a heading may stand before each or only the first. */
    void eachCard(Consumer<Card> reader, String... names) {
        for (Keyword keyword : take(names)) {
            Cards cards = keyword.cards();
            cards.heading();
            while (cards.hasNext()) {
                Card card = cards.next();
                if (!card.isBlank() && !(keyword.headed() && isHeading(card))) {
                    reader.accept(card);
                }
            }
        }
    }

    private static boolean isHeading(Card card) {
        return card.isBlankFrom(1) || !card.text(1).matches("-?&.*|[-+.\\deE]*");
    }

    /** Takes keywords that have a title or none, and one entry after another. */
    void eachEntry(BiConsumer<Card, Cards> reader, String... names) {
        for (Keyword keyword : take(names)) {
            for (Cards cards = keyword.cards(); cards.hasNext(); ) {
                cards.title();
                Card first = cards.next();
                if (!first.isBlank() || cards.hasNext()) {
                    reader.accept(first, cards);
                }
            }
        }
    }

    void ignored(Keyword keyword, String why) {
        taken.add(keyword);
        graded.add(keyword);
        report.ignored(keyword.place(), keyword.toString(), why);
    }

    void approximated(Keyword keyword, String how) {
        if (graded.add(keyword)) {
            report.approximated(keyword.place(), keyword.toString(), how);
        }
    }

    void approximated(Card card, String field, String how) {
        report.approximated(card.place(), subject(card, field), how);
    }

    /** An approximation that may show in the answer. */
    void warn(Card card, String field, String how) {
        report.approximatedWithWarning(card.place(), subject(card, field), how);
    }

    void unsupported(Keyword keyword, String remedy) {
        taken.add(keyword);
        graded.add(keyword);
        report.unsupported(keyword.place(), keyword.toString(), remedy);
    }

    void unsupported(Card card, String field, String remedy) {
        report.unsupported(card.place(), subject(card, field), remedy);
    }

    void unsupported(Place place, String subject, String remedy) {
        report.unsupported(place, subject, remedy);
    }

    /** Refuses a field unless it is zero or blank. */
    void requireZero(Card card, int field, String name) {
        if (card.real(field) != 0) {
            unsupported(card, name, "Set it to 0, if the model can do without it.");
        }
    }

    DeckReport finish() {
        for (Place place : model.encrypted()) {
            unsupported(place, "An encrypted block", "Only LS-DYNA can read it. Replace it with plain cards.");
        }
        for (Keyword keyword : model.keywords()) {
            if (!taken.contains(keyword)) {
                unsupported(keyword, "Remove it, if the model can do without it, or use a keyword that is supported.");
            } else if (!graded.contains(keyword)) {
                report.used(keyword.place(), keyword.toString());
            }
        }
        return report;
    }

    /** Three fields in a row. */
    static Vec3 vector(Card card, int first) {
        return new Vec3(card.real(first), card.real(first + 1), card.real(first + 2));
    }

    /** A vector at unit length, or a refusal that names it. */
    static Vec3 direction(Card card, Vec3 vector, String name) {
        if (!(vector.length() > 0) || !Double.isFinite(vector.length())) {
            throw card.refusal(name + " has no direction.", "Give it two different ends.");
        }
        return vector.unit();
    }

    private static String subject(Card card, String field) {
        return field + " of " + card.keyword();
    }
}
