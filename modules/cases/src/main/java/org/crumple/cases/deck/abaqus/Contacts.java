package org.crumple.cases.deck.abaqus;

import java.util.HashMap;
import java.util.Map;
import org.crumple.cases.deck.Item;
import org.crumple.cases.deck.Region;
import org.crumple.core.findings.Place;
import org.crumple.meshing.formats.abaqus.Card;
import org.crumple.meshing.formats.abaqus.Row;
import org.jspecify.annotations.Nullable;

/** Reads contact pairs and general contact. */
final class Contacts {
    /** The most that a case takes, which stands in for a rough surface. */
    private static final double ROUGH = 10;

    private final Reading reading;
    private final Regions regions;
    private final Map<String, Interaction> interactions = new HashMap<>();

    private record Interaction(double friction, boolean tied) {
        static final Interaction SMOOTH = new Interaction(0, false);
    }

    Contacts(Reading reading, Regions regions) {
        this.reading = reading;
        this.regions = regions;
    }

    void read() {
        reading.each("SURFACEINTERACTION", block -> {
            String key = Card.key(block.card().required("NAME"));
            interactions.put(
                    key, new Interaction(friction(block.option("FRICTION")), isTied(block.option("SURFACEBEHAVIOR"))));
        });
        reading.each("CONTACT", this::requireFromStart);
        reading.each("CONTACTINCLUSIONS", this::readInclusions);
        reading.each("CONTACTPROPERTYASSIGNMENT", this::readAssignments);
        reading.each("CONTACTPAIR", this::readPairs);
    }

    private double friction(@Nullable Card card) {
        if (card == null) {
            return 0;
        }
        if (card.has("ROUGH")) {
            reading.grader.warn(card, ", ROUGH", "The coefficient is 10.");
            return ROUGH;
        }
        double coefficient = card.row(0).number(0, 0);
        for (Row row : card.rows()) {
            if (row.number(0, 0) != coefficient) {
                throw new Unsupported(card, " that varies", "Give one coefficient.");
            }
        }
        return coefficient;
    }

    private boolean isTied(@Nullable Card card) {
        if (card == null) {
            return false;
        }
        String law = Unsupported.choice(
                card, "PRESSURE-OVERCLOSURE", "HARD", "LINEAR", "EXPONENTIAL", "TABULAR", "SCALE FACTOR", "TIED");
        String feature = ", PRESSURE-OVERCLOSURE=" + law;
        String how = "Contact is hard: the surfaces do not sink into each other.";
        switch (law) {
            case "LINEAR", "SCALEFACTOR" -> reading.grader.approximated(card, feature, how);
            case "EXPONENTIAL", "TABULAR" -> reading.grader.warn(card, feature, how);
            default -> {}
        }
        return law.equals("TIED");
    }

    private Interaction interaction(String name, Place place) {
        Interaction found = name.isEmpty() ? Interaction.SMOOTH : interactions.get(Card.key(name));
        if (found == null) {
            throw Reading.undefined(place, "surface interaction", name);
        }
        return found;
    }

    private void requireFromStart(Block block) {
        if (block.step() > 0) {
            throw new Unsupported(
                    block.card(), " after the first step", "Define all contact before or in the first step.");
        }
    }

    private void readPairs(Block block) {
        Card card = block.card();
        Unsupported.choice(card, "OP", "ADD");
        requireFromStart(block);
        Interaction interaction = interaction(card.text("INTERACTION"), block.place());
        boolean tied = card.has("TIED") || interaction.tied();
        if (card.has("SMALLSLIDING") && !tied) {
            reading.grader.approximated(card, ", SMALL SLIDING", "The surfaces may slide any distance.");
        }
        if (card.has("ADJUST") && !tied && Row.parse(card.text("ADJUST")) != 0) {
            reading.grader.warn(card, ", ADJUST", "No node is moved to close a gap.");
        }
        for (Row row : card.rows()) {
            Region first = regions.surface(block.scope(), row.text(0), row.place());
            Region second = row.has(1) ? regions.surface(block.scope(), row.text(1), row.place()) : first;
            reading.items.add(
                    tied
                            ? new Item.Tie(row.place(), first.name(), first, second)
                            : new Item.Contact(row.place(), first, second, interaction.friction()));
        }
    }

    private void readInclusions(Block block) {
        double friction = 0;
        for (Block assignments : reading.all("CONTACTPROPERTYASSIGNMENT")) {
            for (Row row : assignments.card().rows()) {
                friction = row.has(0) || row.has(1)
                        ? friction
                        : interaction(row.text(2), row.place()).friction();
            }
        }
        if (!block.card().rows().iterator().hasNext()) {
            reading.items.add(new Item.GeneralContact(block.place(), friction));
        }
        for (Row row : block.card().rows()) {
            addPair(block, row, friction);
        }
    }

    private void readAssignments(Block block) {
        for (Row row : block.card().rows()) {
            if (row.has(0) || row.has(1)) {
                addPair(block, row, interaction(row.text(2), row.place()).friction());
            }
        }
    }

    /** A blank first surface is the whole model, and a blank second one is the first. */
    private void addPair(Block block, Row row, double friction) {
        Region first = row.has(0) ? regions.surface(block.scope(), row.text(0), row.place()) : regions.everything();
        Region second = row.has(1) ? regions.surface(block.scope(), row.text(1), row.place()) : first;
        reading.items.add(new Item.Contact(row.place(), first, second, friction));
    }
}
