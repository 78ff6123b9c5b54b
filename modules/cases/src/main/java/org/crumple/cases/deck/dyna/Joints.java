package org.crumple.cases.deck.dyna;

import java.util.ArrayList;
import java.util.List;
import org.crumple.cases.deck.Item;
import org.crumple.meshing.formats.dyna.Card;

/** Spot welds, and nodes that move together. */
final class Joints {
    /** Up to this many welds that cannot break are rigid bodies, as in LS-DYNA. More would cost too much. */
    private static final int MOST_RIGID_WELDS = 200;

    /** A strength or strain above this stands for no limit. */
    private static final double UNLIMITED = 1e15;

    private final Reading reading;
    private final Regions regions;
    private final Bodies bodies;
    private final Timeline timeline;
    private final List<Weld> welds = new ArrayList<>();

    private record Weld(Card card, int[] nodes, double normalStrength, double shearStrength) {}

    Joints(Reading reading, Regions regions, Bodies bodies, Timeline timeline) {
        this.reading = reading;
        this.regions = regions;
        this.bodies = bodies;
        this.timeline = timeline;
    }

    void read() {
        reading.eachCard(
                card -> addWeld(
                        card,
                        new int[] {
                            reading.model().node(card, 0), reading.model().node(card, 1)
                        },
                        6,
                        7),
                "CONSTRAINED_SPOTWELD");
        reading.eachEntry(
                (card, cards) -> addWeld(cards.next(), regions.nodeSet(card, 0).nodes(), 0, 1),
                "CONSTRAINED_GENERALIZED_WELD_SPOT");
        for (int number = 1; number <= welds.size(); number++) {
            write(welds.get(number - 1), "weld " + number);
        }
        reading.eachCard(this::readNodeSet, "CONSTRAINED_NODE_SET");
    }

    /** Both keywords give SN, SS and their exponents in the fields 2 to 5. */
    private void addWeld(Card card, int[] nodes, int timeField, int strainField) {
        if (timeline.isBeforeEnd(card.real(timeField, timeline.end())) || limit(card, strainField) > 0) {
            reading.unsupported(
                    card, "Failure by time or plastic strain", "Let the weld fail by force, or not at all.");
        }
        if (card.real(2) < 0 || card.real(3) < 0) {
            reading.unsupported(card, "A negative SN or SS", "Give the strength as a force, and not as a curve.");
        }
        Weld weld = new Weld(card, nodes, limit(card, 2), limit(card, 3));
        if (weld.normalStrength > 0 && weld.shearStrength > 0 && (card.real(4, 2) != 2 || card.real(5, 2) != 2)) {
            reading.warn(card, "N or M", "Both exponents of the failure criterion are 2.");
        }
        welds.add(weld);
    }

    private static double limit(Card card, int field) {
        return card.real(field) < UNLIMITED ? Math.max(0, card.real(field)) : 0;
    }

    private void write(Weld weld, String name) {
        boolean breaks = weld.normalStrength > 0 || weld.shearStrength > 0;
        Card card = weld.card;
        if (!breaks && (welds.size() <= MOST_RIGID_WELDS || weld.nodes.length != 2)) {
            bodies.join(card.place(), name, weld.nodes);
        } else if (weld.nodes.length == 2) {
            reading.approximated(card.keyword(), "The weld is a stiff spring between the sheets at its nodes.");
            reading.add(new Item.SpotWeld(
                    card.place(), name, weld.nodes[0], weld.nodes[1], weld.normalStrength, weld.shearStrength));
        } else {
            reading.unsupported(card, "Failure of a weld that has not two nodes", "Weld the nodes in pairs.");
        }
    }

    private void readNodeSet(Card card) {
        if (timeline.isBeforeEnd(card.real(2, timeline.end()))) {
            reading.unsupported(card, "TF", "Let it act for the whole run.");
        }
        int[] nodes = regions.nodeSet(card, 0).nodes();
        for (int axis : Directions.held(card, 1)) {
            for (int follower = 1; follower < nodes.length; follower++) {
                reading.add(new Item.Equation(
                        card.place(),
                        List.of(new Item.Term(nodes[follower], axis, 1), new Item.Term(nodes[0], axis, -1))));
            }
        }
    }
}
