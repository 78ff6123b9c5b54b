package org.crumple.cases.deck.dyna;

import java.util.regex.Pattern;
import org.crumple.cases.deck.Item;
import org.crumple.cases.deck.Region;
import org.crumple.meshing.formats.dyna.Card;
import org.crumple.meshing.formats.dyna.Cards;
import org.crumple.meshing.formats.dyna.Keyword;

/** Sliding and tied contacts. */
final class Contacts {
    private static final Pattern SLIDING = Pattern.compile(
            "CONTACT_(AUTOMATIC_|ERODING_|FORMING_)?"
                    + "(SINGLE_SURFACE|GENERAL(_INTERIOR)?|(ONE_WAY_)?SURFACE_TO_SURFACE|NODES_TO_SURFACE)(_MORTAR|_SMOOTH|_MPP)*");
    private static final Pattern TIED =
            Pattern.compile("CONTACT_TIED_(NODES|SURFACE|SHELL_EDGE)_TO_SURFACE((_CONSTRAINED|_BEAM)?_OFFSET)?(_MPP)?");

    private final Reading reading;
    private final Regions regions;
    private final Timeline timeline;

    Contacts(Reading reading, Regions regions, Timeline timeline) {
        this.reading = reading;
        this.regions = regions;
        this.timeline = timeline;
    }

    void read() {
        int ties = 0;
        for (Keyword keyword :
                reading.take(keyword -> TIED.matcher(keyword.name()).matches())) {
            Cards cards = keyword.cards();
            cards.heading();
            Card card = surfaces(cards, keyword);
            timeline.requireLifelong(cards.next(), 6, 7);
            reading.approximated(
                    keyword, "Stiff springs glue the nodes where they lie, and carry a shell's moment too.");
            reading.add(new Item.Tie(card.place(), "tie " + ++ties, side(card, 0), side(card, 1)));
        }
        reading.take(keyword -> SLIDING.matcher(keyword.name()).matches()).forEach(this::readSliding);
    }

    /** The option _MPP puts a card first, and a second that starts with an ampersand. */
    private static Card surfaces(Cards cards, Keyword keyword) {
        cards.skip(keyword.has("MPP") ? 1 : 0);
        Card card = cards.next();
        return card.line().matches("&([\\s,].*)?") ? cards.next() : card;
    }

    private void readSliding(Keyword keyword) {
        Cards cards = keyword.cards();
        cards.heading();
        Card card = surfaces(cards, keyword);
        Card friction = cards.next();
        Card scales = cards.next();
        reading.approximated(keyword, "Crumple's own contact acts both ways, with its own stiffness and damping.");
        timeline.requireLifelong(friction, 6, 7);
        if (scales.real(2) != 0 || scales.real(3) != 0 || scales.real(4, 1) != 1 || scales.real(5, 1) != 1) {
            reading.warn(scales, "A contact thickness", "Shells touch at their own thickness.");
        }
        Region first = side(card, 0);
        Region second = keyword.has("SINGLE") || keyword.has("GENERAL") ? first : side(card, 1);
        reading.add(new Item.Contact(card.place(), first, second, scales.real(6, 1) * coefficient(friction)));
    }

    /** The coefficient is FD + (FS - FD) exp(-DC v), so FS alone holds without a DC. */
    private double coefficient(Card card) {
        if (card.real(0) < 0 || card.real(0) == 2) {
            reading.unsupported(card, "Friction by part or by table", "Give the coefficient as FS.");
            return 0;
        }
        if (card.real(3) > 0) {
            reading.warn(card, "VC", "Nothing limits the shear stress of friction.");
        }
        if (card.real(2) > 0 && card.real(0) != card.real(1)) {
            reading.warn(card, "DC", "The dynamic coefficient holds at every speed.");
            return card.real(1);
        }
        return card.real(0);
    }

    /** A side's number is in the field 0 or 1, its type two fields on, and its box two more. */
    private Region side(Card card, int field) {
        int type = card.integer(field) == 0 ? 5 : card.integer(field + 2);
        Region region = switch (type) {
            case 0 -> regions.segmentSet(card, field);
            case 1 -> regions.shellSet(card, field);
            case 2 -> regions.partSet(card, field);
            case 3 -> regions.part(card, field);
            case 4 -> regions.nodeSet(card, field);
            case 5 -> regions.allParts();
            case 6 -> regions.allPartsBut(card, field);
            default -> throw card.refusal("a surface's type is from 0 to 6.", "Name parts, segments or nodes.");
        };
        return regions.inBox(region, card, field + 4);
    }
}
