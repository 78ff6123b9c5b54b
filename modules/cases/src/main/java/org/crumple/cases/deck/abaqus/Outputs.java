package org.crumple.cases.deck.abaqus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.crumple.cases.deck.Item;
import org.crumple.cases.deck.Region;
import org.crumple.meshing.formats.abaqus.Card;

/** Turns the node sets that a deck prints, or keeps a history of, into channels. */
final class Outputs {
    private static final String FRAMES = "Every frame holds the same fields.";

    private final Reading reading;
    private final Regions regions;
    private final Map<String, Item.Print> prints = new LinkedHashMap<>();
    private boolean inHistory;

    Outputs(Reading reading, Regions regions) {
        this.reading = reading;
        this.regions = regions;
    }

    void read() {
        reading.each("OUTPUT|NODEOUTPUT|NODEPRINT", block -> {
            Card card = block.card();
            if (card.keyword().equals("OUTPUT")) {
                readOutput(card);
            } else if (card.keyword().equals("NODEOUTPUT") && !inHistory) {
                reading.grader.ignored(card, FRAMES);
            } else {
                readNodes(block);
            }
        });
        reading.items.addAll(prints.values());
    }

    private void readOutput(Card card) {
        inHistory = card.has("HISTORY");
        if (!inHistory) {
            reading.grader.ignored(card, FRAMES);
        } else if (card.number("TIMEINTERVAL", 0) > 0) {
            reading.items.add(new Item.OutputInterval(card.place(), card.number("TIMEINTERVAL", 0)));
        }
    }

    private void readNodes(Block block) {
        Card card = block.card();
        List<String> variables = new ArrayList<>();
        card.rows().forEach(row -> row.fields().forEach(field -> variables.add(Card.key(field))));
        boolean reaction = variables.isEmpty() || variables.stream().anyMatch(name -> name.matches("(RF|RT|TF)[123]?"));
        boolean moves =
                variables.isEmpty() || variables.stream().anyMatch(name -> name.matches("UT?[123]?|COOR[D123]"));
        Region region = card.has("NSET") ? regions.nodes(block.scope(), card.required("NSET"), card.place()) : null;
        if (region == null
                || !(reaction || moves)
                || Arrays.stream(region.nodes()).allMatch(regions::isRotationNode)) {
            reading.grader.ignored(card, "Only the forces and displacements of named node sets become channels.");
            return;
        }
        prints.merge(
                region.name(),
                new Item.Print(card.place(), region, reaction, moves),
                (old, _) ->
                        new Item.Print(old.place(), region, reaction || old.reaction(), moves || old.displacement()));
    }
}
