package org.crumple.cases.deck.dyna;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.crumple.cases.deck.Item;
import org.crumple.cases.deck.Region;
import org.crumple.meshing.formats.dyna.Card;
import org.crumple.meshing.formats.dyna.Cards;
import org.crumple.meshing.formats.dyna.Keyword;

/** Requests for output, and the other keywords that cannot change the physics. */
final class Outputs {
    private static final int MOST_HISTORY_NODES = 100;
    private static final List<String> OF_OUTPUT = List.of(
            "DATABASE",
            "CONTROL_OUTPUT",
            "CONTROL_ENERGY",
            "CONTROL_STRUCTURED",
            "CONTROL_DEBUG",
            "CONTACT_FORCE_TRANSDUCER",
            "RIGIDWALL_FORCE_TRANSDUCER",
            "INTERFACE_SPRINGBACK_LSDYNA");
    private static final List<String> OF_COMPUTING = List.of("CONTROL_PARALLEL", "CONTROL_CPU", "CONTROL_MPP");

    /** Whatever names one of these refuses it. */
    private static final List<String> DEFINITIONS = List.of(
            "SET",
            "SECTION",
            "INTEGRATION",
            "DEFINE_BOX",
            "DEFINE_COORDINATE",
            "DEFINE_VECTOR",
            "DEFINE_TRANSFORMATION",
            "DEFINE_SD_ORIENTATION",
            "DEFINE_CURVE_FUNCTION",
            "DEFINE_CURVE_SMOOTH",
            "DEFINE_FUNCTION");

    private final Reading reading;
    private final Regions regions;
    private final Set<String> followed = new HashSet<>();

    Outputs(Reading reading, Regions regions) {
        this.reading = reading;
        this.regions = regions;
    }

    /** Returns the deck's title. */
    String read() {
        for (Keyword keyword : reading.take("DATABASE_HISTORY_NODE", "DATABASE_HISTORY_NODE_SET")) {
            for (Cards cards = keyword.cards(); cards.hasNext(); ) {
                follow(cards.next());
            }
        }
        for (Keyword keyword : reading.take(
                "DATABASE_GLSTAT",
                "DATABASE_NODOUT",
                "DATABASE_RWFORC",
                "DATABASE_SPCFORC",
                "DATABASE_BNDOUT",
                "DATABASE_RCFORC")) {
            Card card = keyword.cards().next();
            if (card.real(0) > 0) {
                reading.add(new Item.OutputInterval(card.place(), card.real(0)));
            }
        }
        ignore(OF_OUTPUT, "It only asks for output.");
        ignore(OF_COMPUTING, "It only shares out the computing.");
        ignore(DEFINITIONS, "Nothing that is used refers to it.");
        ignore(List.of("COMMENT"), "");
        List<Keyword> titles = reading.take("TITLE");
        return titles.isEmpty() ? "" : titles.getLast().cards().next().line();
    }

    /** With _ID, a card has one node and its heading. */
    private void follow(Card card) {
        for (int field = 0; field < (card.keyword().headed() ? 1 : card.size()); field++) {
            if (card.integer(field) == 0) {
                continue;
            }
            for (int node : regions.target(card, field).nodes()) {
                String name = "node " + reading.model().mesh().nodeNumbers()[node];
                if (followed.size() == MOST_HISTORY_NODES) {
                    reading.approximated(
                            card.keyword(), "Only the first " + MOST_HISTORY_NODES + " nodes are followed.");
                } else if (followed.add(name)) {
                    reading.add(new Item.Print(card.place(), Region.ofNodes(name, node), false, true));
                }
            }
        }
    }

    private void ignore(List<String> stems, String why) {
        reading.take(keyword -> stems.stream().anyMatch(keyword::isA))
                .forEach(keyword -> reading.ignored(keyword, why));
    }
}
