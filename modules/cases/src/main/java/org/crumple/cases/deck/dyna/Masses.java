package org.crumple.cases.deck.dyna;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.crumple.cases.deck.Item;
import org.crumple.cases.deck.Region;
import org.crumple.meshing.formats.dyna.Card;
import org.crumple.meshing.formats.dyna.Cards;
import org.crumple.meshing.formats.dyna.Keyword;
import org.crumple.meshing.formats.dyna.Kind;
import org.crumple.meshing.raw.IntList;

/** Added masses, and damping. */
final class Masses {
    private final Reading reading;
    private final Regions regions;

    /** Nodes that carry equal masses, with the first of their cards. */
    private final Map<Double, Map.Entry<Card, IntList>> alike = new LinkedHashMap<>();

    private final Map<Integer, Double> partDamping = new HashMap<>();

    Masses(Reading reading, Regions regions) {
        this.reading = reading;
        this.regions = regions;
    }

    void read(Curves curves) {
        Map<Integer, Double> byNode = new TreeMap<>();
        for (Keyword keyword : reading.take("ELEMENT_MASS", "ELEMENT_MASS_NODE_SET")) {
            for (Cards cards = keyword.cards(); cards.hasNext(); ) {
                Card card = cards.next(8, 8, 16, 8);
                if (!card.isBlank() && keyword.has("SET")) {
                    share(card, regions.nodeSet(card, 1), card.real(2));
                } else if (!card.isBlank()) {
                    byNode.merge(reading.model().node(card, 1), card.real(2), Double::sum);
                    alike.putIfAbsent(card.real(2), Map.entry(card, new IntList()));
                }
            }
        }
        addNodal(byNode);
        for (Keyword keyword : reading.take("ELEMENT_MASS_PART", "ELEMENT_MASS_PART_SET")) {
            for (Cards cards = keyword.cards(); cards.hasNext(); ) {
                Card card = cards.next(8, 16, 16, 16);
                reading.requireZero(card, 2, "FINMASS");
                reading.requireZero(card, 3, "LCID");
                reading.warn(card, "ADDMASS", "The nodes share it equally, whatever the size of their elements.");
                share(card, parts(card), card.real(1));
            }
        }
        readDamping(curves);
    }

    private Region parts(Card card) {
        return card.keyword().has("SET") ? regions.partSet(card, 0) : regions.part(card, 0);
    }

    private void addNodal(Map<Integer, Double> byNode) {
        byNode.forEach((node, mass) -> {
            Card first = alike.values().iterator().next().getKey();
            alike.computeIfAbsent(mass, _ -> Map.entry(first, new IntList()))
                    .getValue()
                    .add(node);
        });
        alike.forEach((mass, nodes) -> {
            if (mass != 0 && nodes.getValue().size() > 0) {
                reading.add(new Item.Mass(
                        nodes.getKey().place(),
                        Region.ofNodes("", nodes.getValue().toArray()),
                        mass));
            }
        });
    }

    private void share(Card card, Region region, double mass) {
        if (mass != 0 && region.nodes().length > 0) {
            reading.add(new Item.Mass(
                    card.place(), Region.ofNodes(region.name(), region.nodes()), mass / region.nodes().length));
        }
    }

    private void readDamping(Curves curves) {
        List<Item.Damping> damping = new ArrayList<>();
        reading.eachCard(
                card -> {
                    if (IntStream.range(2, 8).anyMatch(field -> card.real(field) != 0)
                            && IntStream.range(2, 8).anyMatch(field -> card.real(field) != 1)) {
                        reading.unsupported(card, "Damping by direction", "Leave the six scale factors blank.");
                    }
                    damping.add(new Item.Damping(
                            card.place(), card.integer(0) == 0 ? card.real(1) : level(card, 0, curves), 0));
                },
                "DAMPING_GLOBAL");
        List<Card> byPart = new ArrayList<>();
        reading.eachCard(byPart::add, "DAMPING_PART_MASS", "DAMPING_PART_MASS_SET");
        for (Card card : byPart) {
            reading.requireZero(card, 3, "FLAG");
            int[] parts = card.keyword().has("SET")
                    ? reading.model().set(Kind.PART, card.integer(0), card)
                    : new int[] {card.integer(0)};
            Arrays.stream(parts).forEach(part -> partDamping.put(part, card.real(2, 1) * level(card, 1, curves)));
        }
        double[] rates = regions.deformableParts()
                .mapToDouble(part -> partDamping.getOrDefault(part, 0.0))
                .distinct()
                .toArray();
        if (rates.length > 1) {
            reading.unsupported(byPart.getFirst(), "Damping that differs between parts", "Use *DAMPING_GLOBAL.");
        } else if (rates.length == 1 && rates[0] != 0) {
            reading.approximated(byPart.getFirst().keyword(), "It acts on the whole model, rigid bodies included.");
            damping.add(new Item.Damping(byPart.getFirst().place(), rates[0], 0));
        }
        if (!damping.isEmpty()) {
            reading.add(damping.getLast());
        }
        reading.eachCard(this::gradeStiffnessDamping, "DAMPING_PART_STIFFNESS", "DAMPING_PART_STIFFNESS_SET");
    }

    private void gradeStiffnessDamping(Card card) {
        if (card.real(1) < 0) {
            reading.unsupported(
                    card, "A negative COEF", "Remove it, convert the deck, and give the case a stiffness damping.");
        } else if (card.real(1) > 0) {
            reading.warn(card, "COEF", "It damps the mesh's highest frequencies, and is left out.");
        }
    }

    private double level(Card card, int field, Curves curves) {
        double[] values = curves.curve(card, field).values();
        if (Arrays.stream(values).anyMatch(value -> value != values[0])) {
            reading.unsupported(card, "Damping that changes with time", "Give a constant.");
        }
        return values[0];
    }
}
